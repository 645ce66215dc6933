package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.TIERS;
import static org.fairlift.solver.bounds.BoundTuning.UNLIMITED_FLEET;
import static org.fairlift.solver.bounds.BoundTuning.WORK_OF_A_FILL;
import static org.fairlift.solver.bounds.BoundTuning.WORTH_WATCHING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.loading.Knapsack;
import org.fairlift.solver.network.Curve;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;

/**
 * The Lagrangian relaxation of model B. With prices in place of the balances and the fleet's
 * limits, each centre and each lane decides for itself, in whole trips. Whatever the prices, no
 * real plan has a lower sum of shortfall and weighed cost than these decisions together.
 */
final class LagrangianRelaxation {
  private final Network network;
  private final Multipliers multipliers;
  private final Knapsack knapsack;
  private final double[] cargo;
  private List<Lane> watched = List.of();
  private double cost;

  /** Lanes weighed so far: the measure of effort. */
  long work;

  LagrangianRelaxation(Network network, Multipliers multipliers) {
    this.network = network;
    this.multipliers = multipliers;
    knapsack = Knapsack.of(network);
    cargo = new double[network.commodities];
  }

  /** What the trips of the last evaluation cost. */
  double cost() {
    return cost;
  }

  /** A true lower bound on shortfall plus weighed cost. It also chooses the lanes to watch. */
  double evaluateAll(Deadline deadline) {
    double total = start();
    List<Lane> close = new ArrayList<>();
    for (int from = 0; from < network.centres; from++) {
      if (deadline.passed()) {
        return Double.NEGATIVE_INFINITY;
      }
      for (int s = 0; s < network.scenarios; s++) {
        for (int v = 0; v < network.vehicles; v++) {
          for (int to = 0; to < network.centres; to++) {
            double travel = network.travelHours(s, v, from, to);
            if (travel < Double.POSITIVE_INFINITY
                && mayPay(s, v, from, to, WORTH_WATCHING * charge(s, v, from, to))) {
              close.add(new Lane(s, v, from, to));
            }
          }
        }
      }
    }
    watched = close;
    return total - profitOfWatched();
  }

  /** The same on the watched lanes alone: quick, and a guide, but no bound. */
  double evaluateWatched() {
    return start() - profitOfWatched();
  }

  private double start() {
    Arrays.fill(multipliers.slope, 0);
    cost = 0;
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
    double paid = overScenarios(multipliers.atOrigin(0, c, k));
    double given = Math.max(leeway.mustGive(), leeway.giving().quantityAtSlope(paid));
    double ifGiving = leeway.giving().value(given) - paid * given;
    double ifTaking = take(c, k, false);
    if (leeway.mustTake() > 0 || (leeway.mustGive() == 0 && ifTaking < ifGiving)) {
      return take(c, k, true);
    }
    addOverScenarios(multipliers.atOrigin(0, c, k), -given);
    return ifGiving;
  }

  private double take(int c, int k, boolean chosen) {
    Leeway leeway = network.leeway(c, k);
    Curve curve = leeway.taking();
    double[] tiers = multipliers.tiers[c][k];
    double total = 0;
    for (int tier = 0; tier < TIERS && tiers[tier] < curve.limit(); tier++) {
      int place = multipliers.atDestination(0, c, k, tier);
      double paid = overScenarios(place);
      double upTo =
          Math.min(
              tiers[tier + 1],
              Math.max(tiers[tier], Math.max(leeway.mustTake(), curve.quantityAtSlope(-paid))));
      total += curve.value(upTo) - curve.value(tiers[tier]) + paid * (upTo - tiers[tier]);
      if (chosen) {
        addOverScenarios(place, upTo - tiers[tier]);
      }
    }
    return total;
  }

  private double profitOfWatched() {
    double total = 0;
    for (Lane lane : watched) {
      total += profit(lane.scenario(), lane.vehicle(), lane.from(), lane.to());
    }
    return total;
  }

