package org.fairlift.services.messaging;

import io.micrometer.core.instrument.Metrics;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.time.InstantSource;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.HealthCheck;
import org.eclipse.microprofile.health.HealthCheckResponse;
import org.eclipse.microprofile.health.HealthCheckResponseBuilder;
import org.eclipse.microprofile.health.Readiness;
import org.jspecify.annotations.Nullable;

/** A readiness check that fails while a Kafka consumer is stuck or has stopped. */
@Readiness
@Singleton
public class Consumers implements HealthCheck {
  /** Solving may take any time. Their records count as stuck only while they are tried again. */
  private static final Set<Topic> SLOW =
      EnumSet.of(
          Topic.SOLVES, Topic.DRAFTS, Topic.IMPROVEMENTS, Topic.INQUIRIES, Topic.TIMETABLE_TASKS);

  /** The handling of a record or a batch. */
  final class Work implements AutoCloseable {
    private final Topic topic;
    private volatile @Nullable Instant since;

    private Work(Topic topic) {
      this.topic = topic;
      since = SLOW.contains(topic) ? null : clock.instant();
    }

    void retrying() {
      since = Objects.requireNonNullElse(since, clock.instant());
    }

    @Override
    public void close() {
      inHand.remove(this);
    }
  }

  private final Duration patience;
  private final InstantSource clock;
  private final Set<Work> inHand = ConcurrentHashMap.newKeySet();
  private final Set<Topic> stopped = ConcurrentHashMap.newKeySet();

  @jakarta.inject.Inject
  Consumers(@ConfigProperty(name = "fairlift.consumers.stuck-after") Duration patience) {
    this(patience, InstantSource.system());
    Metrics.gauge("fairlift.consumers.stuck", this, consumers -> consumers.troubles().size());
  }

  Consumers(Duration patience, InstantSource clock) {
    this.patience = patience;
    this.clock = clock;
  }

  Work begin(Topic topic) {
    Work work = new Work(topic);
    inHand.add(work);
    return work;
  }

  void noteStopped(Topic topic) {
    stopped.add(topic);
  }

  /** What is wrong, by topic. */
  Map<String, String> troubles() {
    Map<String, String> troubles = new TreeMap<>();
    for (Work work : inHand) {
      Instant since = work.since;
      if (since != null && since.plus(patience).isBefore(clock.instant())) {
        troubles.put(work.topic.id(), "stuck since " + since);
      }
    }
    stopped.forEach(topic -> troubles.put(topic.id(), "stopped"));
    return troubles;
  }

  @Override
  public HealthCheckResponse call() {
    Map<String, String> troubles = troubles();
    HealthCheckResponseBuilder answer =
        HealthCheckResponse.named("consumers").status(troubles.isEmpty());
    troubles.forEach(answer::withData);
    return answer.build();
  }
}
