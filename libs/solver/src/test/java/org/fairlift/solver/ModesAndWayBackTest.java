package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.solver.SituationFixture.NO_LIMIT;

import java.util.List;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ModesAndWayBackTest {
  private static final Road DOWN = new Road("down", "Port", "Camp", 25, NO_LIMIT, true);

  @ParameterizedTest
  @EnumSource(names = {"WATER", "RAIL", "TRAIL"})
  void aVehicleKeepsToItsModeAndTakesTheHoursGiven(Vehicle.Mode mode) {
    Road link =
        new Road(
            "link", "Port", "Camp", Double.NaN, NO_LIMIT, false, false, List.of(), "", mode, 3, "");
    Plan plan =
        camp(10)
            .trucks()
            .with(b -> b.road(link).availability("", "link", 0.5).vehicle(vehicle(mode, NO_LIMIT)))
            .fairest(Method.FAST);
    assertThat(plan.movements()).extracting(Movement::vehicle).containsExactly(mode.id());
    assertThat(plan.hours()).isEqualTo(7);
  }

  @ParameterizedTest
  @EnumSource
  void aLongWayBackUsesUpTheFleetButCostsNothing(Method method) {
    // A round takes 1 + 0.5 + 3.5 hours, so 11 hours allow two.
    Plan plan =
        camp(50)
            .road("Camp", "Port", 175)
            .with(b -> b.road(DOWN).vehicle(vehicle(Vehicle.Mode.ROAD, 11)))
            .fairest(method);
    assertThat(plan.movements()).extracting(Movement::trips).containsExactly(2);
    assertThat(plan.hours()).isEqualTo(3);
  }

  @Test
  void aCentreWithNoWayBackIsNamedAndGetsNothing() {
    Front front =
        camp(20)
            .need("Town", "rice", 10)
            .road("Port", "Town", 50)
            .trucks()
            .with(b -> b.road(DOWN))
            .plan(Settings.DEFAULT.withLevels(1));
    assertThat(front.plans().get(0).movements()).extracting(Movement::to).containsExactly("Town");
    assertThat(SituationFixture.notice(front.notices(), "no-way-back"))
        .contains("Camp")
        .doesNotContain("Town");
  }

  @Test
  void aTripWithNoWayBackIsAFaultButCanStillBeShown() {
    Road twoWay = new Road("down", "Port", "Camp", 25, NO_LIMIT, false);
    Front front = camp(10).trucks().with(b -> b.road(twoWay)).plan(Settings.DEFAULT.withLevels(1));
    Situation oneWay = camp(10).trucks().with(b -> b.road(DOWN)).situation();
    assertThat(PlanChecker.faultsOf(oneWay, front))
        .anyMatch(fault -> fault.contains("no way back"));
    assertThat(PlanChecker.faultsApartFromWayBack(oneWay, front)).isEmpty();
    Route route =
        new Routes(oneWay)
            .route(0, 0, oneWay.centreIndex("Port"), oneWay.centreIndex("Camp"))
            .orElseThrow();
    assertThat(route.busyHours(oneWay.vehicles().get(0))).isEqualTo(2);
  }

  private static SituationFixture camp(double rice) {
    return new SituationFixture().stock("Port", "rice", rice).need("Camp", "rice", rice);
  }

  private static Vehicle vehicle(Vehicle.Mode mode, double hours) {
    return new Vehicle(mode.id(), mode, 1000, 10, 50, 1, NO_LIMIT, hours, NO_LIMIT, 10);
  }
}
