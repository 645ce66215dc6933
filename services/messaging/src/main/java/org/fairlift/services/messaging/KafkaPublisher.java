package org.fairlift.services.messaging;

import com.google.protobuf.ByteString;
import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.health.Readiness;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;
import org.fairlift.services.messaging.KafkaWriter.Outgoing;

/** Publishes events as CloudEvents in binary mode, each to its own topic, through one channel. */
@ApplicationScoped // Made at first use, as the gRPC services exist before the channel does.
class KafkaPublisher implements Publisher, Resender {
  private final Emitter<byte[]> channel;
  private final TopicCatalog topics;
  private final KafkaWriter writer;

  // Callers wait for their events, which is what bounds the buffer.
  KafkaPublisher(
      @Channel("outgoing") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
          Emitter<byte[]> channel,
      TopicCatalog topics,
      @Readiness KafkaHealth health) {
    this.channel = channel;
    this.topics = topics;
    this.writer = new KafkaWriter(this::send, topics::largestRecord, topics::partitionsOf, health);
  }

  @Override
  public void publish(String source, List<Envelope> events) {
    writer.write(events.stream().map(event -> address(source, event)).toList());
  }

  @Override
  public void resend(Topic topic, KafkaRecord record) {
    writer.write(List.of(new Outgoing(topic, null, record)));
  }

  void setAside(Topic origin, Received received, Throwable failure) {
    writer.setAside(
        origin,
        received
            .record()
            .withHeader("dead-letter-partition", Integer.toString(received.partition()))
            .withHeader("dead-letter-offset", Long.toString(received.offset())),
        failure);
  }

  private Outgoing address(String source, Envelope event) {
    KafkaRecord bare = new KafkaRecord(event.operation(), List.of(), event.body());
    KafkaRecord record =
        (event.trace().isEmpty() ? bare : bare.withHeader(Traces.HEADER, event.trace()))
            .withHeader("ce_specversion", "1.0")
            .withHeader("ce_id", event.id().toString())
            .withHeader("ce_source", "/fairlift/" + source)
            .withHeader("ce_type", event.type())
            .withHeader("ce_time", event.time().toString())
            .withHeader("content-type", event.contentType());
    Integer lane = event.lane();
    if (lane == null) {
      return new Outgoing(event.topic(), null, record);
    }
    long spread = (long) Objects.hashCode(event.operation()) + lane;
    return new Outgoing(
        event.topic(), Math.floorMod(spread, topics.partitionsOf(event.topic())), record);
  }

  private CompletableFuture<Void> send(Outgoing outgoing) {
    KafkaRecord record = outgoing.record();
    var address =
        OutgoingKafkaRecordMetadata.<String>builder()
            .withTopic(outgoing.topic().id())
            .withKey(record.key())
            .withHeaders(new RecordHeaders(record.headers()));
    Integer partition = outgoing.partition();
    if (partition != null) {
      address.withPartition(partition);
    }
    ByteString value = record.value();
    CompletableFuture<Void> stored = new CompletableFuture<>();
    try {
      channel.send(
          Message.of(value == null ? null : value.toByteArray())
              .addMetadata(address.build())
              .withAck(() -> CompletableFuture.runAsync(() -> stored.complete(null), Runnable::run))
              .withNack(
                  failure ->
                      CompletableFuture.runAsync(
                          () -> stored.completeExceptionally(failure), Runnable::run)));
    } catch (IllegalStateException closed) {
      stored.completeExceptionally(closed);
    }
    return stored;
  }
}
