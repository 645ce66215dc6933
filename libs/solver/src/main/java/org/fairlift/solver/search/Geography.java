package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.FAR_FACTOR;
import static org.fairlift.solver.search.SearchTuning.LARGE_ORIGIN_DIVISOR;
import static org.fairlift.solver.search.SearchTuning.NEAREST_FOR_COMMODITY;
import static org.fairlift.solver.search.SearchTuning.NEAREST_LARGE;
import static org.fairlift.solver.search.SearchTuning.NEED_COVERED;
import static org.fairlift.solver.search.SearchTuning.NEIGHBOURS;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The search's candidate lists: each centre's likely origins and near neighbours, and the routes
 * through hubs. Worked out once for a network.
 */
public final class Geography {
  private static final int[] NONE = new int[0];

  final int[] receivers;

  /** For each centre, origins to try, the likelier ones listed more often. */
  final int[][] origins;

  /** For each centre, receivers that lie near it. */
  final int[][] neighbours;

  private final Network network;
  private final @Nullable HubRoutes hubRoutes;

  /** By destination and origin, those asked for so far. Two threads at worst make one twice. */
  private final @Nullable Ways[][] ways;

  public Geography(Network network) {
    this.network = network;
    ways = new Ways[network.centres][network.centres];
    hubRoutes =
        IntStream.range(0, network.centres).anyMatch(network::isHub)
            ? new HubRoutes(network)
            : null;
    double[][] costPerKg = new double[network.centres][network.centres];
    origins = new int[network.centres][];
    for (int to = 0; to < network.centres; to++) {
      int destination = to;
      Arrays.setAll(costPerKg[to], from -> costPerKg(from, destination));
      origins[to] = likelyOrigins(to, costPerKg[to]);
    }
    receivers = IntStream.range(0, network.centres).filter(c -> origins[c].length > 0).toArray();
    neighbours = new int[network.centres][];
    Arrays.setAll(neighbours, c -> origins[c].length == 0 ? NONE : nearestReceivers(c, costPerKg));
  }

  Ways ways(int from, int to) {
    Ways found = ways[to][from];
    if (found == null) {
      found = new Ways(network, hubRoutes, from, to);
      ways[to][from] = found;
    }
    return found;
  }

  /** The expected cost of the cheapest single trip or relay; infinite where a scenario has none. */
  private double costPerKg(int from, int to) {
    double total = 0;
    for (int s = 0; s < network.scenarios; s++) {
      double cheapest = hubRoutes == null ? Double.POSITIVE_INFINITY : hubRoutes.rate(s, from, to);
      total += Math.min(cheapest, HubRoutes.directRate(network, s, from, to));
    }
    return from == to ? Double.POSITIVE_INFINITY : total;
  }

  private int[] likelyOrigins(int to, double[] costPerKg) {
    List<Integer> byDistance =
        IntStream.range(0, network.centres)
            .filter(from -> Double.isFinite(costPerKg[from]))
            .boxed()
            .sorted(Comparator.comparingDouble(from -> costPerKg[from]))
            .toList();
    IntStream.Builder likely = IntStream.builder();
    for (int k = 0; k < network.commodities; k++) {
      double need = network.leeway(to, k).taking().limit();
      int any = 0;
      int large = 0;
      double covered = 0;
      for (int n = 0;
          n < byDistance.size()
              && need > 0
              && (large < NEAREST_LARGE || covered < NEED_COVERED * need);
          n++) {
        double spare = network.leeway(byDistance.get(n), k).giving().limit();
        boolean isLarge =
            spare >= Math.min(need / LARGE_ORIGIN_DIVISOR, network.movable(k) / network.centres);
        if (spare > 0 && (any++ < NEAREST_FOR_COMMODITY || isLarge)) {
          likely.add(byDistance.get(n));
          large += isLarge ? 1 : 0;
          covered += spare;
        }
      }
    }
    return likely.build().toArray();
  }

  /** Receivers send nothing, so they count as near where they are about as far from the origins. */
  private int[] nearestReceivers(int centre, double[][] costPerKg) {
    int[] own = Arrays.stream(origins[centre]).distinct().toArray();
    double far =
        FAR_FACTOR
            * Arrays.stream(own).mapToDouble(from -> costPerKg[centre][from]).max().orElseThrow();
    double[] difference = new double[network.centres];
    for (int other : receivers) {
      for (int from : own) {
        difference[other] +=
            from == other
                ? 0
                : Math.abs(Math.min(costPerKg[other][from], far) - costPerKg[centre][from]);
      }
    }
    return Arrays.stream(receivers)
        .filter(other -> other != centre)
        .boxed()
        .sorted(Comparator.comparingDouble(other -> difference[other]))
        .limit(NEIGHBOURS)
        .mapToInt(other -> other)
        .toArray();
  }
}
