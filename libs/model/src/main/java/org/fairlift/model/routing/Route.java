package org.fairlift.model.routing;

import java.util.List;
import org.fairlift.model.situation.Road;

/**
 * The way of one vehicle between two centres.
 *
 * @param waypoints from the origin to the destination, both included
 * @param roads those between each waypoint and the next; empty for a flight
 * @param travelHours one way, handling left out
 */
public record Route(List<Waypoint> waypoints, List<Road> roads, double km, double travelHours) {
  public Route {
    waypoints = List.copyOf(waypoints);
    roads = List.copyOf(roads);
  }
}
