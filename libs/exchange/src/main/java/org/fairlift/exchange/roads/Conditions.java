package org.fairlift.exchange.roads;

import java.util.HashMap;
import java.util.Map;

/** Compares the cells of road conditions. A cell that is no number is kept, to be refused later. */
final class Conditions {
  private Conditions() {}

  static boolean closes(Map<String, Object> cells) {
    return (cells.get("availability") instanceof Double share && share == 0)
        || (cells.get("logieStatus") instanceof Double status && status == 4);
  }

  static boolean slows(Map<String, Object> cells) {
    return !cells.getOrDefault("availability", 1.0).equals(1.0)
        || !cells.getOrDefault("logieStatus", 1.0).equals(1.0);
  }

  static boolean restricts(Map<String, Object> cells) {
    return slows(cells) || cells.containsKey("maxPayloadKg");
  }

  /** What holds where both do. */
  static Map<String, Object> stricter(Map<String, Object> one, Map<String, Object> other) {
    Map<String, Object> both = new HashMap<>(one);
    other.forEach(
        (column, value) ->
            both.merge(
                column,
                value,
                (a, b) -> {
                  if (a instanceof Double x && b instanceof Double y) {
                    return column.equals("logieStatus") ? Math.max(x, y) : Math.min(x, y);
                  }
                  return a instanceof Double ? b : a;
                }));
    if (closes(one) != closes(other) && !one.isEmpty() && !other.isEmpty()) {
      both.remove("logieStatus");
      both.put("availability", 0.0);
    }
    return both;
  }
}
