package org.fairlift.services.messaging;

import io.smallrye.mutiny.Multi;
import io.smallrye.mutiny.Uni;
import jakarta.inject.Singleton;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.function.Consumer;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jboss.logging.Logger;

/**
 * Hands records to code that may block for minutes, away from the thread that polls Kafka.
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

  private final Background background;

  Inbox(Background background) {
    this.background = background;
  }

  /** Handles one record at a time, in order. */
  public void consume(Topic topic, Multi<Message<byte[]>> records, Consumer<Delivery> handler) {
    consume(topic, records, 1, handler);
  }

  /** Handles up to this many records at once. */
  public void consume(
      Topic topic, Multi<Message<byte[]>> records, int atOnce, Consumer<Delivery> handler) {
    records
        .onItem()
        .transformToUni(
            record ->
                Uni.createFrom()
                    .completionStage(() -> handle(topic, record, handler))
                    .runSubscriptionOn(background.executor())
                    .onFailure()
                    .invoke(failure -> complain(topic, "A record could not be settled", failure))
                    .onFailure()
                    .recoverWithNull())
        .merge(atOnce)
        .subscribe()
        .with(settled -> {}, failure -> complain(topic, "The consumer has stopped", failure));
  }

  private CompletionStage<Void> handle(
      Topic topic, Message<byte[]> record, Consumer<Delivery> handler) {
    long pause = FIRST_PAUSE_MILLIS;
    while (!background.stopping()) {
      try {
        handler.accept(Delivery.of(record));
        return record.ack();
      } catch (Unavailable outage) {
        complain(topic, "A record will be tried again", outage);
        sleep(pause);
        pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
      } catch (RuntimeException | Error failure) {
        if (!background.stopping()) {
          complain(topic, "A record goes to " + Topic.DEAD_LETTERS.id(), failure);
          return record.nack(failure);
        }
      }
    }
    // Left unsettled, it comes again after the restart.
    return new CompletableFuture<>();
  }

  private void complain(Topic topic, String what, Throwable failure) {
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
