package org.fairlift.model.plan;

/**
 * One step of the ladder: a limit on shortfall to find the cheapest plan for.
 *
 * @param fairest whether the fairest plan found stands in where whole trips miss the limit
 */
public record Level(int number, double epsilon, boolean fairest) {}
