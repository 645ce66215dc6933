package org.fairlift.solver.loading;

import org.fairlift.solver.network.Hold;

/** The tuning numbers of the knapsack and of stowage. */
final class LoadingTuning {
  /**
   * Rounds of pricing volume. Each finds a better load or ends it, so this only guards against
   * cycling on rounding errors.
   */
  static final int MOST_ROUNDS = 24;

  /** A load this near its ceiling is the best, but for rounding. */
  static final double OPTIMAL_NOISE = 1e-9;

  /**
   * Times the roughness, the share of its worth that a rough load may fall short by: more saves
   * rounds, and loses worth.
   */
  static final double ROUGH_STOP = 0.03;

  /** Only the arrays' first size: they double when they are full. */
  static final int FIRST_LOTS = 64;

  /**
   * A full trip, with more slack than counting trips allows and less than the checker does, so what
   * was counted stows.
   */
  static final double FULL = 1 + 10 * Hold.SPILL;

  private LoadingTuning() {}
}
