package org.fairlift.model.plan;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What came of planning one level.
 *
 * @param plan null where the level is out of reach or out of time; a notice then says which
 * @param cutShort whether a time limit or a cancellation ended the work early
 */
public record LevelResult(int level, @Nullable Plan plan, List<Notice> notices, boolean cutShort) {
  public LevelResult {
    notices = List.copyOf(notices);
  }

  /** The later result of the same level, unless this one has the better plan. */
  public LevelResult improvedBy(LevelResult later) {
    Plan next = later.plan;
    if (plan == null || (next != null && !isBetter(plan, next))) {
      return later;
    }
    boolean boundHolds = next != null && plan.limit() <= next.limit();
    Plan kept =
        boundHolds
            ? plan.withBound(Math.max(plan.costBound(), requireNonNull(next).costBound()))
            : plan;
    return new LevelResult(
        level, kept, later.cutShort ? List.of(cutShortNotice(level)) : notices, later.cutShort);
  }

  /** For a level that has a plan, though its work was cut short. */
  public static Notice cutShortNotice(int level) {
    return new Notice(
        "time-limit",
        "Level %d was cut short by the time limit: more time might give a better plan."
            .formatted(level));
  }

  /** A plan whose limit is its own shortfall competes by that; plans of one limit, by cost. */
  private static boolean isBetter(Plan plan, Plan other) {
    return Objects.equals(plan.epsilon(), other.epsilon())
        ? plan.cost() < other.cost()
        : plan.shortfall() < other.shortfall();
  }
}
