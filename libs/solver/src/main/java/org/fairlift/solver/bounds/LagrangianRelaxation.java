package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.TIERS;
import static org.fairlift.solver.bounds.BoundTuning.UNLIMITED_FLEET;

import java.util.Arrays;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;

/**
 * The Lagrangian relaxation of model B. With prices in place of the balances and the fleet's
 * limits, each centre and each lane decides for itself, in whole trips. Whatever the prices, no
 * real plan has a lower sum of shortfall and weighed cost than these decisions together.
 */
final class LagrangianRelaxation {
  final RelaxedLanes lanes;
  private final Network network;
  private final Multipliers multipliers;
  private final double[] given = new double[TIERS];
  private final double[] taken = new double[TIERS];

  LagrangianRelaxation(Network network, Multipliers multipliers) {
    this.network = network;
    this.multipliers = multipliers;
    lanes = new RelaxedLanes(network, multipliers);
  }

  /** A true lower bound on shortfall plus weighed cost. It also chooses the lanes to watch. */
  double evaluateAll(Deadline deadline) {
    return centresAndFleet() - lanes.profitOfAll(deadline);
  }

  /** The same on the watched lanes alone: quick, and a guide, but no bound. */
  double evaluateWatched(double stepSize) {
    return centresAndFleet() - lanes.profitOfWatched(stepSize);
  }

  private double centresAndFleet() {
    Arrays.fill(multipliers.slope, 0);
    double total = network.unmovedShortfall();
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        total += ship(c, k);
      }
    }
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        total -=
            credit(multipliers.perHour(s, v), network.vehicle(v).hours())
                + credit(multipliers.perTrip(s, v), Math.floor(network.vehicle(v).trips()));
      }
    }
    return total;
  }

  /** An unlimited fleet keeps the price 0, for its slope never rises above 0. */
  private double credit(int place, double limit) {
    double finite = Math.min(limit, UNLIMITED_FLEET);
    multipliers.slope[place] -= finite;
    return multipliers.price[place] * finite;
  }

  /** A centre sells to the lanes or buys from them, whichever suits it better. */
  private double ship(int c, int k) {
    Leeway leeway = network.leeway(c, k);
    Tiers giving = multipliers.giving[c][k];
    Tiers taking = multipliers.taking[c][k];
    double ifGiving = decide(giving, given);
    double ifTaking = decide(taking, taken);
    boolean takes = leeway.mustTake() > 0 || (leeway.mustGive() == 0 && ifTaking < ifGiving);
    Tiers chosen = takes ? taking : giving;
    for (int tier = 0; tier < chosen.count; tier++) {
      for (int s = 0; s < network.scenarios; s++) {
        multipliers.slope[chosen.place(s, tier)] += takes ? taken[tier] : -given[tier];
      }
    }
    return takes ? ifTaking : ifGiving;
  }

  /** Writes what the centre would move of each tier, and returns its balance. */
  private double decide(Tiers tiers, double[] moved) {
    double total = 0;
    for (int tier = 0; tier < tiers.count; tier++) {
      double price = 0;
      for (int s = 0; s < network.scenarios; s++) {
        price += multipliers.price[tiers.place(s, tier)];
      }
      moved[tier] = tiers.moved(tier, price);
      total += tiers.balance(tier, moved[tier], price);
    }
    return total;
  }
}
