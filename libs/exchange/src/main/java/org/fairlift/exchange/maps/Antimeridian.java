package org.fairlift.exchange.maps;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.model.situation.Position;

/** Cuts lines at longitude 180, as RFC 7946 asks, lest a trip in Fiji be drawn round the world. */
final class Antimeridian {
  private Antimeridian() {}

  /** The parts of a line of two points or more. Each has two points or more. */
  static List<List<Position>> cut(List<Position> line) {
    List<List<Position>> parts = new ArrayList<>();
    Position last = line.get(0);
    List<Position> part = new ArrayList<>(List.of(last));
    for (Position next : line.subList(1, line.size())) {
      if (Math.abs(next.lon() - last.lon()) > 180) {
        double edge = Math.copySign(180, last.lon());
        double span = next.lon() + 2 * edge - last.lon();
        double share = span == 0 ? 0 : (edge - last.lon()) / span;
        double lat = last.lat() + share * (next.lat() - last.lat());
        part.add(new Position(lat, edge));
        parts.add(part);
        part = new ArrayList<>(List.of(new Position(lat, -edge)));
      }
      part.add(next);
      last = next;
    }
    parts.add(part);
    return parts;
  }
}
