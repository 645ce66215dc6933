package org.fairlift.model.plan;

import java.time.Duration;
import java.util.List;
import org.fairlift.model.shortfall.Fairness;
import org.jspecify.annotations.Nullable;

/**
 * How to plan a front.
 *
 * @param fairness the measure asked for; null is {@code auto}
 * @param epsilons limits on shortfall to use instead of the ladder; usually empty
 * @param timeLimit for the whole front; null for none
 */
public record Settings(
    @Nullable Fairness fairness,
    Method method,
    int levels,
    List<Double> epsilons,
    @Nullable Duration timeLimit) {
  public static final int MOST_LEVELS = 100;
  public static final Settings DEFAULT = new Settings(null, Method.FAST, 10, List.of(), null);

  public Settings {
    if (levels < 1 || levels > MOST_LEVELS) {
      throw new IllegalArgumentException(
          "levels is %d; give 1 to %d".formatted(levels, MOST_LEVELS));
    }
    epsilons = List.copyOf(epsilons);
  }

  public Settings withFairness(@Nullable Fairness fairness) {
    return new Settings(fairness, method, levels, epsilons, timeLimit);
  }

  public Settings withMethod(Method method) {
    return new Settings(fairness, method, levels, epsilons, timeLimit);
  }

  public Settings withLevels(int levels) {
    return new Settings(fairness, method, levels, epsilons, timeLimit);
  }

  public Settings withEpsilons(List<Double> epsilons) {
    return new Settings(fairness, method, levels, epsilons, timeLimit);
  }

  public Settings withTimeLimit(@Nullable Duration timeLimit) {
    return new Settings(fairness, method, levels, epsilons, timeLimit);
  }
}
