package org.fairlift.benchmarks;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Prints a Markdown table, a row at a time. */
public final class Rows {
  public Rows(String... headings) {
    add(headings);
    add(Stream.generate(() -> "---").limit(headings.length).toArray(String[]::new));
  }

  public void add(String... cells) {
    System.out.println("| " + String.join(" | ", cells) + " |");
  }

  public static String number(double value, int decimals) {
    return Double.isFinite(value)
        ? String.format(Locale.ROOT, "%,." + decimals + "f", value)
        : "none";
  }

  static String percentOver(double value, double base) {
    return Double.isFinite(value / base) && Double.isFinite(base)
        ? String.format(Locale.ROOT, "%+.2f", 100 * (value / base - 1))
        : "none";
  }

  /** Shares, as percentages. */
  static <T> String meanAndLeast(List<T> items, ToDoubleFunction<T> share) {
    DoubleSummaryStatistics shares = items.stream().mapToDouble(share).summaryStatistics();
    return number(100 * shares.getAverage(), 1) + " / " + number(100 * shares.getMin(), 1);
  }

  static <T> String each(List<T> items, Function<T, String> cell) {
    return items.stream().map(cell).collect(Collectors.joining(" / "));
  }
}
