package org.fairlift.exchange.sheets;

import java.util.regex.Pattern;

/**
 * Escapes text, so that a spreadsheet keeps it as it is. An apostrophe goes before what would be
 * taken for a formula, a failed formula or a tag, and two go round text whose outer spaces count.
 */
public final class Literal {
  private static final Pattern ACTIVE = Pattern.compile("'*[=+\\-@#\\uFF1D\\uFF0B\\uFF0D\\uFF20]");

  private Literal() {}

  /** For a CSV file, whose cells have no type. */
  static String guard(String text) {
    return !isPadded(text) && ACTIVE.matcher(text).lookingAt() ? "'" + text : guardTyped(text);
  }

  /** For a cell that is marked as text, and so is no formula whatever it holds. */
  static String guardTyped(String text) {
    if (isPadded(text)) {
      return "'" + text + "'";
    }
    return text.startsWith("'") && ACTIVE.matcher(text).lookingAt() ? "'" + text : text;
  }

  /** The text that a trimmed cell stands for. */
  public static String read(String cell) {
    if (!cell.startsWith("'")) {
      return cell;
    }
    if (isPadded(cell)) {
      return cell.substring(1, cell.length() - 1);
    }
    return ACTIVE.matcher(cell).lookingAt() ? cell.substring(1) : cell;
  }

  /** Without the spaces and invisible marks that come with pasted text. */
  public static String trim(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isBlank(text.charAt(start))) {
      start++;
    }
    while (start < end && isBlank(text.charAt(end - 1))) {
      end--;
    }
    return text.substring(start, end);
  }

  /** Whether there is an outer space, inside however many pairs of apostrophes. */
  private static boolean isPadded(String text) {
    int start = 0;
    int end = text.length() - 1;
    while (start < end && text.charAt(start) == '\'' && text.charAt(end) == '\'') {
      start++;
      end--;
    }
    return start <= end && (isBlank(text.charAt(start)) || isBlank(text.charAt(end)));
  }

  private static boolean isBlank(char c) {
    return Character.isWhitespace(c)
        || Character.isSpaceChar(c)
        || c == 0x200b
        || c == 0x200e
        || c == 0x200f
        || c == 0xfeff;
  }
}
