package org.fairlift.model.tables;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One row of a table.
 *
 * @param cells the columns that it gives, by name, with values as {@link Column.Type} says
 */
public record Row(Table table, Map<String, Object> cells) {
  public Row {
    cells = Map.copyOf(cells);
  }

  public Key key() {
    List<String> parts = new ArrayList<>();
    table.keyColumns().forEach(column -> parts.add(text(column.name())));
    if (table == Table.AIR_DISTANCES) {
      Collections.sort(parts);
    }
    return new Key(parts);
  }

  public boolean has(String column) {
    return cells.containsKey(column);
  }

  /** Empty where the row does not give it. */
  public String text(String column) {
    return (String) cells.getOrDefault(column, "");
  }

  /** A number that the row is known to give. */
  public double number(String column) {
    return (Double) requireNonNull(cells.get(column), column);
  }

  public double number(String column, double otherwise) {
    return has(column) ? number(column) : otherwise;
  }

  /** False where the row does not give it. */
  public boolean flag(String column) {
    return (Boolean) cells.getOrDefault(column, false);
  }

  /** Quantities by commodity, in order; empty where the row gives none. */
  public Map<String, Double> cargo() {
    Map<String, Double> cargo = new TreeMap<>();
    ((Map<?, ?>) cells.getOrDefault("cargo", Map.of()))
        .forEach((id, quantity) -> cargo.put((String) id, (Double) quantity));
    return cargo;
  }

  /** Whether it is a dispatch's row that says only that it is, or is not, cancelled. */
  public boolean onlyCancels() {
    return table == Table.DISPATCHES && has("cancelled") && cells.size() == 2;
  }

  /** Empty where the row gives none. */
  public List<String> ids(String column) {
    return ((List<?>) cells.getOrDefault(column, List.of()))
        .stream().map(String.class::cast).toList();
  }

  /** The same row with no column but those of its key. */
  public Row keyOnly() {
    Map<String, Object> key = new HashMap<>(cells);
    key.keySet().retainAll(table.keyColumns().stream().map(Column::name).toList());
    return new Row(table, key);
  }

  public Row with(String column, Object value) {
    Map<String, Object> changed = new HashMap<>(cells);
    changed.put(column, value);
    return new Row(table, changed);
  }
}
