package org.fairlift.model.reports;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.jspecify.annotations.Nullable;

/**
 * The latest word on one key of one table. Each part keeps the greatest stamp that it has seen and
 * nothing is ever dropped, which is why the order of reports cannot matter.
 *
 * @param written the latest stamp that gave the row
 * @param removed the latest stamp that removed it
 * @param cells the latest value of each column outside the key, whether or not it still holds
 * @param first of a dispatch or receipt, the earliest stamp that gave it: when it left or arrived
 */
public record Trace(
    @Nullable Stamp written,
    @Nullable Stamp removed,
    Map<String, Cell> cells,
    @Nullable Stamp first) {
  static final Trace NONE = new Trace(null, null, Map.of());

  /** A value, and when it was observed. */
  public record Cell(Object value, Stamp stamp) {}

  public Trace {
    cells = Map.copyOf(cells);
  }

  public Trace(@Nullable Stamp written, @Nullable Stamp removed, Map<String, Cell> cells) {
    this(written, removed, cells, null);
  }

  Trace afterWriting(Row row, Stamp stamp) {
    Map<String, Cell> merged = new HashMap<>(cells);
    for (Column column : row.table().columns()) {
      Object value = row.cells().get(column.name());
      if (value != null && !column.isKey()) {
        merged.merge(
            column.name(),
            new Cell(value, stamp),
            (old, given) -> old.stamp().isAfter(stamp) ? old : given);
      }
    }
    boolean isEvent =
        row.table() == Table.RECEIPTS || (row.table() == Table.DISPATCHES && row.has("from"));
    return new Trace(
        later(written, stamp),
        removed,
        merged,
        isEvent && (first == null || first.isAfter(stamp)) ? stamp : first);
  }

  Trace afterRemoval(Stamp stamp) {
    return new Trace(written, later(removed, stamp), cells, first);
  }

  /** A report that both removes and gives a row replaces it. */
  boolean stands() {
    return written != null && outlivesRemoval(written);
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

  private boolean outlivesRemoval(Stamp stamp) {
    return removed == null || !removed.isAfter(stamp);
  }

  private static Stamp later(@Nullable Stamp known, Stamp given) {
    return known != null && known.isAfter(given) ? known : given;
  }
}
