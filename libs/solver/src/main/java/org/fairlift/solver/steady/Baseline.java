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
 * @param claims the centres that the news since is about, which steadiness may not pass over
 */
public record Baseline(Plan plan, List<Movement> departed, double steadiness, List<Claim> claims) {
  public Baseline {
    departed = List.copyOf(departed);
    claims = List.copyOf(claims);
  }

  /** With no claims, only the level's shortfall and cost decide what changes. */
  public Baseline(Plan plan, List<Movement> departed, double steadiness) {
    this(plan, departed, steadiness, List.of());
  }

  /** Whether the plan has nothing left to carry, in the road scenario that the dispatches fit. */
  public boolean isCarriedOut() {
    return new Outstanding(plan, departed).isNothing();
  }
}
