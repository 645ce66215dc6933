package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.LEAST_SHORTFALL_GAIN;
import static org.fairlift.solver.search.SearchTuning.RELATIVE_NOISE;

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
    boolean cheaper = state.cost < cost * (1 - RELATIVE_NOISE);
    boolean fairer = itsShortfall < shortfall * (1 - LEAST_SHORTFALL_GAIN);
    boolean better =
        meetsLimit()
            ? itsShortfall <= limit
                && (cheaper || (fairer && state.cost <= cost * (1 + RELATIVE_NOISE)))
            : itsShortfall <= limit
                || fairer
                || (cheaper && itsShortfall <= shortfall * (1 + RELATIVE_NOISE));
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
