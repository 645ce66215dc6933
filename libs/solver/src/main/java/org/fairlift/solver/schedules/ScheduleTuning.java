package org.fairlift.solver.schedules;

/** The tuning numbers of schedules: how much rounding error they allow for. */
final class ScheduleTuning {
  /** Costs that differ by a smaller share are one sum in two orders, so shortfall decides. */
  static final double SAME_COST_NOISE = 1e-12;

  /**
   * The most that is cleared from a hub as a rounding error, in units: less than the checker would
   * notice.
   */
  static final double HUB_TRACE = 1e-7;

  /** The same as a share of all that moves, so that real amounts of a tiny commodity stay. */
  static final double HUB_TRACE_SHARE = 1e-12;

  /**
   * A shipment that passes a bound by a smaller share is set to it: less than the checker would
   * notice.
   */
  static final double BOUND_NOISE = 1e-7;

  /**
   * Solvers' tolerances can lift a bound just over the cost; one that is further above is unsound.
   */
  static final double MOST_BOUND_OVER_COST = 1.001;

  private ScheduleTuning() {}
}
