package org.fairlift.services.messaging;

import io.micrometer.core.instrument.Metrics;
import io.micrometer.core.instrument.Timer;
import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Flow;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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
  private static final Duration LONGEST_SUBSCRIBING = Duration.ofMinutes(5);

  private final Background background;
  private final Consumers consumers;

  Inbox(Background background, @Readiness Consumers consumers) {
    this.background = background;
    this.consumers = consumers;
  }

  /** Handles one record at a time, in order. */
  public void consume(Topic topic, Multi<Message<byte[]>> records, Consumer<Delivery> handler) {
    consume(topic, records, 1, handler);
  }

  /** Handles up to this many records at once. */
  public void consume(
      Topic topic, Multi<Message<byte[]>> records, int atOnce, Consumer<Delivery> handler) {
    countDeadLetters(topic, 0);
    records
        .onItem()
        .transformToUni(
            record ->
                Uni.createFrom()
                    .completionStage(
                        () ->
                            handle(
                                topic,
                                record,
                                one -> Traces.during(topic, one, () -> handler.accept(one))))
                    .runSubscriptionOn(background.executor())
                    .onFailure()
                    .invoke(failure -> warn(topic, "A record could not be settled", failure))
                    .onFailure()
                    .recoverWithNull())
        .merge(atOnce)
        .subscribe()
        .with(settled -> {}, failure -> stopped(topic, failure));
  }

  /**
   * Handles together, in order, the records that have come meanwhile. Where a batch fails, its
   * records are handled one by one, so the handler must bear repeats.
   */
  public void consumeInBatches(
      Topic topic, Multi<Message<byte[]>> records, Consumer<List<Delivery>> handler) {
    countDeadLetters(topic, 0);
    BlockingQueue<Message<byte[]>> arrived = new LinkedBlockingQueue<>();
    CompletableFuture<Flow.Subscription> demand = new CompletableFuture<>();
    records
        .subscribe()
        .with(demand::complete, arrived::add, failure -> stopped(topic, failure), () -> {});
    background
        .executor()
        .execute(
            () -> {
              try {
                Flow.Subscription subscription =
                    demand.get(LONGEST_SUBSCRIBING.toMinutes(), TimeUnit.MINUTES);
                subscription.request(LARGEST_BATCH);
                while (!background.stopping()) {
                  // Idle until a record comes. Stopping the service interrupts it.
                  List<Message<byte[]>> batch = new ArrayList<>(List.of(arrived.take()));
                  arrived.drainTo(batch, LARGEST_BATCH - 1);
                  subscription.request(batch.size());
                  handleBatch(topic, batch, handler);
                }
              } catch (InterruptedException stopping) {
                Thread.currentThread().interrupt();
              } catch (TimeoutException silence) {
                stopped(
                    topic,
                    new Unavailable(
                        "The channel did not open within %d minutes"
                            .formatted(LONGEST_SUBSCRIBING.toMinutes()),
                        silence));
              } catch (ExecutionException | RuntimeException failure) {
                stopped(topic, failure);
              }
            });
  }

  private void handleBatch(
      Topic topic, List<Message<byte[]>> batch, Consumer<List<Delivery>> handler) {
    boolean done;
    try {
      done =
          retryThroughOutages(
              topic, "A batch", () -> handler.accept(batch.stream().map(Delivery::of).toList()));
    } catch (RuntimeException | Error failure) {
      done = false;
    }
    for (Message<byte[]> record : batch) {
      var unused =
          (done ? record.ack() : handle(topic, record, one -> handler.accept(List.of(one))))
              .whenComplete(
                  (settled, failure) ->
                      Optional.ofNullable(failure)
                          .ifPresent(cause -> warn(topic, "A record could not be settled", cause)));
    }
  }

  private CompletionStage<Void> handle(
      Topic topic, Message<byte[]> record, Consumer<Delivery> handler) {
    String what = "A record";
    try {
      Delivery delivery = Delivery.of(record);
      what =
          "The record at %d:%d of operation %s"
              .formatted(
                  delivery.partition(),
                  delivery.offset(),
                  Problem.show(String.valueOf(delivery.key())));
      if (retryThroughOutages(topic, what, () -> handler.accept(delivery))) {
        return record.ack();
      }
    } catch (RuntimeException | Error failure) {
      if (!background.stopping()) {
        warn(topic, what + " goes to " + Topic.DEAD_LETTERS.id(), failure);
        countDeadLetters(topic, 1);
        return record.nack(failure);
      }
    }
    // Left unsettled, it comes again after the restart.
    return new CompletableFuture<>();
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

  private static void countDeadLetters(Topic topic, int more) {
    Metrics.counter("fairlift.dead.letters", "topic", topic.id()).increment(more);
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
