package org.fairlift.model.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;

/** Finds the road at a place. A road runs straight between its ends and its bends. */
final class RoadLocator {
  private static final double FURTHEST_METRES = 250;

  /** A second road is as likely meant, unless it is both this much and half as far again away. */
  private static final double MARGIN_METRES = 10;

  private static final double MARGIN_FACTOR = 1.5;
  private static final double METRES_A_DEGREE = 111_195;

  private record Line(Row road, List<Position> points) {}

  private record Match(Row road, double metres) {}

  private final List<Line> lines = new ArrayList<>();
  private final Set<String> centres = new HashSet<>();
  private final Map<String, Integer> roadsMeeting = new HashMap<>();

  RoadLocator(Function<Table, Collection<Row>> defined) {
    Map<String, Position> places = new HashMap<>();
    for (Table table : List.of(Table.CENTRES, Table.JUNCTIONS)) {
      for (Row place : defined.apply(table)) {
        if (table == Table.CENTRES) {
          centres.add(place.text("id"));
        }
        if (place.has("lat") && place.has("lon")) {
          places.put(place.text("id"), new Position(place.number("lat"), place.number("lon")));
        }
      }
    }
    for (Row road : defined.apply(Table.ROADS)) {
      ends(road).forEach(end -> roadsMeeting.merge(end, 1, Integer::sum));
      List<Position> points = new ArrayList<>();
      Optional.ofNullable(places.get(road.text("from"))).ifPresent(points::add);
      RoadShape.read(road.text("bends")).ifPresent(points::addAll);
      Optional.ofNullable(places.get(road.text("to"))).ifPresent(points::add);
      if (points.size() > 1 && road.has("id")) {
        lines.add(new Line(road, points));
      }
    }
  }

  /** The id of the road at the row's position. Gives either a notice or a problem. */
  Optional<String> find(
      DraftRows.Entry entry, Consumer<Notice> notices, Consumer<Problem> problems) {
    Position at = new Position(entry.row().number("lat"), entry.row().number("lon"));
    String shown = Problem.show(at.lat()) + ", " + Problem.show(at.lon());
    List<Match> matches =
        lines.stream()
            .map(line -> new Match(line.road(), metresTo(line.points(), at)))
            .sorted(Comparator.comparingDouble(Match::metres))
            .toList();
    Optional<String> fault = fault(matches);
    if (fault.isPresent()) {
      problems.accept(new Problem(entry.place(), "lat", shown, fault.get(), ""));
      return Optional.empty();
    }
    Row road = matches.get(0).road();
    notices.accept(
        new Notice(
            "road-located",
            "The condition at %s holds for road %s%s from %s to %s, which is %s away."
                .formatted(
                    shown,
                    describe(road),
                    road.flag("oneWay") ? ", one way" : "",
                    Problem.show(road.text("from")),
                    Problem.show(road.text("to")),
                    distance(matches.get(0).metres()))));
    return Optional.of(road.text("id"));
  }

  private Optional<String> fault(List<Match> nearestFirst) {
    if (nearestFirst.isEmpty()) {
      return Optional.of(
          "is on no road, since no road has ends with a lat and lon; give the road's id instead");
    }
    Match nearest = nearestFirst.get(0);
    if (nearest.metres() > FURTHEST_METRES) {
      return Optional.of(
          "is not within %s of a road; the nearest is %s, %s away"
              .formatted(
                  distance(FURTHEST_METRES), describe(nearest.road()), distance(nearest.metres())));
    }
    double asNear = Math.max(nearest.metres() + MARGIN_METRES, MARGIN_FACTOR * nearest.metres());
    return nearestFirst.stream()
        .skip(1)
        .takeWhile(other -> other.metres() < asNear)
        .filter(other -> !runsOnAs(nearest.road(), other.road()))
        .findFirst()
        .map(
            other ->
                "could be on road %s or on road %s; give a point further along one, or its id as road"
                    .formatted(describe(nearest.road()), describe(other.road())));
  }

  /** Where only these two meet, whatever takes one takes the other. */
  private boolean runsOnAs(Row road, Row other) {
    return road.text("mode").equals(other.text("mode"))
        && ends(road).stream()
            .filter(ends(other)::contains)
            .anyMatch(end -> !centres.contains(end) && roadsMeeting.getOrDefault(end, 0) == 2);
  }

  private static List<String> ends(Row road) {
    return List.of(road.text("from"), road.text("to"));
  }

  /** On a flat map around the place, which is exact enough for roads near it. */
  private static double metresTo(List<Position> line, Position at) {
    double shrink = StrictMath.cos(Math.toRadians(at.lat()));
    double least = Double.POSITIVE_INFINITY;
    for (int i = 1; i < line.size(); i++) {
      Position start = line.get(i - 1);
      double x = shrink * Math.IEEEremainder(start.lon() - at.lon(), 360);
      double y = start.lat() - at.lat();
      double dx = shrink * Math.IEEEremainder(line.get(i).lon() - start.lon(), 360);
      double dy = line.get(i).lat() - start.lat();
      double squared = dx * dx + dy * dy;
      double along = squared == 0 ? 0 : Math.max(0, Math.min(1, -(x * dx + y * dy) / squared));
      double east = x + along * dx;
      double north = y + along * dy;
      least = Math.min(least, east * east + north * north);
    }
    return METRES_A_DEGREE * Math.sqrt(least);
  }

  private static String describe(Row road) {
    return Problem.show(road.text("id"))
        + (road.text("name").isBlank() ? "" : " (" + Problem.show(road.text("name")) + ")");
  }

  private static String distance(double metres) {
    return metres < 1000 ? Math.round(metres) + " m" : Amounts.of(metres / 1000, 3) + " km";
  }
}
