package org.fairlift.model.tables;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One error in the input. Parts that do not apply are empty.
 *
 * @param value as it is shown: text is in quotes, and cut short if it is long
 * @param cause reads on from the value or column, such as {@code must not be negative}
 * @param nearest the known name that a misspelt one is most like
 */
public record Problem(Place place, String column, String value, String cause, String nearest) {
  private static final int LONGEST_SHOWN = 80;

  public static Problem of(Place place, String cause) {
    return new Problem(place, "", "", cause, "");
  }

  public static Problem of(Place place, String column, String cause) {
    return new Problem(place, column, "", cause, "");
  }

  public static Problem of(Place place, String column, Object value, String cause) {
    return new Problem(place, column, show(value), cause, "");
  }

  /** A name of a table, column or setting that is none of the known ones. */
  public static Problem unknown(Place place, String name, String kind, Collection<String> known) {
    return new Problem(
        place, shorten(name), "", "is an unknown " + kind, Spelling.nearest(name, known));
  }

  public Problem suggesting(String nearest) {
    return new Problem(place, column, value, cause, nearest);
  }

  /** One line for people, with no control characters. */
  public String message() {
    String where =
        Stream.of(place.describe(column), column)
            .filter(part -> !part.isEmpty())
            .collect(Collectors.joining(", "));
    return PlainText.line(
        (where.isEmpty() ? "" : where + ": ")
            + (value.isEmpty() ? "" : value + " ")
            + cause
            + (nearest.isEmpty() ? "" : "; did you mean " + show(nearest) + "?"));
  }

  /** A value as messages show it. */
  public static String show(Object value) {
    if (value instanceof String text) {
      return '"' + PlainText.line(shorten(text)) + '"';
    }
    if (value instanceof Double number && Math.abs(number) < 1e18) {
      return shorten(BigDecimal.valueOf(number).stripTrailingZeros().toPlainString());
    }
    if (value instanceof List) {
      return "a list";
    }
    return value instanceof Map ? "an object" : value.toString();
  }

  private static String shorten(String text) {
    return text.codePointCount(0, text.length()) <= LONGEST_SHOWN
        ? text
        : text.substring(0, text.offsetByCodePoints(0, LONGEST_SHOWN)) + "...";
  }
}
