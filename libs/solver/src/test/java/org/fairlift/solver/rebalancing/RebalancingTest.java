package org.fairlift.solver.rebalancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.fairlift.solver.SituationFixture.notice;

import java.util.List;
import org.fairlift.model.plan.Ladder;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.SituationFixture;
import org.fairlift.solver.control.Deadline;
import org.junit.jupiter.api.Test;

class RebalancingTest {
  private static final Settings EVEN = Settings.DEFAULT.withFairness(Fairness.EVEN);

  private static Ladder ladder(SituationFixture fixture, Settings settings) {
    return Rebalancing.ladder(fixture.situation(), settings, Deadline.none());
  }

  private static double[] epsilons(Ladder ladder) {
    return ladder.levels().stream().mapToDouble(Level::epsilon).toArray();
  }

  private static SituationFixture shortOfWater() {
    return new SituationFixture()
        .stock("Port", "water", 100)
        .need("Ridge", "water", 100)
        .need("Town", "water", 100)
        .road("Port", "Ridge", 50)
        .road("Port", "Town", 50);
  }

  /** Port needs 0 or 40 and holds 60; Ridge needs 10 or 50, holds nothing, and counts double. */
  private static SituationFixture uncertain() {
    return new SituationFixture()
        .stock("Port", "water", 60)
        .road("Port", "Ridge", 50)
        .with(
            b ->
                b.demandScenario("low", 0.5)
                    .demandScenario("high", 0.5)
                    .demand("high", "Port", "water", 40)
                    .demand("low", "Ridge", "water", 10)
                    .demand("high", "Ridge", "water", 50)
                    .priority("Ridge", "water", 2));
  }

  @Test
  void evenGivesEachCentreTheSameShareOfItsNeed() {
    Situation situation = shortOfWater().need("Town", "water", 300).situation();

    assertThat(new Ideal(situation, Fairness.EVEN).shipments(0))
        .containsExactly(new double[] {-100, 25, 75}, within(5.0 + 1e-9));
    assertThat(new Ideal(situation, Fairness.EVEN).ladder(1))
        .containsExactly(new double[] {(0.49 + 0.64) / 2}, within(1e-12));
  }

  @Test
  void underEvenTheTotalFallsInEqualStepsToOneStep() {
    Ladder ladder = ladder(shortOfWater().trucks(), EVEN.withLevels(5));

    assertThat(epsilons(ladder))
        .containsExactly(new double[] {0.25, 0.36, 0.49, 0.64, 0.81}, within(1e-12));
    assertThat(ladder.levels())
        .extracting(Level::fairest)
        .containsExactly(true, false, false, false, false);
  }

  /** Port must give 20; giving up to 50 costs it 1/80 a unit and gains Ridge 1/50. */
  @Test
  void underPaperTheTotalFallsToWhatTheBoundsDemand() {
    Ladder ladder = ladder(uncertain().trucks(), Settings.DEFAULT.withLevels(3));

    assertThat(ladder.fairness()).isEqualTo(Fairness.PAPER);
    assertThat(epsilons(ladder))
        .containsExactly(new double[] {30.0 / 80, 15.0 / 80 + 15.0 / 50, 30.0 / 50}, within(1e-12));
  }

  @Test
  void aSmallFleetMovesTheTopOfTheLadderAndKeepsItsFoot() {
    double[] epsilons = epsilons(ladder(shortOfWater().trucks(4), EVEN.withLevels(5)));

    assertThat(epsilons[0]).isCloseTo(0.64, within(1e-7));
    assertThat(epsilons[4]).isCloseTo(0.64 + (0.81 - 0.25) / (1 - 0.25) * (1 - 0.64), within(1e-7));
  }

  @Test
  void autoLeavesPaperInAShortageAndSaysWhy() {
    Ladder ladder = ladder(shortOfWater().trucks(), Settings.DEFAULT);

    assertThat(ladder.fairness()).isEqualTo(Fairness.PROPORTIONAL);
    assertThat(notice(ladder.notices(), "fairness")).contains("water is only 50 %");
    assertThat(notice(ladder.notices(), "shortage"))
        .contains("100 of water", "expected demand of 200");
  }

