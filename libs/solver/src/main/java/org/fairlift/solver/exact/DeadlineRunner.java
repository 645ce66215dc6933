package org.fairlift.solver.exact;

import static org.fairlift.solver.exact.ExactTuning.LEAST_SEARCHES;
import static org.fairlift.solver.exact.ExactTuning.POLLS_OF_GRACE;
import static org.fairlift.solver.exact.ExactTuning.POLL_MILLIS;
import static org.fairlift.solver.exact.ExactTuning.SEARCHES_PER_CORE;

import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fairlift.solver.control.Deadline;

/**
 * Runs work that may ignore an interrupt for minutes, as SCIP does while it solves a large linear
 * programme. The caller gets control back once the deadline passes, and the work winds down alone.
 */
final class DeadlineRunner {
  /** Abandoned work keeps its turn until it ends, so it cannot pile up. */
  private static final Semaphore TURNS =
      new Semaphore(
          Math.max(LEAST_SEARCHES, SEARCHES_PER_CORE * Runtime.getRuntime().availableProcessors()));

  private DeadlineRunner() {}

  /** The work's result, or nothing where the deadline passed first. */
  static <T> Optional<T> run(Callable<T> work, Deadline deadline) {
    try {
      while (!TURNS.tryAcquire(POLL_MILLIS, TimeUnit.MILLISECONDS)) {
        if (deadline.passed()) {
          deadline.noteHaste();
          return Optional.empty();
        }
      }
      return await(start(work), deadline);
    } catch (InterruptedException e) {
      deadline.cancel();
      Thread.currentThread().interrupt();
      return Optional.empty();
    } catch (ExecutionException e) {
      throw new IllegalStateException("The solver failed: " + e.getCause(), e);
    }
  }

  private static <T> Future<T> start(Callable<T> work) {
    FutureTask<T> task =
        new FutureTask<>(
            () -> {
              try {
                return work.call();
              } finally {
                TURNS.release();
              }
            });
    Thread thread = new Thread(task, "mixed-integer-search");
    thread.setDaemon(true);
    thread.start();
    return task;
  }

  private static <T> Optional<T> await(Future<T> task, Deadline deadline)
      throws InterruptedException, ExecutionException {
    int grace = POLLS_OF_GRACE;
    while (grace > 0) {
      try {
        return Optional.of(task.get(POLL_MILLIS, TimeUnit.MILLISECONDS));
      } catch (TimeoutException stillRunning) {
        grace -= deadline.passed() ? 1 : 0;
      }
    }
    deadline.noteHaste();
    return Optional.empty();
  }
}
