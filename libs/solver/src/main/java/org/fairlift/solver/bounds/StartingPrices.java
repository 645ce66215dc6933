package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.FIRST_SPREAD;
import static org.fairlift.solver.bounds.BoundTuning.LEAST_DIVISOR;
import static org.fairlift.solver.bounds.BoundTuning.LEAST_SHORTFALL_PRICE;
import static org.fairlift.solver.bounds.BoundTuning.LEAST_WEIGHED_COST;
import static org.fairlift.solver.bounds.BoundTuning.STEEP_FIRST_SPREAD;
import static org.fairlift.solver.bounds.BoundTuning.TIERS;

import java.util.Arrays;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.schedules.Schedule;

/** Turns the prices of a search or a linear programme into the first multipliers of a bound. */
final class StartingPrices {
  private StartingPrices() {}

  /** With one price for all the tiers of a centre. */
  static Multipliers from(Network network, Schedule good, Prices start) {
    Multipliers multipliers = new Multipliers(network, good);
    double least =
        LEAST_SHORTFALL_PRICE * good.cost() / Math.max(LEAST_DIVISOR, network.unmovedShortfall());
    double weight = 1 / Math.max(start.ofShortfall, least);
    multipliers.costWeight = weight;
    for (int s = 0; s < network.scenarios; s++) {
      for (int c = 0; c < network.centres; c++) {
        for (int k = 0; k < network.commodities; k++) {
          // A hub has one place for both, and keeps the later.
          set(multipliers, multipliers.taking[c][k], s, weight * start.atDestination[s][c][k]);
          set(multipliers, multipliers.giving[c][k], s, weight * start.atOrigin[s][c][k]);
        }
      }
      for (int v = 0; v < network.vehicles; v++) {
        multipliers.price[multipliers.perHour(s, v)] =
            Math.max(0, weight * start.fleet.perHour[s][v]);
        multipliers.price[multipliers.perTrip(s, v)] =
            Math.max(0, weight * start.fleet.perTrip[s][v]);
      }
    }
    return multipliers;
  }

  static void weighCostEnough(Network network, Schedule good, Multipliers multipliers) {
    double gain = network.unmovedShortfall() - good.shortfall();
    multipliers.costWeight =
        Math.max(multipliers.costWeight, LEAST_WEIGHED_COST * gain / good.cost());
  }

  /** Moves the price of each tier that is taken some way towards its worth. */
  static void spreadTiers(Network network, Multipliers multipliers) {
    double spread = network.fairness() == Fairness.PROPORTIONAL ? STEEP_FIRST_SPREAD : FIRST_SPREAD;
    for (int s = 0; s < network.scenarios; s++) {
      double share = network.situation().roadScenarios().get(s).probability();
      for (int c = 0; c < network.centres; c++) {
        for (Tiers tiers : multipliers.taking[c]) {
          for (int tier = 0; tier < tiers.count && !network.isHub(c); tier++) {
            int place = tiers.place(s, tier);
            multipliers.price[place] +=
                spread * (share * tiers.worth(tier) - multipliers.price[place]);
          }
        }
      }
    }
  }

  private static void set(Multipliers multipliers, Tiers tiers, int scenario, double price) {
    Arrays.fill(multipliers.price, tiers.place(scenario, 0), tiers.place(scenario, TIERS), price);
  }
}
