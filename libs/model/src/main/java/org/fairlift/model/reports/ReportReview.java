package org.fairlift.model.reports;

import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Consistency;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Limits;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Referent;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/** Finds every reason why a report would not leave a valid situation. */
final class ReportReview {
  private final Observations before;
  private final Report report;
  private final Observations after;
  private final Consistency formerly;
  private final Consistency standing;
  private final Consistency everKnown;
  private final List<Problem> problems;
  private final Set<Table> touched = EnumSet.noneOf(Table.class);
  private final Map<Table, Map<String, Place>> takenAway = new EnumMap<>(Table.class);

  ReportReview(Observations before, Report report, Observations after) {
    this.before = before;
    this.report = report;
    this.after = after;
    formerly = new Consistency(new Ids(before, Trace::stands));
    standing = new Consistency(new Ids(after, Trace::stands));
    everKnown = new Consistency(new Ids(after, trace -> trace.written() != null));
    problems = new ArrayList<>(report.problems());
  }

  List<Problem> problems() {
    report.rows().forEach(this::reviewRow);
    report.removals().forEach(this::reviewRemoval);
    for (Table table : touched) {
      problems.addAll(standing.ofTable(table));
      if (table.definesScenarios() && before.rows(table).isEmpty()) {
        takeAway(table, Scenario.BASE.id(), Place.of(table.id()));
      }
    }
    for (Table table : Table.ofSituations()) {
      table.columns().forEach(column -> reviewReferences(table, column));
    }
    reviewDestinations();
    reviewSize();
    return problems;
  }

  private void reviewRow(DraftRows.Entry entry) {
    Row given = entry.row();
    Table table = given.table();
    touched.add(table);
    Row result = entry.hasKey() ? after.findRow(table, given.key()).orElse(null) : null;
    if (result == null) {
      // The row changes nothing, so it may speak of what has gone since; but not of what never was.
      problems.addAll(everKnown.unknownIds(entry.place(), given));
      problems.addAll(table.isByScenario() ? gaps(entry, given) : List.of());
      return;
    }
    if (Assets.isOfCountedAsset(after, result)) {
      problems.addAll(standing.unknownIds(entry.place(), result));
      return;
    }
    // A dispatch need give only the number of its waybill.
    Row whole = table == Table.DISPATCHES ? after.records(given.text("id")).row() : result;
    List<Problem> gaps = gaps(entry, whole);
    if (!gaps.isEmpty() && table.definesIds() && before.findRow(table, given.key()).isEmpty()) {
      problems.add(incompleteNewRow(entry, gaps));
    } else if (!gaps.isEmpty()
        && table == Table.DISPATCHES
        && !whole.has("from")
        && !whole.has("to")) {
      String cause = "is no waybill or dispatch so far, and a new dispatch needs " + columns(gaps);
      problems.add(Problem.of(entry.place(), "id", given.text("id"), cause));
    } else {
      problems.addAll(gaps);
    }
    problems.addAll(standing.unknownIds(entry.place(), result));
    problems.addAll(standing.conflicts(entry.place(), whole));
  }

  private List<Problem> gaps(DraftRows.Entry entry, Row row) {
    return standing.gaps(entry.place(), row, entry.faulty());
  }

  /** More often than not, this is a change to a row whose id is misspelt. */
  private Problem incompleteNewRow(DraftRows.Entry entry, List<Problem> gaps) {
    Problem unknown = formerly.notIn(entry.row().table(), entry.place(), entry.row().text("id"));
    String cause = unknown.cause() + ", and a new row needs " + columns(gaps);
    return new Problem(entry.place(), "id", unknown.value(), cause, unknown.nearest());
  }

