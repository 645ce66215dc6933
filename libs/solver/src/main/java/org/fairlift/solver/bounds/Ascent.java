package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.FLEET_PRICE_SCALE;
import static org.fairlift.solver.bounds.BoundTuning.MOMENTUM;
import static org.fairlift.solver.bounds.BoundTuning.ORIGIN_PRICE_SCALE;
import static org.fairlift.solver.bounds.BoundTuning.SQUARE_DECAY;
import static org.fairlift.solver.bounds.BoundTuning.UNSERVED_WEIGHT;
import static org.fairlift.solver.bounds.BoundTuning.USUAL_WORTH_SHARE;
import static org.fairlift.solver.bounds.BoundTuning.WORTH_READ_AT;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Schedule;

/**
 * Moves the multipliers by the Adam method: each variable by its recent slope over that slope's
 * usual size. The variables are the last tier's price and the difference of each other tier from
 * the next, so that keeping the tiers in order only takes keeping those differences at 0 or above.
 */
final class Ascent {
  private final Network network;
  private final Multipliers multipliers;
  private final List<Tiers> sides = new ArrayList<>();

  /**
   * For each variable: how far a whole step moves it, its recent slope, and that slope's square.
   */
  private final double[] scale;

  private final double[] meanSlope;
  private final double[] meanSquare;
  private double stepSize;

  /** A good schedule gives the scale of each price. */
  Ascent(Network network, Multipliers multipliers, Schedule good) {
    this.network = network;
    this.multipliers = multipliers;
    scale = new double[multipliers.price.length];
    meanSlope = new double[scale.length];
    meanSquare = new double[scale.length];
    for (int k = 0; k < network.commodities; k++) {
      double usualWorth = usualWorth(good, k);
      for (int c = 0; c < network.centres; c++) {
        include(multipliers.giving[c][k], usualWorth);
        if (!network.isHub(c)) {
          include(multipliers.taking[c][k], usualWorth);
        }
      }
    }
    includeFleet(good.cost() / good.hauls().stream().mapToDouble(Haul::trips).sum());
  }

  /** Lets the prices of some tiers move, on the scale of what a unit is usually worth. */
  private void include(Tiers tiers, double usualWorth) {
    if (tiers.count > 0) {
      sides.add(tiers);
    }
    for (int s = 0; s < network.scenarios; s++) {
      double share = network.situation().roadScenarios().get(s).probability();
      for (int tier = 0; tier < tiers.count; tier++) {
        double own = tiers.gives ? 0 : tiers.worth(tier);
        double usual = (tiers.gives ? ORIGIN_PRICE_SCALE : USUAL_WORTH_SHARE) * usualWorth;
        scale[tiers.place(s, tier)] = share * (usual + (1 - USUAL_WORTH_SHARE) * own);
      }
    }
  }

  /** An unlimited fleet keeps the price 0. */
  private void includeFleet(double usualTripCost) {
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        Vehicle vehicle = network.vehicle(v);
        if (Double.isFinite(vehicle.hours())) {
          includeFleet(multipliers.perHour(s, v), network.tripCost(s, v, 1) / vehicle.busyHours(1));
        }
        if (Double.isFinite(vehicle.trips())) {
          includeFleet(multipliers.perTrip(s, v), usualTripCost);
        }
      }
    }
  }

  private void includeFleet(int place, double cost) {
    scale[place] = FLEET_PRICE_SCALE * (multipliers.costWeight * cost + multipliers.price[place]);
  }

  /** What the last unit of a commodity is worth to the centres that get some. */
  private double usualWorth(Schedule good, int k) {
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

  void step(double size, int stepsBefore) {
    stepSize = size * Math.sqrt(1 - StrictMath.pow(SQUARE_DECAY, stepsBefore + 1));
    for (Tiers tiers : sides) {
      for (int s = 0; s < network.scenarios; s++) {
        step(tiers.place(s, 0), tiers.count, tiers.gives ? -1 : 1);
      }
    }
    for (int place = multipliers.perHour(0, 0); place < scale.length; place++) {
      double change = scale[place] > 0 ? change(place, multipliers.slope[place]) : 0;
      multipliers.price[place] = Math.max(0, multipliers.price[place] + change);
    }
  }

  /** The prices of the tiers fall (1) or rise (-1). */
  private void step(int first, int count, int fall) {
    double[] price = multipliers.price;
    int last = first + count - 1;
    double slope = 0;
    for (int place = first; place < last; place++) {
      slope += multipliers.slope[place];
      double difference = fall * (price[place] - price[place + 1]);
      price[place] = Math.max(0, difference + change(place, fall * slope));
    }
    price[last] += change(last, slope + multipliers.slope[last]);
    for (int place = last - 1; place >= first; place--) {
      price[place] = price[place + 1] + fall * price[place];
    }
  }

  private double change(int place, double slope) {
    double mean = MOMENTUM * meanSlope[place] + (1 - MOMENTUM) * slope;
    double square = SQUARE_DECAY * meanSquare[place] + (1 - SQUARE_DECAY) * slope * slope;
    meanSlope[place] = mean;
    meanSquare[place] = square;
    return square > 0 ? stepSize * scale[place] * mean / Math.sqrt(square) : 0;
  }
}
