package org.fairlift.model.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import org.fairlift.model.situation.Commodity;

/** Writes amounts for messages. */
public final class Amounts {
  private Amounts() {}

  /** A number to at most seven digits, with no exponent and no separators. */
  public static String of(double amount) {
    return of(amount, 7);
  }

  /** A number to at most this many digits, though never rounded above the units. */
  public static String of(double amount, int digits) {
    if (!Double.isFinite(amount)) {
      return Double.toString(amount);
    }
    BigDecimal exact = BigDecimal.valueOf(amount);
    int wholeDigits = exact.precision() - exact.scale();
    return exact
        .round(new MathContext(Math.max(digits, wholeDigits)))
        .stripTrailingZeros()
        .toPlainString();
  }

  /** A quantity with its unit and commodity, such as {@code 120 kg of Rice}. */
  public static String of(double quantity, Commodity commodity) {
    String unit = commodity.unit().isEmpty() ? "" : " " + commodity.unit();
    return of(quantity, 4) + unit + " of " + commodity.name();
  }
}
