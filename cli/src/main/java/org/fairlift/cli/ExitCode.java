package org.fairlift.cli;

/** How a command ends. Scripts rely on these numbers. */
public final class ExitCode {
  public static final int DONE = 0;
  public static final int OUR_FAULT = 1;
  public static final int BAD_INPUT = 2;

  /** No plan exists, or a front that was checked has a fault. */
  public static final int NO_PLAN = 3;

  /** Time ran out before there was any plan. */
  public static final int OUT_OF_TIME = 4;

  private ExitCode() {}
}
