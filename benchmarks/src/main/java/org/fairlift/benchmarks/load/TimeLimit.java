package org.fairlift.benchmarks.load;

import java.time.Duration;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** How long a benchmark waits for the server, so that one that has stalled ends the run. */
record TimeLimit(Duration length) {
  /** For the answer to one call, which takes milliseconds. */
  static final TimeLimit CALL = new TimeLimit(Duration.ofMinutes(2));

  /** For fronts: a large case, or a hundred operations on one worker, take many minutes. */
  static final TimeLimit PLANNING = new TimeLimit(Duration.ofHours(1));

  /** The future's value. {@code what} names it in a failure, such as "the first front". */
  <T> T await(Future<T> future, String what) throws InterruptedException {
    try {
      return future.get(length.toNanos(), TimeUnit.NANOSECONDS);
    } catch (TimeoutException late) {
      throw passed(what);
    } catch (ExecutionException failure) {
      throw new IllegalStateException("The server failed to give " + what, failure.getCause());
    }
  }

  IllegalStateException passed(String what) {
    return new IllegalStateException(
        "The server did not give %s within %d s".formatted(what, length.toSeconds()));
  }
}
