package org.fairlift.cli.terminal;

import java.util.Locale;
import java.util.OptionalDouble;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.situation.Commodity;

/** Numbers rounded for reading, the same in every locale. */
public final class Figures {
  private Figures() {}

  /** Whole from 100 up, and to three digits below. */
  public static String amount(double amount) {
    return Math.abs(amount) >= 100 ? fixed(amount, 0) : Amounts.of(amount, 3);
  }

  public static String fixed(double number, int decimals) {
    return String.format(Locale.ROOT, "%,." + decimals + "f", number);
  }

  public static String percent(double share) {
    return fixed(100 * share, 1) + "%";
  }

  /** A dash where there is none. */
  public static String percent(OptionalDouble share) {
    return share.isPresent() ? percent(share.getAsDouble()) : "-";
  }

  /** Such as {@code 1,200 sacks of Rice}. */
  public static String quantity(double quantity, Commodity commodity) {
    String number = amount(quantity);
    if (commodity.unit().isEmpty()) {
      return number + (number.equals("1") ? " × " : " ") + commodity.name();
    }
    return number + " " + Amounts.unitAfter(number, commodity.unit()) + " of " + commodity.name();
  }

  /** Such as {@code 1 trip} or {@code 3 trips}. */
  public static String count(long count, String noun) {
    return fixed((double) count, 0) + " " + noun + (count == 1 ? "" : "s");
  }
}
