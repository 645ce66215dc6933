package org.fairlift.model.shortfall;

import java.util.Arrays;
import java.util.Optional;

/** The measures of shortfall, the first objective. */
public enum Fairness {
  /** The paper's Ψ1 (23), with its bounds (26), (27) and (28) on what a centre holds. */
  PAPER("paper"),
  /** Evens out the priority-weighted unmet share, and always has a solution. */
  EVEN("even"),
  /**
   * Gives each centre a share of its need in proportion to its priority, however deep the shortage.
   * It has the bounds of {@link #EVEN}.
   */
  PROPORTIONAL("proportional");

  private final String id;

  Fairness(String id) {
    this.id = id;
  }

  /** The name in files, messages and commands. */
  public String id() {
    return id;
  }

  public static Optional<Fairness> find(String id) {
    return Arrays.stream(values()).filter(fairness -> fairness.id.equals(id)).findFirst();
  }
}
