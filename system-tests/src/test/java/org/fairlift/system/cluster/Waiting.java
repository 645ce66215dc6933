package org.fairlift.system.cluster;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;

/** Waiting, for a run that has no test library at hand. */
final class Waiting {
  /** Only a run that fails waits this long. */
  static final Duration LONGEST = Duration.ofMinutes(5);

  private Waiting() {}

  static void until(String what, BooleanSupplier done) {
    if (!within(LONGEST, done)) {
      throw new IllegalStateException("Waited in vain until " + what);
    }
  }

  static boolean within(Duration longest, BooleanSupplier done) {
    long start = System.nanoTime();
    while (!done.getAsBoolean()) {
      if (System.nanoTime() - start > longest.toNanos()) {
        return false;
      }
      sleep(200);
    }
    return true;
  }

  /** Throws a {@link CancellationException} on a thread that has been told to stop. */
  static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }
}
