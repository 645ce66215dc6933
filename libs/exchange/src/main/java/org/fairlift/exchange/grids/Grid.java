package org.fairlift.exchange.grids;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import org.fairlift.exchange.sheets.Literal;
import org.fairlift.model.tables.Unreadable;
import org.jspecify.annotations.Nullable;

/**
 * The cells of one sheet or CSV file, as they were found.
 *
 * @param name of the sheet, or of the file without its ending
 * @param origin how messages name it, such as {@code sheet "Stock"} or {@code stock.csv}
 * @param typed whether it is a workbook's, whose cells cannot slip into the next column
 * @param lines those that are not empty, in order
 */
public record Grid(String name, String origin, boolean typed, List<Line> lines) {
  /**
   * One row.
   *
   * @param number as a spreadsheet shows it
   * @param cells by column from 0, without the empty ones. Each is a trimmed {@code String}, a
   *     {@code Double}, {@code Boolean}, {@code LocalDateTime}, {@link Padded}, {@link Merged} or
   *     {@link Unreadable}.
   */
  public record Line(int number, NavigableMap<Integer, Object> cells, boolean hidden) {}

  /** A number that its format shows with leading zeros, as in 0017. */
  public record Padded(double number, String shown) {}

  /**
   * A cell that is covered by a merged one.
   *
   * @param sideways whether the value stands in a column to the left
   */
  public record Merged(Object value, boolean sideways) {}

  /** The letters of a column, counted from 0. */
  public static String letters(int column) {
    return (column < 26 ? "" : letters(column / 26 - 1)) + (char) ('A' + column % 26);
  }

  /** A cell as a person reads it; empty where there is none. */
  public static String text(@Nullable Object cell) {
    if (cell instanceof Double number && Double.isFinite(number)) {
      return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
    } else if (cell instanceof Padded padded) {
      return padded.shown();
    } else if (cell instanceof Merged merged) {
      return merged.sideways() ? "" : text(merged.value());
    } else if (cell instanceof Unreadable unreadable) {
      return unreadable.shown().toString();
    } else if (cell instanceof String text) {
      return Literal.read(text);
    }
    return cell == null ? "" : cell.toString();
  }
}
