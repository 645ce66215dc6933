package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.ANY_TYPE_ONE_IN;
import static org.fairlift.solver.search.SearchTuning.CURVE_ROUGHNESS;
import static org.fairlift.solver.search.SearchTuning.FEWER_TRIPS_FACTOR;
import static org.fairlift.solver.search.SearchTuning.FIRST_STOWAGE_CUT;
import static org.fairlift.solver.search.SearchTuning.LEAST_CAPACITY;
import static org.fairlift.solver.search.SearchTuning.LEAST_RANDOM_SIZE;
import static org.fairlift.solver.search.SearchTuning.LEAST_ROOM_TO_TOP_UP;
import static org.fairlift.solver.search.SearchTuning.LEAST_WORTH;
import static org.fairlift.solver.search.SearchTuning.RANDOM_SIZE_ONE_IN;
import static org.fairlift.solver.search.SearchTuning.RELATIVE_NOISE;
import static org.fairlift.solver.search.SearchTuning.RELAY_DISCOUNT;
import static org.fairlift.solver.search.SearchTuning.STOWAGE_CUT_GROWTH;
import static org.fairlift.solver.search.SearchTuning.WHOLE_UNIT_NOISE;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.loading.Knapsack;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Curve;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/** Finds the best consignment between two centres, with everything else as it is. */
final class ConsignmentBuilder {
  private final Network network;
  private final Geography geography;
  private final SearchState state;
  private final VehicleChooser vehicleChooser;
  private final Knapsack knapsack;
  private final SplittableRandom random;
  private final boolean wholeUnits;
  private final double[] cargo;
  private final double[] best;
  private final boolean[] usable;

  /** The types that are the cheapest on some link: by the trip, by weight or by volume. */
  private final boolean[] cheapest;

  /** By vehicle, the share of a trip that a kilogram takes, and that a cubic metre does. */
  private final double[] perKg;

  private final double[] perM3;
  private double allWorth;
  private boolean triedAll;
  private boolean bestIsAll;
  private double bestProfit;
  private double weightRate;
  private double volumeRate;

  ConsignmentBuilder(
      Network network, Geography geography, SearchState state, SplittableRandom random) {
    this.network = network;
    this.geography = geography;
    this.state = state;
    this.random = random;
    vehicleChooser = new VehicleChooser(network, state.fleet);
    knapsack = Knapsack.of(network);
    wholeUnits = network.hasWholeUnits();
    cargo = new double[network.commodities];
    best = new double[network.commodities];
    usable = new boolean[network.vehicles];
    cheapest = new boolean[network.vehicles];
    perKg = new double[network.vehicles];
    perM3 = new double[network.vehicles];
    Arrays.setAll(perKg, v -> 1 / Math.max(network.vehicle(v).payloadKg(), LEAST_CAPACITY));
    Arrays.setAll(perM3, v -> 1 / Math.max(network.vehicle(v).volumeM3(), LEAST_CAPACITY));
  }

  /**
   * The consignment whose worth most exceeds its charge; null where none loses less than {@code
   * tolerated}. Each size that it weighs gets a random bonus of up to {@code noise}.
   */
  @Nullable Consignment load(int from, int to, double tolerated, double noise) {
    Ways ways = geography.ways(from, to);
    double leastCharge = findRates(ways);
    allWorth = leastCharge == Double.POSITIVE_INFINITY ? 0 : offerLots(from, to);
    if (allWorth == 0 || allWorth + tolerated <= leastCharge) {
      return null;
    }
    // The size that would pay if trips could be split; the sizes to try are whole trips around it.
    knapsack.takeWorthwhile(weightRate, 0, cargo);
    double weight = knapsack.weightOf(cargo);
    knapsack.takeWorthwhile(0, volumeRate, cargo);
    double volume = knapsack.volumeOf(cargo);
    bestProfit = -tolerated;
    triedAll = false;
    boolean anyType = random.nextInt(ANY_TYPE_ONE_IN) == 0;
    for (int v = 0; v < network.vehicles; v++) {
      if (cheapest[v] || (anyType && usable[v])) {
        Vehicle vehicle = network.vehicle(v);
        double ideal =
            Math.min(
                trips(weight, vehicle.payloadKg()), Math.max(1, trips(volume, vehicle.volumeM3())));
        if (random.nextInt(RANDOM_SIZE_ONE_IN) == 0) {
          ideal =
              Math.max(trips(weight, vehicle.payloadKg()), trips(volume, vehicle.volumeM3()))
                  * (LEAST_RANDOM_SIZE + random.nextDouble());
        }
        tryAround(ways, v, Math.floor(Math.min(ideal, Network.MOST_TRIPS - 1)), noise);
      }
    }
    if (bestProfit == -tolerated) {
      return null;
    }
    Consignment found = vehicleChooser.consign(ways, best);
    return found == null ? null : toppedUp(found);
  }

