package org.fairlift.model.advice;

import java.util.List;
import org.fairlift.model.plan.Front;
import org.jspecify.annotations.Nullable;

/**
 * One study's results.
 *
 * @param varied what the points' values are, in words
 * @param focus what {@link Achievement#focusNeedMet} is about
 * @param focusName the same in words; empty for everything
 * @param message the results in a sentence
 */
public record Sweep(
    Study study, String varied, Focus focus, String focusName, List<Point> points, String message) {

  /**
   * One variant of the situation, planned.
   *
   * @param value null where the variants are cases, not amounts
   * @param front without plans where it has none; its notices then say why
   * @param levels the figures of the front's plans
   */
  public record Point(
      String label, @Nullable Double value, Front front, List<Achievement> levels) {}
}
