package org.fairlift.model.advice;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/**
 * What one centre lacks of one commodity after a plan. Quantities are expected over the demand
 * scenarios.
 *
 * @param parts the unmet quantity by cause, without the causes that play no part
 * @param message the same for people
 */
public record Shortage(
    String centre,
    String commodity,
    double need,
    double unmet,
    Map<Cause, Double> parts,
    String message) {
  public Shortage {
    parts = Collections.unmodifiableMap(new EnumMap<>(parts));
  }

  /** The cause of the largest part. */
  public Cause cause() {
    return Collections.max(parts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  public double part(Cause cause) {
    return parts.getOrDefault(cause, 0.0);
  }
}
