package org.fairlift.services.messaging;

import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import java.time.Instant;
import java.util.concurrent.CompletionStage;
import java.util.function.Supplier;
import org.eclipse.microprofile.reactive.messaging.Message;

/**
 * A record and its place. A record that came in parts has the place of the first.
 *
 * @param time by its producer's clock
 * @param acknowledgement lets the group's offset pass this place
 */
record Received(
    KafkaRecord record,
    int partition,
    long offset,
    Instant time,
    Supplier<CompletionStage<Void>> acknowledgement) {

  static Received of(Message<byte[]> message) {
    IncomingKafkaRecordMetadata<?, ?> metadata =
        message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
    return new Received(
        KafkaRecord.of(metadata.getRecord()),
        metadata.getPartition(),
        metadata.getOffset(),
        metadata.getTimestamp(),
        message::ack);
  }

  void acknowledge() {
    // It fails only where the consumer has closed, and then the record comes again.
    var unused = acknowledgement.get();
  }

  Delivery delivery() {
    return new Delivery(
        record.key(),
        record.header("content-type").orElse(""),
        record.body(),
        partition,
        offset,
        record.header(Traces.HEADER).orElse(""));
  }
}
