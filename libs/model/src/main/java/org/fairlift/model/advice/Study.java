package org.fairlift.model.advice;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * The kind of a sweep, by what it varies. The first four repeat the studies of the paper's section
 * 6.3.
 */
public enum Study {
  PRIORITY,
  STOCK,
  AVAILABILITY,
  /** The paper's crossover trial: with and without closures, with and without slowed roads. */
  DISRUPTION,
  FLEET;

  /** The name in messages and commands. */
  public String id() {
    return name().toLowerCase(Locale.ROOT);
  }

  static Optional<Study> find(String id) {
    return Arrays.stream(values()).filter(study -> study.id().equals(id)).findFirst();
  }
}
