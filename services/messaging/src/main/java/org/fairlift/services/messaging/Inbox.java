package org.fairlift.services.messaging;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import io.smallrye.common.annotation.Identifier;
import io.smallrye.mutiny.Multi;
import jakarta.inject.Singleton;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.function.Consumer;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.model.tables.Problem;
import org.jboss.logging.Logger;

/**
 * Consumes Kafka topics. It hands records to code that may block for minutes, away from the thread
 * that polls Kafka.
 *
 * <p>A record is acknowledged once its handler returns, so it may come twice and is never lost. A
 * handler that throws {@link Unavailable} is tried again. Any other failure sends the record to the
 * dead-letter topic.
 */
@Singleton
public class Inbox {
  private static final Logger LOG = Logger.getLogger(Inbox.class);
  private static final long FIRST_PAUSE_MILLIS = 100;
  private static final long LONGEST_PAUSE_MILLIS = 5000;
  private static final int LARGEST_BATCH = 500;

  /** For each topic. A worker has three whose records each carry a situation. */
  private static final long MOST_BYTES_IN_HAND = Runtime.getRuntime().maxMemory() / 10;

  private static final long MOST_BYTES_IN_PARTS = Runtime.getRuntime().maxMemory() / 3;

  /** Ends the handling of a record whose partition has gone to another consumer. */
  private static final class Reassigned extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Background background;
  private final Consumers consumers;
  private final Assignments assignments;
  private final TopicCatalog topics;
  private final KafkaPublisher publisher;

  Inbox(
      Background background,
      @Readiness Consumers consumers,
      @Identifier(Assignments.NAME) Assignments assignments,
      TopicCatalog topics,
      KafkaPublisher publisher) {
    this.background = background;
    this.consumers = consumers;
    this.assignments = assignments;
    this.topics = topics;
    this.publisher = publisher;
  }

  /** Handles one record at a time, in order. */
  public void consume(Topic topic, Multi<Message<byte[]>> records, Consumer<Delivery> handler) {
    consume(topic, records, 1, handler);
  }

  /** Handles up to this many records at once, and fewer where they are large. */
  public void consume(
      Topic topic, Multi<Message<byte[]>> records, int atOnce, Consumer<Delivery> handler) {
    Subscription subscription = subscription(topic, atOnce);
    Consumer<Delivery> traced = one -> Traces.during(topic, one, () -> handler.accept(one));
    subscription.open(
        records,
        record -> background.executor().execute(() -> handle(topic, subscription, record, traced)),
        failure -> stopped(topic, failure));
  }

  /**
   * For a handler of {@link #consume} that has waited before costly work. Where another consumer
   * now has the record, this ends the handling by an exception and leaves the record to that one.
   */
  public void leaveIfReassigned(Topic topic, Delivery record) {
    if (assignments.isWithAnother(topic, record.partition())) {
      throw new Reassigned();
    }
  }

  /**
   * Handles together, in order, the records that have come meanwhile. Where a batch fails, its
   * records are handled one by one, so the handler must bear repeats.
   */
  public void consumeInBatches(
      Topic topic, Multi<Message<byte[]>> records, Consumer<List<Delivery>> handler) {
    // The next batch gathers while one is handled.
    Subscription subscription = subscription(topic, 2 * LARGEST_BATCH);
    BlockingQueue<Received> arrived = new LinkedBlockingQueue<>();
    subscription.open(records, arrived::add, failure -> stopped(topic, failure));
    background
        .executor()
        .execute(
            () -> {
              try {
                while (!background.stopping()) {
                  // Idle until a record comes. Stopping the service interrupts it.
                  List<Received> batch = new ArrayList<>(List.of(arrived.take()));
                  arrived.drainTo(batch, LARGEST_BATCH - 1);
                  handleBatch(topic, subscription, batch, handler);
                }
              } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
              } catch (RuntimeException failure) {
                stopped(topic, failure);
              }
            });
  }

  private Subscription subscription(Topic topic, int most) {
    Metrics.counter("fairlift.dead.letters", "topic", topic.id()).increment(0);
    PartJoiner joiner = new PartJoiner(topic, MOST_BYTES_IN_PARTS, InstantSource.system());
    assignments.expect(topic, joiner);
    topics.noteConsumed(topic);
    return new Subscription(joiner, new RecordsInHand(most, MOST_BYTES_IN_HAND));
  }

  private void handleBatch(
      Topic topic,
      Subscription subscription,
      List<Received> batch,
      Consumer<List<Delivery>> handler) {
    boolean done;
    try {
      done =
          retryThroughOutages(
              topic,
              "A batch",
              () -> handler.accept(batch.stream().map(Received::delivery).toList()));
    } catch (RuntimeException | Error failure) {
      done = false;
    }
    for (Received record : batch) {
      if (done) {
        subscription.settle(record);
      } else {
        handle(topic, subscription, record, one -> handler.accept(List.of(one)));
      }
    }
  }

  /** A record that is left unsettled as the service stops comes again after the restart. */
  private void handle(
      Topic topic, Subscription subscription, Received record, Consumer<Delivery> handler) {
    String what =
        "The record at %d:%d of operation %s"
            .formatted(
                record.partition(),
                record.offset(),
                Problem.show(String.valueOf(record.record().key())));
    try {
      if (retryThroughOutages(topic, what, () -> handler.accept(record.delivery()))) {
        subscription.settle(record);
      }
    } catch (Reassigned reassigned) {
      if (!subscription.giveBack(record)) {
        handle(topic, subscription, record, handler);
      }
    } catch (RuntimeException | Error failure) {
      if (setAside(topic, what, record, failure)) {
        subscription.settle(record);
      }
    }
  }

  /** False where it could not be done. */
  private boolean setAside(Topic topic, String what, Received record, Throwable failure) {
    if (topic.isReadByEveryReplica()) {
      warn(topic, what + " is left out", failure);
      return true;
    }
    warn(topic, what + " goes to " + Topic.DEAD_LETTERS.id(), failure);
    try {
      return retryThroughOutages(topic, what, () -> publisher.setAside(topic, record, failure));
    } catch (RuntimeException | Error fault) {
      stopped(topic, fault);
      return false;
    }
  }

  /** Tries until there is no outage. False where the service stops first. */
  private boolean retryThroughOutages(Topic topic, String what, Runnable attempt) {
    Timer timer = Meters.timer("fairlift.handling", "topic", topic.id());
    try (Consumers.Work work = consumers.begin(topic)) {
      for (long pause = FIRST_PAUSE_MILLIS;
          !background.stopping();
          pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS)) {
        try {
          timer.record(attempt);
          return true;
        } catch (Unavailable outage) {
          work.retrying();
          warn(topic, what + " will be tried again", outage);
          sleep(pause);
        }
      }
    }
    return false;
  }

  private void stopped(Topic topic, Throwable failure) {
    consumers.noteStopped(topic);
    warn(topic, "The consumer has stopped", failure);
  }

  private void warn(Topic topic, String what, Throwable failure) {
    if (!background.stopping()) {
      LOG.warnf(failure, "%s: %s", topic.id(), what);
    }
  }

  private static void sleep(long millis) {
    try {
      Thread.sleep(millis);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
    }
  }
}
