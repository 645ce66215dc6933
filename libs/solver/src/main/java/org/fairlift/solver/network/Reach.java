package org.fairlift.solver.network;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Reachability: which centres one commodity can leave and reach in one scenario, directly or
 * through hubs.
 */
public final class Reach {
  private final Network network;
  private final int scenario;
  private final int commodity;
  private final boolean[] supplied;
  private final boolean[] drained;

  /** Between the centres that the network lets give and take. */
  Reach(Network network, int scenario, int commodity) {
    this(network, scenario, commodity, c -> network.leeway(c, commodity));
  }

  /** Between the centres that would give and take by this leeway. */
  public Reach(Network network, int scenario, int commodity, IntFunction<Leeway> leeway) {
    this.network = network;
    this.scenario = scenario;
    this.commodity = commodity;
    supplied = spread(c -> leeway.apply(c).giving().limit() > 0, true);
    drained = spread(c -> leeway.apply(c).taking().limit() > 0, false);
  }

  /** Whether cargo can get here from a centre that gives. */
  public boolean canTake(int centre) {
    return supplied[centre];
  }

  /** Whether cargo can get from here to a centre that takes. */
  public boolean canGive(int centre) {
    return drained[centre];
  }

  private boolean[] spread(IntPredicate starts, boolean forward) {
    boolean[] reached = new boolean[network.centres];
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, network.centres).filter(starts).forEach(open::add);
    while (!open.isEmpty()) {
      int here = open.remove();
      for (int there = 0; there < network.centres; there++) {
        if (!reached[there] && (forward ? linked(here, there) : linked(there, here))) {
          reached[there] = true;
          if (network.isHub(there)) {
            open.add(there);
          }
        }
      }
    }
    return reached;
  }

  private boolean linked(int from, int to) {
    for (int v = 0; v < network.vehicles; v++) {
      if (network.hold(v).carries(commodity)
          && Double.isFinite(network.travelHours(scenario, v, from, to))) {
        return true;
      }
    }
    return false;
  }
}
