package org.fairlift.solver.exact;

/**
 * The tuning numbers of the methods {@code B} and {@code HF}. Most are not derived but chosen, so a
 * line says what its value trades against what.
 */
final class ExactTuning {
  // When a search ends.

  /** The relative gap that counts as optimal: the usual default of mixed-integer solvers. */
  static final double GAP = 1e-4;

  /**
   * Without a time limit, nodes end a search, so that every run is the same: more close the gap,
   * slowly.
   */
  static final int MOST_NODES = 300;

  /** A gap above this is worth a second, longer search, which stops once it is within it. */
  static final double WIDE_GAP = 0.03;

  /**
   * The second search starts afresh, so it needs many times the nodes to be worth repeating the
   * first.
   */
  static final int LONGER_SEARCH_FACTOR = 10;

  /**
   * With fewer slots than this, SCIP heeds an interrupt at once, and needs no more than its nodes.
   */
  static final int QUICK_SLOTS = 200;

  /** A programme of this size still fits in a few gigabytes. */
  static final int MOST_CARGO_VARIABLES = 1_500_000;

  // Shares of the time that is left, where there is a limit.

  /** Nearly all, for only the filling of spare room follows. */
  static final double SEARCH_SHARE = 0.95;

  /** Less with whole units, for the search is repeated with more room if they do not stow. */
  static final double WHOLE_UNITS_SEARCH_SHARE = 0.6;

  /** The fairest level's limit may be out of reach, so some time is kept to find what is not. */
  static final double FAIREST_LEVEL_SHARE = 0.7;

  /** Half for the lowest shortfall, and half for the cheapest plan that has it. */
  static final double LOWEST_SHORTFALL_SHARE = 0.5;

  /** Model H has all lanes and so takes most; model F has only those that H used. */
  static final double MODEL_H_SHARE = 0.7;

  // Giving up on a search that ignores its deadline.

  /**
   * How often the deadline is looked at: too short for a person to see, too long to cost anything.
   */
  static final long POLL_MILLIS = 20;

  /**
   * How long a late search has to return what it found: longer saves more plans, and overruns the
   * limit.
   */
  static final int POLLS_OF_GRACE = 15;

  /** One that is wanted and one that was given up on; more would pile up in memory. */
  static final int SEARCHES_PER_CORE = 2;

  /** So that on one core a few searches that were given up on do not hold up the next. */
  static final int LEAST_SEARCHES = 4;

  private ExactTuning() {}
}
