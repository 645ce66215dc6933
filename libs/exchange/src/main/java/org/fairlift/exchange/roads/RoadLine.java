package org.fairlift.exchange.roads;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.Place;

/**
 * A road as a map draws it, or a closure, which may be a single point.
 *
 * @param id shared by the lines that make one road
 * @param aloft whether it is a bridge or tunnel, which does not meet what it merely crosses
 * @param road the columns that it gives its rows of roads
 * @param condition the columns that it gives their conditions
 */
public record RoadLine(
    String id,
    Place place,
    List<Position> points,
    boolean aloft,
    Map<String, Object> road,
    Map<String, Object> condition,
    Set<Trait> traits) {
  /** What decides how a line is joined to others and to centres. */
  public enum Trait {
    /** It is tagged as a road or a barrier, so it is no rough sketch of a closure. */
    CLASSED,
    /** A tunnel, motorway or ferry, which a truck cannot leave on the way. */
    NO_STOPPING,
    /** Its map says exactly where lines meet, so a gap at its end is a real one. */
    SURVEYED
  }

  /** A line without traits. */
  public RoadLine(
      String id,
      Place place,
      List<Position> points,
      boolean aloft,
      Map<String, Object> road,
      Map<String, Object> condition) {
    this(id, place, points, aloft, road, condition, Set.of());
  }

  String mode() {
    return mode(road);
  }

  static String mode(Map<String, Object> road) {
    return road.getOrDefault("mode", "road").toString();
  }

  double km() {
    return km(points);
  }

  static double km(List<Position> points) {
    double km = 0;
    for (int i = 1; i < points.size(); i++) {
      km += points.get(i - 1).kmTo(points.get(i));
    }
    return km;
  }
}