  @Test
  void autoLeavesPaperWhereTheFleetCannotMeetTheBounds() {
    Ladder ladder = ladder(uncertain().trucks(1), Settings.DEFAULT);

    assertThat(ladder.fairness()).isEqualTo(Fairness.PROPORTIONAL);
    assertThat(notice(ladder.notices(), "fairness"))
        .contains("truck uses all its 1 trips", "Port keeps 10 of water too much");
  }

  @Test
  void autoLeavesPaperWhereOnlyFractionalTripsCouldMeetTheBounds() {
    SituationFixture fixture =
        new SituationFixture()
            .stock("Port", "water", 8)
            .need("Ridge", "water", 4)
            .need("Town", "water", 4)
            .road("Port", "Ridge", 50)
            .road("Port", "Town", 50)
            .trucks(1);

    assertThat(fixture.plan(Settings.DEFAULT).fairness()).isEqualTo(Fairness.PROPORTIONAL);
  }

  @Test
  void paperAskedForInAShortageNamesTheAmount() {
    assertThatThrownBy(
            () -> ladder(shortOfWater().trucks(), Settings.DEFAULT.withFairness(Fairness.PAPER)))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            e -> assertThat(e.reason()).isEqualTo(NoPlanException.Reason.IMPOSSIBLE))
        .hasMessageContaining("100 of water short");
  }

  @Test
  void paperAskedForNamesACentreThatIsCutOff() {
    SituationFixture fixture =
        uncertain().trucks().with(b -> b.availability(SituationBuilder.ALL, "Port-Ridge", 0));

    assertThatThrownBy(() -> ladder(fixture, Settings.DEFAULT.withFairness(Fairness.PAPER)))
        .hasMessageContaining("reach Ridge")
        .hasMessageContaining("must get 10 of water");
  }

  @Test
  void aLimitBelowWhatCanBeDeliveredIsLeftOut() {
    Ladder ladder = ladder(shortOfWater().trucks(), EVEN.withEpsilons(List.of(0.5, 0.1)));

    assertThat(ladder.levels()).containsExactly(new Level(2, 0.5, false));
    assertThat(notice(ladder.notices(), "out-of-reach")).contains("Level 1", "0.25");
  }

  @Test
  void aLimitOutOfReachDoesNotChangeTheMeasure() {
    assertThatThrownBy(
            () -> ladder(uncertain().trucks(), Settings.DEFAULT.withEpsilons(List.of(0.3))))
        .hasMessageContaining("Fairness is paper")
        .hasMessageContaining("none can go below 0.375");
  }

  @Test
  void tooFewHoursForOneTripAreNamed() {
    SituationFixture fixture =
        shortOfWater()
            .with(
                b ->
                    b.vehicle(
                        new Vehicle(
                            "van",
                            Vehicle.Mode.ROAD,
                            1000,
                            9,
                            25,
                            1,
                            9,
                            3,
                            SituationFixture.NO_LIMIT,
                            1)));
    assertThat(notice(ladder(fixture, Settings.DEFAULT).notices(), "cut-off"))
        .contains("keep van busy for 5 hours, and it has 3");
  }

  @Test
  void moreTripsThanAPlanCanHoldAreNamed() {
    SituationFixture fixture =
        new SituationFixture()
            .stock("Port", "water", 1e15)
            .need("Ridge", "water", 1e15)
            .road("Port", "Ridge", 50)
            .trucks();
    assertThat(notice(ladder(fixture, Settings.DEFAULT).notices(), "too-many-trips"))
        .contains("of water", "2000000000 trips");
  }

  @Test
  void scaledProbabilitiesAreMentioned() {
    Ladder ladder =
        ladder(
            shortOfWater().trucks().with(b -> b.roadScenario("dry", 3).roadScenario("wet", 1)),
            Settings.DEFAULT);

    assertThat(notice(ladder.notices(), "probabilities-scaled"))
        .contains("road scenarios sum to 4");
  }
}
