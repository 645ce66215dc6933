package org.fairlift.model.advice;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Collection;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/** Where a commodity can go in a road scenario, directly or through hubs. Safe to share. */
final class Reachability {
  /** Whether a vehicle type may make one trip that keeps it busy for so many hours. */
  interface Allowance {
    Allowance UNLIMITED = (scenario, vehicle, busyHours) -> true;

    boolean allows(int scenario, int vehicle, double busyHours);
  }

  private final Situation situation;
  private final Routes routes;
  private final int centres;

  Reachability(Situation situation) {
    this.situation = situation;
    routes = new Routes(situation);
    centres = situation.centres().size();
  }

  Routes routes() {
    return routes;
  }

  /** The vehicle types that at least one unit fits in. */
  List<Integer> carriers(int commodity) {
    Commodity goods = situation.commodities().get(commodity);
    return IntStream.range(0, situation.vehicles().size())
        .filter(v -> !goods.wholeUnits() || fits(goods, situation.vehicles().get(v)))
        .boxed()
        .toList();
  }

  /** The centres that cargo can get to from any of the sources. */
  BitSet reached(int scenario, int commodity, IntPredicate source, Allowance allowance) {
    BitSet reached = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    IntStream.range(0, centres).filter(source).forEach(open::add);
    while (!open.isEmpty()) {
      BitSet found = oneTripFrom(open.remove(), scenario, commodity, allowance);
      found.andNot(reached);
      reached.or(found);
      found.stream().filter(this::isHub).forEach(open::add);
    }
    return reached;
  }

  /** Parts the centres into groups within which stock can be shared in every road scenario. */
  Collection<List<Integer>> groups(int commodity, IntPredicate gives, IntPredicate takes) {
    List<int[]> byScenario =
        IntStream.range(0, situation.roadScenarios().size())
            .mapToObj(s -> leaders(s, commodity, gives, takes))
            .toList();
    return IntStream.range(0, centres)
        .boxed()
        .collect(
            Collectors.groupingBy(
                c -> byScenario.stream().map(leaders -> leader(leaders, c)).toList()))
        .values();
  }

  /** A union-find forest over the trips that could carry something. */
  private int[] leaders(int scenario, int commodity, IntPredicate gives, IntPredicate takes) {
    int[] leaders = IntStream.range(0, centres).toArray();
    for (int from : IntStream.range(0, centres).filter(gives.or(this::isHub)).toArray()) {
      oneTripFrom(from, scenario, commodity, Allowance.UNLIMITED).stream()
          .filter(takes.or(this::isHub))
          .forEach(to -> leaders[leader(leaders, to)] = leader(leaders, from));
    }
    return leaders;
  }

  private static int leader(int[] leaders, int centre) {
    int at = centre;
    while (leaders[at] != at) {
      leaders[at] = leaders[leaders[at]];
      at = leaders[at];
    }
    return at;
  }

  private BitSet oneTripFrom(int from, int scenario, int commodity, Allowance allowance) {
    BitSet ends = new BitSet();
    for (int v : carriers(commodity)) {
      double[] hours = routes.travelHoursFrom(scenario, v, from);
      double[] back = routes.returnHoursTo(scenario, v, from);
      for (int to = 0; to < centres; to++) {
        double busy = situation.vehicles().get(v).busyHours(hours[to], back[to]);
        if (to != from && Double.isFinite(busy) && allowance.allows(scenario, v, busy)) {
          ends.set(to);
        }
      }
    }
    return ends;
  }

  private boolean isHub(int centre) {
    return situation.centres().get(centre).hub();
  }

  private static boolean fits(Commodity unit, Vehicle vehicle) {
    return unit.weightKg() <= vehicle.payloadKg() && unit.volumeM3() <= vehicle.volumeM3();
  }
}
