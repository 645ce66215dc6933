package org.fairlift.model.plan;

import java.util.List;
import org.fairlift.model.shortfall.Fairness;

/**
 * What rebalancing settles: the measure, the levels to plan, and what it noticed.
 *
 * @param replanned whether the levels start from earlier plans
 */
public record Ladder(
    Fairness fairness, List<Level> levels, List<Notice> notices, boolean replanned) {
  public Ladder {
    levels = List.copyOf(levels);
    notices = List.copyOf(notices);
  }

  public Ladder(Fairness fairness, List<Level> levels, List<Notice> notices) {
    this(fairness, levels, notices, false);
  }
}
