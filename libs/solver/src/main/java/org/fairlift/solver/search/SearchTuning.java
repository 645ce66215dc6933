package org.fairlift.solver.search;

/**
 * The tuning numbers of the simulated annealing. They are not derived but tried on made-up regions,
 * so a line says what its value trades against what.
 */
final class SearchTuning {
  // The course of a cooling.

  /**
   * The share of sweeps with elastic stock, which find the plan's shape; the rest only make it
   * valid and settle it.
   */
  static final double ELASTIC_SHARE = 0.78;

  /**
   * How often the elastic curves are rebuilt: more is smoother, and each rebuilds every centre's.
   */
  static final int STAGES = 12;

  /**
   * A sweep has a move for each receiver, but with very few the prices would be steered faster than
   * the plan follows.
   */
  static final int LEAST_MOVES_PER_SWEEP = 12;

  // Temperatures, as shares of the charge for a typical trip in all scenarios.

  /** Warm enough to try other origins; warmer spends sweeps on plans with needless trips. */
  static final double FIRST_TEMPERATURE = 0.085;

  /** About as warm as the first: enough to leave a plan that has settled, and keep its shape. */
  static final double REHEAT_TEMPERATURE = 0.09;

  /** So cool that only changes of cargo and near ties still pass. */
  static final double LAST_TEMPERATURE = 0.008;

  /** A little warmer again, to mend the loads that were cut when stock turned firm. */
  static final double FIRM_TEMPERATURE = 0.01;

  /** The firm sweeps cool by this factor, so that they end as a plain descent. */
  static final double FIRM_COOLING = 10;

  // Elastic stock.

  /**
   * The share of a stock that may be overdrawn for each typical price that its price rises: at
   * first stock hardly binds.
   */
  static final double FIRST_ELASTICITY = 4.5;

  /**
   * Small, so that little is taken back when stock turns firm; at 0 no move could draw on an empty
   * centre.
   */
  static final double LAST_ELASTICITY = 0.12;

  /**
   * The share of a delivery at which its worth is read: short of the end, which often lies on a
   * kink.
   */
  static final double WORTH_READ_AT = 0.9;

  /**
   * The share by which each piece of overdraft is dearer than the last: finer is smoother, and
   * needs more pieces.
   */
  static final double PRICE_STEP = 0.06;

  /**
   * At {@link #PRICE_STEP} they reach some twenty typical prices or more, beyond what a move would
   * pay.
   */
  static final int OVERDRAFT_PIECES = 70;

  /** Steps start from half the typical price, so that they also rise from a price of 0. */
  static final int LEAST_STEP_DIVISOR = 2;

  /**
   * Times the most that a unit is worth, so that bounds come first; far more would dwarf the
   * temperature.
   */
  static final int UNMET_BOUND_FACTOR = 4;

  // Steering the prices after each sweep. Larger steps arrive sooner, and oscillate.

  /**
   * The share of an overdraft that is added to its offset: the largest step, as it acts on one
   * stock alone.
   */
  static final double OFFSET_STEP = 0.12;

  /** Keeps even the fastest steering from overshooting an overdraft. */
  static final double MOST_OFFSET_STEP = 0.5;

  /**
   * The most that the cost weight changes, as a share: small, since every consignment must follow
   * it.
   */
  static final double COST_WEIGHT_STEP = 0.065;

  /**
   * The most that a fleet price changes, as a share: small, since it acts on all trips of a type.
   */
  static final double FLEET_STEP = 0.055;

  /** The steps suit a run of so many sweeps or more; a shorter one steers faster, to get as far. */
  static final double STEERING_SWEEPS = 400.0;

  /** Caps that speed, which in a draft would swing the prices about. */
  static final double MOST_STEERING_SPEED = 4;

  /** The speed falls by 1 over the cooling, so prices settle without quite freezing. */
  static final double FIRST_STEERING_SPEED = 1.2;

  /**
   * Missing the limit by a third of its distance from the nearer end of the front gives a full
   * step.
   */
  static final double EXCESS_GAIN = 3;

  /** Missing a budget by an eighth gives a full step, since cost answers its weight only slowly. */
  static final int BUDGET_GAIN = 8;

