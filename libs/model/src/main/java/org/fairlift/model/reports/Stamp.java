package org.fairlift.model.reports;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Locale;

/**
 * The time of an observation with the id of its report, which together put reports in order. Of two
 * reports from the same instant, the greater id is later.
 */
public record Stamp(Instant observedTime, String reportId) implements Comparable<Stamp> {
  /** That of a whole situation that gives no time, which is older than every report. */
  public static final Stamp SITUATION = new Stamp(Instant.MIN, "");

  private static final DateTimeFormatter SHOWN =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm", Locale.ROOT);

  @Override
  public int compareTo(Stamp other) {
    int order = observedTime.compareTo(other.observedTime);
    return order != 0 ? order : reportId.compareTo(other.reportId);
  }

  public boolean isAfter(Stamp other) {
    return compareTo(other) > 0;
  }

  /** False for that of a whole situation, and for a time that a row gives. */
  boolean isOfAReport() {
    return !reportId.isEmpty();
  }

  static String show(Instant time, ZoneId zone) {
    ZonedDateTime local = time.atZone(zone);
    ZoneOffset offset = local.getOffset();
    return SHOWN.format(local) + (offset.equals(ZoneOffset.UTC) ? " UTC" : " " + offset);
  }
}
