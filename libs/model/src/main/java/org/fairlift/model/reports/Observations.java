package org.fairlift.model.reports;

import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.IdLookup;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Shorthand;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * The state of an operation: a whole situation, with all later reports applied. The same reports
 * give the same tables in any order, and however often each comes. Immutable: a refused report
 * leaves no mark.
 *
 * <p>A report costs a search for each of its rows, and a check of them. Only one that takes an id
 * away also reads the tables that could refer to it.
 */
public final class Observations {
  private final Tables heading;
  private final @Nullable Instant acceptedTime;
  private final TraceTables traces;
  private final Postings postings;
  private final LoadDoubts doubts;

  private Observations(
      Tables heading,
      @Nullable Instant acceptedTime,
      TraceTables traces,
      Postings postings,
      LoadDoubts doubts) {
    this.heading = heading;
    this.acceptedTime = acceptedTime;
    this.traces = traces;
    this.postings = postings;
    this.doubts = doubts;
  }

  /** Starts afresh from a whole situation. */
  public static Observations of(Tables tables) {
    return of(tables, null);
  }

  /** The same for one that a server accepted at a known time. */
  public static Observations of(Tables tables, @Nullable Instant acceptedTime) {
    Stamp opening = openingOf(tables);
    TraceTables traces = TraceTables.EMPTY;
    for (Row row : tables.rows()) {
      traces =
          traces.with(row.table(), row.key(), none -> Trace.NONE.afterWriting(row, opening, false));
    }
    return new Observations(
        headingOf(tables, tables.observedTime()),
        acceptedTime,
        traces,
        Postings.NONE,
        LoadDoubts.NONE);
  }

  /** Takes up {@link #traces} that were stored. */
  public static Observations restore(
      String name, Settings settings, Map<Table, Map<Key, Trace>> stored) {
    return restore(new Tables(name, settings, List.of()), null, stored);
  }

  /** The same with the {@link #heading} and the {@link #acceptedTime}. */
  public static Observations restore(
      Tables heading, @Nullable Instant acceptedTime, Map<Table, Map<Key, Trace>> stored) {
    TraceTables traces = TraceTables.EMPTY;
    for (var table : stored.entrySet()) {
      for (var row : table.getValue().entrySet()) {
        Key key = row.getKey();
        boolean lacksPart = table.getKey() == Table.RECEIPTS && key.parts().size() == 1;
        traces =
            traces.with(
                table.getKey(),
                lacksPart ? Key.of(key.parts().get(0), "") : key,
                none -> row.getValue());
      }
    }
    Postings postings = Postings.NONE;
    for (Key key : traces.of(Table.ADJUSTMENTS).keySet()) {
      postings = postings.after(Table.ADJUSTMENTS, key, TraceTables.EMPTY, traces);
    }
    Set<String> loads = new LinkedHashSet<>();
    for (Table table : LoadRecords.TABLES) {
      for (Key key : traces.of(table).keySet()) {
        if (loads.add(key.parts().get(0))) {
          postings = postings.after(table, key, TraceTables.EMPTY, traces);
        }
      }
    }
    Observations known = new Observations(heading, acceptedTime, traces, postings, LoadDoubts.NONE);
    return known.withDoubts(LoadDoubts.NONE.reviewing(loads, known));
  }

  /**
   * The state after a report, if it can be accepted.
   *
   * @throws BadInputException with every reason to refuse it
   */
  public Observations with(Report report) {
    Report plain = spelledOut(report);
    Observations after = fold(plain, false);
    BadInputException.refuseIfAny("report", new ReportReview(this, plain, after).problems());
    return after;
  }

  /** The state after a report that {@link #with} has accepted before. Checks nothing. */
  public Observations withAccepted(Report report) {
    return fold(spelledOut(report), false);
  }

  /** The same for one that was stored in format 1, whose loads keep the meaning that they had. */
  public Observations withAcceptedInFormatOne(Report report) {
    return fold(spelledOut(report), true);
  }

  /** With another name, organisation and settings, and without some values. */
  Observations amended(Tables situation, List<Row> emptied, Stamp stamp) {
    TraceTables changed = traces;
    for (Row row : emptied) {
      changed = changed.with(row.table(), row.key(), trace -> trace.afterEmptying(row, stamp));
    }
    return new Observations(
        headingOf(situation, heading.observedTime()), acceptedTime, changed, postings, doubts);
  }

  /** The report with ids where it gives {@linkplain IdLookup other spellings}, which are told. */
  Report withIds(Report given, Consumer<String> told) {
    Report report = RoadAliases.resolve(given, this, told);
    List<Problem> problems = new ArrayList<>(report.problems());
    Map<Table, Observations> withOwnRows = new EnumMap<>(Table.class);
    Function<Table, Observations> after =
        table -> withOwnRows.computeIfAbsent(table, t -> fold(report.only(t), false));
    IdLookup ids =
        new IdLookup(
            (table, id) -> after.apply(table).trace(table, Key.of(id)).written() != null,
            table ->
                Stream.concat(rows(table).stream(), after.apply(table).rows(table).stream())
                    .toList(),
            problems::add);
    List<DraftRows.Entry> rows = ids.withIds(report.rows());
    List<DraftRows.Entry> removals = ids.withIds(report.removals());
    ids.summary().ifPresent(told);
    return new Report(
        report.id(),
        report.observedTime(),
        report.source(),
        rows,
        removals,
        problems,
        report.dateOnly());
  }

