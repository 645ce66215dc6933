package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.COST_GUESS_FACTOR;

import org.fairlift.solver.network.Allocation;
import org.fairlift.solver.network.Network;

/** Rough first guesses at a level's prices, from the first objective and the nearest origins. */
final class InitialPrices {
  /** The lowest shortfall within reach of the vehicles. */
  final double lowest;

  /** What a unit of each commodity is worth to a centre that gets some, in shortfall. */
  final double[] typicalPrice;

  /** How much shortfall one unit of cost is worth. */
  final double costWeight;

  InitialPrices(Network network, Geography geography, double limit) {
    typicalPrice = new double[network.commodities];
    double gain = 0;
    double cost = 0;
    for (int k = 0; k < network.commodities; k++) {
      Allocation allocation = Allocation.within(network, k);
      double total = allocation.idealTotal();
      double change = allocation.change(total);
      typicalPrice[k] =
          change != 0 ? Math.abs(change) / total : 1 / Math.max(1, network.movable(k));
      gain -= change;
      double[] net = allocation.shipments(total);
      for (int c : geography.receivers) {
        cost += net[c] > 0 ? roughCost(network, geography.origins[c][0], c, k, net[c]) : 0;
      }
    }
    lowest = network.unmovedShortfall() - gain;
    costWeight = (gain != 0 ? Math.abs(gain) : 1) / (cost > 0 ? COST_GUESS_FACTOR * cost : 1);
  }

  private static double roughCost(Network network, int from, int to, int k, double quantity) {
    double total = 0;
    for (int s = 0; s < network.scenarios; s++) {
      double cheapest = Double.POSITIVE_INFINITY;
      for (int v = 0; v < network.vehicles; v++) {
        double travel = network.travelHours(s, v, from, to);
        if (Double.isFinite(travel) && network.hold(v).carries(k)) {
          cheapest =
              Math.min(
                  cheapest,
                  network.tripCost(s, v, travel)
                      * Math.max(
                          1.0 / network.commodities, quantity / network.hold(v).fullLoad(k)));
        }
      }
      total += Double.isFinite(cheapest) ? cheapest : 0;
    }
    return total;
  }
}
