package org.fairlift.cli.terminal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.fairlift.model.tables.PlainText;
import picocli.CommandLine.Help.Ansi;

/** Aligned columns for a terminal. Every cell is made plain text. */
public final class TextTable {
  /** One long name must not push every row apart. */
  private static final int WIDEST_COLUMN = 40;

  private final List<Boolean> toTheRight = new ArrayList<>();
  private final List<String> headings = new ArrayList<>();
  private final List<List<String>> rows = new ArrayList<>(List.of(headings));

  /** Adds columns that line up on the left. */
  public TextTable text(String... names) {
    return columns(false, names);
  }

  /** Adds columns that line up on the right. */
  public TextTable figures(String... names) {
    return columns(true, names);
  }

  public void row(String... cells) {
    rows.add(Arrays.stream(cells).map(PlainText::line).toList());
  }

  /** The lines, indented, each with its line break. */
  public String render() {
    int[] widths = new int[headings.size()];
    for (List<String> row : rows) {
      for (int i = 0; i < row.size(); i++) {
        widths[i] = Math.max(widths[i], Math.min(WIDEST_COLUMN, width(row.get(i))));
      }
    }
    StringBuilder text = new StringBuilder();
    for (List<String> row : rows) {
      StringBuilder line = new StringBuilder();
      for (int i = 0; i < row.size(); i++) {
        String padding = " ".repeat(Math.max(0, widths[i] - width(row.get(i))));
        line.append("  ").append(toTheRight.get(i) ? padding + row.get(i) : row.get(i) + padding);
      }
      text.append(line.toString().stripTrailing()).append('\n');
    }
    return text.toString();
  }

  private TextTable columns(boolean right, String... names) {
    for (String name : names) {
      headings.add(PlainText.line(name));
      toTheRight.add(right);
    }
    return this;
  }

  /** Marks take no cell and East Asian letters two. Picocli would read an @ as markup. */
  private static int width(String cell) {
    if (cell.chars().allMatch(c -> c < 0x300)) {
      return cell.length();
    }
    String spacing = cell.replaceAll("[\\p{Mn}\\p{Cf}]", "").replace('@', 'a');
    return Ansi.OFF.text(spacing).getCJKAdjustedLength();
  }
}
