package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.LEAST_CAPACITY;
import static org.fairlift.solver.search.SearchTuning.TIE_BREAK_COST;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairlift.solver.network.Network;

/** The cheapest way through one or more hubs between any two centres, for full loads. */
final class HubRoutes {
  private final Network network;
  private final int[] hubs;

  /** By scenario, hub and destination: the cheapest way onward, and the next hub on it or -1. */
  private final double[][][] onward;

  private final int[][][] nextHub;

  /** By scenario, origin and destination: the first hub of the cheapest relay, or -1. */
  private final short[][][] firstHub;

  HubRoutes(Network network) {
    this.network = network;
    hubs = IntStream.range(0, network.centres).filter(network::isHub).toArray();
    onward = new double[network.scenarios][hubs.length][network.centres];
    nextHub = new int[network.scenarios][hubs.length][network.centres];
    firstHub = new short[network.scenarios][network.centres][network.centres];
    for (int s = 0; s < network.scenarios; s++) {
      findOnward(s);
      for (int from = 0; from < network.centres; from++) {
        findFirstHubs(s, from);
      }
    }
  }

  /** The cost of a kilogram on the cheapest full direct trip. */
  static double directRate(Network network, int scenario, int from, int to) {
    double cheapest = Double.POSITIVE_INFINITY;
    for (int v = 0; v < network.vehicles; v++) {
      double travel = network.travelHours(scenario, v, from, to);
      if (Double.isFinite(travel)) {
        cheapest =
            Math.min(
                cheapest,
                (network.tripCost(scenario, v, travel) + TIE_BREAK_COST * (1 + travel))
                    / Math.max(network.vehicle(v).payloadKg(), LEAST_CAPACITY));
      }
    }
    return cheapest;
  }

  double rate(int scenario, int from, int to) {
    int first = firstHub[scenario][from][to];
    return first < 0
        ? Double.POSITIVE_INFINITY
        : directRate(network, scenario, from, hubs[first]) + onward[scenario][first][to];
  }

  int[] hubs(int scenario, int from, int to) {
    int count = 0;
    for (int h = firstHub[scenario][from][to]; h >= 0; h = nextHub[scenario][h][to]) {
      count++;
    }
    int[] path = new int[count];
    count = 0;
    for (int h = firstHub[scenario][from][to]; h >= 0; h = nextHub[scenario][h][to]) {
      path[count++] = hubs[h];
    }
    return path;
  }

  /** The algorithm of Floyd and Warshall, with only hubs in between. */
  private void findOnward(int s) {
    for (int h = 0; h < hubs.length; h++) {
      int hub = hubs[h];
      Arrays.setAll(onward[s][h], to -> directRate(network, s, hub, to));
      Arrays.fill(nextHub[s][h], -1);
    }
    for (int via = 0; via < hubs.length; via++) {
      for (int h = 0; h < hubs.length; h++) {
        for (int to = 0; to < network.centres && h != via; to++) {
          double rate = onward[s][h][hubs[via]] + onward[s][via][to];
          if (to != hubs[h] && rate < onward[s][h][to]) {
            onward[s][h][to] = rate;
            nextHub[s][h][to] = nextHub[s][h][hubs[via]] < 0 ? via : nextHub[s][h][hubs[via]];
          }
        }
      }
    }
  }

  /** A relay is kept where it beats the direct trip. */
  private void findFirstHubs(int s, int from) {
    double[] best = new double[network.centres];
    Arrays.setAll(best, to -> to == from ? 0 : directRate(network, s, from, to));
    Arrays.fill(firstHub[s][from], (short) -1);
    for (int h = 0; h < hubs.length; h++) {
      double toHub = directRate(network, s, from, hubs[h]);
      for (int to = 0; to < network.centres && Double.isFinite(toHub); to++) {
        if (toHub + onward[s][h][to] < best[to]) {
          best[to] = toHub + onward[s][h][to];
          firstHub[s][from][to] = (short) h;
        }
      }
    }
  }
}
