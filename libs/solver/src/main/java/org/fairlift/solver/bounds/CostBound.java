package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.COST_WEIGHT_GAIN;
import static org.fairlift.solver.bounds.BoundTuning.COST_WEIGHT_STEP;
import static org.fairlift.solver.bounds.BoundTuning.FIRST_EARLY_PROOF;
import static org.fairlift.solver.bounds.BoundTuning.FIRST_STEP_SIZE;
import static org.fairlift.solver.bounds.BoundTuning.FLEET_PRICE_SCALE;
import static org.fairlift.solver.bounds.BoundTuning.LAST_STEP_SIZE;
import static org.fairlift.solver.bounds.BoundTuning.LEAST_DIVISOR;
import static org.fairlift.solver.bounds.BoundTuning.LEAST_SHORTFALL_PRICE;
import static org.fairlift.solver.bounds.BoundTuning.MOMENTUM;
import static org.fairlift.solver.bounds.BoundTuning.ORIGIN_PRICE_SCALE;
import static org.fairlift.solver.bounds.BoundTuning.RESUMED_STEP_SIZE;
import static org.fairlift.solver.bounds.BoundTuning.ROUNDING_MARGIN;
import static org.fairlift.solver.bounds.BoundTuning.SECOND_EARLY_PROOF;
import static org.fairlift.solver.bounds.BoundTuning.SQUARE_DECAY;
import static org.fairlift.solver.bounds.BoundTuning.STEPS_BETWEEN_PROOFS;
import static org.fairlift.solver.bounds.BoundTuning.TIERS;
import static org.fairlift.solver.bounds.BoundTuning.UNSERVED_WEIGHT;
import static org.fairlift.solver.bounds.BoundTuning.USUAL_WORTH_SHARE;
import static org.fairlift.solver.bounds.BoundTuning.WORTH_READ_AT;

