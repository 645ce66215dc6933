package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.FEW_LANES;
import static org.fairlift.solver.bounds.BoundTuning.IDLE_PASSES;
import static org.fairlift.solver.bounds.BoundTuning.LEAST_SMOOTHING;
import static org.fairlift.solver.bounds.BoundTuning.PRICE_DRIFT;
import static org.fairlift.solver.bounds.BoundTuning.SMOOTHING;
import static org.fairlift.solver.bounds.BoundTuning.WORK_OF_A_FILL;
import static org.fairlift.solver.bounds.BoundTuning.WORTH_WATCHING;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.loading.Knapsack;
import org.fairlift.solver.loading.WholeLoad;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;

/**
 * The lanes of a relaxation. Each buys at its origin and sells at its destination, on as many trips
 * as pay.
 */
final class RelaxedLanes {
  /** A lane that pays, or nearly does. */
  private static final class Watched {
    final Lane lane;
    final double tripCost;
    final double busyHours;
    double trips = 1;

    /** The passes over all lanes since it last paid. */
    int idlePasses = IDLE_PASSES;

    /**
     * How far it is from paying, as a share of its charge, less what prices may have moved since.
     */
    double distance;

    Watched(Network network, Lane lane) {
      this.lane = lane;
      tripCost = network.tripCost(lane);
      busyHours = network.busyHours(lane);
    }
  }

  /** What the trips of the last evaluation cost. */
  double cost;

  /** Lanes weighed so far: the measure of effort. */
  long work;

  private final Network network;
  private final Multipliers multipliers;
  private final Knapsack knapsack;
  private final boolean wholeUnits;
  private final List<Watched> watched = new ArrayList<>();

  /** The lanes that were watched when the latest pass began. */
  private final BitSet known = new BitSet();

  private final double[] cargo;
  private final double[] trial;
  private final WholeLoad wholeLoad;
  private final double[] margins;
  private final double[] limits;
  private final double[] pattern;

  /** By commodity, the units in a kilogram and in a cubic metre. */
  private final double[] perKg;

  private final double[] perM3;

  /** By vehicle, what one trip between the centres in hand is worth at most. */
  private final double[] ceilings;

  /** The highest margins among the latest lots. */
  private double mostPerKg;

  private double mostPerM3;

  /** By centre, the commodities that it can send. */
  private final int[][] sent;

  RelaxedLanes(Network network, Multipliers multipliers) {
    this.network = network;
    this.multipliers = multipliers;
    knapsack = Knapsack.of(network);
    wholeUnits = network.hasWholeUnits();
    cargo = new double[network.commodities];
    trial = new double[network.commodities];
    wholeLoad = new WholeLoad(network);
    margins = new double[network.commodities];
    limits = new double[network.commodities];
    pattern = new double[network.commodities];
    perKg =
        network.situation().commodities().stream()
            .mapToDouble(each -> 1 / each.weightKg())
            .toArray();
    perM3 =
        network.situation().commodities().stream()
            .mapToDouble(each -> 1 / each.volumeM3())
            .toArray();
    ceilings = new double[network.vehicles];
    sent = new int[network.centres][];
    Arrays.setAll(
        sent,
        c -> IntStream.range(0, cargo.length).filter(k -> network.mostSent(c, k) > 0).toArray());
  }

  /** Infinite where time runs out. It also chooses the lanes to watch. */
  double profitOfAll(Deadline deadline) {
    cost = 0;
    double total = 0;
    known.clear();
    for (Watched each : watched) {
      Lane lane = each.lane;
      each.idlePasses++;
      total += profit(each, 0);
      known.set(index(lane.scenario(), lane.vehicle(), lane.from(), lane.to()));
    }
    watched.removeIf(each -> each.idlePasses > IDLE_PASSES && each.distance >= 1 - WORTH_WATCHING);
    for (int from = 0; from < network.centres; from++) {
      if (deadline.passed()) {
        return Double.POSITIVE_INFINITY;
      }
      for (int s = 0; s < network.scenarios && sent[from].length > 0; s++) {
        for (int to = 0; to < network.centres; to++) {
          total += profitBetween(s, from, to);
        }
      }
    }
    return total;
  }

  /** Lanes that were far from paying are passed over until prices may have moved as far. */
  double profitOfWatched(double stepSize) {
    cost = 0;
    double total = 0;
    for (Watched each : watched) {
      each.distance -= PRICE_DRIFT * stepSize;
      if (each.distance <= 0 || watched.size() <= FEW_LANES) {
        total += profit(each, SMOOTHING * stepSize + LEAST_SMOOTHING);
      }
    }
    return total;
  }

