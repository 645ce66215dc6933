package org.fairlift.model.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.fairlift.model.paths.QuickestPaths;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Junction;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/** How long each vehicle takes between centres in each road scenario. Safe to share. */
public final class Routes {
  private final Situation situation;
  private final QuickestPaths paths;

  public Routes(Situation situation) {
    this.situation = situation;
    paths = new QuickestPaths(situation);
  }

  /** Hours under way, handling left out; infinite where the vehicle has no way there. */
  public double travelHours(int scenario, int vehicle, int from, int to) {
    return paths.travelHours(scenario, vehicle, from, to);
  }

  /** {@link #travelHours} to every centre. */
  public double[] travelHoursFrom(int scenario, int vehicle, int from) {
    return paths.travelHoursFrom(scenario, vehicle, from);
  }

  /**
   * The hours back from {@code to} after a trip from {@code from}; infinite where there is no way.
   */
  public double returnHours(int scenario, int vehicle, int from, int to) {
    return paths.returnHours(scenario, vehicle, from, to);
  }

  /** {@link #returnHours} from every centre. */
  public double[] returnHoursTo(int scenario, int vehicle, int from) {
    return paths.returnHoursTo(scenario, vehicle, from);
  }

  /** How long one trip keeps the vehicle busy; infinite where it has no way there or none back. */
  public double busyHours(int scenario, int vehicle, int from, int to) {
    return situation
        .vehicles()
        .get(vehicle)
        .busyHours(
            travelHours(scenario, vehicle, from, to), returnHours(scenario, vehicle, from, to));
  }

  /** The roads of the quickest path in order; empty for an aircraft and where there is none. */
  public List<Road> roadsTaken(int scenario, int vehicle, int from, int to) {
    return paths.roadsTaken(scenario, vehicle, from, to);
  }

  /** The quickest way; absent where the vehicle has no way there. */
  public Optional<Route> route(int scenario, int vehicle, int from, int to) {
    double travelHours = travelHours(scenario, vehicle, from, to);
    if (Double.isInfinite(travelHours)) {
      return Optional.empty();
    }
    List<Road> taken = roadsTaken(scenario, vehicle, from, to);
    String here = situation.centres().get(from).id();
    List<Waypoint> waypoints = new ArrayList<>(List.of(waypoint(here)));
    for (Road road : taken) {
      here = road.from().equals(here) ? road.to() : road.from();
      waypoints.add(waypoint(here));
    }
    if (flies(vehicle)) {
      waypoints.add(waypoint(situation.centres().get(to).id()));
    }
    double km =
        flies(vehicle) ? situation.airKm(from, to) : taken.stream().mapToDouble(Road::km).sum();
    return Optional.of(
        new Route(waypoints, taken, km, travelHours, returnHours(scenario, vehicle, from, to)));
  }

  private Waypoint waypoint(String id) {
    int index = situation.centreIndex(id);
    if (index >= 0) {
      Centre centre = situation.centres().get(index);
      return new Waypoint(id, centre.name(), centre.position());
    }
    List<Junction> byId = situation.junctions();
    index =
        Collections.binarySearch(byId, new Junction(id, null), Comparator.comparing(Junction::id));
    return new Waypoint(id, id, index < 0 ? null : byId.get(index).position());
  }

  private boolean flies(int vehicle) {
    return situation.vehicles().get(vehicle).mode() == Vehicle.Mode.AIR;
  }
}
