package org.fairlift.model.plan;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Shipments, and the movements that deliver them in each road scenario.
 *
 * @param level 1 is the fairest
 * @param epsilon the limit on shortfall that it was planned for; null where a file gives none
 * @param hours the expected hours of all trips
 * @param cost those hours, each weighed by its vehicle's price
 * @param costBound no plan within {@code epsilon} costs less
 */
public record Plan(
    int level,
    @Nullable Double epsilon,
    double shortfall,
    double hours,
    double cost,
    double costBound,
    List<Shipment> shipments,
    List<Movement> movements) {
  public Plan {
    shipments = List.copyOf(shipments);
    movements = List.copyOf(movements);
  }

  /** Its epsilon, or its own shortfall where it has none. */
  double limit() {
    return epsilon == null ? shortfall : epsilon;
  }

  Plan withBound(double bound) {
    return new Plan(
        level, epsilon, shortfall, hours, cost, Math.min(bound, cost), shipments, movements);
  }

  /** The share of the cost that a better plan could save at most, from 0 to 1. */
  public double gap() {
    return cost > 0 ? Math.max(0, cost - costBound) / cost : 0;
  }
}
