package org.fairlift.solver.control;

import static org.fairlift.solver.control.ControlTuning.HEAD_START;

/**
 * The progress of a search of so many steps, from 0 to 1. It counts steps, so that every run is the
 * same. Only where a time limit would end the search unfinished does it follow the clock.
 */
public final class Pace {
  private final int steps;
  private final Deadline deadline;
  private final double nanosAtStart;
  private int done;

  public Pace(int steps, Deadline deadline) {
    this.steps = steps;
    this.deadline = deadline;
    nanosAtStart = nanosLeft();
  }

  /** Counts one step, and returns the progress. */
  public double advance() {
    double bySteps = (double) ++done / steps;
    double byClock =
        deadline.passed()
            ? 1
            : Double.isInfinite(nanosAtStart)
                ? 0
                : (1 - nanosLeft() / nanosAtStart - HEAD_START) / (1 - HEAD_START);
    if (byClock > bySteps) {
      deadline.noteHaste();
    }
    return Math.max(bySteps, byClock);
  }

  private double nanosLeft() {
    return deadline
        .remaining()
        .map(left -> (double) left.toNanos())
        .orElse(Double.POSITIVE_INFINITY);
  }
}