  private void reviewRemoval(DraftRows.Entry entry) {
    Row given = entry.row();
    Table table = given.table();
    touched.add(table);
    problems.addAll(everKnown.unknownIds(entry.place(), given));
    if (!entry.hasKey()) {
      return;
    }
    Trace trace = after.trace(table, given.key());
    Row left = after.findRow(table, given.key()).orElse(null);
    if (table.definesIds() && trace.written() == null) {
      problems.add(standing.notIn(table, entry.place(), given.text("id")));
    } else if (table.definesIds() && left == null) {
      takeAway(table, given.text("id"), entry.place());
    } else if (left != null && !report.stamp().equals(trace.written())) {
      List<Problem> gaps = standing.gaps(entry.place(), left, Set.of());
      if (!gaps.isEmpty()) {
        String cause = "a later report changed this row, and would be left without ";
        problems.add(Problem.of(entry.place(), cause + columns(gaps)));
      }
    }
  }

  private void takeAway(Table table, String id, Place place) {
    takenAway.computeIfAbsent(table, t -> new HashMap<>()).put(id, place);
  }

  /** The keys that are kept are quick to count, and at least as many as the rows. */
  private void reviewSize() {
    if (touched.stream().anyMatch(Table::definesIds)
        && !Limits.passed(table -> after.traces(table).size()).isEmpty()) {
      problems.addAll(Limits.passed(table -> after.rows(table).size()));
    }
    if (after.size() > before.size()
        && after.size() > Limits.ROWS
        && Table.ofSituations().stream().mapToInt(table -> after.traces(table).size()).sum()
            > Limits.ROWS
        && Table.ofSituations().stream().mapToInt(table -> after.rows(table).size()).sum()
            > Limits.ROWS) {
      problems.add(Limits.tooManyRows());
    }
  }

  /** Goods on their way must have somewhere to go. */
  private void reviewDestinations() {
    for (Table table : List.of(Table.CENTRES, Table.COMMODITIES)) {
      takenAway
          .getOrDefault(table, Map.of())
          .forEach(
              (id, place) ->
                  Departures.open(after).stream()
                      .filter(
                          one ->
                              table == Table.CENTRES
                                  ? one.to().equals(id)
                                      || (one.state() == Departure.State.ISSUED
                                          && one.from().equals(id))
                                  : one.cargo().containsKey(id))
                      .findFirst()
                      .ifPresent(
                          one ->
                              problems.add(
                                  Problem.of(
                                      place,
                                      "id",
                                      id,
                                      "would be gone, but dispatch "
                                          + Problem.show(one.id())
                                          + (one.state() == Departure.State.ISSUED
                                              ? " has a waybill"
                                              : " is still under way")))));
    }
  }

  /** Refuses to take away an id that a row still has in this column. */
  private void reviewReferences(Table table, Column column) {
    Referent referent = column.referent();
    if (referent == null || referent.tables().stream().noneMatch(takenAway::containsKey)) {
      return;
    }
    Map<String, List<Key>> referring = new LinkedHashMap<>();
    for (Row row : after.rows(table)) {
      String id = row.text(column.name());
      if (!id.isEmpty() && !standing.knows(referent, id)) {
        referring.computeIfAbsent(id, i -> new ArrayList<>()).add(row.key());
      }
    }
    for (Table home : referent.tables()) {
      referring.forEach(
          (id, keys) -> {
            Place place = takenAway.getOrDefault(home, Map.of()).get(id);
            if (place != null) {
              String rows = keys.size() == 1 ? "1 row" : keys.size() + " rows";
              String cause =
                  "would be gone, but is still the %s of %s in %s, such as %s"
                      .formatted(column.name(), rows, table.id(), keys.get(0).quoted());
              problems.add(Problem.of(place, "id", id, cause));
            }
          });
    }
  }

  private static String columns(List<Problem> gaps) {
    return gaps.stream().map(Problem::column).collect(Collectors.joining(", "));
  }

  private record Ids(Observations state, Predicate<Trace> counts) implements Consistency.Catalogue {
    @Override
    public boolean defines(Table table, String id) {
      return counts.test(state.trace(table, Key.of(id)));
    }

    @Override
    public Collection<Row> rows(Table table) {
      return table == Table.FLEET ? Assets.definingRows(state) : state.rows(table);
    }
  }
}
