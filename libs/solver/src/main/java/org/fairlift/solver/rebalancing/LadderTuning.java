package org.fairlift.solver.rebalancing;

/**
 * The tuning numbers of the ladder and its notices. Most are not derived but chosen, so a line says
 * what its value trades against what.
 */
final class LadderTuning {
  // The choice of measure.

  /**
   * {@code auto} leaves {@code paper} below this share of expected demand, for in a shortage it
   * favours small centres.
   */
  static final double AMPLE_STOCK = 0.9;

  /** {@code auto} also leaves it where a centre would end with less than this share of its need. */
  static final double LEAST_SHARE_UNDER_PAPER = 0.5;

  // The top of the ladder.

  /**
   * Of the way from the lowest shortfall to moving nothing: what two kilograms in ten tonnes are
   * worth. More would let level 1 pass over small centres.
   */
  static final double TOP_SLACK = 1e-4;

  /** Every level waits for this search: more sweeps give a truer top, and a later first front. */
  static final int ESTIMATE_SWEEPS = 120;

  /** Of the time left: most is kept for the levels. */
  static final double ESTIMATE_SHARE = 0.3;

  /** Fractional trips close about this share of what a short search leaves. */
  static final double FRACTIONAL_GAIN = 0.45;

  /**
   * A short search that gets within one part in so many of the top may miss it by its own fault,
   * not the fleet's.
   */
  static final int ESTIMATE_ERROR_DIVISOR = 30;

  /**
   * The same as a share of the way from moving nothing to the top: an estimate that moves less
   * moves no aim.
   */
  static final double ESTIMATE_ERROR = 1.0 / ESTIMATE_ERROR_DIVISOR;

  // How far a re-planned level may miss its aim.

  /**
   * Below 1, for fairness is given up less readily than cost: higher keeps more trips, further from
   * the aim.
   */
  static final double TOLERANCE_PER_STEADINESS = 0.2;

  /**
   * A level with little left to gain has the tolerance of this share of all shortfall, or any
   * report would change it.
   */
  static final double LEAST_GAIN = 0.05;

  // Notices.

  /**
   * Reserves are named where a unit is worth this many times as much elsewhere, which is at half
   * the share. Plans that have been carried out leave smaller differences.
   */
  static final double RESERVE_WORTH_RATIO = 1.4;

  /** Stock over expected demand: a smaller gap than this is within the error of any count. */
  static final double SHORTAGE_BELOW = 0.995;

  /**
   * The share of a commodity's stock over which its worth is read: small, but no rounding error.
   */
  static final double QUANTITY_STEP = 1e-4;

  /** Enough digits to tell stock from demand at {@link #SHORTAGE_BELOW}. */
  static final int STOCK_DIGITS = 4;

  /** Enough digits for a percentage or a trip's hours in a sentence. */
  static final int ROUGH_DIGITS = 3;

  /** Two shortfalls that are compared may be close, so they get more digits. */
  static final int SHORTFALL_DIGITS = 5;

  /** More items would make a notice too long to read. */
  static final int MOST_LISTED = 8;

  // Rounding errors.

  /**
   * Numbers that differ by a smaller share are equal: some thousand times the error of one
   * operation.
   */
  static final double RELATIVE_NOISE = 1e-12;

  /** Decimal fractions that sum to 1 on paper miss it by far less, and get no notice. */
  static final double PROBABILITY_NOISE = 1e-9;

  /** An aim this near a plan's shortfall was read off that plan. */
  static final double SAME_AIM_NOISE = 1e-9;

  /** A fleet limit with a lower shadow price does not bind. */
  static final double PRICE_NOISE = 1e-9;

  /** A smaller quantity is a rounding error, not goods to name or a whole unit more. */
  static final double QUANTITY_NOISE = 1e-9;

  /** A smaller share of a commodity that stays behind is within the checker's slack. */
  static final double STRANDED_NOISE = 1e-6;

  private LadderTuning() {}
}
