package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.fail;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.LevelResult;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.fast.Fast;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.steady.Baseline;
import org.fairlift.solver.steady.Replanning;
import org.fairlift.solver.transport.Transport;
import org.junit.jupiter.api.Test;

/** Re-plans of a situation that is too large to solve exactly, or to repair as a whole. */
class LargeReplanTest {
  private static final int CAMPS = 48;
  private static final Settings ONE_LEVEL =
      Settings.DEFAULT.withFairness(Fairness.PROPORTIONAL).withLevels(1);

  private final SituationFixture given =
      new SituationFixture().commodity("tent", 10, 0.05, true).stock("Port", "tent", 900).trucks();

  /** Every fourth camp is so small that its fair share is less than a tent. */
  LargeReplanTest() {
    given.stock("Yard", "tent", 0).road("Port", "Yard", 300);
    for (int n = 0; n < CAMPS; n++) {
      given
          .need("Camp " + n, "tent", n % 4 == 0 ? 3 : 100 + 7 * n)
          .road("Yard", "Camp " + n, 20 + n);
    }
  }

  private static long campsThatDiffer(Plan one, Plan other) {
    return IntStream.range(0, CAMPS)
        .mapToObj(n -> "Camp " + n)
        .filter(camp -> ReplanningRun.delivered(one, camp) != ReplanningRun.delivered(other, camp))
        .count();
  }

  @Test
  void aHigherNeedIsMetByFewCampsAndLeavesNoneWithNothing() {
    ReplanningRun run = given.operation(ONE_LEVEL);
    Plan before = run.level(1);

    Plan after = run.report(b -> b.demand(SituationBuilder.ALL, "Camp 9", "tent", 400)).level(1);

    assertThat(ReplanningRun.delivered(after, "Camp 9"))
        .isGreaterThan(1.5 * ReplanningRun.delivered(before, "Camp 9"));
    assertThat(campsThatDiffer(before, after)).isLessThan(CAMPS / 4);
    assertThat(IntStream.range(0, CAMPS))
        .allMatch(n -> ReplanningRun.delivered(after, "Camp " + n) >= 1);
  }

  @Test
  void aSlightReportNeedsNoColdSolveAndKeepsItsBound() {
    Level level = new Level(2, 0.9, false, 0.001);
    Plan before =
        new Transport(given.situation(), Fairness.EVEN)
            .solve(Method.FAST, level, Deadline.none())
            .plan();
    Network network = new Network(given.need("Camp 47", "tent", 428).situation(), Fairness.EVEN);

    var settled =
        new Replanning(
                network,
                new Fast(network),
                level,
                new Baseline(before, List.of(), 0.05),
                Deadline.none())
            .settle(() -> fail("The level was solved from scratch"));

    assertThat(settled.best().orElseThrow().cost()).isCloseTo(before.cost(), within(1e-6));
    assertThat(settled.bound()).isBetween(0.98 * before.costBound(), before.cost());
  }

  @Test
  void aShorterWayThatOtherTripsWouldUseIsStillFound() {
    Settings limited = Settings.DEFAULT.withFairness(Fairness.EVEN).withEpsilons(List.of(0.9));
    ReplanningRun run = given.operation(limited);
    double before = run.level(1).cost();

    run.report(b -> b.stock("Yard", "tent", 900));

    assertThat(run.level(1).cost()).isLessThan(before / 2);
  }

  @Test
  void aReplanWithNoTimeDoesNotPassOffMovingNothingAsTheFairestPlan() {
    Plan before = given.plan(ONE_LEVEL).plans().get(0);
    Transport transport =
        new Transport(given.stock("Port", "tent", 500).situation(), Fairness.PROPORTIONAL);

    LevelResult result =
        transport.solve(
            Method.FAST,
            new Level(1, before.shortfall(), true),
            new Baseline(before, List.of(), 0.05),
            Deadline.none().within(Duration.ZERO));

    assertThat(result.plan()).isNull();
    assertThat(result.notices()).extracting(Notice::code).containsExactly("out-of-time");
  }
}
