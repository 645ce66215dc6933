package org.fairlift.services.plan.operations;

import com.google.protobuf.Timestamp;
import io.grpc.Status;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.Times;
import org.fairlift.services.access.Caller;
import org.fairlift.services.access.Seals;
import org.fairlift.services.api.Clocks;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.plan.solves.Situations;
import org.fairlift.v1.Report;
import org.fairlift.v1.Update;

/**
 * Takes a coordinator's report to ingestion over the feed, and waits until it comes back as a
 * revision.
 */
@Singleton
class Courier {
  private static final Duration PATIENCE = Duration.ofSeconds(30);
  private static final long PAUSE_MILLIS = 15;

  private final Situations situations;
  private final Publisher publisher;
  private final Seals seals;

  Courier(Situations situations, Publisher publisher, Seals seals) {
    this.situations = situations;
    this.publisher = publisher;
    this.seals = seals;
  }

  /** A time that is left at its default is now. */
  static Report.Builder report(String id, Timestamp observed, String source) {
    return Report.newBuilder()
        .setId(id)
        .setSource(source)
        .setObservedTime(
            observed.equals(Timestamp.getDefaultInstance())
                ? Times.toMessage(Instant.now())
                : observed);
  }

  /** Returns its revision. It is checked here first, as the feed's refusals go elsewhere. */
  long deliver(String operation, Standing standing, Report report) {
    var sound = ReportMessages.fromMessage(report);
    Clocks.requirePast(sound, Instant.now());
    var unused = standing.known().with(sound);
    publisher.publish("plan", List.of(seals.seal(operation, report, Caller.current().sender())));
    long start = System.nanoTime();
    for (long pause = PAUSE_MILLIS;
        System.nanoTime() - start < PATIENCE.toNanos();
        pause += pause / 4) {
      try {
        Thread.sleep(pause);
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
        break;
      }
      Optional<Update> stored = situations.findReport(operation, report.getId());
      if (stored.isPresent()) {
        return stored.get().getRevision();
      }
    }
    throw new Refusal(
        Status.Code.UNAVAILABLE,
        "Report '%s' is queued, but ingestion has not taken it yet. Look in the history before you send it again."
            .formatted(report.getId()));
  }
}
