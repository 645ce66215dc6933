package org.fairlift.model.reports;

import static java.util.Objects.requireNonNullElse;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;

/** A report as a reader of any format finds it. */
public final class ReportDraft {
  private static final Instant LATEST = Instant.parse("9999-12-31T23:59:59.999999999Z");
  private static final Pattern DAY =
      Pattern.compile("(\\d{4}-\\d\\d-\\d\\d)(Z|[+-]\\d\\d:\\d\\d)?");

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
   * @param observedTime an {@link Instant}, a time with its zone as RFC 3339 writes it, or such a
   *     date alone, which is in UTC unless an offset follows it
   */
  public Report toReport(
      @Nullable Object id, @Nullable Object observedTime, @Nullable Object source) {
    List<Problem> problems = new ArrayList<>();
    if (id == null || id.equals("")) {
      problems.add(Problem.of(Place.TOP, "id", "is missing"));
    }
    String soundId = text(Column.id("id"), id, problems);
    Matcher day = DAY.matcher(observedTime instanceof String text ? text : "");
    boolean dateOnly = day.matches();
    Instant time =
        time(
            dateOnly
                ? day.group(1) + "T23:59:59" + requireNonNullElse(day.group(2), "Z")
                : observedTime,
            problems);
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
    return new Report(
        soundId, time, soundSource, rows.entries(), removals.entries(), problems, dateOnly);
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
    Column column = Column.time("observedTime");
    Object time = column.typed(given);
    column.problem(Place.TOP, time).ifPresent(problems::add);
    return time instanceof Instant sound && column.problem(Place.TOP, sound).isEmpty()
        ? sound
        : LATEST;
  }
}
