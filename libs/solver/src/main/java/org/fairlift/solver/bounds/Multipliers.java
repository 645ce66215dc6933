package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.HIGH_TIER_END;
import static org.fairlift.solver.bounds.BoundTuning.LOW_TIER_END;
import static org.fairlift.solver.bounds.BoundTuning.TIERS;
import static org.fairlift.solver.bounds.BoundTuning.UNSERVED_DIVISOR;

import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Shipments;

/**
 * Prices for the rules that the relaxation lets go of, in shortfall, with how far each rule is from
 * holding. They lie in flat arrays so that one step can move them all.
 *
 * <p>What a centre takes is cut into tiers, each with its own price. A lane can then carry only one
 * tier's worth at the price of the most needed goods, which is what makes the bound tight.
 */
final class Multipliers {
  final double[] price;

  /** By how much raising the price raises the bound. */
  final double[] slope;

  /** By centre and commodity: where each tier starts, and where the last ends. */
  final double[][][] tiers;

  /** How much shortfall one unit of cost is worth. */
  double costWeight;

  private final Network network;
  private final int fleetStart;

  /** The tiers are cut around what the centres take in a good plan. Any cut gives a true bound. */
  Multipliers(Network network, Shipments good) {
    this.network = network;
    fleetStart = network.scenarios * network.centres * network.commodities * (TIERS + 1);
    price = new double[fleetStart + 2 * network.scenarios * network.vehicles];
    slope = new double[price.length];
    tiers = new double[network.centres][network.commodities][];
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        double most = network.mostReceived(c, k);
        double usual =
            network.isHub(c)
                ? most / LOW_TIER_END
                : good.net(c, k) > 0 ? good.net(c, k) : most / UNSERVED_DIVISOR;
        tiers[c][k] =
            new double[] {
              0,
              Math.min(most, LOW_TIER_END * usual),
              Math.min(most, usual),
              Math.min(most, HIGH_TIER_END * usual),
              most
            };
      }
    }
  }

  /** The place of the price of a unit that is loaded. */
  int atOrigin(int s, int c, int k) {
    return ((s * network.centres + c) * network.commodities + k) * (TIERS + 1);
  }

  /** The place of the price of a unit that is unloaded. A hub has one price for both. */
  int atDestination(int s, int c, int k, int tier) {
    return atOrigin(s, c, k) + (network.isHub(c) ? 0 : 1 + tier);
  }

  int perHour(int s, int v) {
    return fleetStart + 2 * (s * network.vehicles + v);
  }

  int perTrip(int s, int v) {
    return perHour(s, v) + 1;
  }

  /**
   * Restores what the relaxation relies on: no fleet price below 0, no tier dearer than the last.
   */
  void project() {
    for (int origin = 0; origin < fleetStart; origin += TIERS + 1) {
      for (int tier = 1; tier < TIERS; tier++) {
        price[origin + tier + 1] = Math.min(price[origin + tier + 1], price[origin + tier]);
      }
    }
    for (int n = fleetStart; n < price.length; n++) {
      price[n] = Math.max(0, price[n]);
    }
  }
}
