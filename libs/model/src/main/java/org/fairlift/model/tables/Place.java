package org.fairlift.model.tables;

import java.util.Map;

/**
 * Where in the input something stands.
 *
 * @param table such as {@code stock}, {@code remove.stock} or {@code settings}; empty at the top
 * @param row counted from 1, in a spreadsheet as it counts; 0 for the table as a whole
 * @param origin where to look in the file, such as {@code line 12}; may be empty
 * @param letters in a spreadsheet, the letter of each column by its name; else empty
 */
public record Place(String table, int row, String origin, Map<String, String> letters) {
  /** Outside every table. */
  public static final Place TOP = new Place("", 0, "");

  public Place(String table, int row, String origin) {
    this(table, row, origin, Map.of());
  }

  public static Place of(String table) {
    return new Place(table, 0, "");
  }

  /** Such as {@code stock row 3 (line 12)}. */
  public String describe() {
    return describe("");
  }

  /** With the column's cell where it has one, such as {@code stock row 3 (stock.csv, cell C3)}. */
  public String describe(String column) {
    String place = row == 0 ? table : table + " row " + row;
    String letter = letters.get(column);
    String where = letter == null ? origin : origin + ", cell " + letter + row;
    if (place.isEmpty() || where.isEmpty()) {
      return place + where;
    }
    return place + " (" + where + ")";
  }
}
