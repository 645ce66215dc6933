package org.fairlift.exchange.grids;

import java.util.List;
import java.util.Objects;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.model.SharedStrings;
import org.apache.poi.xssf.usermodel.XSSFRichTextString;
import org.fairlift.exchange.sheets.Literal;
import org.fairlift.model.tables.Unreadable;
import org.xml.sax.Attributes;
import org.xml.sax.helpers.DefaultHandler;

/**
 * Gathers the cells of one sheet's XML. POI's own handler gives formatted text only, in which a
 * number has lost digits and a failed formula looks like a word.
 */
final class SheetCells extends DefaultHandler {
  static final Unreadable UNSAVED_FORMULA =
      new Unreadable("=", "is a formula without a stored value; open the workbook and save it");

  private final SharedStrings strings;
  private final NumberFormats formats;
  private final SheetLines lines;
  private final StringBuilder value = new StringBuilder();
  private int row;
  private int column;
  private boolean hidden;
  private String type = "n";
  private int style;
  private boolean inValue;
  private boolean inPronunciation;
  private boolean hasFormula;

  SheetCells(SharedStrings strings, NumberFormats formats, Room room) {
    this.lines = new SheetLines(room);
    this.strings = strings;
    this.formats = formats;
  }

  List<Grid.Line> lines() {
    return lines.lines();
  }

  static boolean isSet(Attributes attributes, String name) {
    String given = attributes.getValue(name);
    return "1".equals(given) || "true".equals(given);
  }

  @Override
  public void startElement(String uri, String name, String prefixed, Attributes attributes) {
    String reference = attributes.getValue("r");
    switch (name) {
      case "row" -> {
        row = reference == null ? row + 1 : Integer.parseInt(reference);
        column = -1;
        hidden = isSet(attributes, "hidden");
      }
      case "c" -> {
        column = reference == null ? column + 1 : new CellAddress(reference).getColumn();
        type = Objects.requireNonNullElse(attributes.getValue("t"), "n");
        style = Integer.parseInt(Objects.requireNonNullElse(attributes.getValue("s"), "0"));
        hasFormula = false;
        value.setLength(0);
      }
      case "f" -> hasFormula = true;
      case "rPh" -> inPronunciation = true;
      case "v", "t" -> inValue = !inPronunciation;
      case "mergeCell" -> lines.merge(CellRangeAddress.valueOf(attributes.getValue("ref")));
      default -> {}
    }
  }

  @Override
  public void characters(char[] text, int start, int length) {
    if (inValue) {
      value.append(text, start, length);
      SheetLines.requireShort(value.length(), row);
    }
  }

  @Override
  public void endElement(String uri, String name, String prefixed) {
    switch (name) {
      case "v", "t" -> inValue = false;
      case "rPh" -> inPronunciation = false;
      case "c" -> lines.put(row, hidden, column, cell(value.toString()));
      default -> {}
    }
  }

  private Object cell(String stored) {
    if (stored.isEmpty()) {
      return hasFormula && !type.equals("str") ? UNSAVED_FORMULA : "";
    }
    return switch (type) {
      case "s" -> Literal.trim(strings.getItemAt(Integer.parseInt(stored.strip())).getString());
      case "str", "inlineStr", "d" -> Literal.trim(new XSSFRichTextString(stored).getString());
      case "b" -> stored.equals("1") || stored.equals("true");
      case "e" -> CsvGrids.failedFormula(stored);
      default -> formats.cell(Double.parseDouble(stored), style);
    };
  }
}
