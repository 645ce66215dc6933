package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Referent;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.jspecify.annotations.Nullable;

/** Works out the rows of a {@link SituationUpdate}. */
final class SituationEdits {
  private final Observations known;
  private final Tables planned;

  /** Whether the probabilities only repeat the assumption, as in a download of any age. */
  private final boolean repeatsAssumption;

  private final List<DraftRows.Entry> rows = new ArrayList<>();
  private final List<DraftRows.Entry> removals = new ArrayList<>();
  private final List<Row> emptied = new ArrayList<>();
  private final Map<Table, Set<String>> deletedIds = new EnumMap<>(Table.class);
  private final Map<Table, Map<Key, Row>> sent = new EnumMap<>(Table.class);

  SituationEdits(Tables earlier, Tables situation, Observations known) {
    this.known = known;
    planned = known.tables();
    String assume = situation.settings().assume();
    repeatsAssumption =
        !assume.isEmpty() && situation.withCertainRoadScenario(assume).equals(situation);
    Table.ofSituations().forEach(table -> sent.put(table, byKey(situation, table)));
    // A table comes after those that it refers to, so a deleted id is known where it is used.
    Table.ofSituations()
        .forEach(table -> compare(table, byKey(earlier, table), requireNonNull(sent.get(table))));
  }

  List<DraftRows.Entry> rows() {
    return rows;
  }

  List<DraftRows.Entry> removals() {
    return removals;
  }

  List<Row> emptied() {
    return emptied;
  }

  private void compare(Table table, Map<Key, Row> earlier, Map<Key, Row> now) {
    Map<Key, Row> plannedRows =
        table == Table.ROAD_SCENARIOS && repeatsAssumption ? now : byKey(planned, table);
    Map<Key, Row> given = new LinkedHashMap<>();
    now.forEach(
        (key, row) ->
            edited(earlier.get(key), row, plannedRows.get(key))
                .ifPresent(cells -> given.put(key, cells)));
    for (Row row : known.rows(table)) {
      Key key = row.key();
      boolean deleted = earlier.containsKey(key);
      if (now.containsKey(key)) {
        continue;
      }
      if (refersToDeleted(row) || (deleted && table != Table.STOCK)) {
        removals.add(new DraftRows.Entry(Place.of(table.id()), row.keyOnly(), Set.of()));
        if (table.definesIds()) {
          deletedIds.computeIfAbsent(table, unused -> new HashSet<>()).add(row.text("id"));
        }
      } else if (deleted) {
        edited(earlier.get(key), row.keyOnly(), plannedRows.get(key))
            .ifPresent(cells -> given.put(key, cells));
      }
    }
    if (table.isByScenario()) {
      keepExceptions(now, given);
    }
    List<Key> order = List.copyOf(now.keySet());
    Map<Key, Integer> numbers =
        IntStream.range(0, order.size()).boxed().collect(Collectors.toMap(order::get, i -> i + 1));
    given.forEach(
        (key, row) ->
            rows.add(
                new DraftRows.Entry(
                    new Place(table.id(), numbers.getOrDefault(key, 0), ""), row, Set.of())));
  }

  /**
   * The cells to report of one row. A value that the operation has already, as reported or as
   * planned, is left out: it was copied from there, and is no new count.
   */
  private Optional<Row> edited(@Nullable Row earlier, Row row, @Nullable Row asPlanned) {
    Row standing = known.findRow(row.table(), row.key()).orElse(null);
    Row changed = row.keyOnly();
    Row gone = row.keyOnly();
    boolean differs = earlier == null;
    for (Column column : row.table().columns().stream().filter(one -> !one.isKey()).toList()) {
      String name = column.name();
      Object value = value(row.table(), row, name);
      if (Objects.equals(value, value(row.table(), earlier, name))) {
        continue;
      }
      differs = true;
      Object reported = standing == null ? null : standing.cells().get(name);
      if (value == null) {
        gone = reported == null ? gone : gone.with(name, reported);
      } else if (!value.equals(reported) && !value.equals(value(row.table(), asPlanned, name))) {
        changed = changed.with(name, value);
      }
    }
    if (!gone.equals(row.keyOnly())) {
      emptied.add(gone);
    }
    if (standing == null && row.table() != Table.STOCK) {
      return differs ? Optional.of(row) : Optional.empty();
    }
    return changed.equals(row.keyOnly()) ? Optional.empty() : Optional.of(changed);
  }

  /** A stock that is not given is 0, so writing that out is no count. */
  private static @Nullable Object value(Table table, @Nullable Row row, String column) {
    Object value = row == null ? null : row.cells().get(column);
    return value == null && table == Table.STOCK && column.equals("quantity")
        ? (Object) 0.0
        : value;
  }

  /** In a report a row for all scenarios ends the older ones for each, so those are given again. */
  private static void keepExceptions(Map<Key, Row> now, Map<Key, Row> given) {
    now.forEach(
        (key, row) -> {
          Row general = row.has("scenario") ? given.get(key.forAllScenarios()) : null;
          row.cells()
              .forEach(
                  (column, value) -> {
                    if (general != null && general.has(column) && !row.keyOnly().has(column)) {
                      given.put(key, given.getOrDefault(key, row.keyOnly()).with(column, value));
                    }
                  });
        });
  }

  private boolean refersToDeleted(Row row) {
    for (Column column : row.table().columns()) {
      Referent referent = column.referent();
      String id = referent == null ? "" : row.text(column.name());
      if (referent != null
          && referent.tables().stream()
              .anyMatch(home -> deletedIds.getOrDefault(home, Set.of()).contains(id))
          && referent.tables().stream()
              .noneMatch(home -> requireNonNull(sent.get(home)).containsKey(Key.of(id)))) {
        return true;
      }
    }
    return false;
  }

  private static Map<Key, Row> byKey(Tables tables, Table table) {
    Map<Key, Row> rows = new LinkedHashMap<>();
    tables.rows(table).forEach(row -> rows.put(row.key(), row));
    return rows;
  }
}
