package org.fairlift.model.reports;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Shorthand;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;

/**
 * A whole situation with the reports since folded in. The same reports give the same tables in any
 * order, and however often each comes. Immutable: a refused report leaves no mark.
 *
 * <p>A report costs a search for each of its rows, and a check of them. Only one that takes an id
 * away also reads the tables that could refer to it.
 */
public final class Observations {
  private final String name;
  private final Settings settings;
  private final Map<Table, TraceTree> traces;

  private Observations(String name, Settings settings, Map<Table, TraceTree> traces) {
    this.name = name;
    this.settings = settings;
    this.traces = traces;
  }

  /** Starts afresh from a whole situation. */
  public static Observations of(Tables tables) {
    Map<Table, TraceTree> traces = new EnumMap<>(Table.class);
    for (Row row : tables.rows()) {
      put(traces, row.table(), row.key(), Trace.NONE.afterWriting(row, Stamp.SITUATION));
    }
    return new Observations(tables.name(), tables.settings(), traces);
  }

  /** Takes up {@link #traces} that were stored. */
  public static Observations restore(
      String name, Settings settings, Map<Table, Map<Key, Trace>> stored) {
    Map<Table, TraceTree> traces = new EnumMap<>(Table.class);
    stored.forEach((table, rows) -> rows.forEach((key, trace) -> put(traces, table, key, trace)));
    return new Observations(name, settings, traces);
  }

  /**
   * The state after a report, if it can be accepted.
   *
   * @throws BadInputException with every reason to refuse it
   */
  public Observations with(Report report) {
    Report plain = spelledOut(report);
    Observations after = fold(plain);
    BadInputException.refuseIfAny("report", new ReportReview(this, plain, after).problems());
    return after;
  }

  /** The state after a report that {@link #with} has accepted before. Checks nothing. */
  public Observations withAccepted(Report report) {
    return fold(spelledOut(report));
  }

  /** Packs and people count by the sizes that hold once the report is in. */
  private Report spelledOut(Report report) {
    List<Problem> problems = new ArrayList<>(report.problems());
    Shorthand shorthand =
        new Shorthand(table -> fold(report.only(table)).rows(table), problems::add);
    List<DraftRows.Entry> rows = shorthand.spellOut(report.rows());
    List<DraftRows.Entry> removals = shorthand.byStretch(report.removals());
    return new Report(
        report.id(), report.observedTime(), report.source(), rows, removals, problems);
  }

  private Observations fold(Report report) {
    Stamp stamp = report.stamp();
    Map<Table, TraceTree> changed = new EnumMap<>(Table.class);
    changed.putAll(traces);
    for (DraftRows.Entry entry : report.removals()) {
      change(changed, entry, trace -> trace.afterRemoval(stamp));
    }
    for (DraftRows.Entry entry : report.rows()) {
      change(changed, entry, trace -> trace.afterWriting(entry.row(), stamp));
    }

    return new Observations(name, settings, changed);
  }

  public String name() {
    return name;
  }

  public Settings settings() {
    return settings;
  }

  /** The situation to plan from, with rows in the order of their keys. */
  public Tables tables() {
    return settlement().tables();
  }

  /** The counts, with what has been dispatched and received since. */
  public Settlement settlement() {
    return new Settlement(this);
  }

  /** A road scenario that has since been removed is no longer chosen. */
  public Following following() {
    Row row = findRow(Table.FOLLOW, Key.of()).orElse(new Row(Table.FOLLOW, Map.of()));
    String scenario = row.text("scenario");
    return new Following(
        (int) row.number("level", 0),
        trace(Table.ROAD_SCENARIOS, Key.of(scenario)).stands() ? scenario : "");
  }

  /** All that is kept of one table, in the order of its keys. */
  public Map<Key, Trace> traces(Table table) {
    return traces.getOrDefault(table, TraceTree.EMPTY);
  }

  /** How many keys are kept, those of removed rows included. */
  public int size() {
    return traces.values().stream().mapToInt(TraceTree::size).sum();
  }

  /** One table as it was last reported, with no dispatch settled. */
  public List<Row> rows(Table table) {
    return traces(table).keySet().stream().flatMap(key -> findRow(table, key).stream()).toList();
  }

  Optional<Row> findRow(Table table, Key key) {
    Trace general = table.isByScenario() ? trace(table, key.forAllScenarios()) : Trace.NONE;
    return trace(table, key).row(table, key, general);
  }

  Trace trace(Table table, Key key) {
    return traces(table).getOrDefault(key, Trace.NONE);
  }

  private static void change(
      Map<Table, TraceTree> changed, DraftRows.Entry entry, UnaryOperator<Trace> step) {
    if (entry.hasKey()) {
      Table table = entry.row().table();
      Key key = entry.row().key();
      put(
          changed,
          table,
          key,
          step.apply(changed.getOrDefault(table, TraceTree.EMPTY).getOrDefault(key, Trace.NONE)));
    }
  }

  private static void put(Map<Table, TraceTree> traces, Table table, Key key, Trace trace) {
    traces.put(table, traces.getOrDefault(table, TraceTree.EMPTY).with(key, trace));
  }
}
