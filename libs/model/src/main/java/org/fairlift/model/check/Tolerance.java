package org.fairlift.model.check;

/** Limits hold to a millionth: of the limit, or of one unit where the limit is smaller. */
public final class Tolerance {
  public static final double SLACK = 1e-6;

  private Tolerance() {}

  /** Whether the value breaks the limit. A value that is not a number breaks every limit. */
  public static boolean exceeds(double value, double limit) {
    return !(value <= limit + SLACK * Math.max(1, Math.abs(limit)));
  }

  public static boolean differs(double a, double b) {
    return exceeds(a, b) || exceeds(b, a);
  }
}
