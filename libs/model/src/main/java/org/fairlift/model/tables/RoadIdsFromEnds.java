package org.fairlift.model.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Predicate;

/** Makes the ids of roads that have none, so that adding or moving other roads changes none. */
final class RoadIdsFromEnds {
  /** Two ends of this length, a mode and a number stay within the longest id. */
  private static final int LONGEST_END = 90;

  private static final int KEPT_OF_LONG_END = 80;

  private final Map<String, Integer> counts = new HashMap<>();

  /** Roads of one mode between the same ends are numbered from the second on. */
  String next(Row road, Predicate<String> taken) {
    String mode = road.text("mode");
    String stem =
        end(road.text("from"))
            + "-"
            + end(road.text("to"))
            + (mode.isEmpty() || mode.equals("road") ? "" : "-" + mode);
    String id;
    do {
      int count = counts.merge(stem, 1, Integer::sum);
      id = count == 1 ? stem : stem + "-" + count;
    } while (taken.test(id));
    return id;
  }

  private static String end(String id) {
    return id.codePointCount(0, id.length()) <= LONGEST_END
        ? id
        : id.substring(0, id.offsetByCodePoints(0, KEPT_OF_LONG_END))
            + Integer.toHexString(id.hashCode());
  }
}
