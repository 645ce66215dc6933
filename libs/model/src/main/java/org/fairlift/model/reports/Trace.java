package org.fairlift.model.reports;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * The latest reported values of one row of one table, each with the time that it was observed. Each
 * part keeps the greatest stamps that it has seen, which is why the order of reports cannot matter.
 *
 * @param written the latest stamp that gave the row
 * @param removed the latest stamp that removed it
 * @param cells the latest value of each column outside the key, whether or not it still holds
 * @param first of an event, such as a dispatch, the earliest stamp that gave it
 * @param earlier the values before the latest, in order, of the few columns whose past is needed
 * @param ofFormatOne whether it is a dispatch or receipt that only reports of format 1 have given
 */
public record Trace(
    @Nullable Stamp written,
    @Nullable Stamp removed,
    Map<String, Cell> cells,
    @Nullable Stamp first,
    Map<String, List<Cell>> earlier,
    boolean ofFormatOne) {
  static final Trace NONE = new Trace(null, null, Map.of());

  /** Beside the whole situation's. It is over three months of daily counts. */
  static final int MOST_EARLIER = 100;

  /** For stock cards, and the alerts that compare a value with the one before. */
  private static final Map<Table, Set<String>> WITH_A_PAST =
      Map.of(
          Table.STOCK, Set.of("quantity"),
          Table.COMMODITIES, Set.of("unit"),
          Table.DISPATCHES, Set.of("from", "to"));

  /** A value, and when it was observed. */
  public record Cell(Object value, Stamp stamp) {}

  public Trace {
    cells = Map.copyOf(cells);
    earlier = Map.copyOf(earlier);
  }

  public Trace(
      @Nullable Stamp written,
      @Nullable Stamp removed,
      Map<String, Cell> cells,
      @Nullable Stamp first) {
    this(written, removed, cells, first, Map.of(), false);
  }

  public Trace(@Nullable Stamp written, @Nullable Stamp removed, Map<String, Cell> cells) {
    this(written, removed, cells, null);
  }

  Trace afterWriting(Row row, Stamp stamp, boolean inFormatOne) {
    Map<String, Cell> merged = new HashMap<>(cells);
    Map<String, List<Cell>> past = new HashMap<>(earlier);
    for (Column column : row.table().columns()) {
      String name = column.name();
      Object value = row.cells().get(name);
      if (value == null || column.isKey()) {
        continue;
      }
      Cell given = new Cell(value, stamp);
      Cell old = cells.getOrDefault(name, given);
      boolean late = old.stamp().isAfter(stamp);
      merged.put(name, late ? old : given);
      if (!old.stamp().equals(stamp)
          && WITH_A_PAST.getOrDefault(row.table(), Set.of()).contains(name)) {
        past.put(name, among(earlier.getOrDefault(name, List.of()), late ? given : old));
      }
    }
    return new Trace(
        later(written, stamp),
        removed,
        merged,
        isEvent(row, inFormatOne) && (first == null || first.isAfter(stamp)) ? stamp : first,
        past,
        inFormatOne && row.table().isOnlyInReports() && (ofFormatOne || written == null));
  }

  Trace afterRemoval(Stamp stamp) {
    return new Trace(written, later(removed, stamp), cells, first, earlier, ofFormatOne);
  }

  /** Without the row's columns, unless they were observed later. */
  Trace afterEmptying(Row row, Stamp stamp) {
    Map<String, Cell> kept = new HashMap<>(cells);
    kept.entrySet()
        .removeIf(cell -> row.has(cell.getKey()) && !cell.getValue().stamp().isAfter(stamp));
    return new Trace(written, removed, kept, first, earlier, ofFormatOne);
  }

  /** A report that both removes and gives a row replaces it. */
  boolean stands() {
    return written != null && outlivesRemoval(written);
  }

  /** One column as it holds now, in a table that is not by scenario. */
  Object value(String column, Object otherwise) {
    Cell cell = cells.get(column);
    return cell != null && outlivesRemoval(cell.stamp()) ? cell.value() : otherwise;
  }

  /** All that are kept of one column, the latest last. */
  List<Cell> values(String column) {
    return Stream.concat(
            earlier.getOrDefault(column, List.of()).stream(), Stream.ofNullable(cells.get(column)))
        .toList();
  }

  /**
   * When the event happened; null where none is known to have. A time that a row gives comes before
   * every report of the same instant, so that a count at that instant includes it.
   */
  @Nullable Stamp time() {
    Cell given = cells.get("time");
    return first == null || given == null ? first : new Stamp((Instant) given.value(), "");
  }

  /**
   * The row as it holds now, if it does.
   *
   * @param general the trace of the same row without a scenario, whose newer values end ours
   */
  Optional<Row> row(Table table, Key key, Trace general) {
    Map<String, Object> values = new HashMap<>();
    cells.forEach(
        (column, cell) -> {
          Cell observed = general.cells.get(column);
          boolean ended = observed != null && observed.stamp().isAfter(cell.stamp());
          if (outlivesRemoval(cell.stamp()) && !ended) {
            values.put(column, cell.value());
          }
        });
    if (!stands() || (table.isByScenario() && values.isEmpty())) {
      return Optional.empty();
    }
    for (int i = 0; i < key.parts().size(); i++) {
      if (!key.parts().get(i).isEmpty()) {
        values.put(table.keyColumns().get(i).name(), key.parts().get(i));
      }
    }
    return Optional.of(new Row(table, values));
  }

  /**
   * Whether the row says that something happened. Any row of a dispatch does, but a cancellation.
   */
  private static boolean isEvent(Row row, boolean inFormatOne) {
    return switch (row.table()) {
      case RECEIPTS, ADJUSTMENTS, WAYBILLS -> true;
      case DISPATCHES ->
          row.has("from") || !(inFormatOne || row.onlyCancels() || row.flag("cancelled"));
      default -> false;
    };
  }

  private static List<Cell> among(List<Cell> earlier, Cell cell) {
    List<Cell> all = new ArrayList<>(earlier);
    int at = Collections.binarySearch(all, cell, Comparator.comparing(Cell::stamp));
    if (at < 0) {
      all.add(-at - 1, cell);
    }
    if (all.stream().filter(one -> one.stamp().isOfAReport()).count() > MOST_EARLIER) {
      all.remove(all.get(0).stamp().isOfAReport() ? 0 : 1);
    }
    return List.copyOf(all);
  }

  private boolean outlivesRemoval(Stamp stamp) {
    return removed == null || !removed.isAfter(stamp);
  }

  private static Stamp later(@Nullable Stamp known, Stamp given) {
    return known != null && known.isAfter(given) ? known : given;
  }
}
