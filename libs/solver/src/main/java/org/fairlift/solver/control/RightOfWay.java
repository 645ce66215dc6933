package org.fairlift.solver.control;

import java.util.concurrent.TimeUnit;

/**
 * A priority gate: urgent work pauses other work for as long as it runs. The other work has a
 * {@link Deadline#behind} this, and waits whenever it looks at that deadline. Safe to share.
 */
public final class RightOfWay {
  private int holders;
  private long heldSince;
  private long heldNanos;

  /** Runs urgent work, which itself never waits here. */
  public void take(Runnable work) {
    enter();
    try {
      work.run();
    } finally {
      leave();
    }
  }

  /** Nanoseconds on a clock that stands still during urgent work. */
  synchronized long clock() {
    return (holders > 0 ? heldSince : System.nanoTime()) - heldNanos;
  }

  /** Waits for the urgent work to end, but not for longer than this. Returns whether it has. */
  synchronized boolean awaitFree(long millis) throws InterruptedException {
    long end = System.nanoTime() + TimeUnit.MILLISECONDS.toNanos(millis);
    while (holders > 0 && end - System.nanoTime() > 0) {
      TimeUnit.NANOSECONDS.timedWait(this, end - System.nanoTime());
    }
    return holders == 0;
  }

  private synchronized void enter() {
    if (holders++ == 0) {
      heldSince = System.nanoTime();
    }
  }

  private synchronized void leave() {
    if (--holders == 0) {
      heldNanos += System.nanoTime() - heldSince;
      notifyAll();
    }
  }
}
