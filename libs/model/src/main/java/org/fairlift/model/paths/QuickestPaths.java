package org.fairlift.model.paths;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/** Finds and remembers the quickest path between two centres. Safe to share. */
public final class QuickestPaths {
  private final Situation situation;
  private final Map<List<Integer>, RoadNetwork> networks = new ConcurrentHashMap<>();
  private final Map<List<Integer>, double[]> hours = new ConcurrentHashMap<>();
  private final Map<List<Integer>, RoadNetwork> reversed = new ConcurrentHashMap<>();
  private final Map<List<Integer>, double[]> hoursBack = new ConcurrentHashMap<>();
  private final Set<Vehicle.Mode> withOneWayRoads;

  public QuickestPaths(Situation situation) {
    this.situation = situation;
    withOneWayRoads =
        situation.roads().stream().filter(Road::oneWay).map(Road::mode).collect(Collectors.toSet());
  }

  /** Hours under way, handling left out; infinite where the vehicle cannot make the trip. */
  public double travelHours(int scenario, int vehicle, int from, int to) {
    return cached(scenario, vehicle, from)[to];
  }

  /** {@link #travelHours} to every centre. */
  public double[] travelHoursFrom(int scenario, int vehicle, int from) {
    return cached(scenario, vehicle, from).clone();
  }

  /**
   * The hours back from {@code to} after a trip from {@code from}; infinite where there is no way.
   */
  public double returnHours(int scenario, int vehicle, int from, int to) {
    return cachedBack(scenario, vehicle, from)[to];
  }

  /** {@link #returnHours} from every centre. */
  public double[] returnHoursTo(int scenario, int vehicle, int from) {
    return cachedBack(scenario, vehicle, from).clone();
  }

  /** The roads of the quickest path in order; empty for an aircraft and where there is none. */
  public List<Road> roadsTaken(int scenario, int vehicle, int from, int to) {
    return flies(vehicle) ? List.of() : network(scenario, vehicle).quickestPath(from, to);
  }

  private double[] cached(int scenario, int vehicle, int from) {
    return flies(vehicle)
        ? hours.computeIfAbsent(List.of(0, vehicle, from), key -> flightHours(vehicle, from))
        : hours.computeIfAbsent(
            List.of(scenario, vehicle, from),
            key -> network(scenario, vehicle).hoursToCentres(from));
  }

  private double[] cachedBack(int scenario, int vehicle, int from) {
    Vehicle type = situation.vehicles().get(vehicle);
    if (!withOneWayRoads.contains(type.mode())) {
      return cached(scenario, vehicle, from);
    }
    return hoursBack.computeIfAbsent(
        List.of(scenario, vehicle, from),
        key ->
            reversed
                .computeIfAbsent(
                    List.of(scenario, vehicle),
                    unused -> new RoadNetwork(situation, scenario, type, true))
                .hoursToCentres(from));
  }

  private boolean flies(int vehicle) {
    return situation.vehicles().get(vehicle).mode() == Vehicle.Mode.AIR;
  }

  private RoadNetwork network(int scenario, int vehicle) {
    return networks.computeIfAbsent(
        List.of(scenario, vehicle),
        key -> new RoadNetwork(situation, scenario, situation.vehicles().get(vehicle), false));
  }

  private double[] flightHours(int vehicle, int from) {
    Vehicle aircraft = situation.vehicles().get(vehicle);
    List<Centre> centres = situation.centres();
    double[] result = new double[centres.size()];
    for (int to = 0; to < result.length; to++) {
      double km = situation.airKm(from, to);
      boolean barred =
          centres.get(from).noLanding() || centres.get(to).noLanding() || km > aircraft.rangeKm();
      result[to] = barred ? Double.POSITIVE_INFINITY : km / aircraft.speedKmh();
    }
    return result;
  }
}
