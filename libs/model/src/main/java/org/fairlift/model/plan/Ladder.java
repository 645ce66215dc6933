package org.fairlift.model.plan;

import java.util.List;
import org.fairlift.model.shortfall.Fairness;

/**
 * The levels to plan for a front, with the measure of fairness and the notices from choosing them.
 *
 * @param replanned whether the levels start from earlier plans
 * @param closesHoles whether levels may be planned again for budgets, as {@link Holes} says
 */
public record Ladder(
    Fairness fairness,
    List<Level> levels,
    List<Notice> notices,
    boolean replanned,
    boolean closesHoles) {
  public Ladder {
    levels = List.copyOf(levels);
    notices = List.copyOf(notices);
  }

  public Ladder(Fairness fairness, List<Level> levels, List<Notice> notices, boolean replanned) {
    this(fairness, levels, notices, replanned, false);
  }

  public Ladder(Fairness fairness, List<Level> levels, List<Notice> notices) {
    this(fairness, levels, notices, false);
  }
}
