package org.fairlift.exchange.results;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;

/** So many units of a commodity. */
public record Item(Commodity commodity, double quantity) {
  /** A cargo by the names of its commodities, without the solver's rounding errors. */
  public static List<Item> listOf(Situation situation, Map<String, Double> cargo) {
    List<Item> items = new ArrayList<>();
    cargo.forEach(
        (id, given) -> {
          Commodity commodity = situation.commodities().get(situation.commodityIndex(id));
          double quantity = commodity.wholeUnits() ? Math.rint(given) : given;
          if (quantity > Tolerance.SLACK) {
            items.add(new Item(commodity, quantity));
          }
        });
    items.sort(Comparator.comparing(item -> item.commodity().name()));
    return List.copyOf(items);
  }

  public static double weightKg(List<Item> items) {
    return items.stream().mapToDouble(item -> item.weightKg()).sum();
  }

  public double weightKg() {
    return quantity * commodity.weightKg();
  }

  public static double volumeM3(List<Item> items) {
    return items.stream().mapToDouble(item -> item.volumeM3()).sum();
  }

  public double volumeM3() {
    return quantity * commodity.volumeM3();
  }
}
