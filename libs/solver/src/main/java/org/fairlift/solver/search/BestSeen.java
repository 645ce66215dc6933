package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.LEAST_SHORTFALL_GAIN;
import static org.fairlift.solver.search.SearchTuning.RELATIVE_NOISE;

import java.util.List;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Schedule;

/**
 * The cheapest consignments seen within a limit on shortfall, or failing that the fairest. With a
 * budget in place of a limit, it is the fairest within that budget.
 */
final class BestSeen {
  private final double limit;
  private final double budget;
  private List<Consignment> consignments = List.of();
  private double cost = Double.POSITIVE_INFINITY;
  private double shortfall = Double.POSITIVE_INFINITY;

  BestSeen(double limit) {
    this(limit, Double.POSITIVE_INFINITY);
  }

  private BestSeen(double limit, double budget) {
    this.limit = limit;
    this.budget = budget;
  }

  static BestSeen withinBudget(double budget) {
    return new BestSeen(Double.NEGATIVE_INFINITY, budget);
  }

  List<Consignment> consignments() {
    return consignments;
  }

  /** Whether any consignments were seen within the limit, or within the budget. */
  boolean meetsLimit() {
    return Double.isFinite(budget) ? cost <= budget : shortfall <= limit;
  }

  void consider(SearchState state, double itsShortfall) {
    boolean cheaper = state.cost < cost * (1 - RELATIVE_NOISE);
    boolean fairer = itsShortfall < shortfall * (1 - LEAST_SHORTFALL_GAIN);
    boolean better =
        shortfall <= limit
            ? itsShortfall <= limit
                && (cheaper || (fairer && state.cost <= cost * (1 + RELATIVE_NOISE)))
            : itsShortfall <= limit
                || fairer
                || (cheaper && itsShortfall <= shortfall * (1 + RELATIVE_NOISE));
    if (better && state.cost <= budget) {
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
