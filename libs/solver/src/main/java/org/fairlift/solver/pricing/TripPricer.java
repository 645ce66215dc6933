package org.fairlift.solver.pricing;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.TreeMap;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.loading.Knapsack;
import org.fairlift.solver.loading.WholeLoad;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.jspecify.annotations.Nullable;

/** Finds the trips that would improve a linear programme, by comparing two centres' prices. */
final class TripPricer {
  /** One trip with one load, and what it would save. */
  @SuppressWarnings("ArrayRecordComponent")
  record Trip(Lane lane, double[] load, double saving) {}

  private final Network network;
  private final boolean costed;
  private final Knapsack knapsack;
  private final WholeLoad wholeLoad;
  private final double[] load;
  private final double[] gains;
  private final double[] limits;

  /**
   * @param costed whether trips cost anything. If so, a load is also at most what its origin can
   *     give and its destination can use, which whole trips obey and which raises the bound.
   */
  TripPricer(Network network, boolean costed) {
    this.network = network;
    this.costed = costed;
    knapsack = Knapsack.of(network);
    wholeLoad = new WholeLoad(network);
    load = new double[network.commodities];
    gains = new double[network.commodities];
    limits = new double[network.commodities];
  }

  /** For each scenario, the best trip into each centre by each vehicle, and the best out of it. */
  List<Trip> improving(Prices prices, double tolerance, Deadline deadline) {
    Map<Lane, Trip> found = new TreeMap<>();
    for (int s = 0; s < network.scenarios; s++) {
      @Nullable Trip[] leaving = new Trip[network.centres];
      for (int v = 0; v < network.vehicles; v++) {
        for (int to = 0; to < network.centres && !deadline.passed(); to++) {
          Trip arriving = null;
          for (int from = 0; from < network.centres; from++) {
            double toBeat = Math.min(saving(arriving, tolerance), saving(leaving[from], tolerance));
            Trip trip = best(prices, s, v, from, to, toBeat);
            if (trip != null && trip.saving() > saving(arriving, tolerance)) {
              arriving = trip;
            }
            if (trip != null && trip.saving() > saving(leaving[from], tolerance)) {
              leaving[from] = trip;
            }
          }
          keep(found, arriving);
        }
      }
      Arrays.stream(leaving).forEach(trip -> keep(found, trip));
    }
    return List.copyOf(found.values());
  }

  /** The lanes whose best load comes closest to paying for its trip. */
  List<Lane> nearMisses(Prices prices, Set<Lane> used, int count) {
    Comparator<Trip> worstFirst =
        Comparator.comparingDouble(
            trip ->
                trip.saving()
                    / (price(
                            prices,
                            trip.lane().scenario(),
                            trip.lane().vehicle(),
                            trip.lane().from(),
                            trip.lane().to())
                        + Double.MIN_NORMAL));

    PriorityQueue<Trip> kept = new PriorityQueue<>(worstFirst);
    network
        .lanes()
        .filter(lane -> !used.contains(lane))
        .forEach(
            lane -> {
              Trip trip =
                  best(
                      prices,
                      lane.scenario(),
                      lane.vehicle(),
                      lane.from(),
                      lane.to(),
                      Double.NEGATIVE_INFINITY);
              if (trip != null) {
                kept.add(trip);
                if (kept.size() > count) {
                  kept.remove();
                }
              }
            });
    return kept.stream()
        .sorted(worstFirst.reversed().thenComparing(Trip::lane))
        .map(Trip::lane)
        .toList();
  }

  /** The most that one trip may carry of a commodity. */
  double mostPerTrip(int vehicle, int from, int to, int k) {
    double carried = network.mostCarried(vehicle, from, to, k);
    double fullLoad = network.hold(vehicle).fullLoad(k);
    return costed || carried == 0 || Double.isInfinite(fullLoad)
        ? Math.min(carried, fullLoad)
        : fullLoad;
  }

  private @Nullable Trip best(Prices prices, int s, int v, int from, int to, double toBeat) {
    double travel = network.travelHours(s, v, from, to);
    if (travel == Double.POSITIVE_INFINITY) {
      return null;
    }
    double price = price(prices, s, v, from, to);
    double[] origin = prices.atOrigin[s][from];
    double[] destination = prices.atDestination[s][to];
    double atMost = 0;
    knapsack.clear();
    for (int k = 0; k < load.length; k++) {
      double gain = destination[k] - origin[k];
      double most = gain > 0 ? mostPerTrip(v, from, to, k) : 0;
      gains[k] = gain;
      limits[k] = most;
      if (most > 0) {
        knapsack.offer(k, gain, most);
        atMost += gain * most;
      }
    }
    if (atMost == 0 || atMost - price <= toBeat) {
      return null;
    }
    Vehicle vehicle = network.vehicle(v);
    double saving = knapsack.fill(vehicle.payloadKg(), vehicle.volumeM3(), load) - price;
    if (saving > toBeat && costed && network.hold(v).patterns().isPresent()) {
      saving = wholeLoad.fill(v, gains, limits, load) - price;
    }
    return saving > toBeat ? new Trip(new Lane(s, v, from, to), load.clone(), saving) : null;
  }

  private double price(Prices prices, int s, int v, int from, int to) {
    return (costed ? network.tripCost(s, v, network.travelHours(s, v, from, to)) : 0)
        + prices.fleet.ofTrip(s, v, from, to);
  }

  private static double saving(@Nullable Trip trip, double otherwise) {
    return trip == null ? otherwise : trip.saving();
  }

  private static void keep(Map<Lane, Trip> found, @Nullable Trip trip) {
    if (trip != null) {
      found.put(trip.lane(), trip);
    }
  }
}
