package org.fairlift.services.messaging;

import io.smallrye.mutiny.Multi;
import java.util.concurrent.Flow;
import java.util.function.Consumer;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;

/** Takes whole records from a channel, as long as there is room for them in hand. */
final class Subscription {
  private final PartJoiner joiner;
  private final RecordsInHand inHand;
  private volatile Flow.@Nullable Subscription channel;

  Subscription(PartJoiner joiner, RecordsInHand inHand) {
    this.joiner = joiner;
    this.inHand = inHand;
  }

  /** The taker must not block. It later settles each record, or gives it back. */
  void open(Multi<Message<byte[]>> records, Consumer<Received> taker, Consumer<Throwable> stopped) {
    records
        .subscribe()
        .with(
            opened -> {
              channel = opened;
              askForNext();
            },
            message -> {
              joiner.add(Received.of(message)).filter(inHand::take).ifPresent(taker);
              inHand.arrived();
              askForNext();
            },
            stopped,
            () -> {});
  }

  void settle(Received record) {
    inHand.release(record);
    record.acknowledge();
    askForNext();
  }

  /** Leaves a record to another consumer. False where it has come back to this one. */
  boolean giveBack(Received record) {
    boolean given = inHand.giveBack(record);
    askForNext();
    return given;
  }

  private void askForNext() {
    Flow.Subscription opened = channel;
    if (opened != null && inHand.askForNext()) {
      opened.request(1);
    }
  }
}
