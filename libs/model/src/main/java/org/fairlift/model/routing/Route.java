package org.fairlift.model.routing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.fairlift.model.situation.Position;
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
