package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.CARGO_NOISE;
import static org.fairlift.solver.fast.FastTuning.DELIVERY_ATTEMPTS;
import static org.fairlift.solver.fast.FastTuning.HALVINGS;
import static org.fairlift.solver.fast.FastTuning.LEAST_TRIP_COST;
import static org.fairlift.solver.fast.FastTuning.OVERBOOKED_COST_GROWTH;
import static org.fairlift.solver.fast.FastTuning.OVERBOOKING_PENALTY;
import static org.fairlift.solver.fast.FastTuning.UNDELIVERED_NOISE;
import static org.fairlift.solver.fast.FastTuning.WHOLE_UNIT_NOISE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Allocation;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Schedule;

/**
 * Delivers the first objective's shipments by pairing the nearest givers and takers. It takes
 * milliseconds, and is far from cheapest. Where it succeeds it gives a first plan, and proves that
 * the fleet is enough; where it fails it proves nothing.
 */
public final class DirectDelivery {
  private record Pair(int from, int to, int vehicles, double travelHours) {}

  private final Network network;
  private final int scenario;
  private final boolean wholeTrips;

  /** What each vehicle type's cost is multiplied by; that grows where the type was overbooked. */
  private final double[] costFactor;

  private DirectDelivery(Network network, int scenario, boolean wholeTrips) {
    this.network = network;
    this.scenario = scenario;
    this.wholeTrips = wholeTrips;
    costFactor = new double[network.vehicles];
    Arrays.fill(costFactor, 1);
  }

  /** Whether fractional trips are found for the ideal shipments. */
  public static boolean fitsFleet(Network network, Deadline deadline) {
    List<Allocation> allocations = allocations(network);
    return allocations.stream().allMatch(Allocation::meetsBounds)
        && hauls(network, shipments(network, allocations, 1), false, deadline).isPresent();
  }

  /** Whole trips for the least shipments that keep the limit, or else for the ideal ones. */
  static Optional<Schedule> within(Network network, double limit, Deadline deadline) {
    List<Allocation> allocations = allocations(network);
    double tooLittle = 0;
    double enough = 1;
    for (int halving = 0; halving < HALVINGS; halving++) {
      double share = (tooLittle + enough) / 2;
      if (network.unmovedShortfall()
              + allocations.stream().mapToDouble(each -> each.change(each.totalAt(share))).sum()
          <= limit) {
        enough = share;
      } else {
        tooLittle = share;
      }
    }
    return hauls(network, shipments(network, allocations, enough), true, deadline)
        .map(hauls -> new Schedule(network, hauls));
  }

  private static List<Allocation> allocations(Network network) {
    return IntStream.range(0, network.commodities)
        .mapToObj(k -> Allocation.within(network, k))
        .toList();
  }

  private static double[][] shipments(Network network, List<Allocation> allocations, double share) {
    double[][] net = new double[network.commodities][];
    for (int k = 0; k < net.length; k++) {
      double total = allocations.get(k).totalAt(share);
      net[k] =
          network.inWholeUnits(k)
              ? rounded(allocations.get(k).shipments(Math.ceil(total - WHOLE_UNIT_NOISE)))
              : allocations.get(k).shipments(total);
    }
    return net;
  }

  /** Rounds running totals, so that what is given still equals what is taken. */
  private static double[] rounded(double[] net) {
    double[] whole = new double[net.length];
    double total = 0;
    for (int c = 0; c < net.length; c++) {
      whole[c] = Math.floor(total + net[c] + 0.5) - Math.floor(total + 0.5);
      total += net[c];
    }
    return whole;
  }

  private static Optional<List<Haul>> hauls(
      Network network, double[][] net, boolean wholeTrips, Deadline deadline) {
    List<Haul> all = new ArrayList<>();
    for (int s = 0; s < network.scenarios; s++) {
      Optional<List<Haul>> found =
          new DirectDelivery(network, s, wholeTrips).deliver(net, deadline);
      if (found.isEmpty()) {
        return found;
      }
      all.addAll(found.get());
    }
    return Optional.of(all);
  }

