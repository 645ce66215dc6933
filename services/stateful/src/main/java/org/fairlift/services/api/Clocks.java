package org.fairlift.services.api;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.fairlift.model.reports.Report;

/** Keeps out reports from the future, which would win over every true one. */
public final class Clocks {
  /** How far ahead of ours a sender's clock may be. */
  private static final Duration ALLOWANCE = Duration.ofMinutes(10);

  private Clocks() {}

  /** A report with problems of its own is left to be refused for those. */
  public static void requirePast(Report report, Instant now) {
    if (report.problems().isEmpty() && report.observedTime().isAfter(now.plus(ALLOWANCE))) {
      throw Refusal.badInput(
          "observedTime: %s is in the future. It is %s here, and a clock may be %d minutes ahead. Check the sender's clock and time zone."
              .formatted(
                  report.observedTime(),
                  now.truncatedTo(ChronoUnit.SECONDS),
                  ALLOWANCE.toMinutes()));
    }
  }
}
