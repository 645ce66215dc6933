package org.fairlift.exchange.json;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairlift.exchange.grids.Grid;
import org.fairlift.exchange.notation.Words;
import org.fairlift.exchange.roads.RoadLine;
import org.fairlift.exchange.roads.RoadRules;
import org.fairlift.exchange.roads.RoadSpeeds;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;

/** Reads the lines of a GeoJSON file (RFC 7946) as roads, and its points as closures. */
public final class RoadLinesJson {
  /** GDAL puts the tags that have no column of their own into one text. */
  private static final Pattern OTHER_TAG = Pattern.compile("\"([^\"]+)\"=>\"([^\"]*)\"");

  private final String file;
  private final Consumer<Problem> problems;
  private final List<RoadLine> lines = new ArrayList<>();
  private final RoadRules rules;
  private boolean hasLine;

  private RoadLinesJson(String file, RoadRules rules, Consumer<Problem> problems) {
    this.rules = rules;
    this.file = file;
    this.problems = problems;
  }

  /** The lines for trucks. Throws {@link BadInputException} with every error. */
  public static List<RoadLine> read(String file, byte[] json, Consumer<Notice> notices) {
    List<RoadLine> lines = read(file, json, new RoadRules(RoadSpeeds.USUAL, Set.of()), notices);
    if (lines.removeIf(line -> line.points().size() == 1)) {
      notices.accept(new Notice("passed-over", "Passed over the points of " + file + "."));
    }
    return lines;
  }

  /** Throws {@link BadInputException} with every error, and where there is no line or closure. */
  public static List<RoadLine> read(
      String file, byte[] json, RoadRules rules, Consumer<Notice> notices) {
    String subject = "map " + file;
    List<Problem> problems = new ArrayList<>();
    RoadLinesJson reader = new RoadLinesJson(file, rules, problems::add);
    JsonObject document = JsonText.parse(json, subject);
    List<?> features =
        members(document).get("features") instanceof List<?> list ? list : List.of(document);
    for (int i = 0; i < features.size(); i++) {
      reader.readFeature(features.get(i), i + 1);
      DraftRows.stopAtTooMany(problems);
    }
    if (reader.lines.isEmpty() && !reader.hasLine && problems.isEmpty()) {
      problems.add(
          Problem.of(
              Place.TOP,
              "it has no LineString or MultiLineString, and no point that closes a road"));
    }
    BadInputException.refuseIfAny(subject, problems);
    rules.tell(file, notices);
    return reader.lines;
  }

  private void readFeature(Object given, int number) {
    Map<String, Object> feature = members(given);
    Map<String, Object> geometry =
        feature.containsKey("geometry") ? members(feature.get("geometry")) : feature;
    Object type = geometry.getOrDefault("type", "");
    boolean isPoint = type.equals("Point") || type.equals("MultiPoint");
    boolean isLine = type.equals("LineString") || type.equals("MultiLineString");
    if (given instanceof JsonObject area
        && type.toString().endsWith("Polygon")
        && rules.closes(tags(members(feature.get("properties"))))) {
      problems.accept(
          Problem.of(
              new Place("roads", number, file + ", line " + area.line()),
              "it is an area that is marked as closed; put a point on each road that it closes"));
      return;
    }
    if (!(given instanceof JsonObject object) || !(isPoint || isLine)) {
      rules.passOver("features that are neither line nor point");
      return;
    }
    hasLine |= isLine;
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
            .orElse((isPoint ? "point-" : "line-") + number);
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
    Map<String, String> tags = tags(properties);
    boolean offTheGround =
        Stream.of("bridge", "tunnel", "layer")
            .map(name -> tags.getOrDefault(name, ""))
            .anyMatch(text -> !text.isEmpty() && Words.yesOrNo(text).orElse(true));
    Object coordinates = geometry.getOrDefault("coordinates", "");
    for (Object part :
        type.toString().startsWith("Multi") && coordinates instanceof List<?> parts
            ? parts
            : List.of(coordinates)) {
      List<Position> points = points(isPoint ? List.of(part) : part, place);
      if (points.size() > (isPoint ? 0 : 1)) {
        rules
            .apply(new RoadLine(id, place, points, offTheGround, road, condition), tags)
            .ifPresent(lines::add);
      }
    }
  }

  private static Map<String, String> tags(Map<String, Object> properties) {
    Map<String, String> tags = new HashMap<>();
    OTHER_TAG
        .matcher(Grid.text(properties.get("othertags")))
        .results()
        .forEach(tag -> tags.put(Words.fold(tag.group(1)), tag.group(2)));
    members(properties.get("tags")).forEach((name, value) -> tags.put(name, Grid.text(value)));
    properties.forEach((name, value) -> tags.put(name, Grid.text(value)));
    tags.values().removeIf(String::isBlank);
    return tags;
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
