package org.fairlift.exchange.sheets;

import java.util.List;

/**
 * The head of a column, and how a workbook shows the cells under it. Parts that do not apply are
 * empty.
 *
 * @param format a spreadsheet's number format, such as {@code 0.0%}; {@link #TEXT} keeps 0017 text
 * @param note shown on pointing at the heading
 * @param choices a drop-down list
 * @param choicesSheet the sheet whose first column is the drop-down list
 */
public record Heading(
    String title, String format, String note, List<String> choices, String choicesSheet) {
  public static final String TEXT = "@";

  public Heading {
    choices = List.copyOf(choices);
  }

  public static Heading of(String title) {
    return of(title, "");
  }

  public static Heading of(String title, String format) {
    return new Heading(title, format, "", List.of(), "");
  }

  public Heading withNote(String note) {
    return new Heading(title, format, note, choices, choicesSheet);
  }

  public Heading withChoices(List<String> choices) {
    return new Heading(title, format, note, choices, choicesSheet);
  }

  public Heading withChoicesFrom(String sheet) {
    return new Heading(title, format, note, choices, sheet);
  }
}
