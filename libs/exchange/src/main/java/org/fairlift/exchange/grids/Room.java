package org.fairlift.exchange.grids;

import java.util.TreeMap;
import org.fairlift.model.tables.Limits;

/**
 * A limit on the size of input: counts down the rows and cells that one workbook, or one set of CSV
 * files, may still have.
 */
public final class Room {
  /** With some for titles and headings. */
  private static final int ROWS = Limits.ROWS + 1000;

  private static final int CELLS = 2_500_000;

  private long rows;
  private long cells;
  private long separators;

  Grid.Line newLine(int number, boolean hidden) {
    return take(new Grid.Line(number, new TreeMap<>(), hidden));
  }

  Grid.Line take(Grid.Line line) {
    rows++;
    cells += line.cells().size();
    require(rows <= ROWS, Limits.ROWS + " rows");
    require(cells <= CELLS, CELLS + " cells");
    return line;
  }

  void takeCell() {
    cells++;
    require(cells <= CELLS, CELLS + " cells");
  }

  /** The CSV parser holds a whole row, empty cells too, before any can be counted. */
  void takeSeparators(long count) {
    separators += count;
    require(count <= CELLS && separators <= 2L * CELLS, CELLS + " cells");
  }

  private static void require(boolean within, String limit) {
    if (!within) {
      throw new UnreadableFile("passes the limit of " + limit);
    }
  }
}
