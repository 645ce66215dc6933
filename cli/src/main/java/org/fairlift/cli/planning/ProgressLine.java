package org.fairlift.cli.planning;

import java.io.PrintWriter;
import java.util.Timer;
import java.util.TimerTask;
import java.util.concurrent.TimeUnit;

/** One line on a terminal that says how far planning is, and is wiped at the end. */
final class ProgressLine implements AutoCloseable {
  private static final int BAR = 20;
  private static final long REDRAW_MILLIS = 250;

  private final PrintWriter terminal;
  private final Timer timer = new Timer("progress", true);
  private final long start = System.nanoTime();
  private String state = "Working out a fair rebalancing";
  private int drawn;
  private boolean closed;

  ProgressLine(PrintWriter terminal) {
    this.terminal = terminal;
    timer.schedule(
        new TimerTask() {
          @Override
          public void run() {
            draw();
          }
        },
        0,
        REDRAW_MILLIS);
  }

  synchronized void update(int levelsDone, int levels) {
    int filled = BAR * Math.min(levelsDone, levels) / Math.max(1, levels);
    String bar = "#".repeat(filled) + "-".repeat(BAR - filled);
    state = "Planning [%s] %d of %d levels".formatted(bar, levelsDone, levels);
    draw();
  }

  @Override
  public synchronized void close() {
    closed = true;
    timer.cancel();
    terminal.print("\r" + " ".repeat(drawn) + "\r");
    terminal.flush();
  }

  private synchronized void draw() {
    if (!closed) {
      String line = state + ", " + TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start) + " s";
      drawn = Math.max(drawn, line.length());
      terminal.print("\r" + line + " ".repeat(drawn - line.length()));
      terminal.flush();
    }
  }
}
