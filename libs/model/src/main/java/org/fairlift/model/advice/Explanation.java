package org.fairlift.model.advice;

import java.util.List;
import java.util.Map;

/**
 * Why one level leaves need unmet.
 *
 * @param causes each cause's share of the unmet need, in which every commodity counts the same
 * @param shortages the largest unmet share first
 * @param message the whole in a sentence or two
 */
public record Explanation(
    int level, Map<Cause, Double> causes, List<Shortage> shortages, String message) {}
