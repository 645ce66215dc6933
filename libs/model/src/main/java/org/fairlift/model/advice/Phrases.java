package org.fairlift.model.advice;

import java.util.List;
import java.util.Locale;
import org.fairlift.model.plan.Amounts;

/** Figures and lists within sentences. */
final class Phrases {
  private Phrases() {}

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  static String count(double count, String noun) {
    String number = Amounts.of(count, 3);
    return number + " " + noun + (number.equals("1") ? "" : "s");
  }

  /** Such as {@code a, b and c}. */
  static String list(List<String> items) {
    int last = items.size() - 1;
    return last < 1
        ? String.join("", items)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
