package org.fairlift.solver.network;

/** The tuning numbers of the network: how much rounding error it allows for. */
final class NetworkTuning {
  // Limits on shortfall, of which the checker allows a slack.

  /**
   * Models get a little of the slack, so that an exact limit is feasible, and the rest covers their
   * own errors.
   */
  static final double WORKING_SLACK_SHARE = 0.2;

  /**
   * Just short of all, so that what the solver accepts the checker does too, though it sums in
   * another order.
   */
  static final double ACCEPTED_SLACK_SHARE = 0.9;

  /**
   * The slack is relative, so a limit near 0 takes it from this share of the shortfall of moving
   * nothing, or of 1 if less.
   */
  static final double LEAST_SLACK_BASE = 0.1;

  // Rounding errors.

  /**
   * Numbers that differ by a smaller share are equal: some thousand times the error of one
   * operation.
   */
  static final double RELATIVE_NOISE = 1e-12;

  /** Keeps a rounding error from adding or losing a whole unit. */
  static final double WHOLE_UNIT_NOISE = 1e-9;

  // Memory.

  /** Only the arrays' first size: they double when they are full. */
  static final int FIRST_PIECES = 16;

  // The measure proportional.

  /** A programme with fewer pieces of shortfall is quick with all of them. */
  static final int MANY_PIECES = 2000;

  /**
   * The share of the lowest shortfall that first deliveries may add in all. It covers the few
   * smallest centres, but not a stock that has fewer units than there are centres.
   */
  static final double MOST_FIRST_DELIVERY_LOSS = 0.001;

  /** Of a centre's ideal quantity: enough to be worth a trip, and loose enough for the search. */
  static final double FIRST_DELIVERY_SHARE = 0.5;

  /** With more units to a trip, little room is lost between them, and patterns are many. */
  static final int MOST_LARGE_UNITS_A_TRIP = 12;

  /** Each lane that is priced looks at all of them. */
  static final int MOST_PATTERNS = 4000;

  private NetworkTuning() {}
}
