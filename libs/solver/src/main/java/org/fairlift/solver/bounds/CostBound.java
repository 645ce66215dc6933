package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.COST_WEIGHT_GAIN;
import static org.fairlift.solver.bounds.BoundTuning.COST_WEIGHT_STEP;
import static org.fairlift.solver.bounds.BoundTuning.DRIFT_BETWEEN_PROOFS;
import static org.fairlift.solver.bounds.BoundTuning.EARLY_COST_WEIGHT_GAIN;
import static org.fairlift.solver.bounds.BoundTuning.FIRST_PROOF;
import static org.fairlift.solver.bounds.BoundTuning.FIRST_STEP_SIZE;
import static org.fairlift.solver.bounds.BoundTuning.LAST_STEP_SIZE;
import static org.fairlift.solver.bounds.BoundTuning.LEAST_EARLY_BOUND;
import static org.fairlift.solver.bounds.BoundTuning.PROOF_GROWTH;
import static org.fairlift.solver.bounds.BoundTuning.RESUMED_STEP_SIZE;
import static org.fairlift.solver.bounds.BoundTuning.ROUNDING_MARGIN;
import static org.fairlift.solver.bounds.BoundTuning.STEP_SIZE_FROM_DUALS;
import static org.fairlift.solver.bounds.BoundTuning.USUAL_BOUND;

import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.control.Pace;
import org.fairlift.solver.network.BoundPrices;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.schedules.Schedule;

/**
 * Proves a lower bound on the cost of any plan within a limit on shortfall, by climbing the prices
 * of a {@link LagrangianRelaxation}. It needs no linear programme, so it serves at any size.
 */
public final class CostBound {
  private final Network network;
  private final Schedule good;
  private final double limit;
  private final Multipliers multipliers;
  private final LagrangianRelaxation relaxed;
  private final Ascent ascent;
  private final double firstStepSize;
  private double best;
  private BoundPrices proving;

  /** Starts from these very prices, such as duals. A good schedule gives it the scale of things. */
  public CostBound(Network network, Schedule good, double limit, Prices start) {
    this(network, good, limit, StartingPrices.from(network, good, start), STEP_SIZE_FROM_DUALS);
  }

  private CostBound(
      Network network, Schedule good, double limit, Multipliers start, double firstStepSize) {
    this.network = network;
    this.good = good;
    this.limit = limit;
    this.firstStepSize = firstStepSize;
    multipliers = start;
    relaxed = new LagrangianRelaxation(network, multipliers);
    ascent = new Ascent(network, multipliers, good);
    proving = multipliers.saved();
  }

  /** Starts in large steps, from prices that are only a rough guide, such as those of a search. */
  public static CostBound fromRoughPrices(
      Network network, Schedule good, double limit, Prices rough) {
    Multipliers start = StartingPrices.from(network, good, rough);
    StartingPrices.spreadTiers(network, start);
    StartingPrices.weighCostEnough(network, good, start);
    return new CostBound(network, good, limit, start, FIRST_STEP_SIZE);
  }

  /** Goes on in small steps from the prices of a bound for nearly the same situation and limit. */
  public static CostBound resuming(Network network, Schedule good, double limit, BoundPrices from) {
    Multipliers start = new Multipliers(network, (c, k) -> from.around()[c][k]);
    start.restore(from);
    return new CostBound(network, good, limit, start, RESUMED_STEP_SIZE);
  }

  /** Those of the best bound so far. */
  public BoundPrices prices() {
    return proving;
  }

  /** The best bound in so many steps, or in as many as the effort (in lanes weighed) allows. */
  public double prove(int steps, long effort, Deadline deadline) {
    Pace pace = new Pace(steps, deadline);
    double progress = steps == 0 ? 1 : 0;
    double untilProof = 0;
    for (int step = 0; progress < 1; step++) {
      double size = firstStepSize * StrictMath.pow(LAST_STEP_SIZE / firstStepSize, progress);
      boolean proof = untilProof <= 0;
      double bound = proof ? proveNow(deadline) : bound(relaxed.evaluateWatched(size));
      untilProof =
          proof
              ? Math.min(DRIFT_BETWEEN_PROOFS, size * (FIRST_PROOF + step * PROOF_GROWTH))
              : untilProof - size;
      ascent.step(size, step);
      steerCostWeight(bound, size, progress);
      progress = Math.max(pace.advance(), (double) relaxed.lanes.work / effort);
    }
    proveNow(deadline);
    return best;
  }

  private double proveNow(Deadline deadline) {
    double bound = bound(relaxed.evaluateAll(deadline));
    if (bound > best) {
      best = bound;
      proving = multipliers.saved();
    }
    return bound;
  }

  /** Less a margin for rounding, which grows as cost comes to weigh little. */
  private double bound(double value) {
    return (value - limit - ROUNDING_MARGIN * network.unmovedShortfall()) / multipliers.costWeight;
  }

  /**
   * At the best weight the relaxed trips cost as much as the bound. Early bounds are far too low to
   * steer by, so at first the good schedule's cost stands in.
   */
  private void steerCostWeight(double bound, double size, double progress) {
    double cost = relaxed.lanes.cost;
    double early = 1 - progress;
    double byBound = cost - Math.max(bound, LEAST_EARLY_BOUND * early * cost);
    double bySchedule = cost - USUAL_BOUND * good.cost();
    double miss =
        (COST_WEIGHT_GAIN * progress * byBound
                + EARLY_COST_WEIGHT_GAIN * early * early * bySchedule)
            / good.cost();
    multipliers.costWeight *=
        StrictMath.exp(COST_WEIGHT_STEP * size * Math.max(-1, Math.min(1, miss)));
  }
}
