package org.fairlift.solver.loading;

import org.fairlift.solver.network.Hold;

/** The tuning numbers of the knapsack and of stowage. */
final class LoadingTuning {
  /** A load takes about one pivot for each lot, so this only guards against cycling. */
  static final int MOST_PIVOTS_A_LOT = 16;

  /** Two commodities whose volumes by weight differ by a smaller share are as bulky. */
  static final double SAME_BULK_NOISE = 1e-12;

  /** The share of a load's first excess of volume that its running sum may be off by. */
  static final double EXCESS_NOISE = 1e-13;

  /** A load that is over its room by a smaller share fits, but for rounding. */
  static final double OVERFULL_NOISE = 1e-12;

  /** Only the arrays' first size: they double when they are full. */
  static final int FIRST_LOTS = 64;

  /**
   * A full trip, with more slack than counting trips allows and less than the checker does, so what
   * was counted stows.
   */
  static final double FULL = 1 + 10 * Hold.SPILL;

  /** Trips this near a whole number are whole: the size of the simplex's own errors. */
  static final double WHOLE_TRIP_NOISE = 1e-9;

  /** With fewer trips, a programme leaves nearly all units to be placed one by one anyway. */
  static final int LEAST_TRIPS_FOR_PATTERNS = 4;

  private LoadingTuning() {}
}
