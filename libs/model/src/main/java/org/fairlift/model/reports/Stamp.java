package org.fairlift.model.reports;

import java.time.Instant;

/** When something was observed. Of two reports from the same instant, the greater id is later. */
public record Stamp(Instant observedTime, String reportId) implements Comparable<Stamp> {
  /** That of a whole situation, which is older than every report. */
  public static final Stamp SITUATION = new Stamp(Instant.MIN, "");

  @Override
  public int compareTo(Stamp other) {
    int order = observedTime.compareTo(other.observedTime);
    return order != 0 ? order : reportId.compareTo(other.reportId);
  }

  public boolean isAfter(Stamp other) {
    return compareTo(other) > 0;
  }
}
