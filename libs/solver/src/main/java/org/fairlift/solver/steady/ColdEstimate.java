package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.GAP_NOISE_SHARE;
import static org.fairlift.solver.steady.ReplanTuning.LEAST_BOUND_SHARE;
import static org.fairlift.solver.steady.ReplanTuning.MOST_GAP_GROWTH;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.plan.Level;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.network.BoundPrices;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/**
 * What a level's last cold solve says of the next. Bounds move with the situation, and a cold plan
 * stays about as far above its bound, so a new bound gives its cost without the solve.
 *
 * @param ids of what the prices are for
 * @param prices those of the latest bound
 * @param boundShare the cold solve's bound, as a share of its cost
 * @param miss how far its shortfall was above the level's aim
 * @param lastShare the latest bound, as a share of the cost of the plan that it was for
 */
record ColdEstimate(
    List<Object> ids, BoundPrices prices, double boundShare, double miss, double lastShare) {
  /** Empty where the solve has no bound from prices, or too weak a one to follow the situation. */
  static Optional<ColdEstimate> from(Network network, Level level, Incumbent cold) {
    return cold.boundPrices()
        .filter(prices -> shareOf(cold) >= LEAST_BOUND_SHARE)
        .filter(prices -> cold.meetsLimit() || level.fairest())
        .map(
            prices ->
                new ColdEstimate(
                    idsOf(network),
                    prices,
                    shareOf(cold),
                    cold.limit() - level.epsilon(),
                    shareOf(cold)));
  }

  /** Whether its prices are for these centres, commodities, vehicles and road scenarios. */
  boolean suits(Network network) {
    return ids.equals(idsOf(network));
  }

  boolean metLimit() {
    return miss <= 0;
  }

  /** Whether a cold plan would be neither fairer by the tolerance, nor cheaper by the margin. */
  boolean confirms(Incumbent steady, Level level, double margin) {
    return steady.limit() <= level.epsilon() + miss + level.tolerance()
        && shareOf(steady) >= (1 - margin) * boundShare;
  }

  /** Whether the gap has widened so much that other prices may well narrow it. */
  boolean isLoose(Incumbent steady) {
    return shareOf(steady) < lastShare - MOST_GAP_GROWTH - GAP_NOISE_SHARE * (1 - lastShare);
  }

  ColdEstimate after(Incumbent steady) {
    return new ColdEstimate(
        ids, steady.boundPrices().orElse(prices), boundShare, miss, shareOf(steady));
  }

  private static double shareOf(Incumbent incumbent) {
    double cost = incumbent.best().map(Schedule::cost).orElse(0.0);
    return cost > 0 ? incumbent.bound() / cost : 1;
  }

  private static List<Object> idsOf(Network network) {
    Situation situation = network.situation();
    return List.of(
        network.fairness(),
        situation.centres().stream().map(centre -> List.of(centre.id(), centre.hub())).toList(),
        situation.commodities().stream().map(Commodity::id).toList(),
        situation.vehicles().stream().map(Vehicle::id).toList(),
        situation.roadScenarios().stream().map(Scenario::id).toList());
  }
}
