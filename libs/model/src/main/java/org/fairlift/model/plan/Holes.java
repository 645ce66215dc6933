package org.fairlift.model.plan;

import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;

/**
 * Closes the holes of a finished front. A hole is a step from one level to the next that saves more
 * than a third of level 1's cost, and so hides the plans that a person might have chosen.
 *
 * <p>No ladder of limits can rule them out, since what a limit costs is known only once it is
 * planned. So the levels after a hole are planned again, each as the fairest plan for a budget.
 */
public final class Holes {
  private static final double WIDEST_STEP = 1.0 / 3;

  /**
   * A plan falls a trip or so short of its budget, which widens the first step. So the first budget
   * is raised by this share, and later ones by less.
   */
  private static final double BUDGET_MARGIN = 0.05;

  /** The step that is planned for: with the margin, it is still below the widest. */
  private static final double BUDGET_STEP = 0.28;

  /**
   * The same where level 1 is only the fairest found. A plan for a budget may then beat it, and
   * every step becomes a larger share of the new level 1.
   */
  private static final double CAUTIOUS_BUDGET_STEP = 0.24;

  private final Ladder ladder;
  private final Map<Integer, LevelResult> results = new TreeMap<>();
  private final SortedMap<Integer, Double> budgets = new TreeMap<>();

  /** Takes the final result of each level. */
  public Holes(Ladder ladder, Collection<LevelResult> finished) {
    this.ladder = ladder;
    finished.forEach(result -> results.put(result.level(), result));
    if (ladder.closesHoles() && finished.stream().noneMatch(LevelResult::cutShort)) {
      findBudgets(plansOf(finished));
    }
  }

  /** The levels to plan again, with the most that each may cost. Mostly there are none. */
  public SortedMap<Integer, Double> budgets() {
    return Collections.unmodifiableSortedMap(budgets);
  }

  /** The results with those for the budgets in place, if that narrows the widest step. */
  public List<LevelResult> closedBy(Collection<LevelResult> forBudgets) {
    Map<Integer, LevelResult> closed = new TreeMap<>(results);
    forBudgets.stream()
        .filter(result -> result.plan() != null)
        .forEach(result -> closed.put(result.level(), result));
    boolean narrower = widestStep(plansOf(closed.values())) < widestStep(plansOf(results.values()));
    return List.copyOf((narrower ? closed : results).values());
  }

  /** The ladder for re-plans to start from, where a level with a budget aims at what it reached. */
  public List<Level> aims(Front closed) {
    return ladder.levels().stream()
        .map(
            level ->
                closed.plans().stream()
                    .filter(plan -> plan.level() == level.number())
                    .filter(plan -> budgets.containsKey(plan.level()))
                    .findFirst()
                    .map(plan -> new Level(level.number(), plan.limit(), false))
                    .orElse(level))
        .toList();
  }

  private void findBudgets(List<Plan> plans) {
    for (int above = 0; above + 1 < plans.size(); above++) {
      double dearest = plans.get(0).cost();
      boolean missed = plans.get(0).limit() > ladder.levels().get(0).epsilon();
      double planned = missed ? CAUTIOUS_BUDGET_STEP : BUDGET_STEP;
      Plan upper = plans.get(above);
      if (upper.cost() - plans.get(above + 1).cost() <= WIDEST_STEP * dearest) {
        continue;
      }
      for (int below = above + 1; below < plans.size(); below++) {
        double saved = upper.cost() - plans.get(below).cost();
        int steps = (int) Math.ceil(saved / (planned * dearest));
        if (steps <= plans.get(below).level() - upper.level()) {
          for (int step = 1; step < steps; step++) {
            double margin = BUDGET_MARGIN * dearest / (step * step);
            budgets.put(upper.level() + step, upper.cost() - saved * step / steps + margin);
          }
          above = below - 1;
          break;
        }
      }
    }
  }

  private List<Plan> plansOf(Collection<LevelResult> some) {
    return Fronts.assemble(ladder, Method.FAST, some).plans();
  }

  /** As a share of the first plan's cost. */
  private static double widestStep(List<Plan> plans) {
    double widest = 0;
    for (int n = 1; n < plans.size(); n++) {
      widest =
          Math.max(widest, (plans.get(n - 1).cost() - plans.get(n).cost()) / plans.get(0).cost());
    }
    return widest;
  }
}
