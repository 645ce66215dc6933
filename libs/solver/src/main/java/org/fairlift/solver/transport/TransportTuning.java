package org.fairlift.solver.transport;

/** The tuning numbers of a level's solve. */
final class TransportTuning {
  /** Of the time left in a re-plan: the rest is for bringing the earlier plan near the cold one. */
  static final double COLD_SOLVE_SHARE = 0.8;

  /** Of the time left: the rest is for the bound, which {@code HF} does not give. */
  static final double MODELS_HF_SHARE = 0.9;

  /**
   * Within the gap at which model B stops, more time would not help, so no notice says that it
   * might.
   */
  static final double OPTIMAL_GAP = 1e-4;

  /** A trip that is fuller than this is not negligible, however large the centre that it serves. */
  static final double NEGLIGIBLE_LOAD = 0.02;

  /** Of a centre's need: less does not show in a share that is rounded to whole percents. */
  static final double VISIBLE_SHARE = 0.005;

  /** Where half the trips are emptier, a vehicle of a fifth the size would do for most of them. */
  static final double NEARLY_EMPTY = 0.2;

  /** Fewer trips than this say nothing of the fleet. */
  static final int LEAST_TRIPS_TO_JUDGE = 10;

  /** Two scenarios' cargoes that differ by a smaller share are the same, but for rounding. */
  static final double CARGO_NOISE = 1e-6;

  private TransportTuning() {}
}
