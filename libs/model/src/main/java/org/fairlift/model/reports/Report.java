package org.fairlift.model.reports;

import java.time.Instant;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;

/**
 * What someone saw at one time. Made by a {@link ReportDraft}.
 *
 * @param source who saw it; may be empty
 * @param removals rows to take out, with their keys only
 * @param problems what is wrong with the report by itself. They are kept rather than thrown so that
 *     {@link Observations#with} can list them together with those that only the situation shows.
 * @param dateOnly whether only its day is known, whose end {@code observedTime} then is
 */
public record Report(
    String id,
    Instant observedTime,
    String source,
    List<DraftRows.Entry> rows,
    List<DraftRows.Entry> removals,
    List<Problem> problems,
    boolean dateOnly) {
  public Report {
    rows = List.copyOf(rows);
    removals = List.copyOf(removals);
    problems = List.copyOf(problems);
  }

  /** One whose time of day is known. */
  public Report(
      String id,
      Instant observedTime,
      String source,
      List<DraftRows.Entry> rows,
      List<DraftRows.Entry> removals,
      List<Problem> problems) {
    this(id, observedTime, source, rows, removals, problems, false);
  }

  /** Its own time, and those that its rows give. */
  Stream<Instant> times() {
    return Stream.concat(
        Stream.of(observedTime),
        rows.stream()
            .flatMap(entry -> Stream.ofNullable((Instant) entry.row().cells().get("time"))));
  }

  /** What it says of one table. */
  Report only(Table table) {
    Predicate<DraftRows.Entry> ofTable = entry -> entry.row().table() == table;
    return new Report(
        id,
        observedTime,
        source,
        rows.stream().filter(ofTable).toList(),
        removals.stream().filter(ofTable).toList(),
        problems);
  }

  /** The same, whose time stands for the end of a day. */
  public Report withDateOnly() {
    return new Report(id, observedTime, source, rows, removals, problems, true);
  }

  public Stamp stamp() {
    return new Stamp(observedTime, id);
  }

  /**
   * This report, if nothing is wrong with it by itself.
   *
   * @throws BadInputException with its problems
   */
  public Report requireSound() {
    BadInputException.refuseIfAny("report", problems);
    return this;
  }
}
