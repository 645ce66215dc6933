package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.SHARED_COLUMNS_SHARE;

import java.util.List;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Allocation;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.schedules.Haul;
import org.jspecify.annotations.Nullable;

/**
 * The columns of the priced programme at the middle of the ladder, for every level to start from.
 * Under {@code paper} the centres' bounds decide most of a plan, so the levels use much the same.
 * Safe to share.
 */
final class SharedColumns {
  private final Network network;
  private @Nullable List<Haul> hauls;

  SharedColumns(Network network) {
    this.network = network;
  }

  /** None under other measures, and where the programme is too slow to solve once more. */
  synchronized List<Haul> hauls(Deadline deadline) {
    if (hauls != null) {
      return hauls;
    }
    boolean suits =
        network.fairness() == Fairness.PAPER
            && PricedLp.isQuick(network)
            && !network.hasLargeUnits();
    Deadline time = deadline.share(SHARED_COLUMNS_SHARE);
    List<Haul> found =
        suits
            ? PricedLp.cheapestHauls(network, middleLimit(), null, List.of(), 0, time)
            : List.of();
    hauls = time.cutWorkShort() ? null : found;
    return found;
  }

  private double middleLimit() {
    double limit = network.unmovedShortfall();
    for (int k = 0; k < network.commodities; k++) {
      Allocation allocation = Allocation.within(network, k);
      limit += allocation.change(allocation.totalAt(0.5));
    }
    return network.workingLimit(limit);
  }
}
