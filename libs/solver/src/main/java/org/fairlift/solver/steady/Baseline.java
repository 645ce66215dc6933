package org.fairlift.solver.steady;

import java.util.List;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;

/**
 * The earlier plan of one level and what has happened since, from which a re-plan starts.
 *
 * @param plan the level's earlier plan, or that of the level which stood in for it
 * @param departed what has been dispatched since
 * @param steadiness the share of its cost that a plan must save to be worth other trips
 * @param needChanges the centres whose need has changed since, which steadiness may not pass over
 */
public record Baseline(
    Plan plan, List<Movement> departed, double steadiness, List<NeedChange> needChanges) {
  public Baseline {
    departed = List.copyOf(departed);
    needChanges = List.copyOf(needChanges);
  }

  /** With no changes in need, only the level's shortfall and cost decide what changes. */
  public Baseline(Plan plan, List<Movement> departed, double steadiness) {
    this(plan, departed, steadiness, List.of());
  }

  /** Whether the plan has nothing left to carry, in the road scenario that the dispatches fit. */
  public boolean isCarriedOut() {
    return new UndispatchedMovements(plan, departed).isNothing();
  }
}
