package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairlift.solver.SituationFixture.notice;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.control.Deadline;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PlannerTest {
  private static final Settings FOUR_LEVELS = Settings.DEFAULT.withLevels(4);

  private static Situation villages() {
    SituationFixture fixture =
        new SituationFixture()
            .stock("Port", "water", 70)
            .stock("Port", "rice", 20)
            .stock("Depot", "rice", 45)
            .trucks()
            .helicopters();
    for (int n = 1; n <= 9; n++) {
      String village = "Village " + n;
      fixture
          .need(village, "water", 3 * n + 1)
          .need(village, "rice", 20 - n)
          .road("Port", village, 13 * n)
          .road("Depot", village, 140 - 11 * n)
          .flight("Port", village, 9 * n);
    }
    return fixture
        .with(
            b ->
                b.roadScenario("dry", 0.6)
                    .roadScenario("wet", 0.4)
                    .availability("wet", "Port-Village 2", 0)
                    .availability("wet", "Depot-Village 2", 0))
        .situation();
  }

  @Test
  void theFrontIsTheSameOnAnyNumberOfThreads() {
    Front alone = Planner.plan(villages(), FOUR_LEVELS, Deadline.none(), Planner.Progress.NONE, 1);

    assertThat(alone.plans()).hasSize(4);
    assertThat(Planner.plan(villages(), FOUR_LEVELS, Deadline.none(), Planner.Progress.NONE, 3))
        .isEqualTo(alone);
  }

  @Test
  void aValidFrontComesBeforeAnyLevelIsDoneAndNeverGetsWorse() {
    List<Front> drafts = new ArrayList<>();
    Front last =
        Planner.plan(
            villages(),
            FOUR_LEVELS.withFairness(Fairness.EVEN),
            Deadline.none(),
            (soFar, done, levels) -> {
              if (done == 0) {
                drafts.add(soFar);
              }
            });
    Front first = drafts.get(drafts.size() - 1);

    assertThat(PlanChecker.faultsOf(villages(), first)).isEmpty();
    assertThat(first.plans()).hasSize(4);
    IntStream.range(1, 4)
        .forEach(
            n ->
                assertThat(last.plans().get(n).cost())
                    .isLessThanOrEqualTo(first.plans().get(n).cost()));
  }

  @Test
  void cancellingKeepsThePlansSoFarAndSaysSo() {
    Deadline deadline = Deadline.none();
    Front front =
        Planner.plan(
            villages(),
            FOUR_LEVELS,
            deadline,
            (soFar, done, levels) -> {
              if (!soFar.plans().isEmpty()) {
                deadline.cancel();
              }
            },
            1);

    assertThat(PlanChecker.faultsOf(villages(), front)).isEmpty();
    assertThat(front.plans()).extracting(Plan::level).containsExactly(4);
    assertThat(notice(front.notices(), "time-limit")).contains("Level 4");
    assertThat(notice(front.notices(), "out-of-time")).contains("Level 1", "Level 2", "Level 3");
    assertThat(notice(front.notices(), "out-of-reach")).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void runningOutOfTimeIsNeverTakenForImpossibility(Method method) {
    Settings hurried = FOUR_LEVELS.withMethod(method).withTimeLimit(Duration.ofNanos(1));

    assertThatThrownBy(
            () -> Planner.plan(villages(), hurried, Deadline.none(), Planner.Progress.NONE))
        .isInstanceOfSatisfying(
            NoPlanException.class,
            e -> assertThat(e.reason()).isEqualTo(NoPlanException.Reason.OUT_OF_TIME));
  }
}
