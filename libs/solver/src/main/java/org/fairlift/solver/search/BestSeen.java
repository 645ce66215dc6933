package org.fairlift.solver.search;

import java.util.List;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Schedule;

/** The cheapest consignments seen within a limit on shortfall, or failing that the fairest. */
final class BestSeen {
  private final double limit;
  private List<Consignment> consignments = List.of();
  private double cost = Double.POSITIVE_INFINITY;
  private double shortfall = Double.POSITIVE_INFINITY;

  BestSeen(double limit) {
    this.limit = limit;
  }

  List<Consignment> consignments() {
    return consignments;
  }

  boolean meetsLimit() {
    return shortfall <= limit;
  }

  void consider(SearchState state, double itsShortfall) {
    boolean cheaper = state.cost < cost * (1 - 1e-12);
    boolean fairer = itsShortfall < shortfall * (1 - 1e-9);
    boolean better =
        meetsLimit()
            ? itsShortfall <= limit && (cheaper || (fairer && state.cost <= cost * (1 + 1e-12)))
            : itsShortfall <= limit
                || fairer
                || (cheaper && itsShortfall <= shortfall * (1 + 1e-12));
    if (better) {
      consignments = state.all();
      cost = state.cost;
      shortfall = itsShortfall;
    }
  }

  Schedule toSchedule(Network network) {
    return new Schedule(
        network,
        consignments.stream().flatMap(consignment -> consignment.hauls().stream()).toList());
  }
}
