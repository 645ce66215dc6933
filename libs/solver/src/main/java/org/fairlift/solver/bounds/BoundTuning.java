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
   * stale. The steps between two add up to this size at most.
   */
  static final double DRIFT_BETWEEN_PROOFS = 1.6;

  /** The steps before the second pass: prices move fastest at first, and the lanes to watch too. */
  static final double FIRST_PROOF = 5;

  /**
   * Each later pass waits for so many more steps for each that was made, as the prices slow down.
   */
  static final double PROOF_GROWTH = 1.6;

  /** As a share of a price's scale: large, since some of a search's prices are far off. */
  static final double FIRST_STEP_SIZE = 0.6;

  /** Duals are nearer the best prices, and larger steps would spoil them. */
  static final double STEP_SIZE_FROM_DUALS = 0.05;

  /** From an earlier bound's prices: small, since most of them still fit. */
  static final double RESUMED_STEP_SIZE = 0.008;

  /** How far a tier's first price lies from the centre's price towards the tier's own worth. */
  static final double FIRST_SPREAD = 0.55;

  /**
   * The same under {@code proportional}, where a tier's worth says more than the centre's price.
   */
  static final double STEEP_FIRST_SPREAD = 0.9;

  /** Small, so that the prices come to rest; smaller wastes the last steps. */
  static final double LAST_STEP_SIZE = 0.004;

  /**
   * Adam's decay of the mean slope: about five steps, which evens out the jumps of whole trips but
   * lags.
   */
  static final double MOMENTUM = 0.8;

  /**
   * Adam's decay of the squared slope: about ten steps, so that the large slopes of the first do
   * not slow the rest.
   */
  static final double SQUARE_DECAY = 0.9;

  /**
   * The step of the cost weight's logarithm, in step sizes: faster unsettles the prices that depend
   * on it.
   */
  static final double COST_WEIGHT_STEP = 1;

  /**
   * A relaxed cost that is a third of the plan's off the bound gives a full step; more gain
   * oscillates.
   */
  static final int COST_WEIGHT_GAIN = 3;

  /** The same for the good plan's cost, while that stands in for the bound. */
  static final double EARLY_COST_WEIGHT_GAIN = 0.55;

  /** The share of a good plan's cost that a bound usually reaches. */
  static final double USUAL_BOUND = 0.9;

  /** An early bound counts as this share of the relaxed cost at least, for it may be below 0. */
  static final double LEAST_EARLY_BOUND = 0.5;

  /**
   * A fleet price's scale is the whole charge of an hour or a trip, so it can rise from 0 to
   * matter.
   */
  static final double FLEET_PRICE_SCALE = 1.4;

  /**
   * An origin price's scale, in usual worths: less than a destination's, for it acts on many lanes
   * at once.
   */
  static final double ORIGIN_PRICE_SCALE = 0.65;

  /**
   * A tier's scale is this share of the commodity's usual worth and the rest of its own, so that a
   * flat tier still moves.
   */
  static final double USUAL_WORTH_SHARE = 0.4;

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

  // The tiers of what a centre gives or takes.

  /**
   * In usual deliveries, where the tiers end, but for the last. They are near enough to matter to
   * plans like the good one; more would slow every lane.
   */
  static final double[] TIER_ENDS = {0.5, 1, 1.6};

  /**
   * The same under {@code proportional}, where the first goods are worth far more than the next.
   */
  static final double[] FINE_TIER_ENDS = {0.2, 0.55, 1, 1.6, 3};

  /** With so few centres there is time for the fine tiers under any measure. */
  static final int FEW_CENTRES = 60;

  /** The most that a centre has. */
  static final int TIERS = 6;

  /**
   * A centre that the good plan leaves out would get less of its need than those that it serves.
   */
  static final double UNSERVED_SHARE = 0.65;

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

  /**
   * In step sizes, how much nearer to paying a lane may come in one step. Less passes over more
   * lanes, and misses some that have begun to pay.
   */
  static final double PRICE_DRIFT = 1.2;

  /** So few watched lanes are quickly weighed, and none of them is passed over. */
  static final int FEW_LANES = 1500;

  /**
   * In step sizes, the share of its charge within which a lane counts in part. It steadies the
   * slopes, and more would aim beside the best prices.
   */
  static final double SMOOTHING = 1;

  /** Added to that share, for the last steps. */
  static final double LEAST_SMOOTHING = 0.02;

  /** A cut that is nearer the end than this share is the end. */
  static final double LAST_TIER_NOISE = 1e-6;

  /** A lane stays watched for so many passes after it paid, since prices tend to swing back. */
  static final int IDLE_PASSES = 10;

  /**
   * A plan's weighed cost starts at this share of its fall in shortfall at least. A search that
   * misses its limit gives cost almost no weight.
   */
  static final double LEAST_WEIGHED_COST = 0.07;

  private BoundTuning() {}
}
