package org.fairlift.exchange.roads;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.RoadShape;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.simplify.DouglasPeuckerSimplifier;

/** Turns the lines of a map into roads and junctions, and joins the centres to them. */
public final class DrawnRoads {
  /** A centre this near stands on the road, and needs no way of its own to it. */
  private static final double ON_THE_ROAD_KM = 0.025;

  private static final int MOST_BENDS = 80;

  private final List<RoadLine> lines;
  private final DraftRows rows;
  private final LineIntersections intersections;
  private final Map<LineIntersections.Node, String> names = new HashMap<>();
  private final Set<String> takenIds;
  private int junctions;

  private DrawnRoads(List<RoadLine> lines, DraftRows rows) {
    this.lines = lines;
    this.rows = rows;
    this.intersections = new LineIntersections(lines);
    this.takenIds =
        Stream.of(Table.CENTRES, Table.JUNCTIONS)
            .flatMap(table -> rows.rows(table).stream())
            .map(row -> row.text("id"))
            .collect(Collectors.toSet());
  }

  /**
   * Adds to the rows of a situation, which hold its centres already. There is at least one line.
   */
  public static void add(
      List<RoadLine> lines, double joinKm, DraftRows rows, Consumer<Notice> notices) {
    DrawnRoads roads = new DrawnRoads(lines, rows);
    roads.joinCentres(joinKm, notices);
    roads.addStretches();
  }

  private void joinCentres(double joinKm, Consumer<Notice> notices) {
    List<Row> centres =
        rows.rows(Table.CENTRES).stream().sorted(Comparator.comparing(Row::key)).toList();
    List<Runnable> ways = new ArrayList<>();
    for (Row centre : centres) {
      String id = centre.text("id");
      Position at =
          centre.has("lat") && centre.has("lon")
              ? new Position(centre.number("lat"), centre.number("lon"))
              : null;
      LineIntersections.Node node =
          at == null ? null : intersections.nearest(at, joinKm).orElse(null);
      if (at == null || node == null) {
        String why =
            at == null
                ? "has no lat and lon"
                : "is more than %s km from every line (--join-km)".formatted(Amounts.of(joinKm));
        notices.accept(
            new Notice(
                "off-road",
                "%s %s, so it is joined to no road of the map.".formatted(Problem.show(id), why)));
      } else if (at.kmTo(node.position()) > ON_THE_ROAD_KM
          || names.putIfAbsent(node.root(), id) != null) {
        ways.add(
            () ->
                rows.add(
                    Table.ROADS,
                    lines.get(0).place(),
                    Map.of(
                        "id",
                        "to " + id,
                        "from",
                        id,
                        "to",
                        name(node),
                        "km",
                        km(List.of(at, node.position())))));
      }
    }
    ways.forEach(Runnable::run);
  }

  private void addStretches() {
    Map<String, Integer> total = new HashMap<>();
    for (int l = 0; l < lines.size(); l++) {
      total.merge(lines.get(l).id(), intersections.cuts(l).size() - 1, Integer::sum);
    }
    Map<String, Integer> counted = new HashMap<>();
    for (int l = 0; l < lines.size(); l++) {
      RoadLine line = lines.get(l);
      List<Map.Entry<Double, LineIntersections.Node>> cuts =
          List.copyOf(intersections.cuts(l).entrySet());
      for (int i = 0; i + 1 < cuts.size(); i++) {
        List<Position> points =
            intersections.between(l, cuts.get(i).getKey(), cuts.get(i + 1).getKey());
        Map<String, Object> road = new HashMap<>(line.road());
        String id = line.id();
        if (total.getOrDefault(id, 0) > 1) {
          road.put("partOf", id);
          id += "/" + counted.merge(id, 1, Integer::sum);
        }
        road.putAll(
            Map.of(
                "id",
                id,
                "from",
                name(cuts.get(i).getValue()),
                "to",
                name(cuts.get(i + 1).getValue()),
                "km",
                km(points)));
        if (points.size() > 2) {
          road.put("bends", RoadShape.write(bends(points)));
        }
        rows.add(Table.ROADS, line.place(), road);
        if (!line.condition().isEmpty()) {
          Map<String, Object> condition = new HashMap<>(line.condition());
          condition.put("road", id);
          rows.add(Table.ROAD_CONDITIONS, line.place(), condition);
        }
      }
    }
  }

  private String name(LineIntersections.Node node) {
    return names.computeIfAbsent(
        node.root(),
        root -> {
          String id;
          do {
            junctions++;
            id = "J" + junctions;
          } while (takenIds.contains(id));
          rows.add(
              Table.JUNCTIONS,
              lines.get(0).place(),
              Map.of("id", id, "lat", root.position().lat(), "lon", root.position().lon()));
          return id;
        });
  }

  /** To the metre. */
  private static double km(List<Position> points) {
    double km = 0;
    for (int i = 1; i < points.size(); i++) {
      km += points.get(i - 1).kmTo(points.get(i));
    }
    return Math.rint(km * 1000) / 1000;
  }

  /** Few enough for a cell. The length has been taken from all of them. */
  private List<Position> bends(List<Position> points) {
    Map<Coordinate, Position> positions = new HashMap<>();
    points.forEach(point -> positions.put(intersections.flat(point), point));
    Coordinate[] shape = points.stream().map(intersections::flat).toArray(Coordinate[]::new);
    for (double km = 0.01; shape.length > MOST_BENDS; km *= 2) {
      shape =
          DouglasPeuckerSimplifier.simplify(new GeometryFactory().createLineString(shape), km)
              .getCoordinates();
    }
    return Arrays.stream(shape, 1, shape.length - 1).map(positions::get).toList();
  }
}
