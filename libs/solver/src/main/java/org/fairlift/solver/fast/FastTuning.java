package org.fairlift.solver.fast;

import org.fairlift.solver.pricing.PricedLp;

/**
 * The tuning numbers of the default method. Most are not derived but chosen, so a line says what
 * its value trades against what.
 */
final class FastTuning {
  // Choosing the steps.

  /** So few lanes are quickest solved exactly; the time of model B grows steeply with more. */
  static final int TINY_LANES = 48;

  /** Checked first, so that the lanes of a large situation are not counted. */
  static final int TINY_CENTRES = 8;

  /** Sweeps are cheap in a tiny situation, and give a good plan in case model B is cut short. */
  static final int TINY_SWEEPS = 400;

  /** A proved gap at which further work is not worth the wait. */
  static final double SMALL_GAP = 0.005;

  /** Where lanes have many trips, a long search does not get within this, and is not started. */
  static final double NO_SEARCH_GAP = 0.015;

  /** No further dive starts within this: it costs more than polishing does. */
  static final double GOOD_ENOUGH_GAP = 0.012;

  /** A draft must be valid and early, not cheap: more sweeps delay the first front. */
  static final int DRAFT_SWEEPS = 40;

  /** Each takes as long as the draft itself, and the first mostly meets the limit. */
  static final int DRAFT_RETRIES = 2;

  /**
   * Of the level's gain: about what a draft's shortfall varies by, so that a retry clears the
   * limit.
   */
  static final double DRAFT_OVERSHOOT = 0.01;

  /**
   * Enough to show how many trips the lanes have and whether the fleet is spent; later steps do the
   * rest.
   */
  static final int SHORT_SEARCH_SWEEPS = 100;

  /** Enough to show how many trips the lanes have, where nothing else hangs on the short search. */
  static final int GLANCE_SWEEPS = 15;

  /** Of the time left: half makes sure of a plan, and leaves half to improve it. */
  static final double SHORT_SEARCH_SHARE = 0.5;

  /**
   * Lanes have many trips where their last trips are less than this share of the cost, all that
   * rounding can waste.
   */
  static final double MANY_TRIPS = 0.3;

  /** Balance rows up to which a linear programme takes about a minute. */
  static final int BEARABLE_ROWS = 4000;

  /** Balance rows up to which rounding is so quick that it is tried even where it seldom wins. */
  static final int SMALL_ROWS = PricedLp.QUICK_ROWS / 4;

  /**
   * Within this gap a long search is skipped if the short one was far behind: wider is quicker, and
   * dearer.
   */
  static final double FAIR_GAP = 0.05;

  /**
   * The short search's cost over the bound: beyond it, a long one is unlikely to get within {@link
   * #FAIR_GAP}.
   */
  static final double FAR_BEHIND = 1.05;

  // Direct delivery.

  /**
   * Each makes overbooked vehicle types dearer; a dozen can make them about a hundred times as
   * dear, and more would hardly help.
   */
  static final int DELIVERY_ATTEMPTS = 12;

  /**
   * Makes a type that is only just overbooked clearly dearer; more would swing the load to another
   * type.
   */
  static final double OVERBOOKED_COST_GROWTH = 1.5;

  /** So large that any type with room wins, yet finite, so that one is chosen where none has. */
  static final double OVERBOOKING_PENALTY = 1e12;

  /** Keeps the penalties at work on a trip that costs nothing. */
  static final double LEAST_TRIP_COST = 1e-9;

  /** Finds the total to ship to a thousandth, finer than so rough a plan needs. */
  static final int HALVINGS = 10;

  /** Keeps a rounding error from adding a whole unit. */
  static final double WHOLE_UNIT_NOISE = 1e-9;

  /**
   * The share of a commodity that may be left over as rounding error, far below what the checker
   * allows.
   */
  static final double UNDELIVERED_NOISE = 1e-9;

  /** A smaller share of a commodity is the last digits of a subtraction, and gets no trip. */
  static final double CARGO_NOISE = 1e-13;

  // Diving.

