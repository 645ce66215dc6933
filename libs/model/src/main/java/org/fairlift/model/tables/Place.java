package org.fairlift.model.tables;

/**
 * Where in the input something stands.
 *
 * @param table such as {@code stock}, {@code remove.stock} or {@code settings}; empty at the top
 * @param row counted from 1; 0 for the table as a whole
 * @param origin where to look in the file, such as {@code line 12}; may be empty
 */
public record Place(String table, int row, String origin) {
  /** Outside every table. */
  public static final Place TOP = new Place("", 0, "");

  public static Place of(String table) {
    return new Place(table, 0, "");
  }

  /** Such as {@code stock row 3 (line 12)}. */
  public String describe() {
    String place = row == 0 ? table : table + " row " + row;
    if (place.isEmpty() || origin.isEmpty()) {
      return place + origin;
    }
    return place + " (" + origin + ")";
  }
}