  private Optional<List<Haul>> deliver(double[][] net, Deadline deadline) {
    List<Pair> pairs = pairs(net);
    for (int attempt = 0; attempt < DELIVERY_ATTEMPTS && !deadline.passed(); attempt++) {
      double[][] left = Arrays.stream(net).map(double[]::clone).toArray(double[][]::new);
      double[] hours = new double[network.vehicles];
      double[] trips = new double[network.vehicles];
      List<Haul> hauls = new ArrayList<>();
      pairs.forEach(pair -> serve(pair, left, trips, hours).ifPresent(hauls::add));
      if (IntStream.range(0, left.length)
          .anyMatch(
              k ->
                  Arrays.stream(left[k]).map(Math::abs).sum()
                      > UNDELIVERED_NOISE * network.movable(k))) {
        break;
      }
      double[] used =
          IntStream.range(0, hours.length)
              .mapToDouble(v -> shareOfFleet(v, trips[v], hours[v]))
              .toArray();
      if (Arrays.stream(used).allMatch(share -> share <= 1)) {
        return Optional.of(hauls);
      }
      Arrays.setAll(
          costFactor, v -> costFactor[v] * (used[v] > 1 ? OVERBOOKED_COST_GROWTH * used[v] : 1));
    }
    return Optional.empty();
  }

  /**
   * Carries all that the pair has for each other, on the cheapest type that has room if any has.
   */
  private Optional<Haul> serve(Pair pair, double[][] left, double[] trips, double[] hours) {
    double[] cargo = new double[left.length];
    for (int k = 0; k < cargo.length; k++) {
      double quantity = Math.min(-left[k][pair.from()], left[k][pair.to()]);
      cargo[k] = quantity > CARGO_NOISE * network.movable(k) ? quantity : 0;
    }
    Haul best = null;
    double lowest = Double.POSITIVE_INFINITY;
    for (int v = 0;
        v < network.vehicles && Arrays.stream(cargo).anyMatch(quantity -> quantity > 0);
        v++) {
      Lane lane = new Lane(scenario, v, pair.from(), pair.to());
      double count =
          wholeTrips
              ? Stowage.tripsNeeded(network.hold(v), cargo)
              : network.hold(v).tripsFilled(cargo);
      boolean overbooked =
          shareOfFleet(v, trips[v] + count, hours[v] + count * network.busyHours(lane)) > 1;
      double charge =
          costFactor[v]
              * count
              * (network.tripCost(lane) + LEAST_TRIP_COST)
              * (overbooked ? OVERBOOKING_PENALTY : 1);
      if (Double.isFinite(network.travelHours(lane)) && charge < lowest) {
        lowest = charge;
        best = new Haul(lane, count, cargo);
      }
    }
    if (best != null) {
      trips[best.lane().vehicle()] += best.trips();
      hours[best.lane().vehicle()] += best.trips() * network.busyHours(best.lane());
      for (int k = 0; k < cargo.length; k++) {
        left[k][pair.from()] += cargo[k];
        left[k][pair.to()] -= cargo[k];
      }
    }
    return Optional.ofNullable(best);
  }

  /**
   * Centres that few types reach come first, lest others use up their origins; then the nearest.
   */
  private List<Pair> pairs(double[][] net) {
    List<Pair> pairs = new ArrayList<>();
    int[] ways = new int[network.centres];
    for (int from = 0; from < network.centres; from++) {
      for (int to = 0; to < network.centres; to++) {
        int vehicles = 0;
        double slowest = 0;
        for (int v = 0; v < network.vehicles && hasCargoFor(net, from, to); v++) {
          double travel = network.travelHours(scenario, v, from, to);
          vehicles += Double.isFinite(travel) ? 1 : 0;
          slowest = Double.isFinite(travel) ? Math.max(slowest, travel) : slowest;
        }
        if (vehicles > 0) {
          ways[to] = Math.max(ways[to], vehicles);
          pairs.add(new Pair(from, to, vehicles, slowest));
        }
      }
    }
    pairs.sort(
        Comparator.comparingInt((Pair pair) -> ways[pair.to()])
            .thenComparingInt(pair -> -pair.vehicles())
            .thenComparingDouble(Pair::travelHours));
    return pairs;
  }

  private static boolean hasCargoFor(double[][] net, int from, int to) {
    for (double[] commodity : net) {
      if (commodity[from] < 0 && commodity[to] > 0) {
        return true;
      }
    }
    return false;
  }

  private double shareOfFleet(int v, double trips, double hours) {
    Vehicle vehicle = network.vehicle(v);
    return Math.max(
        trips == 0 ? 0 : trips / Math.floor(vehicle.trips()),
        hours == 0 ? 0 : hours / vehicle.hours());
  }
}
