package org.fairlift.solver.control;

/** The tuning numbers of deadlines. */
final class ControlTuning {
  /**
   * How soon paused work notices a cancellation: too short for a person to see, too long to cost
   * anything.
   */
  static final long WAIT_MILLIS = 50;

  /**
   * The share of a time limit in which the clock is ignored, since steps are slow until they are
   * compiled.
   */
  static final double HEAD_START = 0.3;

  private ControlTuning() {}
}
