package org.fairlift.model.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Vehicle;

/**
 * The way of one vehicle between two centres.
 *
 * @param waypoints from the origin to the destination, both included
 * @param roads those between each waypoint and the next; empty for a flight
 * @param km not a number where a road has only hours
 * @param travelHours one way, handling left out
 * @param returnHours those of the quickest way back; infinite where there is none
 */
public record Route(
    List<Waypoint> waypoints, List<Road> roads, double km, double travelHours, double returnHours) {
  public Route {
    waypoints = List.copyOf(waypoints);
    roads = List.copyOf(roads);
  }

  /** One whose way back takes as long. */
  public Route(List<Waypoint> waypoints, List<Road> roads, double km, double travelHours) {
    this(waypoints, roads, km, travelHours, travelHours);
  }

  public boolean hasWayBack() {
    return Double.isFinite(returnHours);
  }

  /**
   * How long one trip keeps the vehicle busy. A stored front may hold a trip with no way back, for
   * which the way out counts twice.
   */
  public double busyHours(Vehicle vehicle) {
    return vehicle.busyHours(travelHours, hasWayBack() ? returnHours : travelHours);
  }

  /** The line on a map: the waypoints that have a position, with the roads' bends between them. */
  public List<Position> line() {
    List<Position> line = new ArrayList<>();
    for (int i = 0; i < waypoints.size(); i++) {
      Optional.ofNullable(waypoints.get(i).position()).ifPresent(line::add);
      if (i < roads.size()) {
        List<Position> bends = new ArrayList<>(roads.get(i).bends());
        if (!roads.get(i).from().equals(waypoints.get(i).id())) {
          Collections.reverse(bends);
        }
        line.addAll(bends);
      }
    }
    return line;
  }
}
