package org.fairlift.exchange.roads;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Position;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;

/** Gives each stretch the condition of its line, and of the closures that are drawn on it. */
final class StretchConditions {
  private record Hit(double along, RoadLine closure, Set<String> roads) {}

  private final List<Closures.Closure> closures;
  private final DraftRows rows;
  private final List<Set<String>> roadsOfClosure = new ArrayList<>();
  private final IdentityHashMap<RoadLine, List<Hit>> hits = new IdentityHashMap<>();
  private final Map<String, Map<String, Object>> listed = new HashMap<>();

  StretchConditions(List<Closures.Closure> closures, DraftRows rows) {
    this.closures = closures;
    this.rows = rows;
    for (Closures.Closure closure : closures) {
      Set<String> roads = new LinkedHashSet<>();
      roadsOfClosure.add(roads);
      for (Closures.Spot spot : closure.spots()) {
        hits.computeIfAbsent(spot.road(), road -> new ArrayList<>())
            .add(new Hit(spot.along(), closure.drawn(), roads));
      }
    }
    rows.rows(Table.ROAD_CONDITIONS).stream()
        .filter(row -> row.has("road") && !row.has("scenario"))
        .forEach(row -> listed.put(row.text("road"), row.cells()));
  }

  /** The stretch runs between two spots of the line. */
  void add(String id, RoadLine line, double from, double to) {
    Map<String, Object> condition = line.condition();
    for (Hit hit : hits.getOrDefault(line, List.of())) {
      if (hit.along() >= from && hit.along() <= to) {
        condition = Conditions.stricter(condition, hit.closure().condition());
        Object name = line.road().get("name");
        hit.roads().add(Problem.show(id) + (name == null ? "" : " (" + name + ")"));
      }
    }
    if (!condition.isEmpty()) {
      Map<String, Object> cells =
          Conditions.stricter(
              condition, listed.getOrDefault(id, listed.getOrDefault(line.id(), Map.of())));
      cells.put("road", id);
      rows.replace(Table.ROAD_CONDITIONS, line.place(), cells);
    }
  }

  /**
   * Names the roads of each closure. Where the maps have none, it is left to those of the tables.
   */
  void tell(boolean mapsHaveRoads, Consumer<Notice> notices) {
    int barriers = 0;
    for (int i = 0; i < closures.size(); i++) {
      RoadLine drawn = closures.get(i).drawn();
      Set<String> roads = roadsOfClosure.get(i);
      if (!roads.isEmpty()) {
        notices.accept(
            new Notice(
                "drawn-closure",
                "%s (%s) %s %s."
                    .formatted(
                        Problem.show(drawn.id()),
                        drawn.place().origin(),
                        Conditions.closes(drawn.condition()) ? "closes" : "limits",
                        String.join(", ", roads))));
      } else if (drawn.traits().contains(RoadLine.Trait.CLASSED) && drawn.points().size() == 1) {
        barriers++;
      } else if (mapsHaveRoads) {
        rows.note(
            Problem.of(
                drawn.place(),
                "the closure %s is more than %s km from every road; move it onto its road, or delete it"
                    .formatted(Problem.show(drawn.id()), Amounts.of(Closures.POINT_KM))));
      } else {
        Position at = drawn.points().get(0);
        Map<String, Object> cells = new HashMap<>(drawn.condition());
        cells.putAll(Map.of("lat", at.lat(), "lon", at.lon()));
        rows.add(Table.ROAD_CONDITIONS, drawn.place(), cells);
      }
    }
    if (barriers > 0) {
      notices.accept(
          new Notice("passed-over", "Passed over barriers that are on no road: " + barriers + "."));
    }
  }
}
