package org.fairlift.services.plan.solves;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.fairlift.services.messaging.Delivery;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Unavailable;
import org.fairlift.v1.Gap;

/**
 * Asks ingestion for the updates that plan has missed or set aside. Without them, no later report
 * of their operation could be folded in.
 */
@Singleton
class MissingUpdates {
  /** An update that fails every time is not asked for in a loop. */
  private static final Duration BETWEEN_REQUESTS = Duration.ofMinutes(1);

  private final Situations situations;
  private final Publisher publisher;
  private final Cache<Gap, Boolean> asked =
      Caffeine.newBuilder().expireAfterWrite(BETWEEN_REQUESTS).build();

  MissingUpdates(Situations situations, Publisher publisher) {
    this.situations = situations;
    this.publisher = publisher;
  }

  /**
   * Takes in updates. One that fails by itself goes to the dead letters, and is asked for again.
   */
  void guard(List<Delivery> records, Consumer<List<Delivery>> takeIn) {
    try {
      takeIn.accept(records);
    } catch (Unavailable outage) {
      throw outage;
    } catch (RuntimeException | Error failure) {
      String operation = records.get(0).key();
      if (records.size() == 1 && operation != null) {
        ask(operation);
      }
      throw failure;
    }
  }

  private void ask(String operation) {
    // From the newest that is stored, which may not have reached the coordinator.
    long first = Math.max(1, situations.newestRevision(operation));
    Gap gap = Gap.newBuilder().setOperation(operation).setFirstRevision(first).build();
    if (asked.getIfPresent(gap) == null) {
      publisher.publish("plan", List.of(Envelope.of(Topic.GAPS, operation, gap)));
      asked.put(gap, true);
    }
  }
}
