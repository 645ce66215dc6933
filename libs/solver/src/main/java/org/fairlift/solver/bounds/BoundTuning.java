package org.fairlift.solver.bounds;

/**
 * The tuning numbers of the lower bound on cost. Any values give a true bound; they decide only how
 * tight it is, and how soon. Most are not derived but chosen, so a line says what its value trades
 * against what.
 */
final class BoundTuning {
  // The ascent.

  /**
   * Only a pass over all lanes proves a bound, and it is slow; between passes the watched lanes go
   * stale.
   */
  static final int STEPS_BETWEEN_PROOFS = 40;

  /**
   * The step of an extra pass over all lanes: prices move fastest at first, and the lanes to watch
   * with them.
   */
  static final int FIRST_EARLY_PROOF = 5;

  /** The step of another, after a longer wait, as the prices slow down. */
  static final int SECOND_EARLY_PROOF = 15;

  /**
   * As a share of a price's scale: larger leaves poor starting prices sooner, and spoils good ones.
   */
  static final double FIRST_STEP_SIZE = 0.1;

  /** Small, so that the prices come to rest; smaller wastes the last steps. */
  static final double LAST_STEP_SIZE = 0.003;

  /**
   * Adam's decay of the mean slope: about five steps, which evens out the jumps of whole trips but
   * lags.
   */
  static final double MOMENTUM = 0.8;

  /**
   * Adam's decay of the squared slope: about fifty steps, short beside a run so that it can adapt.
   */
  static final double SQUARE_DECAY = 0.98;

  /**
   * The step of the cost weight's logarithm, in step sizes: faster unsettles the prices that depend
   * on it.
   */
  static final double COST_WEIGHT_STEP = 0.6;

  /**
   * A relaxed cost that is a third of the plan's off the bound gives a full step; more gain
   * oscillates.
   */
  static final int COST_WEIGHT_GAIN = 3;

  /**
   * A fleet price's scale is the whole charge of an hour or a trip, so it can rise from 0 to
   * matter.
   */
  static final double FLEET_PRICE_SCALE = 1;

  /**
   * An origin price's scale, in usual worths: less than a destination's, for it acts on many lanes
   * at once.
   */
  static final double ORIGIN_PRICE_SCALE = 0.5;

  /**
   * A tier's scale is half the commodity's usual worth and half its own, so that a flat tier still
   * moves.
   */
  static final double USUAL_WORTH_SHARE = 0.5;

  /**
   * The share of a delivery at which its worth is read: short of the end, which often lies on a
   * kink.
   */
  static final double WORTH_READ_AT = 0.9;

  /**
   * A little of each need counts in the usual worth, so that a commodity which nobody gets still
   * has one.
   */
  static final double UNSERVED_WEIGHT = 1e-3;

  /** The share of all shortfall that comes off the bound, well above the rounding of its sums. */
  static final double ROUNDING_MARGIN = 1e-9;

  /** A floor, as a share of cost over shortfall, so that a dual of 0 gives a finite cost weight. */
  static final double LEAST_SHORTFALL_PRICE = 1e-9;

  /** Only keeps a shortfall of 0 from being divided by. */
  static final double LEAST_DIVISOR = 1e-300;

  // The tiers of what a centre takes.

  /**
   * One for each gap between the five cuts that {@link Multipliers} makes; more would slow every
   * lane.
   */
  static final int TIERS = 4;

  /** In usual deliveries: a cut below the usual one prices the most needed goods apart. */
  static final double LOW_TIER_END = 0.5;

  /** In usual deliveries: a cut above it, near enough to matter to plans like the good one. */
  static final double HIGH_TIER_END = 1.6;

  /**
   * A centre that the good plan leaves out would get little, so its usual delivery is a quarter of
   * the most.
   */
  static final int UNSERVED_DIVISOR = 4;

  // The relaxation.

  /**
   * A lane is watched if a load earns this share of its charge: lower misses fewer lanes, and is
   * slower.
   */
  static final double WORTH_WATCHING = 0.8;

  /** Stands in for infinity, which times a price of 0 is not a number. */
  static final double UNLIMITED_FLEET = 1e30;

  /** Filling a knapsack takes several passes over its lots, where offering them counts as 1. */
  static final int WORK_OF_A_FILL = 4;

  /** The first step from an earlier bound's prices: small, since most of them still fit. */
  static final double RESUMED_STEP_SIZE = 0.006;

  private BoundTuning() {}
}
