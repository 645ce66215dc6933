package org.fairlift.services.messaging;

import org.fairlift.v1.Notice;

/** What came of a solve. */
public enum Outcome {
  PLANNED("planned"),
  IMPOSSIBLE("impossible"),
  OUT_OF_TIME("out-of-time"),
  /** By a fault of Fairlift's own. */
  FAILED("failed");

  private final String id;

  Outcome(String id) {
    this.id = id;
  }

  /** The name in messages. */
  public String id() {
    return id;
  }

  /** Owns up to a fault in a part of the solve, such as {@code Level 3}. */
  public static Notice faultIn(String part, String cause) {
    return Notice.newBuilder()
        .setCode("planner-fault")
        .setMessage(
            "%s failed by a fault in Fairlift, not in the situation: %s".formatted(part, cause))
        .build();
  }
}
