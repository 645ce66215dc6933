package org.fairlift.model.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the results of levels into a front. */
public final class Fronts {
  /** Two checkers may sum in different orders, so figures this close count as equal. */
  private static final double SAME = 1e-9;

  private Fronts() {}

  /**
   * The front of the results so far, in any order, one for each level. A plan that is no better
   * than another is left out. The front has no plans where no result has one.
   */
  public static Front assemble(Ladder ladder, Method method, Collection<LevelResult> results) {
    Set<Notice> notices = new LinkedHashSet<>(ladder.notices());
    List<Plan> plans = new ArrayList<>();
    for (LevelResult result :
        results.stream().sorted(Comparator.comparingInt(LevelResult::level)).toList()) {
      notices.addAll(result.notices());
      Plan plan = result.plan();
      if (plan != null && plans.stream().noneMatch(kept -> asGood(kept, plan))) {
        plans.removeIf(kept -> asGood(plan, kept));
        plans.add(plan);
      }
    }
    return new Front(ladder.fairness(), method, List.copyOf(notices), plans);
  }

  private static boolean asGood(Plan plan, Plan other) {
    return plan.shortfall() <= other.shortfall() * (1 + SAME)
        && plan.cost() <= other.cost() * (1 + SAME);
  }
}