  /**
   * Of the time left: most, since there is no dive without the programme, but the dives need some.
   */
  static final double PRICED_LP_SHARE = 0.6;

  /**
   * Dives end in different plans, and the best is kept: each more takes as long, and gains less.
   */
  static final int DIVES = 2;

  /** Of that time, for the columns that all levels start from: they only save time. */
  static final double SHARED_COLUMNS_SHARE = 0.3;

  /** The share of the nearly used lanes that the first dive gets: more slow it, and gain little. */
  static final double FIRST_NEAR_MISSES = 0.3;

  /**
   * By attempt, one in so many fractional lanes is rounded at a step: smaller batches are slower
   * and more careful. They vary so that the dives do.
   */
  static final int[] DIVE_BATCHES = {12, 5, 30, 8, 12};

  /**
   * By attempt, the trips withheld for each fractional lane: too few run out of fleet, too many
   * force dear vehicles.
   */
  static final double[] DIVE_TRIPS_WITHHELD = {0.3, 0.6, 0.1, 1.2, 3};

  /**
   * The share still withheld after a solve fails: higher keeps more for the last lanes, and takes
   * more solves.
   */
  static final double WITHHELD_AFTER_RELEASE = 0.6;

  /** A lane can turn fractional again, so this ends a dive that goes on and on. */
  static final int MOST_STEPS_A_LANE = 10;

  /**
   * A dive gives up after rounding down half its lanes and this many, so that a small one has some
   * tries too.
   */
  static final int SPARE_ROUNDINGS_DOWN = 10;

  /** Trips this near a whole number are whole: the usual tolerance of mixed-integer solvers. */
  static final double WHOLE_TRIP_NOISE = 1e-6;

  // The long search.

  /**
   * Sweeps times centres, so that middling situations take about the same time: more is cheaper,
   * and slower.
   */
  static final int LONG_SEARCH_MOVES = 110_000;

  /** A large situation takes longer instead of cooling too fast. */
  static final int LEAST_SWEEPS = 500;

  /** A small situation has few plans to try, and stops early. */
  static final int MOST_SWEEPS = 3000;

  /** The first cooling starts from nothing, so it gets this many before any go to reheating. */
  static final int FIRST_SWEEPS = 700;

  /** A reheating starts from a good plan: shorter ones give more tries, each less thorough. */
  static final int REHEAT_SWEEPS = 300;

  /** Of the time left: the rest is for polishing and the bound. */
  static final double LONG_SEARCH_SHARE = 0.75;

  /**
   * The share of the expected gain from spare room that a reheating counts on: with all, it would
   * often miss the limit.
   */
  static final double SPARE_ROOM_COUNTED_ON = 0.7;

  /**
   * A reheating goes on from a plan this much dearer than the best: enough to leave a local
   * optimum, not to wander.
   */
  static final double ACCEPTED_COST_RISE = 0.003;

  /**
   * The search fills its own trips. Beyond this, a programme is too slow for the little it adds.
   */
  static final int MOST_HAULS_TO_FILL = 1200;

  /** The same below the fairest level, where it adds less still. */
  static final int MOST_HAULS_TO_FILL_BELOW_FAIREST = 300;

  /** Where filling is worth a smaller share of the cost, only the last plan is filled. */
  static final double LEAST_FILL_GAIN = 0.003;

  /** On one thread, the share of their time that the first cooling gets before the bound. */
  static final double FIRST_COOLING_SHARE = 0.7;

  // Polishing.

  /** Of the time left: the rest is for filling spare room and the bound. */
  static final double POLISH_SHARE = 0.8;

  /**
   * Simplex work for each percent of gap above {@link #SMALL_GAP}, so that little is spent where
   * little is to gain.
   */
  static final long POLISH_EFFORT_PER_PERCENT = 60_000_000L;

  /** Caps the wait, for a wide gap is often a weak bound and not a poor plan. */
  static final long MOST_POLISH_EFFORT = 20_000_000L;

  /**
   * The lanes freed at a time, on average: more allow larger changes, which few nodes cannot find.
   */
  static final int POLISH_LANES = 24;

