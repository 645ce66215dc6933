package org.fairlift.model.plan;

import java.util.List;
import org.fairlift.model.shortfall.Fairness;

/** What rebalancing settles: the measure, the levels to plan, and what it noticed. */
public record Ladder(Fairness fairness, List<Level> levels, List<Notice> notices) {
  public Ladder {
    levels = List.copyOf(levels);
    notices = List.copyOf(notices);
  }
}
