package org.fairlift.model.plan;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

/** Gathers the results of levels into a front. */
public final class Fronts {
  /** Two checkers may sum in different orders, so figures this close count as equal. */
  private static final double SAME = 1e-9;

  private Fronts() {}

  /**
   * The front of the results so far, in any order, one for each level. Shortfall rises and cost
   * falls from level to level: a level whose plan adds nothing to that is left out. The front has
   * no plans where no result has one.
   */
  public static Front assemble(Ladder ladder, Method method, Collection<LevelResult> results) {
    List<LevelResult> byLevel =
        results.stream().sorted(Comparator.comparingInt(LevelResult::level)).toList();
    List<Plan> plans = new ArrayList<>();
    byLevel.stream()
        .map(LevelResult::plan)
        .filter(Objects::nonNull)
        .forEach(plan -> add(plans, plan, ladder.replanned()));
    Set<Notice> notices = new LinkedHashSet<>(ladder.notices());
    if (ladder.replanned()) {
      beyondAims(ladder, plans).ifPresent(notices::add);
    } else {
      plans.stream()
          .findFirst()
          .flatMap(first -> missedLimit(ladder, first))
          .ifPresent(notices::add);
    }
    List<String> repeats = new ArrayList<>();
    for (LevelResult result : byLevel) {
      Plan plan = result.plan();
      notices.addAll(result.notices());
      if (plan != null && plans.stream().noneMatch(kept -> kept.level() == result.level())) {
        repeats.add(Integer.toString(result.level()));
      }
    }
    if (!repeats.isEmpty()) {
      String levels = String.join(", ", repeats);
      notices.add(
          new Notice(
              "no-better",
              (repeats.size() == 1 ? "Level " + levels + " is" : "Levels " + levels + " are")
                  + " left out, as another level's plan is as good."));
    }
    return new Front(ladder.fairness(), method, List.copyOf(notices), plans);
  }

  /**
   * A plan that beats an earlier level's, or keeps a limit that that one misses, takes its place.
   * It takes its number too, but not in a re-plan, where people know it by its own.
   */
  private static void add(List<Plan> plans, Plan plan, boolean keepsNumber) {
    if (plans.isEmpty()) {
      plans.add(plan);
      return;
    }
    Plan last = plans.get(plans.size() - 1);
    boolean cheaper = plan.cost() * (1 + SAME) < last.cost();
    boolean lessFair = plan.shortfall() > last.shortfall() * (1 + SAME) + SAME * SAME;
    boolean lastMissesLimit =
        last.shortfall() > Math.max(plan.limit(), plan.shortfall()) * (1 + 1e-6);
    if (cheaper && lessFair) {
      plans.add(plan);
    } else if (cheaper || lastMissesLimit) {
      plans.remove(plans.size() - 1);
      add(
          plans,
          keepsNumber
              ? plan
              : new Plan(
                  last.level(),
                  Math.min(last.limit(), plan.limit()),
                  plan.shortfall(),
                  plan.hours(),
                  plan.cost(),
                  plan.costBound(),
                  plan.shipments(),
                  plan.movements()),
          keepsNumber);
    }
  }

  private static Optional<Notice> beyondAims(Ladder ladder, List<Plan> plans) {
    List<String> misses = new ArrayList<>();
    for (Plan plan : plans) {
      ladder.levels().stream()
          .filter(level -> level.number() == plan.level() && level.epsilon() < plan.limit())
          .forEach(
              level ->
                  misses.add(
                      "level %d has %s for an aim of %s"
                          .formatted(
                              level.number(),
                              Amounts.of(plan.shortfall()),
                              Amounts.of(level.epsilon()))));
    }
    return misses.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new Notice(
                "steady",
                "No fairer plan was found that is worth other trips, so shortfall stays above its aim: "
                    + String.join("; ", misses)
                    + "."));
  }

  private static Optional<Notice> missedLimit(Ladder ladder, Plan first) {
    return ladder.levels().stream()
        .filter(level -> level.number() == first.level() && level.epsilon() < first.limit())
        .findFirst()
        .map(
            level ->
                new Notice(
                    "fairest-found",
                    "Level %d is the fairest plan found in whole trips and units, with a shortfall of %s; its aim was %s."
                        .formatted(
                            level.number(),
                            Amounts.of(first.shortfall()),
                            Amounts.of(level.epsilon()))));
  }
}
