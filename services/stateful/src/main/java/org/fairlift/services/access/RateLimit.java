package org.fairlift.services.access;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import io.github.bucket4j.Bucket;
import io.grpc.Status;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fairlift.services.api.Refusal;

/** A token bucket for each caller, in this replica. */
@Singleton
class RateLimit {
  private final int rate;
  private final LoadingCache<String, Bucket> buckets;

  RateLimit(
      @ConfigProperty(name = "fairlift.access.calls-per-second") int rate,
      @ConfigProperty(name = "fairlift.access.burst") int burst) {
    if (rate < 1 || burst < 1) {
      throw new IllegalArgumentException(
          "fairlift.access.calls-per-second and fairlift.access.burst must be 1 or more.");
    }
    this.rate = rate;
    buckets =
        Caffeine.newBuilder()
            // By then a bucket is full again.
            .expireAfterAccess(Duration.ofSeconds(burst / rate + 60L))
            .build(
                caller ->
                    Bucket.builder()
                        .withNanosecondPrecision()
                        .addLimit(
                            limit ->
                                limit.capacity(burst).refillGreedy(rate, Duration.ofSeconds(1)))
                        .build());
  }

  /** After a refusal there is always room within a second. */
  void count(Caller caller) {
    if (!buckets.get(caller.id()).tryConsume(1)) {
      throw new Refusal(
          Status.Code.RESOURCE_EXHAUSTED,
          "Too fast: a token may make "
              + rate
              + " calls a second. Wait a second, and send it again.");
    }
  }
}
