package org.fairlift.services.storage;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.time.Duration;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.fairlift.services.messaging.Unavailable;

/**
 * A lock for each operation, so that its changes are made one at a time. Within a process they
 * queue. Between replicas the database lets one win, and the other reads again and starts over.
 */
public final class Turns {
  private static final int MOST_TRIES = 20;

  /** Longer than the change ahead may wait for the database. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(10);

  private final LoadingCache<String, Lock> locks =
      Caffeine.newBuilder().weakValues().build(operation -> new ReentrantLock(true));

  public <T> T take(String operation, Supplier<T> change) {
    Lock lock = locks.get(operation);
    acquire(lock);
    try {
      for (int tries = 1; ; tries++) {
        try {
          return change.get();
        } catch (Overtaken overtaken) {
          if (tries == MOST_TRIES) {
            throw new Unavailable("The operation is too busy", overtaken);
          }
        }
      }
    } finally {
      lock.unlock();
    }
  }

  private static void acquire(Lock lock) {
    try {
      if (!lock.tryLock(LONGEST_WAIT.toMinutes(), TimeUnit.MINUTES)) {
        throw new Unavailable(
            "The operation has been busy for %d minutes".formatted(LONGEST_WAIT.toMinutes()), null);
      }
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
    }
  }
}
