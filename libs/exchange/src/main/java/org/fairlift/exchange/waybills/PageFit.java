package org.fairlift.exchange.waybills;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Finds the largest type in which a waybill fits one page. The page has no script to measure itself
 * with, so this estimates, on the generous side. Its figures follow {@code waybills.css}.
 */
final class PageFit {
  /** Text that wraps within this share of the page's width. */
  record Cell(String html, double share) {}

  /** In points: A4's width and Letter's height, less the margins. */
  private static final double WIDTH = 527;

  private static final double HEIGHT = 720;

  /** In ems: the title, the tables' headings and totals, and the fields to fill in. */
  private static final double FIXED_HEIGHT = 29;

  private static final double LINE_HEIGHT = 1.35;
  private static final double ROW_PADDING = 0.6;
  private static final double CELL_PADDING = 1;
  private static final int LARGEST = 10;
  private static final int SMALLEST = 6;

  private static final Pattern TAG = Pattern.compile("<[^>]*>");
  private static final Pattern ENTITY = Pattern.compile("&\\w+;");

  private final List<List<Cell>> rows = new ArrayList<>();

  void row(Cell... cells) {
    rows.add(List.of(cells));
  }

  /** Where even the smallest type is too large, the waybill runs on to another page. */
  int points() {
    int points = LARGEST;
    while (points > SMALLEST && height(WIDTH / points) * points > HEIGHT) {
      points--;
    }
    return points;
  }

  /** In ems, on one line. */
  static double width(String html) {
    String text = ENTITY.matcher(TAG.matcher(html).replaceAll("")).replaceAll("x");
    return text.codePoints().mapToDouble(PageFit::widthOf).sum();
  }

  private static double widthOf(int c) {
    if (c >= 0x0B80) {
      return 1.05; // From Tamil on, many scripts are as wide as Chinese.
    }
    return Character.isUpperCase(c) ? 0.75 : 0.6;
  }

  private double height(double pageEms) {
    double ems = FIXED_HEIGHT;
    for (List<Cell> row : rows) {
      double lines = 1;
      for (Cell cell : row) {
        double room = cell.share() * pageEms - CELL_PADDING;
        double width = width(cell.html());
        // Lines end between words, and so are seldom full.
        lines = Math.max(lines, width <= room ? 1 : Math.ceil(1.1 * width / room));
      }
      ems += lines * LINE_HEIGHT + ROW_PADDING;
    }
    return ems;
  }
}