  /** With more, the first solve alone would use up that effort. */
  static final int MOST_LANES_TO_POLISH = 1300;

  /** About one for each freed lane: many shallow searches in place of a few deep ones. */
  static final int POLISH_NODES = 25;

  /**
   * Turns for each lane with no gain before it stops: neighbourhoods are random, so one turn shows
   * little.
   */
  static final double POLISH_TURNS_IN_VAIN = 8;

  /** A smaller share of the cost may be the simplex's rounding error. */
  static final double LEAST_POLISH_GAIN = 1e-6;

  /** The size of the draw for {@link #ALL_SCENARIOS_DRAWS}. */
  static final int SCOPE_DRAWS = 5;

  /**
   * So many draws free lanes in all scenarios, which can change shipments; one scenario alone
   * reaches more centres.
   */
  static final int ALL_SCENARIOS_DRAWS = 2;

  /**
   * Most drawn lanes share no origin with the rest and are passed over; this ends the drawing where
   * too few do.
   */
  static final int DRAWS_PER_LANE = 20;

  /**
   * Now and then a lane with no shared origin is freed, so that an isolated group can still grow.
   */
  static final int UNRELATED_LANE_ONE_IN = 20;

  // The bound.

  /**
   * Steps of the ascent times centres: more tighten the bound ever less, and never improve the
   * plan.
   */
  static final int BOUND_STEPS_BY_CENTRES = 12_000;

  /** With fewer the prices do not come to rest. */
  static final int LEAST_BOUND_STEPS = 130;

  /** Steps are cheap in a small situation, but more gain next to nothing. */
  static final int MOST_BOUND_STEPS = 260;

  /** For a bound that was proved in advance, and for another limit than its schedule has. */
  static final int COMPLETING_BOUND_STEPS = 40;

  /**
   * The share of a short search's miss of the fairest limit that a long one is expected to keep.
   */
  static final double EXPECTED_MISS = 0.3;

  /** The most that it is expected to miss by, as a share of the level's gain. */
  static final double MOST_EXPECTED_MISS = 0.01;

  /**
   * In lanes weighed: ends the ascent sooner in a large situation, trading a tighter bound for
   * time.
   */
  static final long BOUND_EFFORT = 30_000_000L;

  /** A gap that the ascent would hardly narrow. */
  static final double NARROW_GAP = 0.02;

  /** The ascent only starts from these prices, so a short search will do. */
  static final int SWEEPS_FOR_PRICES = 100;

  /** Of the time left: most is kept for the ascent itself. */
  static final double PRICE_SEARCH_SHARE = 0.3;

  /**
   * How far towards moving nothing the fairest level's prices are taken: far enough for cost to
   * count, near enough to fit.
   */
  static final double EASIER_LIMIT_SHARE = 0.08;

  // Curves of many pieces, where each move and each pivot takes longer.

  /** Small first deliveries keep the bound about 1 % off, so polishing stops sooner. */
  static final int MANY_PIECES_POLISH_DIVISOR = 6;

  /** A move takes up to twice as long, and the last reheatings gain least. */
  static final double MANY_PIECES_SWEEPS = 0.5;

  /** From an earlier bound's prices, only those near the change have to move. */
  static final int RESUMED_BOUND_STEPS = 20;

  // Large whole units.

  /** By attempt, the trips withheld for each lane, which rounding may need. */
  static final double[] PATTERN_TRIPS_WITHHELD = {0, 1, 2};

  /** Beyond rounding: room to balance the scenarios, but too little to spoil a lane's mix. */
  static final int UNITS_ASTRAY = 1;

  /** Any whole cargo near the fractional one takes about the same trips, so the first will do. */
  static final double PATTERN_ROUNDING_GAP = 0.01;

  /** SCIP's settings for that, counted in nodes so that every run is the same. */
  static final String PATTERN_ROUNDING_SEARCH =
      "limits/totalnodes = 500\npresolving/maxrestarts = 0";

  private FastTuning() {}
}
