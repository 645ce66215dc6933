package org.fairlift.model.coverage;

import org.fairlift.model.plan.Plan;

/**
 * A level of a front, or doing nothing, with what it achieves.
 *
 * @param plan for doing nothing, an empty one of level 0
 * @param trips expected over the road scenarios
 */
public record Choice(Plan plan, Coverage coverage, double trips) {
  public int level() {
    return plan.level();
  }
}
