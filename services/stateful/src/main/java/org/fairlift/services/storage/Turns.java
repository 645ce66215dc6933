package org.fairlift.services.storage;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.function.Supplier;
import org.fairlift.services.messaging.Unavailable;

/**
 * Lets the changes to one operation take turns. Within a process they queue. Between replicas the
 * database lets one win, and the other reads again and starts over.
 */
public final class Turns {
  private static final int MOST_TRIES = 20;

  private final LoadingCache<String, Lock> locks =
      Caffeine.newBuilder().weakValues().build(operation -> new ReentrantLock(true));

  public <T> T take(String operation, Supplier<T> change) {
    Lock lock = locks.get(operation);
    lock.lock();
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
}
