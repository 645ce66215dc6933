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

  private TransportTuning() {}
}