  private double profitBetween(int s, int from, int to) {
    double total = 0;
    double ceiling = Double.NaN;
    for (int v = 0; v < network.vehicles; v++) {
      double travel = network.travelHours(s, v, from, to);
      if (travel == Double.POSITIVE_INFINITY) {
        continue;
      }
      if (Double.isNaN(ceiling)) {
        ceiling = ceilingBetween(s, from, to);
        // Weighing a lane overwrites the margins with those of the goods that its vehicle carries.
        for (int type = v; type < ceilings.length; type++) {
          ceilings[type] = withinRoom(type, ceiling);
        }
      }
      double least = multipliers.costWeight * network.tripCost(s, v, travel);
      if (ceilings[v] > WORTH_WATCHING * least && !known.get(index(s, v, from, to))) {
        Watched lane = new Watched(network, new Lane(s, v, from, to));
        total += profit(lane, 0);
        if (lane.distance < 1 - WORTH_WATCHING) {
          watched.add(lane);
        }
      }
    }
    return total;
  }

  private void noteMargin(int k, double margin) {
    mostPerKg = margin * perKg[k] > mostPerKg ? margin * perKg[k] : mostPerKg;
    mostPerM3 = margin * perM3[k] > mostPerM3 ? margin * perM3[k] : mostPerM3;
  }

  /** Lowers the worth of the latest lots to what one trip could hold of the densest. */
  private double withinRoom(int v, double all) {
    Vehicle vehicle = network.vehicle(v);
    double byWeight = mostPerKg * vehicle.payloadKg();
    double byVolume = mostPerM3 * vehicle.volumeM3();
    double least = byWeight < all ? byWeight : all;
    return byVolume < least ? byVolume : least;
  }

  private int index(int s, int v, int from, int to) {
    return ((from * network.scenarios + s) * network.centres + to) * network.vehicles + v;
  }

  /** No load between the two is worth more. */
  private double ceilingBetween(int s, int from, int to) {
    work++;
    double[] price = multipliers.price;
    double total = 0;
    mostPerKg = 0;
    mostPerM3 = 0;
    for (int k : sent[from]) {
      Tiers origin = multipliers.giving[from][k];
      Tiers destination = multipliers.taking[to][k];
      double bought = price[origin.place(s, 0)];
      double most = origin.cuts[origin.count];
      for (int tier = 0; tier < destination.count && destination.cuts[tier] < most; tier++) {
        double margin = price[destination.place(s, tier)] - bought;
        if (margin <= 0) {
          break;
        }
        noteMargin(k, margin);
        total += margin * (Math.min(most, destination.cuts[tier + 1]) - destination.cuts[tier]);
      }
    }
    return total;
  }

  /**
   * Books the lane's best load in the slopes.
   *
   * @param smoothing where above 0, a lane within this share of its charge from paying is booked in
   *     part
   */
  private double profit(Watched watch, double smoothing) {
    Lane lane = watch.lane;
    double charge =
        multipliers.costWeight * watch.tripCost
            + multipliers.price[multipliers.perHour(lane.scenario(), lane.vehicle())]
                * watch.busyHours
            + multipliers.price[multipliers.perTrip(lane.scenario(), lane.vehicle())];
    double all = offerLots(lane, Double.POSITIVE_INFINITY);
    double ceiling = withinRoom(lane.vehicle(), all);
    double worth = ceiling > WORTH_WATCHING * charge ? worth(lane, 1, cargo) : ceiling;
    watch.distance = worth == 0 ? 1 : 1 - worth / charge - smoothing;
    if (worth <= Math.max(WORTH_WATCHING, 1 - smoothing) * charge) {
      return 0;
    }
    watch.idlePasses = worth > charge ? 0 : watch.idlePasses;
    double first = worth;
    double trips = 1;
    if (worth > charge && all - worth > charge) {
      trips = tripsThatPay(lane, charge, first, watch.trips);
      watch.trips = trips;
      worth = trips > 1 ? worth(lane, trips, cargo) : worth;
    }
    double profit = worth - trips * charge;
    double share = smoothing * charge > profit ? (1 + profit / (smoothing * charge)) / 2 : 1;
    book(watch, trips, share);
    return Math.max(0, profit);
  }

