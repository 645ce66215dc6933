package org.fairlift.exchange.sheets;

import java.math.BigDecimal;
import java.math.MathContext;

/** Removes the error that binary arithmetic leaves in the last digits of a number. */
final class FloatingPointNoise {
  private static final MathContext SURE_DIGITS = new MathContext(13);
  private static final int MOST_DIGITS_MEANT = 9;

  private FloatingPointNoise() {}

  /** 28.5 for 28.499999999999996. A number that is not all but a short one keeps every digit. */
  static double removedFrom(double number) {
    if (!Double.isFinite(number) || number == Math.rint(number)) {
      return number;
    }
    BigDecimal rounded = BigDecimal.valueOf(number).round(SURE_DIGITS).stripTrailingZeros();
    return rounded.precision() <= MOST_DIGITS_MEANT ? rounded.doubleValue() : number;
  }
}
