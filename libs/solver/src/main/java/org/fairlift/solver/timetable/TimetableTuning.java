package org.fairlift.solver.timetable;

/**
 * The tuning numbers of timetables. Those of the ruin follow the paper, unless they say otherwise.
 */
final class TimetableTuning {
  // Precision.

  /** Relative rounding noise in a few steps of arithmetic. */
  static final double NOISE = 1e-9;

  /** Rounding noise in one sum. It is below what {@code Shift} forgives at the end of a day. */
  static final double SUM_NOISE = 1e-12;

  /** For tests that only save work, and may let a little too much through. */
  static final double FIT_NOISE = 1e-8;

  /** The share of a full load below which the checker takes a remainder for nothing. */
  static final double LEAST_CARGO = 2e-6;

  /** The loads that all stock of a commodity counts for at least, should it have no size. */
  static final double LEAST_BULK_OF_STOCK = 1e-3;

  /** A price or a worth that only breaks ties. */
  static final double TRIFLE = 1e-6;

  /** No unit changes shortfall by less than this, unless by nothing. */
  static final double LEAST_WORTH = 1e-60;

  // Effort. A unit of work is about the time to try one place for a drop.

  /** Any would do. */
  static final long SEED = 1;

  /** About a quarter of a minute on two cores. */
  static final double USUAL_WORK = 7e9;

  /** The centres served from which the usual work is done. Below, it falls with their square. */
  static final double SIZE_AT_USUAL_WORK = 120;

  /** From here work grows in proportion again, up to so many times the usual. */
  static final double SIZE_FROM_MORE_WORK = 400;

  static final double MOST_WORK = 2;

  /** What a centre's second and later drops count for, as most are full loads. */
  static final double SIZE_OF_FURTHER_DROP = 0.1;

  /** For a search that only compares alternatives. */
  static final double TRIAL_EFFORT = 0.03;

  /** For a search that mends an earlier timetable. */
  static final double REPLANNING_EFFORT = 0.05;

  /** A change to a tour must save so many times the steadiness, of the mean tour's price. */
  static final double RELUCTANCE = 2;

  // What steps count for, from profiles.
  static final int WORK_OF_MOVE = 100;
  static final int WORK_OF_DELIVERY = 60;
  static final int WORK_OF_ROSTER = 30;
  static final int WORK_OF_TOUR = 4;
  static final int WORK_OF_STOP = 3;
  static final int WORK_OF_GAP = 3;
  static final int WORK_OF_TIMING = 12;
  static final int WORK_OF_COMMODITY = 3;
  static final int WORK_OF_CLAIM = 25;

  /** Moves between looks at the clock. */
  static final int MOVES_PER_LOOK = 64;

  /** The measure is chosen in this time whatever the limit, so that a limit seldom changes it. */
  static final int SECONDS_FOR_FAIRNESS = 5;

  // Shares of a time limit.
  static final double TIME_FOR_ADVICE = 0.06;
  static final double TIME_FOR_FLEET = 0.5;
  static final double TIME_FOR_TRIALS = 0.3;
  static final double TIME_TO_HUBS = 0.35;
  static final double TIME_BEFORE_REHEATING = 0.8;
  static final double TIME_TO_FINISH = 0.04;

  // Ruin.

  /** The paper has 10. Fewer do better where deliveries are split. */
  static final double MEAN_DROPS_REMOVED = 6.5;

  /**
   * Unlike the paper's, the longest string is drawn for each move, as tours differ so in length.
   */
  static final double LEAST_LONGEST_STRING = 2.5;

  static final double MOST_LONGEST_STRING = 25;

  /** That the seed is a drop of any tour, and not any centre. This favours the large drops. */
  static final double SEED_BY_TOUR_CHANCE = 0.3;

  /** The bounds on how many strings a move may take at most. */
  static final double FEWEST_STRINGS = 2;

  static final int MOST_STRINGS = 10;
  static final double LONGER_STAY_CHANCE = 0.99;

  /** A tour changes its store or its type only when it is taken out whole. */
  static final double WHOLE_TOUR_CHANCE = 0.02;

  static final int LONGEST_WHOLE_TOUR = 25;
  static final double SCATTERED_RUIN_CHANCE = 0.03;

  /** That a second full load to one centre is taken out. */
  static final double LIKE_LOAD_CHANCE = 0.1;

  // The order in which drops go back. The rest of the time the farthest come first.
  static final double RANDOM_ORDER_CHANCE = 4.0 / 11;
  static final double LARGEST_FIRST_CHANCE = 4.0 / 11;
  static final double NEAREST_FIRST_CHANCE = 1.0 / 11;

  // Recreate.
  static final int PLACES_PER_BLINK = 100;

  /** That a move splits deliveries where that is cheaper, which takes longer to price. */
  static final double SPLIT_CHANCE = 0.8;

  /** Less of a delivery than this is split off only where there is no other way. */
  static final double LEAST_PART = 0.08;

  static final int PARTS_SHORTLISTED = 6;
  static final int NEAR_STORES = 3;

  /** That a new tour is priced although it is unlikely to pay. */
  static final double NEW_TOUR_CHANCE = 0.05;

  /** That a drop is timed although only waiting could make room for it. */
  static final double LONG_SHOT_CHANCE = 0.1;

  /** That the types' prices are raised at random for one move, and by up to what share. */
  static final double MISJUDGING_CHANCE = 0.3;

  static final double MISJUDGING = 0.6;
  static final double RELOCATION_CHANCE = 0.05;
  static final int MOST_TOURS_MOVED = 3;

