package org.fairlift.solver.rebalancing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Allocation;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;

/**
 * A quick proof that the fleet can deliver the ideal shipments, which spares a linear programme. It
 * pairs the nearest givers and takers first. A "no" proves nothing.
 */
final class DirectDelivery {
  private static final int ATTEMPTS = 12;

  private record Pair(int from, int to, double travelHours) {}

  private final Network network;
  private final int scenario;
  private final boolean wholeTrips;

  /** How loath each vehicle type is to be used; it grows where the type was overbooked. */
  private final double[] reluctance;

  private DirectDelivery(Network network, int scenario, boolean wholeTrips) {
    this.wholeTrips = wholeTrips;
    this.network = network;
    this.scenario = scenario;
    reluctance = new double[network.vehicles];
    Arrays.fill(reluctance, 1);
  }

  static boolean fitsFleet(Network network, boolean wholeTrips, Deadline deadline) {
    double[][] ideal = new double[network.commodities][];
    for (int k = 0; k < network.commodities; k++) {
      Allocation allocation = Allocation.within(network, k);
      if (allocation.idealTotal() < allocation.leastTotal() * (1 - 1e-12)) {
        return false;
      }
      ideal[k] = allocation.shipments(allocation.idealTotal());
    }
    return IntStream.range(0, network.scenarios)
        .allMatch(s -> new DirectDelivery(network, s, wholeTrips).fits(ideal, deadline));
  }

  private boolean fits(double[][] ideal, Deadline deadline) {
    for (int attempt = 0; attempt < ATTEMPTS && !deadline.passed(); attempt++) {
      double[][] left = Arrays.stream(ideal).map(double[]::clone).toArray(double[][]::new);
      double[] used = deliver(left);
      for (int k = 0; k < left.length; k++) {
        if (Arrays.stream(left[k]).map(Math::abs).sum() > 1e-9 * network.movable(k)) {
          return false;
        }
      }
      if (Arrays.stream(used).allMatch(share -> share <= 1)) {
        return true;
      }
      Arrays.setAll(reluctance, v -> reluctance[v] * (used[v] > 1 ? 1.5 * used[v] : 1));
    }
    return false;
  }

  /**
   * Takes what it delivers off the net changes, and returns the share of each type that it used.
   */
  private double[] deliver(double[][] left) {
    double[] hours = new double[network.vehicles];
    double[] trips = new double[network.vehicles];
    for (Pair pair : pairs(left)) {
      double[] cargo = new double[left.length];
      Arrays.setAll(cargo, k -> Math.max(0, Math.min(-left[k][pair.from()], left[k][pair.to()])));
      int v = leastBurdened(pair, cargo);
      if (v >= 0) {
        double filled =
            wholeTrips
                ? Stowage.tripsNeeded(network.hold(v), cargo)
                : network.hold(v).tripsFilled(cargo);
        trips[v] += filled;
        hours[v] += filled * network.busyHours(new Lane(scenario, v, pair.from(), pair.to()));
        for (int k = 0; k < cargo.length; k++) {
          left[k][pair.from()] += cargo[k];
          left[k][pair.to()] -= cargo[k];
        }
      }
    }
    return IntStream.range(0, hours.length)
        .mapToDouble(v -> trips[v] == 0 ? 0 : shareOfFleet(v, trips[v], hours[v]))
        .toArray();
  }

  /**
   * Centres with the fewest origins come first, lest others use those up; then the nearest pairs.
   */
  private List<Pair> pairs(double[][] net) {
    List<Pair> pairs = new ArrayList<>();
    int[] ways = new int[network.centres];
    for (int from = 0; from < network.centres; from++) {
      for (int to = 0; to < network.centres; to++) {
        int origin = from;
        int destination = to;
        if (Arrays.stream(net).anyMatch(row -> row[origin] < 0 && row[destination] > 0)) {
          double[] travel =
              IntStream.range(0, network.vehicles)
                  .mapToDouble(v -> network.travelHours(scenario, v, origin, destination))
                  .filter(Double::isFinite)
                  .toArray();
          if (travel.length > 0) {
            ways[to] = Math.max(ways[to], travel.length);
            pairs.add(
                new Pair(
                    from,
                    to,
                    Arrays.stream(travel).max().orElseThrow()
                        + 1e6 * (network.vehicles - travel.length)));
          }
        }
      }
    }
    pairs.sort(
        Comparator.comparingInt((Pair pair) -> ways[pair.to()])
            .thenComparingDouble(Pair::travelHours));
    return pairs;
  }

  private int leastBurdened(Pair pair, double[] cargo) {
    int best = -1;
    double lightest = Double.POSITIVE_INFINITY;
    for (int v = 0;
        v < network.vehicles && Arrays.stream(cargo).anyMatch(quantity -> quantity > 0);
        v++) {
      double filled = network.hold(v).tripsFilled(cargo);
      double busy = network.busyHours(new Lane(scenario, v, pair.from(), pair.to()));
      double burden = reluctance[v] * shareOfFleet(v, filled, filled * busy);
      if (Double.isFinite(busy) && burden < lightest) {
        lightest = burden;
        best = v;
      }
    }
    return best;
  }

  private double shareOfFleet(int v, double trips, double hours) {
    Vehicle vehicle = network.vehicle(v);
    return Math.max(trips / Math.floor(vehicle.trips()), hours == 0 ? 0 : hours / vehicle.hours());
  }
}
