package org.fairlift.model.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.model.situation.SituationBuilder.ALL;

import java.util.List;
import java.util.Map;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;
import org.junit.jupiter.api.Test;

/** Starts from one valid plan, and breaks one rule at a time. */
class PlanCheckerTest {
  private static final double NONE = Double.POSITIVE_INFINITY;

  private final SituationBuilder valley =
      Situation.builder()
          .centre(Centre.named("port"))
          .centre(Centre.named("ridge"))
          .centre(Centre.named("town"))
          .commodity(Commodity.bulk("tent", 100, 1))
          .stock("port", "tent", 15)
          .demand(ALL, "ridge", "tent", 30)
          .road(new Road("low", "port", "town", 50, NONE, false))
          .road(new Road("high", "town", "ridge", 50, NONE, false))
          .vehicle(truck(NONE, NONE));

  private static Vehicle truck(double trips, double hours) {
    return new Vehicle("truck", Vehicle.Mode.ROAD, 1000, 10, 50, 1, trips, hours, NONE, 10);
  }

  private static Movement move(String from, String to, int trips, double tents, Load... loads) {
    return new Movement("base", from, to, "truck", trips, Map.of("tent", tents), List.of(loads));
  }

  private static Plan plan(double hours, Movement... movements) {
    return new Plan(
        1,
        0.25,
        0.25,
        hours,
        10 * hours,
        0,
        List.of(new Shipment("port", "tent", -15), new Shipment("ridge", "tent", 15)),
        List.of(movements));
  }

  private static Plan valid() {
    return plan(6, move("port", "ridge", 2, 15));
  }

  private String faults(Plan plan) {
    return String.join("\n", new PlanChecker(valley.build(), Fairness.EVEN).judge(plan).faults());
  }

  @Test
  void passesAValidPlan() {
    assertThat(faults(valid())).isEmpty();
  }

  @Test
  void aClosedRoad() {
    valley.availability(ALL, "high", 0);
    assertThat(faults(valid()))
        .contains("base: truck from port to ridge: the vehicle has no way there");
  }

  @Test
  void anOverloadedTrip() {
    assertThat(faults(plan(3, move("port", "ridge", 1, 15))))
        .contains("weighs 1500 kg", "takes 15 m3");
  }

  @Test
  void anOverbookedFleet() {
    valley.vehicle(truck(1, NONE));
    assertThat(faults(valid())).contains("overbooked: 2 trips");
    valley.vehicle(truck(NONE, 9.9));
    assertThat(faults(valid())).contains("10 hours");
  }

  @Test
  void aScenarioThatDoesNotDeliver() {
    valley.roadScenario("base", 1).roadScenario("wet", 1);
    assertThat(faults(valid())).contains("wet: ridge gets 0 and sends 0 tent, but its net is 15");
  }

  @Test
  void aReserveThatLeaves() {
    valley.reserve("port", "tent", 1);
    assertThat(faults(valid())).contains("port ends with 0 tent, outside 1 to 15");
  }

  @Test
  void aRelayAtACentreThatIsNoHub() {
    Plan relayed = plan(8, move("port", "town", 2, 15), move("town", "ridge", 2, 15));
    assertThat(faults(relayed)).contains("town both sends and receives tent");
    valley.centre(new Centre("town", "town", null, true, false));
    assertThat(faults(relayed)).isEmpty();
  }

  @Test
  void aSplitUnit() {
    valley.commodity(new Commodity("tent", "tent", "", 100, 1, true));
    Load eight = new Load(1, Map.of("tent", 8.0));
    assertThat(faults(valid())).contains("a trip carries 7.5 tent");
    assertThat(
            faults(plan(6, move("port", "ridge", 2, 15, eight, new Load(1, Map.of("tent", 7.0))))))
        .isEmpty();
    assertThat(faults(plan(6, move("port", "ridge", 2, 15, eight, eight))))
        .contains("do not add up");
  }

  @Test
  void falseFigures() {
    Plan boastful =
        new Plan(1, 0.2, 0.2, 5, Double.NaN, 70, valid().shipments(), valid().movements());
    assertThat(faults(boastful))
        .contains(
            "shortfall is given as 0.2 but is 0.25",
            "hours is given as 5",
            "cost is given as NaN",
            "above epsilon",
            "costBound 70");
  }

  @Test
  void unknownNames() {
    assertThat(faults(plan(6, move("port", "peak", 2, 15)))).contains("unknown centre peak");
    assertThat(
            faults(
                plan(
                    6,
                    new Movement(
                        "base", "port", "ridge", "truck", 2, Map.of("tea", 1.0), List.of()))))
        .contains("unknown commodity tea");
  }

  @Test
  void aPlanThatAnotherBeats() {
    Plan wasteful = plan(9, move("port", "ridge", 3, 15));
    Front front = new Front(Fairness.EVEN, Method.FAST, List.of(), List.of(valid(), wasteful));
    assertThat(PlanChecker.faultsOf(valley.build(), front))
        .containsExactly("level 1 is no better than level 1");
  }
}
