package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.transport.Transport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Guards what the default method achieves on seeded situations. A cost or a gap here may fall, and
 * then the figure follows it, but it may not rise. Each cost is up to 1 % above what was found,
 * which another order of random numbers can use up.
 */
class SearchQualityTest {
  private static Plan solve(Situation situation, double shareOfGain, int threads) {
    double unmoved = new Network(situation, Fairness.EVEN).unmovedShortfall();
    Level level = new Level(2, unmoved * (1 - shareOfGain), false);
    return new Transport(situation, Fairness.EVEN, threads)
        .solve(Method.FAST, level, Deadline.none())
        .plan();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "few trips a lane,  30,   10, false, 0.50, 1125, 0.05",
    "a larger region,   90,   10, false, 0.50, 3470, 0.04",
    "many trips a lane, 14, 2000, false, 0.50, 134900, 0.005",
    "large whole units, 10, 2000,  true, 0.50, 87600, 0.02"
  })
  void noLevelGetsDearerOrLosesItsBound(
      String kind,
      int centres,
      double tonnes,
      boolean largeUnits,
      double shareOfGain,
      double mostCost,
      double widestGap) {
    Plan plan = solve(SeededRegions.of(centres, tonnes, largeUnits), shareOfGain, 2);

    assertThat(plan.cost()).isLessThan(mostCost);
    assertThat(plan.gap()).isLessThan(widestGap);
  }

  @ParameterizedTest
  @ValueSource(strings = {"pickup", "van"})
  void aVehicleThatCarriesNothingLeavesTheBoundAloneWhereverItSorts(String small) {
    double none = SituationFixture.NO_LIMIT;
    SituationFixture given =
        new SituationFixture()
            .commodity("generator", 900, 2, true)
            .stock("Port", "generator", 12)
            .trucks();
    given.with(
        b ->
            b.vehicle(new Vehicle(small, Vehicle.Mode.ROAD, 500, 4, 60, 0.5, none, none, none, 1)));
    for (int n = 0; n < 12; n++) {
      given.need("Camp " + n, "generator", 2).road("Port", "Camp " + n, 20 + 5 * n);
    }

    Plan plan = solve(given.situation(), 0.5, 1);

    assertThat(plan.gap()).isBetween(0.0, 0.1);
  }

  @Test
  void aLevelIsTheSameOnOneThreadAndOnTwo() {
    Situation situation = SeededRegions.of(12, 10, false);

    assertThat(solve(situation, 0.5, 2)).isEqualTo(solve(situation, 0.5, 1));
  }

  @Test
  void aBoundAboveThePlansCostIsAFault() {
    Schedule nothing =
        new Schedule(new Network(SeededRegions.of(6, 10, false), Fairness.EVEN), List.of());

    assertThatThrownBy(() -> nothing.toPlan(3, 10, 5))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("The bound 5.0 of level 3 is above its plan's cost 0.0");
  }
}
