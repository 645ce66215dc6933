package org.fairlift.model.reports;

import java.time.Instant;
import java.time.OffsetDateTime;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.List;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Unreadable;
import org.jspecify.annotations.Nullable;

/** A report as a reader of any format finds it. */
public final class ReportDraft {
  private static final Instant EARLIEST = Instant.parse("0001-01-01T00:00:00Z");
  private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59.999999999Z");

  private final DraftRows rows = new DraftRows();
  private final DraftRows removals = new DraftRows();

  public DraftRows rows() {
    return rows;
  }

  public DraftRows removals() {
    return removals;
  }

  /**
   * The report, with its problems inside. Each argument is as given, or null where it was not.
   *
   * @param observedTime an {@link Instant}, or a time with its zone as RFC 3339 writes it
   */
  public Report toReport(
      @Nullable Object id, @Nullable Object observedTime, @Nullable Object source) {
    List<Problem> problems = new ArrayList<>();
    if (id == null || id.equals("")) {
      problems.add(Problem.of(Place.TOP, "id", "is missing"));
    }
    String soundId = text(Column.id("id"), id, problems);
    Instant time = time(observedTime, problems);
    String soundSource = text(Column.text("source"), source, problems);
    problems.addAll(rows.problems());
    problems.addAll(removals.problems());
    for (DraftRows.Entry removal : removals.entries()) {
      for (Column column : removal.row().table().columns()) {
        if (!column.isKey() && removal.row().has(column.name())) {
          problems.add(
              Problem.of(removal.place(), column.name(), "is no key; a removal gives keys only"));
        }
      }
    }
    return new Report(soundId, time, soundSource, rows.entries(), removals.entries(), problems);
  }

  private static String text(Column column, @Nullable Object given, List<Problem> problems) {
    if (given == null || given.equals("")) {
      return "";
    }
    Problem problem = column.problem(Place.TOP, given).orElse(null);
    if (problem != null) {
      problems.add(problem);
      return "";
    }
    return (String) given;
  }

  /** Without a sound time, the report's other errors are found as if it were the latest. */
  private static Instant time(@Nullable Object given, List<Problem> problems) {
    if (given == null) {
      problems.add(Problem.of(Place.TOP, "observedTime", "is missing"));
      return LATEST;
    }
    if (given instanceof Unreadable cell) {
      problems.add(Problem.of(Place.TOP, "observedTime", cell.shown(), cell.cause()));
      return LATEST;
    }
    Instant time = given instanceof Instant instant ? instant : parse(given.toString());
    if (time == null || time.isBefore(EARLIEST) || time.isAfter(LATEST)) {
      String cause = "must be a time with its zone, such as 2026-04-14T09:30:00+08:00";
      problems.add(Problem.of(Place.TOP, "observedTime", given, cause));
      return LATEST;
    }
    return time;
  }

  private static @Nullable Instant parse(String text) {
    try {
      return OffsetDateTime.parse(text).toInstant();
    } catch (DateTimeParseException notATime) {
      return null;
    }
  }
}
