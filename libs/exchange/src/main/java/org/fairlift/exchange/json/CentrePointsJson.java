package org.fairlift.exchange.json;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.exchange.grids.Grid;
import org.fairlift.exchange.notation.Words;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Unreadable;
import org.jspecify.annotations.Nullable;

/** Reads the points of a GeoJSON file (RFC 7946) as centres. */
public final class CentrePointsJson {
  private static final List<String> FLAGS = List.of("hub", "noLanding");

  private CentrePointsJson() {}

  /** Whether it has features, and all are points. */
  public static boolean hasOnlyPoints(String file, byte[] json) {
    List<?> features = features(file, json);
    return !features.isEmpty()
        && features.stream()
            .allMatch(
                feature -> "Point".equals(members(members(feature).get("geometry")).get("type")));
  }

  /** Adds a centre for each feature of a file that {@linkplain #hasOnlyPoints has only points}. */
  public static void read(String file, byte[] json, DraftRows into, Consumer<Notice> notices) {
    Set<String> unread = new TreeSet<>();
    int number = 0;
    for (Object given : features(file, json)) {
      Place place =
          new Place(Table.CENTRES.id(), ++number, file + ", line " + ((JsonObject) given).line());
      Map<String, Object> feature = members(given);
      Map<String, Object> properties = members(feature.get("properties"));
      Map<String, Object> cells = position(members(feature.get("geometry")).get("coordinates"));
      String name = Grid.text(properties.remove("name"));
      Stream.of(Grid.text(properties.remove("id")), Grid.text(feature.get("id")), name)
          .filter(id -> !id.isBlank())
          .findFirst()
          .ifPresent(id -> cells.put("id", id));
      if (!name.isBlank()) {
        cells.put("name", name);
      }
      for (String flag : FLAGS) {
        String text = Grid.text(properties.remove(Words.fold(flag)));
        if (!text.isEmpty()) {
          cells.put(
              flag,
              Words.yesOrNo(text)
                  .<Object>map(yes -> yes)
                  .orElse(new Unreadable(text, "must be yes or no")));
        }
      }
      unread.addAll(properties.keySet());
      into.add(Table.CENTRES, place, cells);
    }
    notices.accept(new Notice("interpreted", "Took the points of %s for centres.".formatted(file)));
    if (!unread.isEmpty()) {
      String names = unread.stream().limit(10).map(Problem::show).collect(Collectors.joining(", "));
      notices.accept(
          new Notice(
              "passed-over", "Passed over properties of %s, such as %s.".formatted(file, names)));
    }
  }

  private static Map<String, Object> position(@Nullable Object coordinates) {
    Map<String, Object> cells = new HashMap<>();
    if (coordinates instanceof List<?> pair && pair.size() > 1) {
      cells.put("lon", pair.get(0));
      cells.put("lat", pair.get(1));
    } else {
      cells.put("lon", new Unreadable("coordinates", "must be [longitude, latitude]"));
    }
    return cells;
  }

  private static List<?> features(String file, byte[] json) {
    JsonObject document = JsonText.parse(json, "map " + file);
    return members(document).get("features") instanceof List<?> list ? list : List.of(document);
  }

  private static Map<String, Object> members(@Nullable Object value) {
    return RoadLinesJson.members(value);
  }
}
