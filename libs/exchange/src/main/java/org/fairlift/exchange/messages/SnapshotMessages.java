package org.fairlift.exchange.messages;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Stamp;
import org.fairlift.model.reports.Trace;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Table;
import org.fairlift.v1.Snapshot;

/** The folded state of an operation to and from protobuf, for storage. Snapshots are trusted. */
public final class SnapshotMessages {
  private SnapshotMessages() {}

  public static Observations fromMessage(Snapshot snapshot) {
    List<Stamp> stamps = new ArrayList<>(List.of(Stamp.SITUATION));
    for (Snapshot.Stamp stamp : snapshot.getStampsList()) {
      stamps.add(new Stamp(Times.fromMessage(stamp.getObservedTime()), stamp.getReportId()));
    }
    Map<Table, Map<Key, Trace>> traces = new EnumMap<>(Table.class);
    for (Snapshot.Table stored : snapshot.getTablesList()) {
      Table table =
          Table.find(stored.getName())
              .orElseThrow(
                  () -> new IllegalStateException("A later release stored " + stored.getName()));
      Map<Key, Trace> rows = new HashMap<>();
      stored.getRowsList().forEach(row -> rows.put(new Key(row.getKeyList()), trace(row, stamps)));
      traces.put(table, rows);
    }
    return Observations.restore(
        snapshot.getName(), SettingsMessages.fromMessage(snapshot.getSettings()), traces);
  }

  /** Equal states give equal messages. */
  public static Snapshot toMessage(Observations state) {
    Snapshot.Builder snapshot =
        Snapshot.newBuilder()
            .setName(state.name())
            .setSettings(SettingsMessages.toMessage(state.settings()));
    Map<Stamp, Integer> numbers = new LinkedHashMap<>(Map.of(Stamp.SITUATION, 0));
    ToIntFunction<Stamp> number = stamp -> numbers.computeIfAbsent(stamp, s -> numbers.size());
    for (Table table : Table.values()) {
      Snapshot.Table.Builder stored = Snapshot.Table.newBuilder().setName(table.id());
      state.traces(table).forEach((key, trace) -> stored.addRows(row(key, trace, number)));
      snapshot.addTables(stored);
    }
    numbers.remove(Stamp.SITUATION);
    for (Stamp stamp : numbers.keySet()) {
      snapshot.addStamps(
          Snapshot.Stamp.newBuilder()
              .setObservedTime(Times.toMessage(stamp.observedTime()))
              .setReportId(stamp.reportId()));
    }
    return snapshot.build();
  }

  private static Trace trace(Snapshot.Row row, List<Stamp> stamps) {
    Map<String, Trace.Cell> cells = new HashMap<>();
    for (Snapshot.Cell cell : row.getCellsList()) {
      Object value =
          switch (cell.getValueCase()) {
            case TEXT -> cell.getText();
            case NUMBER -> cell.getNumber();
            case FLAG -> cell.getFlag();
            case CARGO -> cell.getCargo().getQuantitiesMap();
            case VALUE_NOT_SET ->
                throw new IllegalStateException("No value is stored for " + cell.getColumn());
          };
      cells.put(cell.getColumn(), new Trace.Cell(value, stamps.get(cell.getStamp())));
    }
    return new Trace(
        row.hasWritten() ? stamps.get(row.getWritten()) : null,
        row.hasRemoved() ? stamps.get(row.getRemoved()) : null,
        cells,
        row.hasFirst() ? stamps.get(row.getFirst()) : null);
  }

  private static Snapshot.Row row(Key key, Trace trace, ToIntFunction<Stamp> number) {
    Snapshot.Row.Builder row = Snapshot.Row.newBuilder().addAllKey(key.parts());
    if (trace.written() != null) {
      row.setWritten(number.applyAsInt(trace.written()));
    }
    if (trace.removed() != null) {
      row.setRemoved(number.applyAsInt(trace.removed()));
    }
    if (trace.first() != null) {
      row.setFirst(number.applyAsInt(trace.first()));
    }
    new TreeMap<>(trace.cells())
        .forEach(
            (column, cell) -> {
              Snapshot.Cell.Builder stored =
                  Snapshot.Cell.newBuilder()
                      .setColumn(column)
                      .setStamp(number.applyAsInt(cell.stamp()));
              if (cell.value() instanceof Double value) {
                stored.setNumber(value);
              } else if (cell.value() instanceof Boolean value) {
                stored.setFlag(value);
              } else if (cell.value() instanceof Map<?, ?> cargo) {
                Snapshot.Cargo.Builder quantities = stored.getCargoBuilder();
                cargo.forEach(
                    (id, quantity) -> quantities.putQuantities((String) id, (Double) quantity));
              } else {
                stored.setText((String) cell.value());
              }
              row.addCells(stored);
            });
    return row.build();
  }
}
