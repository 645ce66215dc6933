package org.fairlift.solver.steady;

import java.util.List;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;

/**
 * What the re-plan of one level starts from.
 *
 * @param plan the level's earlier plan, or that of the level which stood in for it
 * @param departed what has been dispatched since
 * @param steadiness the share of its cost that a plan must save to be worth other trips
 */
public record Baseline(Plan plan, List<Movement> departed, double steadiness) {
  public Baseline {
    departed = List.copyOf(departed);
  }
}
