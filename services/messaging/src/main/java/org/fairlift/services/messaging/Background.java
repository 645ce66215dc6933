package org.fairlift.services.messaging;

import io.quarkus.runtime.ShutdownEvent;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import org.jboss.logging.Logger;

/** Threads for work that blocks. They are interrupted when the service stops. */
@Singleton
public class Background {
  /** The priority of a shutdown observer that ends work which ignores interrupts. */
  public static final int BEFORE_STOP = 0;

  private static final Logger LOG = Logger.getLogger(Background.class);
  private static final Duration GRACE = Duration.ofSeconds(5);

  private final ExecutorService threads =
      Executors.newCachedThreadPool(
          work -> {
            Thread thread = new Thread(work, "fairlift-background");
            thread.setDaemon(true);
            return thread;
          });

  /**
   * Runs a chore now, and then after every pause, whether it failed or not.
   *
   * @return cuts the pause short
   */
  public Runnable repeat(String name, Duration pause, Runnable chore) {
    Semaphore wakeUp = new Semaphore(0);
    threads.execute(
        () -> {
          try {
            while (!stopping()) {
              attempt(name, chore);
              if (wakeUp.tryAcquire(pause.toMillis(), TimeUnit.MILLISECONDS)) {
                wakeUp.drainPermits();
              }
            }
          } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
          }
        });
    return wakeUp::release;
  }

  /** Drops what it is given once the service is stopping. */
  Executor executor() {
    return work -> {
      if (!stopping()) {
        threads.execute(work);
      }
    };
  }

  boolean stopping() {
    return threads.isShutdown();
  }

  void stop(@Observes @Priority(BEFORE_STOP + 1) ShutdownEvent stop) throws InterruptedException {
    threads.shutdownNow();
    if (!threads.awaitTermination(GRACE.toMillis(), TimeUnit.MILLISECONDS)) {
      LOG.info("Leaving unfinished work, which will be delivered again");
    }
  }

  private void attempt(String name, Runnable chore) {
    try {
      chore.run();
    } catch (RuntimeException failure) {
      if (!stopping()) {
        LOG.warnf(failure, "%s failed, and will be tried again", name);
      }
    }
  }
}
