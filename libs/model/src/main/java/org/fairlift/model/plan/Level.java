package org.fairlift.model.plan;

/**
 * One step of the ladder: a limit on shortfall to find the cheapest plan for.
 *
 * @param fairest whether the fairest plan found stands in where whole trips miss the limit
 * @param tolerance by how much a plan may miss the limit, if it thereby keeps its earlier trips
 */
public record Level(int number, double epsilon, boolean fairest, double tolerance) {
  public Level(int number, double epsilon, boolean fairest) {
    this(number, epsilon, fairest, 0);
  }
}
