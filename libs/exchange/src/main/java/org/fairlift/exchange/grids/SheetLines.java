package org.fairlift.exchange.grids;

import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.apache.poi.ss.util.CellRangeAddress;

/** The lines of one sheet of any kind of workbook, as its cells are found. */
final class SheetLines {
  private static final int LONGEST_CELL = 40_000;

  private final NavigableMap<Integer, Grid.Line> lines = new TreeMap<>();
  private final Room room;

  SheetLines(Room room) {
    this.room = room;
  }

  static void requireShort(long characters, int row) {
    if (characters > LONGEST_CELL) {
      throw new UnreadableFile(
          "has a cell of more than " + LONGEST_CELL + " characters, in row " + row);
    }
  }

  List<Grid.Line> lines() {
    return List.copyOf(lines.values());
  }

  /** Rows count from 1, and columns from 0. Empty text is no cell. */
  void put(int row, boolean hidden, int column, Object cell) {
    if (!cell.equals("")) {
      put(lines.computeIfAbsent(row, r -> room.newLine(r, hidden)), column, cell);
    }
  }

  private void put(Grid.Line line, int at, Object cell) {
    room.takeCell();
    line.cells().put(at, cell);
  }

  /** Rows that hold nothing else stay empty. What a merged cell hides is not seen, so not read. */
  void merge(CellRangeAddress range) {
    Grid.Line top = lines.get(range.getFirstRow() + 1);
    Object shown = top == null ? null : top.cells().get(range.getFirstColumn());
    if (top == null || shown == null) {
      return;
    }
    for (Grid.Line line : lines.subMap(top.number(), true, range.getLastRow() + 1, true).values()) {
      for (int c = range.getFirstColumn(); c <= range.getLastColumn(); c++) {
        boolean sideways = c > range.getFirstColumn();
        if (sideways || line.number() != top.number()) {
          put(line, c, new Grid.Merged(shown, sideways));
        }
      }
    }
  }
}
