package org.fairlift.services.messaging;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import java.time.Duration;
import java.util.stream.LongStream;

/** Makes timers whose buckets suit anything from a transaction to a solve. */
public final class Meters {
  private static final Duration[] BUCKETS =
      LongStream.of(10, 100, 300, 1000, 3000, 10_000, 30_000, 100_000, 300_000)
          .mapToObj(Duration::ofMillis)
          .toArray(Duration[]::new);

  private Meters() {}

  /** The tags are names and values in turn. */
  public static Timer timer(String name, String... tags) {
    return Timer.builder(name)
        .tags(tags)
        .serviceLevelObjectives(BUCKETS)
        .register(Metrics.globalRegistry);
  }
}
