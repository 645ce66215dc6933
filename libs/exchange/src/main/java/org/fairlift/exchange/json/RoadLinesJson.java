package org.fairlift.exchange.json;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.fairlift.exchange.grids.Grid;
import org.fairlift.exchange.notation.Words;
import org.fairlift.exchange.roads.RoadLine;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Unreadable;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a GeoJSON file (RFC 7946) as roads. */
public final class RoadLinesJson {
  private final String file;
  private final Consumer<Problem> problems;
  private final List<RoadLine> lines = new ArrayList<>();
  private int others;

  private RoadLinesJson(String file, Consumer<Problem> problems) {
    this.file = file;
    this.problems = problems;
  }

  /** Throws {@link BadInputException} with every error, and where there is no line. */
  public static List<RoadLine> read(String file, byte[] json, Consumer<Notice> notices) {
    String subject = "map " + file;
    List<Problem> problems = new ArrayList<>();
    RoadLinesJson reader = new RoadLinesJson(file, problems::add);
    JsonObject document = JsonText.parse(json, subject);
    List<?> features =
        members(document).get("features") instanceof List<?> list ? list : List.of(document);
    for (int i = 0; i < features.size(); i++) {
      reader.readFeature(features.get(i), i + 1);
      DraftRows.stopAtTooMany(problems);
    }
    if (reader.lines.isEmpty() && problems.isEmpty()) {
      problems.add(Problem.of(Place.TOP, "it has no LineString or MultiLineString"));
    }
    BadInputException.refuseIfAny(subject, problems);
    if (reader.others > 0) {
      notices.accept(
          new Notice(
              "passed-over",
              "Passed over what is no line in %s: %d of its features."
                  .formatted(file, reader.others)));
    }
    return reader.lines;
  }

  private void readFeature(Object given, int number) {
    Map<String, Object> feature = members(given);
    Map<String, Object> geometry =
        feature.containsKey("geometry") ? members(feature.get("geometry")) : feature;
    Object type = geometry.getOrDefault("type", "");
    if (!(given instanceof JsonObject object)
        || !(type.equals("LineString") || type.equals("MultiLineString"))) {
      others++;
      return;
    }
    Place place = new Place("roads", number, file + ", line " + object.line());
    Map<String, Object> properties = members(feature.get("properties"));
    String id =
        Stream.of(
                properties.get("id"),
                feature.get("id"),
                properties.get("osmid"),
                properties.get("ref"),
                properties.get("name"))
            .map(Grid::text)
            .filter(text -> !text.isBlank())
            .findFirst()
            .orElse("line-" + number);
    Map<String, Object> road = numbers(properties, Map.of("speedkmh", "speedKmh"));
    Map<String, Object> condition =
        numbers(
            properties,
            Map.of(
                "availability",
                "availability",
                "maxpayloadkg",
                "maxPayloadKg",
                "logiestatus",
                "logieStatus",
                "currstatusphysical",
                "logieStatus"));
    String oneWay = Grid.text(properties.get("oneway"));
    boolean against = oneWay.equals("-1");
    if (!oneWay.isEmpty()) {
      // Some maps write F for one way and B for both, so a letter is no answer.
      Optional<Boolean> said =
          against
              ? Optional.of(true)
              : oneWay.matches("\\p{L}") ? Optional.empty() : Words.yesOrNo(oneWay);
      road.put(
          "oneWay",
          said.<Object>map(yes -> yes).orElse(new Unreadable(oneWay, "must be yes, no or -1")));
    }
    boolean offTheGround =
        Stream.of("bridge", "tunnel", "layer")
            .map(name -> Grid.text(properties.get(name)))
            .anyMatch(text -> !text.isEmpty() && Words.yesOrNo(text).orElse(true));
    Object coordinates = geometry.getOrDefault("coordinates", "");
    for (Object part :
        type.equals("MultiLineString") && coordinates instanceof List<?> parts
            ? parts
            : List.of(coordinates)) {
      List<Position> points = points(part, place);
      if (against) {
        Collections.reverse(points);
      }
      if (points.size() > 1) {
        lines.add(new RoadLine(id, place, points, offTheGround, road, condition));
      }
    }
  }

  /** Without repeats, and empty where one is wrong. */
  private List<Position> points(Object given, Place place) {
    List<Position> points = new ArrayList<>();
    for (Object point : given instanceof List<?> list ? list : List.of(given)) {
      if (!(point instanceof List<?> pair
          && pair.size() > 1
          && pair.get(0) instanceof Double lon
          && pair.get(1) instanceof Double lat
          && Math.abs(lon) <= 180
          && Math.abs(lat) <= 90)) {
        problems.accept(
            Problem.of(place, "coordinates", "must be [longitude, latitude] in degrees (WGS 84)"));
        return new ArrayList<>();
      }
      Position position = new Position(lat, lon);
      if (points.isEmpty() || !points.get(points.size() - 1).equals(position)) {
        points.add(position);
      }
    }
    return points;
  }

  private static Map<String, Object> numbers(
      Map<String, Object> properties, Map<String, String> columns) {
    Map<String, Object> cells = new HashMap<>();
    new TreeMap<>(columns)
        .forEach(
            (property, column) -> {
              Object value = properties.getOrDefault(property, "");
              if (!value.equals("")) {
                cells.put(column, JsonText.unquoteNumber(value));
              }
            });
    return cells;
  }

  /** By their folded names, without those that are null. Empty for what is no object. */
  static Map<String, Object> members(@Nullable Object value) {
    Map<String, Object> members = new HashMap<>();
    if (value instanceof JsonObject object) {
      object.members().stream()
          .filter(member -> !(member.getValue() instanceof JsonObject.Null))
          .forEach(member -> members.putIfAbsent(Words.fold(member.getKey()), member.getValue()));
    }
    return members;
  }
}