import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.control.Pace;
import org.fairlift.solver.network.BoundPrices;
import org.fairlift.solver.network.FleetPrices;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.schedules.Haul;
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

  /** For each price: how far a whole step moves it, its recent slope, and that slope's square. */
  private final double[] stepScale;

  private final double[] meanSlope;
  private final double[] meanSquare;

  private double firstStepSize = FIRST_STEP_SIZE;
  private BoundPrices proving;

  /** A good schedule within the limit tells it where to start. */
  public CostBound(Network network, Schedule good, double limit, Prices start) {
    this.network = network;
    this.good = good;
    this.limit = limit;
    multipliers = new Multipliers(network, good);
    relaxed = new LagrangianRelaxation(network, multipliers);
    stepScale = new double[multipliers.price.length];
    meanSlope = new double[stepScale.length];
    meanSquare = new double[stepScale.length];
    startFrom(start);
    proving = currentPrices();
  }

  /** Goes on from the prices of a bound for nearly the same situation, in small steps. */
  public static CostBound resuming(Network network, Schedule good, double limit, BoundPrices from) {
    CostBound bound =
        new CostBound(
            network,
            good,
            limit,
            new Prices(network, new FleetPrices(network), 1 / from.costWeight()));
    System.arraycopy(from.values(), 0, bound.multipliers.price, 0, from.values().length);
    bound.firstStepSize = RESUMED_STEP_SIZE;
    return bound;
  }

  /** Those of the best bound so far. */
  public BoundPrices prices() {
    return proving;
  }

  private BoundPrices currentPrices() {
    return new BoundPrices(multipliers.price.clone(), multipliers.costWeight);
  }

  /** The best bound in so many steps, or in as many as the effort (in lanes weighed) allows. */
  public double prove(int steps, long effort, Deadline deadline) {
    Pace pace = new Pace(steps, deadline);
    double best = 0;
    double progress = steps == 0 ? 1 : 0;
    for (int step = 0; progress < 1; step++) {
      boolean proof =
          step % STEPS_BETWEEN_PROOFS == 0
              || step == FIRST_EARLY_PROOF
              || step == SECOND_EARLY_PROOF;
      double bound = bound(proof ? relaxed.evaluateAll(deadline) : relaxed.evaluateWatched());
      if (proof && bound > best) {
        best = bound;
        proving = currentPrices();
      }
      ascend(firstStepSize * StrictMath.pow(LAST_STEP_SIZE / firstStepSize, progress), bound, step);
      progress = Math.max(pace.advance(), (double) relaxed.work / effort);
    }
    double last = bound(relaxed.evaluateAll(deadline));
    proving = last > best ? currentPrices() : proving;
    return last > best ? last : best;
  }

  /** Less a margin for rounding, which grows as cost comes to weigh little. */
  private double bound(double value) {
    return (value - limit - ROUNDING_MARGIN * network.unmovedShortfall()) / multipliers.costWeight;
  }

  /**
   * A step of the Adam method: each price moves by its recent slope over that slope's usual size.
   */
  private void ascend(double stepSize, double bound, int step) {
    double biasCorrection = 1 - StrictMath.pow(SQUARE_DECAY, step + 1);
    for (int n = 0; n < stepScale.length; n++) {
      if (stepScale[n] > 0) {
        meanSlope[n] = MOMENTUM * meanSlope[n] + (1 - MOMENTUM) * multipliers.slope[n];
        meanSquare[n] =
            SQUARE_DECAY * meanSquare[n]
                + (1 - SQUARE_DECAY) * multipliers.slope[n] * multipliers.slope[n];
        multipliers.price[n] +=
            meanSquare[n] > 0
                ? stepSize * stepScale[n] * meanSlope[n] / Math.sqrt(meanSquare[n] / biasCorrection)
                : 0;
      }
    }
    multipliers.project();
    multipliers.costWeight *=
        StrictMath.exp(
            COST_WEIGHT_STEP
                * stepSize
                * Math.max(
                    -1, Math.min(1, COST_WEIGHT_GAIN * (relaxed.cost() - bound) / good.cost())));
  }

  private void startFrom(Prices start) {
    multipliers.costWeight =
        1
            / Math.max(
                start.ofShortfall,
                LEAST_SHORTFALL_PRICE
                    * good.cost()
                    / Math.max(LEAST_DIVISOR, network.unmovedShortfall()));
    double tripCharge =
        multipliers.costWeight * good.cost() / good.hauls().stream().mapToDouble(Haul::trips).sum();
    for (int k = 0; k < network.commodities; k++) {
      double usualWorth = usualWorth(k);
      for (int c = 0; c < network.centres; c++) {
        for (int s = 0; s < network.scenarios; s++) {
          double share = network.situation().roadScenarios().get(s).probability();
          multipliers.price[multipliers.atOrigin(s, c, k)] =
              multipliers.costWeight * start.atOrigin[s][c][k];
          stepScale[multipliers.atOrigin(s, c, k)] =
              network.mostSent(c, k) > 0 ? ORIGIN_PRICE_SCALE * share * usualWorth : 0;
          for (int tier = 0; tier < TIERS && !network.isHub(c); tier++) {
            multipliers.price[multipliers.atDestination(s, c, k, tier)] =
                multipliers.costWeight * start.atDestination[s][c][k];
            stepScale[multipliers.atDestination(s, c, k, tier)] =
                share
                    * (USUAL_WORTH_SHARE * usualWorth
                        - (1 - USUAL_WORTH_SHARE)
                            * network
                                .leeway(c, k)
                                .taking()
                                .slopeAfter(multipliers.tiers[c][k][tier]));
          }
        }
      }
    }
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        Vehicle vehicle = network.vehicle(v);
        multipliers.price[multipliers.perHour(s, v)] =
            multipliers.costWeight * start.fleet.perHour[s][v];
        multipliers.price[multipliers.perTrip(s, v)] =
            multipliers.costWeight * start.fleet.perTrip[s][v];
        double hourCharge =
            multipliers.costWeight * network.tripCost(s, v, 1) / vehicle.busyHours(1);
        stepScale[multipliers.perHour(s, v)] =
            Double.isFinite(vehicle.hours())
                ? FLEET_PRICE_SCALE * (hourCharge + multipliers.price[multipliers.perHour(s, v)])
                : 0;
        stepScale[multipliers.perTrip(s, v)] =
            Double.isFinite(vehicle.trips())
                ? FLEET_PRICE_SCALE * (tripCharge + multipliers.price[multipliers.perTrip(s, v)])
                : 0;
      }
    }
    multipliers.project();
  }

  /** What the last unit of a commodity is worth to the centres that get some. */
  private double usualWorth(int k) {
    double worth = 0;
    double quantity = 0;
    for (int c = 0; c < network.centres; c++) {
      double taken =
          Math.max(0, good.net(c, k)) + UNSERVED_WEIGHT * network.leeway(c, k).taking().limit();
      worth -= taken * network.leeway(c, k).taking().slopeAfter(good.net(c, k) * WORTH_READ_AT);
      quantity += taken;
    }
    return quantity > 0 ? worth / quantity : 0;
  }
}
