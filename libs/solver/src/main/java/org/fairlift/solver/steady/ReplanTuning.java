package org.fairlift.solver.steady;

/**
 * The tuning numbers of re-planning. Most are not derived but chosen, so a line says what its value
 * trades against what.
 */
final class ReplanTuning {
  // What is kept.

  /**
   * The share of its gain by which the fairest level's draft may miss its aim, which whole trips
   * often cannot reach.
   */
  static final double FAIREST_MISS = 0.05;

  /**
   * So many tolerances fairer than its aim, a plan may have trips to spare; fewer would shed trips
   * after slight reports.
   */
  static final double OVERSHOOT = 5;

  /**
   * Where the fairest level misses its aim, two solves differ in cost by chance, so a saving must
   * be so many times larger.
   */
  static final double FAIREST_CAUTION = 4;

  /**
   * A repaired plan must come within half the margin, so that the next report does not tip it over
   * again.
   */
  static final int REPAIR_MARGIN_DIVISOR = 2;

  /**
   * Changes that concern more lanes are about the whole operation, and a cold draft serves them
   * sooner.
   */
  static final int MOST_LANES_FOR_CHANGES = 2000;

  /** Costs that differ by a smaller share are equal, even with a steadiness of 0. */
  static final double SAME_COST_NOISE = 1e-9;

  // The prices of the least change.

  /**
   * Of shifting a full load, in typical trips: above 0 so that loads stay put, far below 1 so that
   * cargo moves before trips do.
   */
  static final double CARGO_SHIFT_PRICE = 0.03;

  /**
   * Times what the hauls pay on average to lower shortfall: high, since the last gains cost far
   * more than the average.
   */
  static final double MISSED_LIMIT_FACTOR = 100;

  /**
   * Of holding back a load that is owed, in typical trips: more than any trips that could carry it.
   */
  static final double OWED_CUT_PRICE = 1e4;

  /** Makes that cut clearly dearer than missing the limit by as much. */
  static final int OWED_CUT_FACTOR = 10;

  /**
   * The weight of a rise in shortfall, just enough to take what is owed from the centre that loses
   * least.
   */
  static final double TIE_BREAK = 1e-4;

  /** Scaled quantities are near 1, so below this they are rounding noise. */
  static final double SCALED_NOISE = 1e-9;

  /**
   * Kinks of shortfall kept exact on each side of a shipment: few, since a repair moves it little
   * and each adds a column.
   */
  static final int EXACT_KINKS = 4;

  // Making trips and units whole.

  /**
   * One in so many fractional trips is rounded at a time: smaller batches add fewer trips, and take
   * more solves.
   */
  static final int BATCH_DIVISOR = 4;

  /** After so many rounds all are rounded at once, since a draft is waiting. */
  static final int CAREFUL_ROUNDS = 30;

  /**
   * Rounding can make other amounts fractional without end; past this a cold draft is the quicker
   * way.
   */
  static final int MOST_ROUNDS = 80;

  /**
   * The most simplex work, counted so that every run is the same: more saves the trips of larger
   * plans, and delays drafts.
   */
  static final long EFFORT = 150_000_000L;

  /** An amount this near a whole number is whole: the size of the simplex's own errors. */
  static final double WHOLE_NOISE = 1e-7;

  // Owed deliveries.

  /**
   * Less is slight, and as a rule gets no trip of its own: lower serves smaller changes, and
   * changes more trips.
   */
  static final double SLIGHT_SHARE_OF_NEED = 0.05;

  /** Keeps a solver's rounding error from making a whole unit owed. */
  static final double WHOLE_UNIT_NOISE = 1e-6;

  /** The share of what the deliveries would gain that may be forgone to save a trip. */
  static final double NEAR_ENOUGH = 0.05;

  /**
   * A repair that gains a smaller share than this of what is owed only breaks a tie another way.
   */
  static final double LEAST_GAIN = 1e-3;

  /** A smaller share of a delivery that is missing is a solver's rounding error. */
  static final double MISSING_NOISE = 1e-6;

  // What the rounding of waybills leaves behind.

  /** Waybills have two decimals, so each can be off by this much. */
  static final double WAYBILL_ROUNDING = 0.01;

  /** Added to the full loads that a centre holds, for the part loads that it may have had too. */
  static final int SPARE_WAYBILLS = 2;

  /**
   * Where units are large, a hundredth of one is real goods, so a residue is also at most this
   * share of a need.
   */
  static final double MOST_OF_A_NEED = 0.01;

  /** Cargo that fills half a trip is a load, however small its numbers. */
  static final double MOST_OF_A_TRIP = 0.5;

  /**
   * A dispatch that takes all but this share of a cargo takes all of it, as the checker's slack is
   * as large.
   */
  static final double DISPATCH_NOISE = 1e-6;

  // Small repairs of large plans.

  /** A plan with fewer receivers is repaired as a whole, which is then quick and finds more. */
  static final int LEAST_RECEIVERS_TO_NARROW = 30;

  /** A repair that affects a larger share of the receivers saves little by leaving out the rest. */
  static final double MOST_AFFECTED_SHARE = 0.6;

  /** So many centres may give up or take a commodity, since the trips of one may have no room. */
  static final int LEAST_AFFECTED = 2;

  /** Times the difference, what those centres can give up or take: more spreads it more thinly. */
  static final double AFFECTED_ROOM = 3;

  /** At the fairest level, a centre that holds nothing keeps this share of its largest delivery. */
  static final double KEPT_OF_FIRST_DELIVERY = 0.1;

  // Estimates of the cold solve.

  /** A bound below this share of the cost says too little of how that cost would change. */
  static final double LEAST_BOUND_SHARE = 0.05;

  /** Where the gap grows by more in one re-plan, the bound is proved again from new prices. */
  static final double MOST_GAP_GROWTH = 0.01;

  /** A wide gap may grow by this share of itself besides, since it varies more by chance. */
  static final double GAP_NOISE_SHARE = 0.1;

  /** Enough for several fronts of 1,000 centres. */
  static final long MOST_ESTIMATE_BYTES = 48L << 20;

  /** So that many small estimates count too. */
  static final long BYTES_BESIDE_PRICES = 16_384;

  private ReplanTuning() {}
}
