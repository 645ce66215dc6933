package org.fairlift.model.reports;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Table;

/** The traces of all tables. Immutable. */
final class TraceTables {
  static final TraceTables EMPTY = new TraceTables(Map.of(), 0);
  private static final SortedTree<Key, Trace> NO_ROWS = new SortedTree<>();

  private final Map<Table, SortedTree<Key, Trace>> tables;
  private final int size;

  private TraceTables(Map<Table, SortedTree<Key, Trace>> tables, int size) {
    this.tables = tables;
    this.size = size;
  }

  TraceTables with(Table table, Key key, UnaryOperator<Trace> change) {
    Trace before = of(table).get(key);
    Trace after = change.apply(before == null ? Trace.NONE : before);
    Map<Table, SortedTree<Key, Trace>> changed = new EnumMap<>(Table.class);
    changed.putAll(tables);
    changed.put(table, of(table).with(key, after));
    return new TraceTables(changed, size + sizeOf(after) - (before == null ? 0 : sizeOf(before)));
  }

  SortedTree<Key, Trace> of(Table table) {
    return tables.getOrDefault(table, NO_ROWS);
  }

  Trace trace(Table table, Key key) {
    Trace trace = of(table).get(key);
    return trace == null ? Trace.NONE : trace;
  }

  /** Those whose key has this as its first part. */
  List<Map.Entry<Key, Trace>> startingWith(Table table, String id) {
    return of(table)
        .between(
            key -> key.parts().get(0).compareTo(id) >= 0,
            key -> key.parts().get(0).compareTo(id) > 0);
  }

  /** How many keys and earlier values are kept. */
  int size() {
    return size;
  }

  private static int sizeOf(Trace trace) {
    int kept = 1;
    for (List<Trace.Cell> cells : trace.earlier().values()) {
      kept += cells.size();
    }
    return kept;
  }
}
