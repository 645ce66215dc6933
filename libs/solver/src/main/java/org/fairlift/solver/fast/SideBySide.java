package org.fairlift.solver.fast;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;

/**
 * Runs two tasks that share nothing that changes: at once if the levels in hand leave a core idle,
 * else in turn. The results are the same either way. Safe to share.
 */
final class SideBySide {
  record Both<A, B>(A first, B second) {}

  private final int threads;
  private final AtomicInteger levels = new AtomicInteger();

  SideBySide(int threads) {
    this.threads = threads;
  }

  /** Counts the work on a level as taking a core. */
  <T> T onACore(Supplier<T> level) {
    levels.incrementAndGet();
    try {
      return level.get();
    } finally {
      levels.decrementAndGet();
    }
  }

  /** Of the time for both, what the first may use. */
  double shareOfFirst(double ifInTurn) {
    return hasIdleCore() ? 1 : ifInTurn;
  }

  <A, B> Both<A, B> run(Supplier<A> first, Supplier<B> second) {
    if (!hasIdleCore()) {
      return new Both<>(first.get(), second.get());
    }
    CompletableFuture<B> other = CompletableFuture.supplyAsync(second, SideBySide::start);
    A own = first.get();
    try {
      return new Both<>(own, other.join());
    } catch (CompletionException failed) {
      // The services tell a lack of memory from other faults by its class.
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed;
    }
  }

  private boolean hasIdleCore() {
    return Math.max(1, levels.get()) < threads;
  }

  private static void start(Runnable task) {
    Thread thread = new Thread(task, "solver-side");
    thread.setDaemon(true);
    thread.start();
  }
}
