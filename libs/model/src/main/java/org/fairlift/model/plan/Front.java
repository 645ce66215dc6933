package org.fairlift.model.plan;

import java.util.List;
import org.fairlift.model.shortfall.Fairness;

/** The trade-off between fairness and cost: plans by level, none beaten by another. */
public record Front(Fairness fairness, Method method, List<Notice> notices, List<Plan> plans) {
  public Front {
    notices = List.copyOf(notices);
    plans = List.copyOf(plans);
  }
}
