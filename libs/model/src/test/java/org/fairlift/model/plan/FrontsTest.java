package org.fairlift.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.fairlift.model.shortfall.Fairness;
import org.junit.jupiter.api.Test;

class FrontsTest {
  private static final Ladder LADDER = new Ladder(Fairness.EVEN, List.of(), List.of());

  private static LevelResult result(int level, double epsilon, double shortfall, double cost) {
    return new LevelResult(
        level,
        new Plan(level, epsilon, shortfall, cost, cost, 0, List.of(), List.of()),
        List.of(),
        false);
  }

  @Test
  void leavesOutPlansThatAreBeatenOrRepeated() {
    List<LevelResult> results =
        List.of(result(4, 4, 3, 50), result(1, 1, 1, 90), result(2, 2, 2, 95), result(3, 3, 3, 50));
    assertThat(Fronts.assemble(LADDER, Method.FAST, results).plans())
        .extracting(Plan::level)
        .containsExactly(1, 3);
  }

  @Test
  void aCheaperPlanThatKeepsAnEarlierLimitTakesThatLevel() {
    Front front =
        Fronts.assemble(
            LADDER,
            Method.FAST,
            List.of(result(1, 1, 1, 90), result(2, 2, 0.9, 80), result(3, 3, 3, 50)));
    assertThat(front.plans())
        .extracting(plan -> plan.level() + " " + plan.epsilon() + " " + plan.cost())
        .containsExactly("1 1.0 80.0", "3 3.0 50.0");
    assertThat(front.notices())
        .extracting(Notice::message)
        .containsExactly("Level 2 is left out, as another level's plan is as good.");
  }

  @Test
  void aMissedLimitIsToldOfThePlanThatIsKept() {
    Ladder ladder =
        new Ladder(
            Fairness.EVEN, List.of(new Level(1, 0.25, true), new Level(2, 0.4, false)), List.of());
    Front front =
        Fronts.assemble(
            ladder, Method.FAST, List.of(result(1, 0.3, 0.3, 90), result(2, 0.4, 0.29, 80)));
    assertThat(front.notices().get(0).message())
        .contains("Level 1 is the fairest plan found", "0.29", "0.25");
  }

  @Test
  void aDraftThatWinsTakesTheLaterBound() {
    Plan later = new Plan(1, 2.0, 2, 95, 95, 70, List.of(), List.of());
    assertThat(
            result(1, 2, 2, 90)
                .improvedBy(new LevelResult(1, later, List.of(), false))
                .plan()
                .costBound())
        .isEqualTo(70);
  }

  @Test
  void levelOneIsTheFairestPlanWhicheverLevelFoundIt() {
    Front front =
        Fronts.assemble(LADDER, Method.FAST, List.of(result(1, 2.5, 2.5, 90), result(2, 2, 2, 95)));
    assertThat(front.plans())
        .extracting(plan -> plan.level() + " " + plan.epsilon() + " " + plan.cost())
        .containsExactly("1 2.0 95.0");
  }

  @Test
  void aLaterResultReplacesAnEarlierOneUnlessItIsWorse() {
    LevelResult first = result(1, 2, 1.9, 90);
    assertThat(first.improvedBy(result(1, 2, 2, 80)).plan().cost()).isEqualTo(80);
    assertThat(first.improvedBy(result(1, 2, 2, 95)).plan().cost()).isEqualTo(90);
    assertThat(first.improvedBy(result(1, 1.5, 1.5, 95)).plan().cost()).isEqualTo(95);
    assertThat(first.improvedBy(new LevelResult(1, null, List.of(), true)).notices())
        .extracting(Notice::code)
        .containsExactly("time-limit");
  }
}