  // Annealing. Temperatures are shares of the price of a usual leg.
  static final double HOT = 1;
  static final double WARM = 0.2;
  static final double COLD = 0.04;

  /** From this progress on nothing worse is accepted, which removes what is left of the noise. */
  static final double QUENCH = 0.94;

  /** So many drops are kept hot even if each has a tour of its own. */
  static final double FEW_DROPS = 10;

  /** The share of legs, from the cheapest, whose mean is the usual leg. */
  static final double USUAL_LEGS = 0.9;

  /** Tasks in a round, at least. So many cores can be kept busy. */
  static final int TASKS = 8;

  static final int MOST_DISTRICTS = 32;
  static final int DROPS_PER_DISTRICT = 150;
  static final int TOURS_PER_DISTRICT = 7;
  static final int CENTRES_PER_DISTRICT = 12;
  static final int LEAST_ROUNDS = 10;
  static final int MOST_ROUNDS = 100;

  /** Below this, dividing and joining would take much of a round. */
  static final double LEAST_WORK_OF_ROUND = 2e7;

  /** After each round, this share of the copies is replaced by the best. */
  static final double REPLACED_COPIES = 0.25;

  static final int ROUNDS_PER_NEWS = 10;

  // Reheating one district at a time.

  /** The share of the work on cost that goes to it. */
  static final double WORK_ON_REHEATING = 0.5;

  static final int DROPS_PER_REHEATED_DISTRICT = 70;
  static final int TOURS_PER_REHEATED_DISTRICT = 4;
  static final double REHEATING_WORK_PER_DROP = 6e5;
  static final double REHEAT = 0.35;

  // A fleet that is short.

  /** With this share of the cargo left out of the first tours, it will not all fit. */
  static final double HOPELESSLY_MISSING = 0.3;

  // Shares of the work.
  static final double WORK_TO_COMPLETE = 0.2;
  static final double WORK_ON_SHORTFALL = 0.7;
  static final double WORK_ON_COST = 0.1;

  /** This search is far from its end when its work is done, so copies would not repay theirs. */
  static final int TASKS_FOR_SHORTFALL = 2;

  /** A move weighs shortfall up to so many times less, or more, when it asks what pays. */
  static final double CHOOSINESS = 4;

  /** The price at which all that is worthwhile just fits is sought this far on either side. */
  static final double SPREAD_OF_PRICES = 100;

  static final int HALVINGS_OF_PRICE = 7;

  /** How much more shortfall counts than the hours that have lowered it so far. */
  static final double FIRST_SHORTFALL_WEIGHT = 2;

  /** The same for a search that goes on from an earlier timetable. */
  static final double RESUMED_SHORTFALL_WEIGHT = 10;

  static final double LAST_SHORTFALL_WEIGHT = 100;
  static final double HOT_FOR_SHORTFALL = 0.15;
  static final double COLD_FOR_SHORTFALL = 0.08;

  /** With fewer drops there is time to leave a local optimum, and it takes a larger step. */
  static final double DROPS_FOR_DOUBLE_HEAT = 50;

  /** Needy centres that a move tries besides those that it took out. */
  static final int MOST_NEWCOMERS = 3;

  /** Each is the neediest of 2, 3, 5, … drawn at random. */
  static final int MOST_DOUBLINGS_OF_DRAWS = 5;

  static final double ASKING_MORE_CHANCE = 0.1;

  /** The least share of a drop that stays aboard while a move shares out room anew. */
  static final double LEAST_KEPT = 0.4;

  /** Each pass of filling takes cargo down to this share of the last pass's worth. */
  static final double FALL_IN_WORTH = 0.6;

  static final int FILLING_PASSES = 16;
  static final int RELOADINGS = 6;

  // The order of tours.
  static final double SEQUENCING_MOVES_PER_DROP = 400;
  static final double MOST_SEQUENCING_MOVES = 400_000;

  /**
   * Times the reluctance, the hours by which moving an earlier tour must bring a mean tour's cargo
   * forward: 12 at the usual steadiness, which mostly means another working day.
   */
  static final double HOURS_PER_RELUCTANCE = 120;

  // Hubs.

  /** Full loads understate what a change of vehicle costs, so it must save this share. */
  static final double SAVING_BY_HUB = 0.1;

  /** The share of the work that goes to the stages before the last. */
  static final double EFFORT_TO_HUBS = 0.35;

  static final int HUB_TRIALS = 5;

  /** Each lot is a store of its own to the search. More would let cargo leave a little sooner. */
  static final int MOST_LOTS = 12;

  // Proposing a fleet.
  static final int MOST_PROPOSED = 2000;
  static final int MOST_BASES = 20;
  static final int MOST_DOUBLINGS_OF_FLEET = 4;
  static final int FLEET_TRIALS = 10;

  /** Of so many vehicles, one is taken away in the first trial. */
  static final int FLEET_PER_STEP = 16;

  // Notices.
  static final int KINDS_TRIED = 3;

  static final int MOST_NAMED = 10;
  static final int ROUGH_DIGITS = 3;
  static final int SHORTFALL_DIGITS = 5;

  // Limits, which only tours of next to no hours can reach.
  static final int MOST_TOURS_OF_TYPE = 30_000;
  static final int MOST_TOURS_OF_VEHICLE = 1000;

  /** Once it has tried so many gaps for a new tour and found one, it looks no further. */
  static final int ENOUGH_GAPS = 1000;

  private TimetableTuning() {}
}
