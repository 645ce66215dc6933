package org.fairlift.exchange.forms;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.exchange.json.RoadLinesJson;
import org.fairlift.exchange.roads.DrawnRoads;
import org.fairlift.exchange.roads.OsmRoads;
import org.fairlift.exchange.roads.RoadLine;
import org.fairlift.exchange.roads.RoadRules;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Table;

/** Reads the maps of one situation together, so that a closure in one finds its road in another. */
final class MapFiles {
  private MapFiles() {}

  static void add(
      Map<String, byte[]> maps, ReadingOptions options, DraftRows rows, Consumer<Notice> notices) {
    Set<String> modes =
        rows.rows(Table.VEHICLES).stream().map(row -> row.text("mode")).collect(Collectors.toSet());
    List<RoadLine> lines = new ArrayList<>();
    List<Map.Entry<String, byte[]>> extracts = new ArrayList<>();
    for (var map : maps.entrySet()) {
      if (OsmRoads.isOne(map.getValue())
          || map.getKey().toLowerCase(Locale.ROOT).endsWith(".pbf")) {
        extracts.add(map);
      } else {
        RoadRules rules = new RoadRules(options.roadSpeeds(), modes);
        lines.addAll(RoadLinesJson.read(map.getKey(), map.getValue(), rules, notices));
      }
    }
    List<Position> places = extracts.isEmpty() ? List.of() : places(rows, lines);
    for (var map : extracts) {
      RoadRules rules = new RoadRules(options.roadSpeeds(), modes);
      lines.addAll(
          OsmRoads.read(map.getKey(), map.getValue(), rules, places, options.joinKm(), notices));
    }
    if (!lines.isEmpty()) {
      DrawnRoads.add(lines, options.joinKm(), rows, notices);
    }
  }

  /** Where an extract must keep its roads: at centres, at closures, and along other maps' lines. */
  private static List<Position> places(DraftRows rows, List<RoadLine> drawn) {
    return Stream.concat(
            Stream.of(Table.CENTRES, Table.ROAD_CONDITIONS)
                .flatMap(table -> rows.rows(table).stream())
                .filter(row -> row.has("lat") && row.has("lon"))
                .map(row -> new Position(row.number("lat"), row.number("lon"))),
            drawn.stream()
                .map(RoadLine::points)
                .flatMap(
                    points -> Stream.of(0, points.size() / 2, points.size() - 1).map(points::get)))
        .distinct()
        .toList();
  }
}
