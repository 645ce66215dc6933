package org.fairlift.solver.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/** Who is worth pairing with whom, and through which hubs. Worked out once for a network. */
public final class Geography {
  private static final int NEAREST_FOR_COMMODITY = 3;
  private static final int NEAREST_LARGE = 4;
  private static final int NEIGHBOURS = 8;
  private static final int[] DIRECT = new int[0];

  final int[] receivers;

  /** For each centre, origins to try, the likelier ones listed more often. */
  final int[][] origins;

  /** For each centre, receivers that lie near it. */
  final int[][] neighbours;

  private final Network network;
  private final @Nullable Relays relays;

  public Geography(Network network) {
    this.network = network;
    relays =
        IntStream.range(0, network.centres).anyMatch(network::isHub) ? new Relays(network) : null;
    double[][] remoteness = new double[network.centres][network.centres];
    origins = new int[network.centres][];
    for (int to = 0; to < network.centres; to++) {
      int destination = to;
      Arrays.setAll(remoteness[to], from -> remoteness(from, destination));
      origins[to] = likelyOrigins(to, remoteness[to]);
    }
    receivers = IntStream.range(0, network.centres).filter(c -> origins[c].length > 0).toArray();
    neighbours = new int[network.centres][];
    Arrays.setAll(neighbours, c -> origins[c].length == 0 ? DIRECT : alike(c, remoteness));
  }

  /** The hubs, in order, of the most promising relay between two centres; none if there is none. */
  int[] relay(int scenario, int from, int to) {
    return relays == null ? DIRECT : relays.hubs(scenario, from, to);
  }

  /** The expected cost of the cheapest single trip or relay; infinite where a scenario has none. */
  private double remoteness(int from, int to) {
    double total = 0;
    for (int s = 0; s < network.scenarios; s++) {
      double cheapest = relays == null ? Double.POSITIVE_INFINITY : relays.rate(s, from, to);
      total += Math.min(cheapest, Relays.directRate(network, s, from, to));
    }
    return from == to ? Double.POSITIVE_INFINITY : total;
  }

  private int[] likelyOrigins(int to, double[] remoteness) {
    List<Integer> byDistance =
        IntStream.range(0, network.centres)
            .filter(from -> Double.isFinite(remoteness[from]))
            .boxed()
            .sorted(Comparator.comparingDouble(from -> remoteness[from]))
            .toList();
    IntStream.Builder likely = IntStream.builder();
    for (int k = 0; k < network.commodities; k++) {
      double need = network.leeway(to, k).taking().limit();
      int any = 0;
      int large = 0;
      double covered = 0;
      for (int n = 0;
          n < byDistance.size() && need > 0 && (large < NEAREST_LARGE || covered < 2 * need);
          n++) {
        double spare = network.leeway(byDistance.get(n), k).giving().limit();
        boolean isLarge = spare >= Math.min(need / 3, network.movable(k) / network.centres);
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
  private int[] alike(int centre, double[][] remoteness) {
    int[] own = Arrays.stream(origins[centre]).distinct().toArray();
    double far =
        2 * Arrays.stream(own).mapToDouble(from -> remoteness[centre][from]).max().orElseThrow();
    double[] difference = new double[network.centres];
    for (int other : receivers) {
      for (int from : own) {
        difference[other] +=
            from == other
                ? 0
                : Math.abs(Math.min(remoteness[other][from], far) - remoteness[centre][from]);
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
