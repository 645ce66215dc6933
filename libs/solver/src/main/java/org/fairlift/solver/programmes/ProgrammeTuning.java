package org.fairlift.solver.programmes;

/** The tuning numbers of the calls to OR-Tools. */
final class ProgrammeTuning {
  /**
   * How often a running solve's deadline is looked at: too short for a person to see, too long to
   * cost anything.
   */
  static final int WATCHDOG_MILLIS = 20;

  /**
   * A solve with no pivot still takes time, which counts as so many, so that an effort limit ends a
   * run of them.
   */
  static final int PIVOTS_PER_SOLVE = 30;

  /** A pivot in a tiny programme still takes time, which counts as so many rows. */
  static final long ROWS_PER_PIVOT = 200L;

  /**
   * All the shortfall that could be removed counts as this, so that one load's part is well above
   * the simplex's errors.
   */
  static final int SHORTFALL_UNITS = 1000;

  private ProgrammeTuning() {}
}
