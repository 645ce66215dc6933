package org.fairlift.model.plan;

/** Compares the figures of plans, which are exact to a millionth of their size or of one unit. */
public final class Precision {
  public static final double SLACK = 1e-6;

  private Precision() {}

  /** Whether the value breaks the limit. A value that is not a number breaks every limit. */
  public static boolean exceeds(double value, double limit) {
    return !(value <= limit + SLACK * Math.max(1, Math.abs(limit)));
  }

  public static boolean differs(double a, double b) {
    return exceeds(a, b) || exceeds(b, a);
  }
}
