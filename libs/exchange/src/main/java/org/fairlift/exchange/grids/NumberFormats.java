package org.fairlift.exchange.grids;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.apache.poi.ss.usermodel.DateUtil;
import org.apache.poi.xssf.model.StylesTable;
import org.apache.poi.xssf.usermodel.XSSFCellStyle;
import org.jspecify.annotations.Nullable;

/** Tells from a workbook's styles whether a stored number is a date, or an id such as 0017. */
final class NumberFormats {
  private final @Nullable StylesTable styles;
  private final boolean from1904;
  private final Map<Integer, Function<Double, Object>> readers = new HashMap<>();

  NumberFormats(@Nullable StylesTable styles, boolean from1904) {
    this.styles = styles;
    this.from1904 = from1904;
  }

  /** The cell that a number in this style is. */
  Object cell(double number, int style) {
    return readers.computeIfAbsent(style, this::reader).apply(number);
  }

  private Function<Double, Object> reader(int index) {
    XSSFCellStyle style = styles == null ? null : styles.getStyleAt(index);
    String format = style == null ? null : style.getDataFormatString();
    if (style == null || format == null) {
      return number -> number;
    }
    return reader(style.getDataFormat(), format, from1904);
  }

  /** Makes cells of the numbers in one format, which is given by its id and its pattern. */
  static Function<Double, Object> reader(int id, String format, boolean from1904) {
    if (DateUtil.isADateFormat(id, format)) {
      return number ->
          DateUtil.isValidExcelDate(number) ? DateUtil.getLocalDateTime(number, from1904) : number;
    }
    if (format.matches("00+")) {
      return number -> {
        String digits = Grid.text(number);
        String zeros = "0".repeat(Math.max(0, format.length() - digits.length()));
        return number >= 0 && number == Math.rint(number)
            ? new Grid.Padded(number, zeros + digits)
            : number;
      };
    }
    return number -> number;
  }
}
