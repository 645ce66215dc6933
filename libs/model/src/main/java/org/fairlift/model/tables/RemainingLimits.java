package org.fairlift.model.tables;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Finds the roads that are called passable while a weight limit of theirs still holds. */
public final class RemainingLimits {
  private RemainingLimits() {}

  /**
   * A sentence for each such road.
   *
   * @param given rows as they were written
   * @param standing gives the roads and the road conditions that hold, those given included
   */
  public static List<String> of(
      List<DraftRows.Entry> given, Function<Table, Collection<Row>> standing) {
    List<DraftRows.Entry> passable =
        given.stream()
            .filter(
                entry ->
                    entry.row().number("logieStatus", 0) == 1 && !entry.row().has("maxPayloadKg"))
            .toList();
    if (passable.isEmpty()) {
      return List.of();
    }
    Map<Key, Double> limits = new HashMap<>();
    standing.apply(Table.ROAD_CONDITIONS).stream()
        .filter(row -> row.has("maxPayloadKg"))
        .forEach(row -> limits.put(row.key(), row.number("maxPayloadKg")));
    List<String> told = new ArrayList<>();
    for (DraftRows.Entry entry : new Shorthand(standing, toldElsewhere -> {}).byStretch(passable)) {
      Row row = entry.row();
      Double limit = limits.getOrDefault(row.key(), limits.get(row.key().forAllScenarios()));
      if (limit != null) {
        told.add(
            "Road %s is passable%s, but its limit of %s kg still holds. To lift it, give a higher maxPayloadKg beside the status."
                .formatted(
                    Problem.show(row.text("road")),
                    row.has("scenario") ? " in " + Problem.show(row.text("scenario")) : "",
                    Problem.show(limit)));
      }
    }
    return told;
  }
}
