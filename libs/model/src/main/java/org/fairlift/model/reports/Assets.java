package org.fairlift.model.reports;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/**
 * The fleet as it was reported, asset by asset. A report may name one asset of a counted row. In
 * each column, the newer of the two rows then holds for it.
 */
final class Assets {
  private static final Pattern NUMBERED = Pattern.compile("(?s)(.+)-([1-9]\\d{0,8})");
  private static final List<String> OWN_COLUMNS =
      List.of("at", "readyTime", "outOfService", "flownKm");

  /**
   * One asset.
   *
   * @param row without a count
   * @param stamps when each of the columns that an asset may have of its own was given
   */
  record Reported(Row row, Map<String, Stamp> stamps) {
    String id() {
      return row.text("id");
    }

    boolean isGivenAfter(String column, Stamp other) {
      Stamp given = stamps.get(column);
      return given != null && given.isAfter(other);
    }
  }

  private Assets() {}

  /** The rows that define assets, without those that speak of one that another row counts. */
  static List<Row> definingRows(Observations known) {
    return known.rows(Table.FLEET).stream()
        .filter(row -> row.has("vehicle") && !isOfCountedAsset(known, row))
        .toList();
  }

  /** Such a row need not give a type and a base, and may not give other ones. */
  static boolean isOfCountedAsset(Observations known, Row row) {
    return row.table() == Table.FLEET
        && !row.has("count")
        && countingRow(known, row.text("id"))
            .filter(
                counting ->
                    List.of("vehicle", "base").stream()
                        .allMatch(
                            name -> !row.has(name) || row.text(name).equals(counting.text(name))))
            .isPresent();
  }

  /** Those of one of the {@link #definingRows}. */
  static List<Reported> of(Observations known, Row row) {
    String id = row.text("id");
    return row.has("count")
        ? IntStream.rangeClosed(1, (int) row.number("count"))
            .mapToObj(number -> reported(known, row, id + "-" + number))
            .toList()
        : List.of(reported(known, row, id));
  }

  static Optional<Reported> find(Observations known, String id) {
    return countingRow(known, id)
        .or(
            () ->
                known
                    .findRow(Table.FLEET, Key.of(id))
                    .filter(row -> row.has("vehicle") && !row.has("count")))
        .map(row -> reported(known, row, id));
  }

  /** Whether a row with this id speaks of the asset, by itself or as one of a count. */
  static boolean names(Observations known, String rowId, String asset) {
    return rowId.equals(asset)
        || countingRow(known, asset).filter(row -> row.text("id").equals(rowId)).isPresent();
  }

  private static Optional<Row> countingRow(Observations known, String asset) {
    Matcher id = NUMBERED.matcher(asset);
    return id.matches()
        ? known
            .findRow(Table.FLEET, Key.of(id.group(1)))
            .filter(row -> row.number("count", 0) >= Integer.parseInt(id.group(2)))
        : Optional.empty();
  }

  private static Reported reported(Observations known, Row defining, String id) {
    Map<String, Object> cells = new HashMap<>(defining.cells());
    cells.remove("count");
    cells.put("id", id);
    List<Row> rows = new ArrayList<>(List.of(defining));
    known.findRow(Table.FLEET, Key.of(id)).filter(own -> !own.has("count")).ifPresent(rows::add);
    Map<String, Stamp> stamps = new HashMap<>();
    for (String column : OWN_COLUMNS) {
      Stamp ofAll = known.statedAt(Table.FLEET, defining.key(), column);
      for (Row row : rows) {
        Object value = row.cells().get(column);
        Stamp given = known.statedAt(Table.FLEET, row.key(), column);
        if (value != null && !ofAll.isAfter(given)) {
          cells.put(column, value);
          stamps.put(column, given);
        }
      }
    }
    return new Reported(new Row(Table.FLEET, cells), stamps);
  }
}
