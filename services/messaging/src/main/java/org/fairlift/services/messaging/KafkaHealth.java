package org.fairlift.services.messaging;

import io.micrometer.core.instrument.Metrics;
import jakarta.inject.Inject;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** A readiness check that fails once something that the service needs of Kafka keeps failing. */
@Readiness
@Singleton
class KafkaHealth implements HealthCheck {
  /**
   * A failure that is not tried again is forgotten. Or a service that is not ready would get no
   * call, and could never show that it works.
   */
  private static final Duration REMEMBERED = Duration.ofSeconds(30);

  private record Trouble(Instant since, Instant until, String cause) {}

  private final Duration patience;
  private final InstantSource clock;
  private final Map<String, Trouble> byTask = new ConcurrentHashMap<>();

  @Inject
  KafkaHealth(@ConfigProperty(name = "fairlift.consumers.stuck-after") Duration patience) {
    this(patience, InstantSource.system());
    Metrics.gauge("fairlift.kafka.troubles", this, health -> health.troubles().size());
  }

  KafkaHealth(Duration patience, InstantSource clock) {
    this.patience = patience;
    this.clock = clock;
  }

  /** A task, such as {@code write fairlift.updates}, waits for Kafka. */
  void waiting(String task) {
    note(task, Instant.MAX, null);
  }

  void failed(String task, String cause) {
    note(task, clock.instant().plus(REMEMBERED), cause);
  }

  void succeeded(String task) {
    byTask.remove(task);
  }

  /** What is wrong, by task. */
  Map<String, String> troubles() {
    Instant now = clock.instant();
    Map<String, String> troubles = new TreeMap<>();
    byTask.forEach(
        (task, trouble) -> {
          if (trouble.since().plus(patience).isBefore(now) && now.isBefore(trouble.until())) {
            troubles.put(task, trouble.cause() + " since " + trouble.since());
          }
        });
    return troubles;
  }

  @Override
  public HealthCheckResponse call() {
    Map<String, String> troubles = troubles();
    HealthCheckResponseBuilder answer =
        HealthCheckResponse.named("kafka").status(troubles.isEmpty());
    troubles.forEach(answer::withData);
    return answer.build();
  }

  /** Only the kind of failure, since anyone may read the check. */
  static String kindOf(Throwable failure) {
    Throwable cause = failure.getCause();
    return cause == null ? failure.getClass().getSimpleName() : kindOf(cause);
  }

  private void note(String task, Instant until, @Nullable String cause) {
    Instant now = clock.instant();
    byTask.compute(
        task,
        (same, last) ->
            last == null || !now.isBefore(last.until())
                ? new Trouble(now, until, cause == null ? "no answer" : cause)
                : new Trouble(last.since(), until, cause == null ? last.cause() : cause));
  }
}