  /**
   * The share of the whole front added to that distance, so that steering at either end is not all
   * or nothing.
   */
  static final double LEAST_REACH = 0.02;

  /** Times the first guess: keeps the weight above 0 where the limit is out of reach. */
  static final double LEAST_COST_WEIGHT = 1e-7;

  /** Times the first guess: keeps the weight finite where the limit is met for nothing. */
  static final double MOST_COST_WEIGHT = 1e7;

  /**
   * The rough cost counts only nearest origins, and the last gains are the dearest, so it is too
   * low.
   */
  static final double COST_GUESS_FACTOR = 1.1;

  /**
   * In typical trips: added to a price before it is stepped by a share, so that it can rise from 0.
   */
  static final double FLEET_PRICE_BASE = 0.3;

  /** Between 0 and 1, so that the price rises with no trip to spare and falls with one. */
  static final double SPARE_TRIPS = 0.5;

  /** In typical trips: with fewer hours left, too few moves find room. */
  static final double SPARE_HOURS = 1.5;

  /**
   * A large fleet keeps this share spare instead, so that moves have room; more would leave it
   * unused.
   */
  static final double SPARE_FLEET_SHARE = 0.004;

  // Steering once stock is firm.

  /**
   * Shortfall weighs this share more above the limit and less below; under 1, so that fairer still
   * counts as better.
   */
  static final double LIMIT_KINK = 0.25;

  /**
   * After a sweep within the limit: small, so that the search hovers at the limit and crosses it
   * often.
   */
  static final double COST_WEIGHT_RISE = 1.01;

  /** The same after a sweep beyond the limit. */
  static final double COST_WEIGHT_FALL = 0.99;

  /**
   * Divided by the sweeps, the further fall of the cost weight while the limit was never met:
   * enough for cost to count for almost nothing by the end.
   */
  static final double EXTRA_CUT_RATE = 140;

  /**
   * Divided by the sweeps, the fall of fleet prices in each: they end at about a fifth, so that the
   * spare trips get used.
   */
  static final double FLEET_PRICE_FADE = 7;

  /** Keeps those two falls from wiping out a price in one sweep of a short run. */
  static final double MOST_FALL_PER_SWEEP = 0.5;

  // The kinds of move, each with its weight in a draw.

  /** Reloading one pair changes no route, but is quick, and makes the plan follow the prices. */
  static final double RELOADS = 21;

  /** Replacing an origin changes routes without adding any. */
  static final double REPLACEMENTS = 20;

  /** Adding an origin may also push others out, and takes longest. */
  static final double ADDITIONS = 26;

  /** Dropping one gets little, since a reload also drops what does not pay. */
  static final double DROPS = 7;

  /** Diverting moves scarce stock from one receiver to another, which no other move can. */
  static final double DIVERSIONS = 28;

  /** Exchanging touches two receivers too, and seldom passes. */
  static final double EXCHANGES = 8;

  /** So many moves go to the dearer of two receivers: with all, the cheapest would get none. */
  static final double DEARER_RECEIVER_SHARE = 0.5;

  /** A centre that gets nothing mostly tries spare stock, and now and then another's. */
  static final int DIVERT_TO_UNSERVED_ONE_IN = 4;

  /**
   * In temperatures: a new pair that loses more would pass about one time in ninety, and is not
   * followed up.
   */
  static final double TOLERATED_LOSS = 4.5;

  /**
   * In temperatures, a random bonus for each size of load: enough to vary near ties, not to pick
   * poor sizes.
   */
  static final double SIZE_NOISE = 3;

  // The choice of a new origin: half of the draws take one of the centre's own candidates.

  /** So that each draw below is a tenth. */
  static final int ORIGIN_DRAWS = 10;

  /** An origin that serves a neighbour is likely to suit, so it gets most of the other draws. */
  static final int NEIGHBOURS_ORIGIN_BELOW = 3;

  /** One draw takes any origin in use, which may be far but has proved to have stock. */
  static final int ANY_USED_ORIGIN_DRAW = 3;

  /** One draw takes another centre's candidate, so that no listed origin is ruled out. */
  static final int ANY_LISTED_ORIGIN_DRAW = 4;

