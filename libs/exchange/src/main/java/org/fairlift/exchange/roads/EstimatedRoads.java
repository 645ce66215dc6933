package org.fairlift.exchange.roads;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/** Guesses roads from the centres' coordinates, for the centres that have none. */
public final class EstimatedRoads {
  /**
   * Each centre gets a road to the nearest in each of this many directions. Routes then run close
   * to the straight line, while the roads grow only in step with the centres.
   */
  private static final int DIRECTIONS = 24;

  private static final Place PLACE = new Place("roads", 0, "estimated");

  private EstimatedRoads() {}

  /** The detour is the factor on the straight line. */
  public static void add(double detour, DraftRows rows, Consumer<Notice> notices) {
    List<Row> known =
        rows.rows(Table.ROADS).stream()
            .filter(road -> RoadLine.mode(road.cells()).equals("road"))
            .toList();
    Set<String> served = new HashSet<>();
    known.forEach(road -> served.addAll(List.of(road.text("from"), road.text("to"))));
    if (!known.isEmpty()
        && rows.rows(Table.CENTRES).stream()
            .allMatch(centre -> served.contains(centre.text("id")))) {
      notices.accept(
          new Notice("not-estimated", "No roads were estimated, as every centre has its own."));
      return;
    }
    SortedMap<String, Position> centres = new TreeMap<>();
    for (Row centre : rows.rows(Table.CENTRES)) {
      if (centre.has("lat") && centre.has("lon")) {
        centres.put(centre.text("id"), new Position(centre.number("lat"), centre.number("lon")));
      } else if (!served.contains(centre.text("id"))) {
        notices.accept(
            new Notice(
                "off-road",
                Problem.show(centre.text("id"))
                    + " has no lat and lon, so no road to it is estimated."));
      }
    }
    List<String> ids = List.copyOf(centres.keySet());
    List<Position> at = List.copyOf(centres.values());
    Set<List<Integer>> joined = new HashSet<>();
    Map<Integer, List<Integer>> links = links(ids, at, served);
    for (int from = 0; from < ids.size(); from++) {
      for (int to : links.getOrDefault(from, List.of())) {
        if (joined.add(List.of(Math.min(from, to), Math.max(from, to)))) {
          double km = Math.rint(at.get(from).kmTo(at.get(to)) * detour * 10) / 10;
          rows.add(
              Table.ROADS,
              PLACE,
              Map.of(
                  "id",
                  "estimate-" + joined.size(),
                  "from",
                  ids.get(from),
                  "to",
                  ids.get(to),
                  "km",
                  km,
                  "estimated",
                  true));
        }
      }
    }
    notices.accept(
        new Notice(
            "estimated-roads",
            "Estimated %d roads, each as %s times the straight line."
                .formatted(joined.size(), Amounts.of(detour))));
  }

  /**
   * Where some centres have roads, each of the others gets one, to the nearest centre that is
   * joined by then. No estimate can then be a short cut past a known road or its closure.
   */
  private static Map<Integer, List<Integer>> links(
      List<String> ids, List<Position> at, Set<String> served) {
    Map<Integer, List<Integer>> links = new TreeMap<>();
    List<Integer> waiting = new ArrayList<>();
    ArrayDeque<Integer> joined = new ArrayDeque<>();
    for (int c = 0; c < ids.size(); c++) {
      (served.contains(ids.get(c)) ? joined : waiting).add(c);
    }
    if (joined.isEmpty()) {
      waiting.forEach(from -> links.put(from, neighbours(from, at)));
      return links;
    }
    double[] least = new double[ids.size()];
    Arrays.fill(least, Double.POSITIVE_INFINITY);
    while (!waiting.isEmpty()) {
      int to = joined.remove();
      for (int from : waiting) {
        double km = at.get(from).kmTo(at.get(to));
        if (km < least[from]) {
          least[from] = km;
          links.put(from, List.of(to));
        }
      }
      if (joined.isEmpty()) {
        joined.add(Collections.min(waiting, Comparator.comparingDouble(c -> least[c])));
        waiting.removeAll(joined);
      }
    }
    return links;
  }

  private static List<Integer> neighbours(int from, List<Position> at) {
    Position here = at.get(from);
    List<Integer> neighbours = new ArrayList<>();
    Map<Long, Integer> nearest = new TreeMap<>();
    for (int to = 0; to < at.size(); to++) {
      Position there = at.get(to);
      if (there.equals(here)) {
        neighbours.addAll(to == from ? List.of() : List.of(to));
        continue;
      }
      double east =
          Math.IEEEremainder(there.lon() - here.lon(), 360)
              * StrictMath.cos(Math.toRadians(here.lat()));
      long direction =
          (long)
              Math.floor(
                  StrictMath.atan2(there.lat() - here.lat(), east) / (2 * Math.PI) * DIRECTIONS);
      nearest.merge(direction, to, (a, b) -> here.kmTo(at.get(a)) <= here.kmTo(at.get(b)) ? a : b);
    }
    neighbours.addAll(nearest.values());
    return neighbours;
  }
}
