package org.fairlift.services.plan.solves;

import io.micrometer.core.instrument.DistributionSummary;
import io.micrometer.core.instrument.Metrics;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.tables.Problem;
import org.fairlift.services.messaging.Meters;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.Update;
import org.jboss.logging.Logger;

/** Measures and logs the fronts that are served. */
final class FrontMeters {
  private static final Logger LOG = Logger.getLogger(FrontMeters.class);

  /** By operation, when the oldest revision that has no front yet was accepted. */
  private final Map<String, Deque<Update>> unplanned = new HashMap<>();

  /** Takes the first of the revisions that arrived together. */
  synchronized void arrived(Update update) {
    Deque<Update> waiting =
        unplanned.computeIfAbsent(update.getOperation(), operation -> new ArrayDeque<>());
    if (waiting.size() == 1000) {
      waiting.removeLast();
    }
    waiting.add(update.toBuilder().clearChange().build());
  }

  void served(String operation, FrontSummary front) {
    waitedSince(operation, front.getRevision())
        .ifPresent(
            accepted ->
                Meters.timer("fairlift.report.to.front")
                    .record(Duration.between(accepted, Times.fromMessage(front.getPlannedTime()))));
    if (front.getComplete()) {
      DistributionSummary gaps =
          DistributionSummary.builder("fairlift.gap")
              .serviceLevelObjectives(0.005, 0.02, 0.05, 0.1, 0.25, 0.5)
              .register(Metrics.globalRegistry);
      front.getPlansList().stream()
          .filter(plan -> plan.getCost() > 0)
          .forEach(plan -> gaps.record(1 - plan.getCostBound() / plan.getCost()));
      Metrics.counter("fairlift.fronts", "outcome", front.getOutcome()).increment();
      LOG.infof(
          "operation=%s revision=%d: the front is complete, %s, with %d plans",
          Problem.show(operation), front.getRevision(), front.getOutcome(), front.getPlansCount());
    }
  }

  private synchronized Optional<Instant> waitedSince(String operation, long revision) {
    Deque<Update> waiting = unplanned.getOrDefault(operation, new ArrayDeque<>());
    Optional<Instant> oldest =
        Optional.ofNullable(waiting.peek())
            .filter(update -> update.getRevision() <= revision)
            .map(update -> Times.fromMessage(update.getAcceptedTime()));
    waiting.removeIf(update -> update.getRevision() <= revision);
    if (waiting.isEmpty()) {
      unplanned.remove(operation);
    }
    return oldest;
  }
}