  /** Packs and people count by the sizes that hold once the report is in. */
  Report spelledOut(Report given) {
    Report report = withIds(given, unheard -> {});
    List<Problem> problems = new ArrayList<>(report.problems());
    Shorthand shorthand = shorthandOf(report, problems);
    List<DraftRows.Entry> rows = shorthand.spellOut(report.rows());
    List<DraftRows.Entry> removals = shorthand.byStretch(report.removals());
    return new Report(
        report.id(),
        report.observedTime(),
        report.source(),
        rows,
        removals,
        problems,
        report.dateOnly());
  }

  Shorthand shorthandOf(Report report, List<Problem> problems) {
    return new Shorthand(table -> fold(report.only(table), false).rows(table), problems::add);
  }

  private Observations fold(Report report, boolean inFormatOne) {
    Stamp stamp = report.stamp();
    Stamp opening = opening();
    TraceTables changed = traces;
    Postings posted = postings;
    for (DraftRows.Entry entry : report.removals()) {
      if (entry.hasKey()) {
        changed =
            changed.with(
                entry.row().table(), entry.row().key(), trace -> trace.afterRemoval(stamp));
      }
    }
    for (DraftRows.Entry entry : report.rows()) {
      if (entry.hasKey()) {
        Row row = entry.row();
        Key key = row.key();
        // A whole situation also says what there is not, so an older row loses even to its silence.
        boolean tooOld = !row.table().isOnlyInReports() && opening.isAfter(stamp);
        TraceTables before = changed;
        changed =
            changed.with(
                row.table(),
                key,
                trace ->
                    tooOld
                        ? trace.afterWriting(row.keyOnly(), stamp, false).afterRemoval(opening)
                        : trace.afterWriting(row, stamp, inFormatOne));
        posted = posted.after(row.table(), key, before, changed);
      }
    }
    Observations after = new Observations(heading, acceptedTime, changed, posted, doubts);
    return after.withDoubts(doubts.after(report, after));
  }

  private Observations withDoubts(LoadDoubts reviewed) {
    return new Observations(heading, acceptedTime, traces, postings, reviewed);
  }

  public String name() {
    return heading.name();
  }

  public Settings settings() {
    return heading.settings();
  }

  /** A time as messages show it, in the operation's zone. */
  String show(Instant time) {
    return Stamp.show(time, settings().timeZone());
  }

  String show(Stamp stamp) {
    return show(stamp.observedTime());
  }

  /** All of the whole situation but its rows. */
  public Tables heading() {
    return heading;
  }

  /** When a server accepted the whole situation, if one did. */
  public Optional<Instant> acceptedTime() {
    return Optional.ofNullable(acceptedTime);
  }

  /** The situation to plan from, with rows in the order of their keys. */
  public Tables tables() {
    return settlement().tables();
  }

  /** The counts, with what has been dispatched and received since. */
  public Settlement settlement() {
    return new Settlement(this);
  }

  /** Whether it has any asset. A report about one of a row that has since gone defines none. */
  public boolean hasFleet() {
    return !Assets.definingRows(this).isEmpty();
  }

  /** A road scenario that has since been removed is no longer chosen. */
  public Following following() {
    Row row = findRow(Table.FOLLOW, Key.of()).orElse(new Row(Table.FOLLOW, Map.of()));
    String scenario = row.text("scenario");
    return new Following(
        (int) row.number("level", 0),
        trace(Table.ROAD_SCENARIOS, Key.of(scenario)).stands() ? scenario : "");
  }

  /**
   * The road scenario that the settings assume, or empty. One that has come true ends the
   * assumption, and so does the removal of its scenario.
   */
  public String assumed() {
    return following().scenario().isEmpty() && !assumesRemovedScenario() ? settings().assume() : "";
  }

  /**
   * The road scenario that has come true, else the assumed one. Empty where all are planned for.
   */
  public String certainRoadScenario() {
    String cameTrue = following().scenario();
    return cameTrue.isEmpty() ? assumed() : cameTrue;
  }

  boolean assumesRemovedScenario() {
    return !settings().assume().isEmpty()
        && new Tables("", settings(), rows(Table.ROAD_SCENARIOS))
            .unknownAssumption(Place.TOP, "assume")
            .isPresent();
  }

  /** All that is kept of one table, in the order of its keys. */
  public Map<Key, Trace> traces(Table table) {
    return traces.of(table);
  }

  /** How many keys and earlier values are kept, those of removed rows included. */
  public int size() {
    return traces.size();
  }

  /** One table as it was last reported, with no dispatch settled. */
  public List<Row> rows(Table table) {
    return traces(table).keySet().stream().flatMap(key -> findRow(table, key).stream()).toList();
  }

  public Optional<Row> findRow(Table table, Key key) {
    Trace general = table.isByScenario() ? trace(table, key.forAllScenarios()) : Trace.NONE;
    return trace(table, key).row(table, key, general);
  }

  Trace trace(Table table, Key key) {
    return traces.trace(table, key);
  }

  /** When a value was last given or removed, by a report or by the whole situation. */
  Stamp statedAt(Table table, Key key, String column) {
    Trace trace = trace(table, key);
    Trace.Cell cell = trace.cells().get(column);
    Stamp given = cell == null ? opening() : cell.stamp();
    return trace.removed() != null && trace.removed().isAfter(given) ? trace.removed() : given;
  }

  /** The stamp of the whole situation. */
  Stamp opening() {
    return openingOf(heading);
  }

  Postings postings() {
    return postings;
  }

  LoadDoubts doubts() {
    return doubts;
  }

  LoadRecords records(String load) {
    return new LoadRecords(traces, load);
  }

  private static Stamp openingOf(Tables tables) {
    Instant time = tables.observedTime();
    return time == null ? Stamp.SITUATION : new Stamp(time, "");
  }

  private static Tables headingOf(Tables tables, @Nullable Instant observedTime) {
    return new Tables(
        tables.name(), tables.settings(), List.of(), tables.organisation(), observedTime);
  }
}
