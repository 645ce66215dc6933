package org.fairlift.model.coverage;

import java.util.Locale;
import org.fairlift.model.plan.Amounts;

/** The figures in the sentences about a front, rounded as in its table. */
final class Wording {
  private Wording() {}

  static String percent(double share) {
    return String.format(Locale.ROOT, "%.1f%%", 100 * share);
  }

  static String amount(double amount) {
    return amount >= 100 ? String.format(Locale.ROOT, "%,.0f", amount) : Amounts.of(amount, 3);
  }

  static String count(long count, String noun) {
    return amount((double) count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as {@code 3 more centres get nothing}, for a change that is not 0. */
  static String changeInCentresWithNothing(int change) {
    return count(Math.abs(change), change > 0 ? "more centre" : "fewer centre")
        + (Math.abs(change) == 1 ? " gets nothing" : " get nothing");
  }
}
