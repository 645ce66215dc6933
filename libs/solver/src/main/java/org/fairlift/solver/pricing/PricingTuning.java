package org.fairlift.solver.pricing;

/**
 * The tuning numbers of column generation. Most are not derived but chosen, so a line says what its
 * value trades against what.
 */
final class PricingTuning {
  // When it ends.

  /**
   * The most simplex work, counted so that every run is the same: more reaches the optimum of
   * larger situations, later.
   */
  static final long EFFORT = 4_000_000_000L;

  /** The last rounds of column generation gain very little, so they are cut off. */
  static final int MOST_ROUNDS = 200;

  /** In typical trips: a column that saves less is not worth another round. */
  static final double LEAST_COST_SAVING = 1e-5;

  /** In scaled shortfall: finer than for cost, since the ladder's top is read off the result. */
  static final double LEAST_SHORTFALL_SAVING = 1e-7;

  /** First columns for each centre, commodity and vehicle: more save rounds, and slow each. */
  static final int SEED_ORIGINS = 4;

  // The price of breaking a limit, in typical trips.

  /** Above what keeping a limit usually costs, yet low enough to keep the simplex precise. */
  static final double FIRST_PENALTY = 1e4;

  /** Large, for each rise takes more rounds of pricing. */
  static final int PENALTY_GROWTH = 100;

  /**
   * A limit that is still broken above this price is taken to be out of reach; higher would drown
   * the trips' costs.
   */
  static final double LAST_PENALTY = 1e7;

  /** A limit that is missed by less is kept: the size of the simplex's own errors. */
  static final double NOISE = 1e-7;

  /**
   * Pieces of shortfall kept exact on each side of an expected shipment. Each piece that a quantity
   * crosses takes a pivot, and the chords further off lose little.
   */
  static final int EXACT_PIECES = 2;

  private PricingTuning() {}
}
