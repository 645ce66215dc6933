package org.fairlift.cli.operation;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairlift.cli.terminal.Figures;

/** The ledger's quantities, with every decimal that a waybill may have, so that they add up. */
final class Quantities {
  private static final int DECIMALS = 3;

  private Quantities() {}

  static String of(double quantity) {
    BigDecimal rounded = rounded(quantity);
    return Figures.fixed(rounded.doubleValue(), Math.max(0, rounded.stripTrailingZeros().scale()));
  }

  /** Such as {@code rice 128.5, tent 3}. */
  static String of(Map<String, Double> cargo) {
    return cargo.isEmpty()
        ? "nothing"
        : new TreeMap<>(cargo)
            .entrySet().stream()
                .map(item -> item.getKey() + " " + of(item.getValue()))
                .collect(Collectors.joining(", "));
  }

  /** -1, 0 or 1, as it is printed. */
  static int sign(double quantity) {
    return rounded(quantity).signum();
  }

  /** What was sent beyond what arrived. */
  static Map<String, Double> missing(Map<String, Double> sent, Map<String, Double> arrived) {
    Map<String, Double> rest = new TreeMap<>(sent);
    rest.replaceAll((commodity, quantity) -> quantity - arrived.getOrDefault(commodity, 0.0));
    rest.values().removeIf(quantity -> sign(quantity) <= 0);
    return rest;
  }

  private static BigDecimal rounded(double quantity) {
    return BigDecimal.valueOf(quantity).setScale(DECIMALS, RoundingMode.HALF_UP);
  }
}