  /** Worth is concave in trips, so the last trip that pays can be found by halving from a guess. */
  private double tripsThatPay(Lane lane, double charge, double worthOfOne, double guess) {
    double pays = 1;
    double tooMany = Network.MOST_TRIPS + 1;
    double next = guess + 1;
    for (double stride = 1; tooMany - pays > 1; stride *= 2) {
      next = next > pays && next < tooMany ? next : Math.floor((pays + tooMany) / 2);
      double before = next == 2 ? worthOfOne : worth(lane, next - 1, trial);
      if (worth(lane, next, trial) - before > charge) {
        pays = next;
        next += stride;
      } else {
        tooMany = next;
        next -= stride;
      }
    }
    return pays;
  }

  private void book(Watched watch, double trips, double share) {
    Lane lane = watch.lane;
    for (int k : sent[lane.from()]) {
      book(multipliers.giving[lane.from()][k], lane.scenario(), cargo[k], share);
      book(multipliers.taking[lane.to()][k], lane.scenario(), cargo[k], -share);
    }
    multipliers.slope[multipliers.perHour(lane.scenario(), lane.vehicle())] +=
        share * trips * watch.busyHours;
    multipliers.slope[multipliers.perTrip(lane.scenario(), lane.vehicle())] += share * trips;
    cost += share * trips * watch.tripCost;
  }

  private void book(Tiers tiers, int s, double quantity, double share) {
    for (int tier = 0; tier < tiers.count && quantity > tiers.cuts[tier]; tier++) {
      multipliers.slope[tiers.place(s, tier)] +=
          share * (Math.min(quantity, tiers.cuts[tier + 1]) - tiers.cuts[tier]);
    }
  }

  /** The lots must be on offer. Only whole units limit them further by the number of trips. */
  private double worth(Lane lane, double trips, double[] load) {
    work += WORK_OF_A_FILL;
    if (wholeUnits) {
      offerLots(lane, trips);
    }
    Vehicle vehicle = network.vehicle(lane.vehicle());
    knapsack.fill(trips * vehicle.payloadKg(), trips * vehicle.volumeM3(), load);
    double split = knapsack.ceiling();
    return split > 0 && network.hold(lane.vehicle()).patterns().isPresent()
        ? inWholeUnits(lane, trips, split, load)
        : split;
  }

  /** No trip is worth more than the best load that really fits, at the first tiers' prices. */
  private double inWholeUnits(Lane lane, double trips, double split, double[] load) {
    for (int k = 0; k < margins.length; k++) {
      margins[k] =
          multipliers.price[multipliers.taking[lane.to()][k].place(lane.scenario(), 0)]
              - multipliers.price[multipliers.giving[lane.from()][k].place(lane.scenario(), 0)];
      limits[k] =
          margins[k] > 0 ? network.mostCarried(lane.vehicle(), lane.from(), lane.to(), k) : 0;
    }
    work += WORK_OF_A_FILL;
    double whole = trips * wholeLoad.fill(lane.vehicle(), margins, limits, pattern);
    if (whole < split) {
      Arrays.setAll(load, k -> trips * pattern[k]);
    }
    return Math.min(split, whole);
  }

  /** Returns the worth of all the lots together. */
  private double offerLots(Lane lane, double trips) {
    work++;
    knapsack.clear();
    mostPerKg = 0;
    mostPerM3 = 0;
    Hold hold = network.hold(lane.vehicle());
    double[] price = multipliers.price;
    double total = 0;
    for (int k : sent[lane.from()]) {
      Tiers origin = multipliers.giving[lane.from()][k];
      Tiers destination = multipliers.taking[lane.to()][k];
      int bought = origin.place(lane.scenario(), 0);
      int sold = destination.place(lane.scenario(), 0);
      double most = hold.carries(k) ? trips * hold.fullLoad(k) : 0;
      double moved = 0;
      for (int give = 0, take = 0;
          give < origin.count && take < destination.count && moved < most; ) {
        double margin = price[sold + take] - price[bought + give];
        if (margin <= 0) {
          break;
        }
        double giveEnd = origin.cuts[give + 1];
        double takeEnd = destination.cuts[take + 1];
        double end = Math.min(most, Math.min(giveEnd, takeEnd));
        noteMargin(k, margin);
        knapsack.offer(k, margin, end - moved);
        total += margin * (end - moved);
        moved = end;
        give += giveEnd <= takeEnd ? 1 : 0;
        take += takeEnd <= giveEnd ? 1 : 0;
      }
    }
    return total;
  }
}
