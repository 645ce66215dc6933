package org.fairlift.model.reports;

import java.util.Collections;
import java.util.List;

/**
 * The level and road scenario that the coordinator has chosen to act on.
 *
 * @param level 0 until one is chosen
 * @param scenario the road scenario that has come true; empty while none has
 */
public record Following(int level, String scenario) {
  /**
   * The level to act on, among those of a front, which must have one. A level that the front leaves
   * out gives way to the next fairer.
   */
  public int among(List<Integer> levels) {
    return levels.stream()
        .filter(number -> number <= level)
        .max(Integer::compare)
        .orElseGet(() -> Collections.min(levels));
  }
}