  /** A lane buys at its origin and sells at its destination, on as many trips as pay. */
  private double profit(int s, int v, int from, int to) {
    double travel = network.travelHours(s, v, from, to);
    double charge = charge(s, v, from, to);
    if (!mayPay(s, v, from, to, charge)) {
      return 0;
    }
    // Worth is concave in trips, so the last trip that pays can be found by halving.
    double pays = 1;
    double tooMany = 2;
    while (tooMany < Network.MOST_TRIPS && lastTripPays(s, v, from, to, tooMany, charge)) {
      pays = tooMany;
      tooMany *= 2;
    }
    while (tooMany - pays > 1) {
      double middle = Math.floor((pays + tooMany) / 2);
      if (lastTripPays(s, v, from, to, middle, charge)) {
        pays = middle;
      } else {
        tooMany = middle;
      }
    }
    double worth = worth(s, v, from, to, pays);
    for (int k = 0; k < cargo.length; k++) {
      multipliers.slope[multipliers.atOrigin(s, from, k)] += cargo[k];
      double[] tiers = multipliers.tiers[to][k];
      for (int tier = 0; tier < TIERS && cargo[k] > tiers[tier]; tier++) {
        multipliers.slope[multipliers.atDestination(s, to, k, tier)] -=
            Math.min(cargo[k], tiers[tier + 1]) - tiers[tier];
      }
    }
    multipliers.slope[multipliers.perHour(s, v)] += pays * network.busyHours(s, v, from, to);
    multipliers.slope[multipliers.perTrip(s, v)] += pays;
    cost += pays * network.tripCost(s, v, travel);
    return worth - pays * charge;
  }

  private boolean lastTripPays(int s, int v, int from, int to, double trips, double charge) {
    return worth(s, v, from, to, trips) - worth(s, v, from, to, trips - 1) > charge;
  }

  private boolean mayPay(int s, int v, int from, int to, double charge) {
    return offerLots(s, v, from, to, 1) > charge && fill(v, 1) > charge;
  }

  private double worth(int s, int v, int from, int to, double trips) {
    offerLots(s, v, from, to, trips);
    return fill(v, trips);
  }

  private double fill(int v, double trips) {
    work += WORK_OF_A_FILL;
    knapsack.fill(
        trips * network.vehicle(v).payloadKg(), trips * network.vehicle(v).volumeM3(), cargo);
    return knapsack.ceiling();
  }

  /** Returns the worth of all the lots together. */
  private double offerLots(int s, int v, int from, int to, double trips) {
    work++;
    knapsack.clear();
    Hold hold = network.hold(v);
    double total = 0;
    for (int k = 0; k < cargo.length; k++) {
      double most = Math.min(network.mostSent(from, k), trips * hold.fullLoad(k));
      double bought = multipliers.price[multipliers.atOrigin(s, from, k)];
      double[] tiers = multipliers.tiers[to][k];
      for (int tier = 0; tier < TIERS && tiers[tier] < Math.min(most, tiers[tier + 1]); tier++) {
        double margin = multipliers.price[multipliers.atDestination(s, to, k, tier)] - bought;
        if (margin <= 0) {
          break;
        }
        double quantity = Math.min(most, tiers[tier + 1]) - tiers[tier];
        knapsack.offer(k, margin, quantity);
        total += margin * quantity;
      }
    }
    return total;
  }

  private double charge(int s, int v, int from, int to) {
    return multipliers.costWeight * network.tripCost(s, v, network.travelHours(s, v, from, to))
        + multipliers.price[multipliers.perHour(s, v)] * network.busyHours(s, v, from, to)
        + multipliers.price[multipliers.perTrip(s, v)];
  }

  private double overScenarios(int first) {
    double total = 0;
    for (int s = 0; s < network.scenarios; s++) {
      total += multipliers.price[first + multipliers.atOrigin(s, 0, 0)];
    }
    return total;
  }

  private void addOverScenarios(int first, double quantity) {
    for (int s = 0; s < network.scenarios; s++) {
      multipliers.slope[first + multipliers.atOrigin(s, 0, 0)] += quantity;
    }
  }
}