  void setRoughness(double share) {
    knapsack.setRoughness(share);
    for (CentreStock[] centre : state.stocks) {
      for (CentreStock stock : centre) {
        stock.roughTaking = stock.taking.roughly(CURVE_ROUGHNESS * share);
      }
    }
  }

  private void tryAround(Ways ways, int v, double fewer, double noise) {
    double trips = Math.max(1, fewer);
    double charge = tryTrips(ways, v, trips, noise);
    if (charge < Double.POSITIVE_INFINITY && charge > 0 && fewer >= 1) {
      tryTrips(ways, v, trips + 1, noise);
    }
    // Where the fleet cannot carry so much, find how much it can.
    while (charge == Double.POSITIVE_INFINITY && trips > 1) {
      trips = Math.floor(trips * FEWER_TRIPS_FACTOR);
      charge = tryTrips(ways, v, trips, noise);
    }
  }

  private double tryTrips(Ways ways, int v, double trips, double noise) {
    Vehicle vehicle = network.vehicle(v);
    double worth = fill(trips * vehicle.payloadKg(), trips * vehicle.volumeM3());
    if (wholeUnits) {
      worth = cutToStow(network.hold(v), trips);
    }
    boolean all = worth >= allWorth * (1 - RELATIVE_NOISE);
    if (worth <= 0 || (all && triedAll)) {
      return 0;
    }
    double charge = vehicleChooser.quote(ways, cargo);
    triedAll |= all && charge < Double.POSITIVE_INFINITY;
    double profit = worth - charge + noise * random.nextDouble();
    if (profit > bestProfit) {
      bestProfit = profit;
      bestIsAll = all;
      System.arraycopy(cargo, 0, best, 0, cargo.length);
    }
    return charge;
  }

  /** Vehicles of other types than the size was chosen for may have room left. */
  private Consignment toppedUp(Consignment consignment) {
    double weightRoom = Double.POSITIVE_INFINITY;
    double volumeRoom = Double.POSITIVE_INFINITY;
    for (Consignment.Leg leg : consignment.legs()) {
      Vehicle vehicle = network.vehicle(leg.vehicle());
      weightRoom = Math.min(weightRoom, leg.trips() * vehicle.payloadKg() / leg.share());
      volumeRoom = Math.min(volumeRoom, leg.trips() * vehicle.volumeM3() / leg.share());
    }
    if (bestIsAll
        || Math.min(weightRoom / knapsack.weightOf(best), volumeRoom / knapsack.volumeOf(best))
            < LEAST_ROOM_TO_TOP_UP) {
      return consignment;
    }
    double worth = fill(weightRoom, volumeRoom);
    if (wholeUnits) {
      for (Consignment.Leg leg : consignment.legs()) {
        worth = cutToStow(network.hold(leg.vehicle()), leg.trips());
      }
    }
    return worth > knapsack.worthOf(best)
        ? new Consignment(
            consignment.from(),
            consignment.to(),
            cargo.clone(),
            consignment.legs(),
            consignment.cost())
        : consignment;
  }

  private double fill(double weightRoom, double volumeRoom) {
    return knapsack.fill(weightRoom, volumeRoom, cargo);
  }

