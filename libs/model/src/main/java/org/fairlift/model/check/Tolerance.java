package org.fairlift.model.check;

import org.fairlift.model.plan.Precision;

/** Limits hold to a millionth: of the limit, or of one unit where the limit is smaller. */
public final class Tolerance {
  public static final double SLACK = Precision.SLACK;

  private Tolerance() {}

  /** Whether the value breaks the limit. A value that is not a number breaks every limit. */
  public static boolean exceeds(double value, double limit) {
    return Precision.exceeds(value, limit);
  }

  public static boolean differs(double a, double b) {
    return Precision.differs(a, b);
  }
}
