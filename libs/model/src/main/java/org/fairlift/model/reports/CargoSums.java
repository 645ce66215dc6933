package org.fairlift.model.reports;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairlift.model.check.Tolerance;

/** Sums of cargoes. They are worked out in decimals, so that 0.1 and 0.2 make 0.3. */
final class CargoSums {
  /** People copy quantities that were printed to two decimals. */
  private static final double PRINTED_ROUNDING = 0.005;

  private CargoSums() {}

  static Map<String, Double> sum(List<Map<String, Double>> cargoes) {
    if (cargoes.size() < 2) {
      return cargoes.isEmpty() ? Map.of() : cargoes.get(0);
    }
    Map<String, Double> sum = new TreeMap<>();
    cargoes.forEach(
        cargo -> cargo.forEach((id, quantity) -> sum.merge(id, quantity, CargoSums::add)));
    return sum;
  }

  /** What one cargo has more of than another. */
  static Map<String, Double> beyond(Map<String, Double> cargo, Map<String, Double> other) {
    Map<String, Double> more = new TreeMap<>();
    cargo.forEach(
        (id, quantity) -> {
          double less = other.getOrDefault(id, 0.0);
          if (quantity > less) {
            more.put(id, add(quantity, -less));
          }
        });
    return more;
  }

  /** The same without what is only a matter of rounding on paper. */
  static Map<String, Double> plainlyBeyond(Map<String, Double> cargo, Map<String, Double> other) {
    Map<String, Double> more = beyond(cargo, other);
    more.entrySet().removeIf(item -> !Tolerance.exceeds(item.getValue(), PRINTED_ROUNDING));
    return more;
  }

  private static double add(double a, double b) {
    return BigDecimal.valueOf(a).add(BigDecimal.valueOf(b)).doubleValue();
  }
}
