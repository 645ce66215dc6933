package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.BYTES_BESIDE_PRICES;
import static org.fairlift.solver.steady.ReplanTuning.MOST_ESTIMATE_BYTES;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.fairlift.model.plan.Plan;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The estimates for the plans that this process made last. Their prices are too large to travel
 * with a plan, and a re-plan that finds none only takes longer.
 */
final class ColdEstimates {
  private record Key(double cost, double shortfall, double bound, int movements) {
    Key(Plan plan) {
      this(plan.cost(), plan.shortfall(), plan.costBound(), plan.movements().size());
    }
  }

  /** The least recently used first. */
  private static final Map<Key, ColdEstimate> KEPT = new LinkedHashMap<>(16, 0.75f, true);

  private static long bytes;

  private ColdEstimates() {}

  static synchronized @Nullable ColdEstimate of(Plan plan, Network network) {
    ColdEstimate found = KEPT.get(new Key(plan));
    return found != null && found.suits(network) ? found : null;
  }

  /** The first for a plan stays, so that two re-plans from it are the same. */
  static synchronized void keep(Plan plan, ColdEstimate estimate) {
    if (KEPT.putIfAbsent(new Key(plan), estimate) == null) {
      bytes += size(estimate);
    }
    Iterator<ColdEstimate> oldest = KEPT.values().iterator();
    while (bytes > MOST_ESTIMATE_BYTES) {
      bytes -= size(oldest.next());
      oldest.remove();
    }
  }

  private static long size(ColdEstimate estimate) {
    return BYTES_BESIDE_PRICES + (long) Double.BYTES * estimate.prices().values().length;
  }
}