  /** Cuts the cargo down to whole units that stow in so many trips, and returns its worth. */
  private double cutToStow(Hold hold, double trips) {
    for (int k = 0; k < cargo.length; k++) {
      cargo[k] = Math.min(cargo[k], trips * hold.fullLoad(k));
    }
    for (double cut = 0; cut < 1; cut = Math.max(FIRST_STOWAGE_CUT, STOWAGE_CUT_GROWTH * cut)) {
      for (int k = 0; k < cargo.length; k++) {
        cargo[k] =
            hold.inWholeUnits(k) ? Math.floor(cargo[k] * (1 - cut) + WHOLE_UNIT_NOISE) : cargo[k];
      }
      if (Stowage.tripsNeeded(hold, cargo) <= trips) {
        return knapsack.worthOf(cargo);
      }
    }
    Arrays.fill(cargo, 0);
    return 0;
  }

  /** Offers the knapsack each lot that is worth more there than here, and returns their worth. */
  private double offerLots(int from, int to) {
    knapsack.clear();
    double total = 0;
    for (int k = 0; k < cargo.length; k++) {
      CentreStock origin = state.stocks[from][k];
      CentreStock destination = state.stocks[to][k];
      if (origin.mostGiven > 0 && origin.incoming == 0 && destination.outgoing == 0) {
        total += offerLots(k, origin, destination);
      }
    }
    return total;
  }

  private double offerLots(int k, CentreStock origin, CentreStock destination) {
    Curve giving = origin.giving;
    Curve taking = destination.roughTaking;
    double given = origin.given + origin.offset;
    int give = origin.givingPiece;
    int take = destination.taken == 0 ? 0 : taking.pieceAfter(destination.taken);
    double moved = 0;
    double total = 0;
    while (give < giving.pieces() && take < taking.pieces() && moved < origin.mostGiven) {
      double worth = -taking.slope(take) - giving.slope(give);
      if (worth <= LEAST_WORTH * Math.abs(taking.slope(take))) {
        break;
      }
      double giveEnd = giving.end(give) - given;
      double takeEnd = taking.end(take) - destination.taken;
      double end = Math.min(Math.min(giveEnd, takeEnd), origin.mostGiven);
      if (end > moved + RELATIVE_NOISE * destination.taken) {
        knapsack.offer(k, worth, end - moved);
        total += worth * (end - moved);
        moved = end;
      }
      if (giveEnd <= takeEnd) {
        give++;
      } else {
        take++;
      }
    }
    return total;
  }

  /** Finds the lowest charges by weight and by volume, and returns that for the smallest cargo. */
  private double findRates(Ways ways) {
    Arrays.fill(usable, false);
    Arrays.fill(cheapest, false);
    weightRate = 0;
    volumeRate = 0;
    double least = 0;
    for (int s = 0; s < network.scenarios; s++) {
      for (Link link : ways.relay[s]) {
        least += addRates(link, 0) / RELAY_DISCOUNT;
      }
      least += ways.relay[s].length == 0 ? addRates(ways.direct[s], 1) : 0;
    }
    return least;
  }

  /** Only types with so many trips left count. A relay needs none, for it may not be taken. */
  private double addRates(Link link, int tripsLeft) {
    double least = Double.POSITIVE_INFINITY;
    double byWeight = Double.POSITIVE_INFINITY;
    double byVolume = Double.POSITIVE_INFINITY;
    int bestByTrip = 0;
    int bestByWeight = 0;
    int bestByVolume = 0;
    for (int v = 0; v < usable.length; v++) {
      if (link.cost[v] < Double.POSITIVE_INFINITY && state.fleet.allows(link, v, tripsLeft)) {
        double charge = state.fleet.charge(link, v);
        usable[v] = true;
        if (charge < least) {
          least = charge;
          bestByTrip = v;
        }
        if (charge * perKg[v] < byWeight) {
          byWeight = charge * perKg[v];
          bestByWeight = v;
        }
        if (charge * perM3[v] < byVolume) {
          byVolume = charge * perM3[v];
          bestByVolume = v;
        }
      }
    }
    if (least < Double.POSITIVE_INFINITY) {
      cheapest[bestByTrip] = true;
      cheapest[bestByWeight] = true;
      cheapest[bestByVolume] = true;
    }
    weightRate += byWeight;
    volumeRate += byVolume;
    return least;
  }

  private static double trips(double size, double room) {
    return size == 0 ? 0 : size / room;
  }
}