  // Candidate lists. Longer ones miss fewer good pairs, and waste more moves.

  /** The nearest origins are listed however little they have, since their trips are cheap. */
  static final int NEAREST_FOR_COMMODITY = 3;

  /**
   * So many large origins are listed at least, so that there is a choice when the nearest is empty.
   */
  static final int NEAREST_LARGE = 4;

  /** An origin is large if it has a third of the need, so that a few can meet it. */
  static final int LARGE_ORIGIN_DIVISOR = 3;

  /** The list goes on until it holds twice the need, since other centres draw on it too. */
  static final int NEED_COVERED = 2;

  /** Receivers to copy and swap origins with: further ones seldom share any. */
  static final int NEIGHBOURS = 8;

  /**
   * Times a centre's furthest origin: caps a distance, so that one missing route does not make a
   * neighbour infinitely far.
   */
  static final int FAR_FACTOR = 2;

  // Loading a consignment.

  /**
   * The knapsack merges lots whose worth is within this share: quick, and precise enough while the
   * search is warm.
   */
  static final double FIRST_ROUGHNESS = 0.25;

  /** Finer at the end, where small differences decide; exact would slow every move. */
  static final double LAST_ROUGHNESS = 0.04;

  /** The size that pays with split trips is only a guess, so now and then another is tried. */
  static final int RANDOM_SIZE_ONE_IN = 3;

  /** That size lies between this and 1 more, times the guess, and so is centred on it. */
  static final double LEAST_RANDOM_SIZE = 0.5;

  /**
   * Shrinks a load that the fleet cannot carry: nearer 1 uses the fleet more fully, after more
   * tries.
   */
  static final double FEWER_TRIPS_FACTOR = 0.7;

  /** Room over load: less is not worth another knapsack. */
  static final double LEAST_ROOM_TO_TOP_UP = 1.001;

  /**
   * The first share cut from whole units that do not stow: small, as one unit less is often enough.
   */
  static final double FIRST_STOWAGE_CUT = 0.004;

  /** Reaches nearly all in six cuts, for each tries a stowage, which is slow. */
  static final int STOWAGE_CUT_GROWTH = 3;

  /**
   * Halves a relay's least charge, which only screens pairs, since a direct trip may be cheaper for
   * a small load.
   */
  static final int RELAY_DISCOUNT = 2;

  // Rounding errors.

  /**
   * Numbers that differ by a smaller share are equal: some thousand times the error of one
   * operation.
   */
  static final double RELATIVE_NOISE = 1e-12;

  /** Shortfall is a running sum that gathers errors, so a smaller share is no gain. */
  static final double LEAST_SHORTFALL_GAIN = 1e-9;

  /** Keeps a rounding error from losing a whole unit. */
  static final double WHOLE_UNIT_NOISE = 1e-9;

  /** A lot that gains a smaller share of its worth is a tie, and is not moved. */
  static final double LEAST_WORTH = 1e-9;

  /** Only keeps a capacity of 0 from being divided by. */
  static final double LEAST_CAPACITY = 1e-9;

  /** Too small to matter, but among free trips it prefers the fewest and the quickest. */
  static final double TIE_BREAK_COST = 1e-9;

  /** Times the roughness: the share by which the slopes that a taking curve joins may differ. */
  static final double CURVE_ROUGHNESS = 1.5;

  /** Loads are mostly sized for the cheapest types alone. Another may fit an odd load better. */
  static final int ANY_TYPE_ONE_IN = 4;

  /** In temperatures: a move that is worse passes too seldom to be worth a draw. */
  static final int MOST_TOLERATED_RISE = 12;

  // Overbooking. A type with no hour to spare would bar every move that needs it, whatever the
  // gain.

  /** In typical trips, the hours that a type may be overbooked by when a cooling starts. */
  static final double OVERBOOKED_TRIPS = 5;

  /** The share of the elastic sweeps over which that falls to none; the rest undo what is left. */
  static final double OVERBOOKED_UNTIL = 0.9;

  /** The share of those hours that the prices aim to use: little, so that moves still have room. */
  static final double OVERBOOKED_AIM = 0.25;

  private SearchTuning() {}
}
