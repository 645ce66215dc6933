package org.fairlift.services.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.smallrye.reactive.messaging.kafka.api.OutgoingKafkaRecordMetadata;
import jakarta.enterprise.context.ApplicationScoped;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.common.header.Headers;
import org.apache.kafka.common.header.internals.RecordHeaders;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Emitter;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.eclipse.microprofile.reactive.messaging.OnOverflow;

/** Publishes events as CloudEvents in binary mode, each to its own topic, through one channel. */
@ApplicationScoped // Made at first use, as the gRPC services exist before the channel does.
class KafkaPublisher implements Publisher {
  /** Longer than the producer goes on trying, so that its own failure is the one reported. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

  private final Emitter<byte[]> channel;
  private final TopicCreator topics;

  // Callers wait for their events, which is what bounds the buffer.
  KafkaPublisher(
      @Channel("outgoing") @OnOverflow(OnOverflow.Strategy.UNBOUNDED_BUFFER)
          Emitter<byte[]> channel,
      TopicCreator topics) {
    this.channel = channel;
    this.topics = topics;
  }

  @Override
  public void publish(String source, List<Envelope> events) {
    try {
      CompletableFuture.allOf(
              events.stream().map(event -> send(source, event)).toArray(CompletableFuture[]::new))
          .get(LONGEST_WAIT.toMinutes(), TimeUnit.MINUTES);
    } catch (TimeoutException silence) {
      throw new Unavailable(
          "Kafka did not store an event within %d minutes".formatted(LONGEST_WAIT.toMinutes()),
          silence);
    } catch (ExecutionException | IllegalStateException failure) {
      throw new Unavailable("Kafka did not store an event", failure);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
    }
  }

  private CompletableFuture<Void> send(String source, Envelope event) {
    var address =
        OutgoingKafkaRecordMetadata.<String>builder()
            .withTopic(event.topic().id())
            .withKey(event.operation())
            .withHeaders(headers(source, event));
    Integer lane = event.lane();
    if (lane != null) {
      long spread = (long) Objects.hashCode(event.operation()) + lane;
      address.withPartition(Math.floorMod(spread, topics.partitionsOf(event.topic())));
    }
    CompletableFuture<Void> stored = new CompletableFuture<>();
    channel.send(
        Message.of(event.body().toByteArray())
            .addMetadata(address.build())
            .withAck(() -> CompletableFuture.runAsync(() -> stored.complete(null), Runnable::run))
            .withNack(
                failure ->
                    CompletableFuture.runAsync(
                        () -> stored.completeExceptionally(failure), Runnable::run)));
    return stored;
  }

  private static Headers headers(String source, Envelope event) {
    Headers traced =
        event.trace().isEmpty()
            ? new RecordHeaders()
            : new RecordHeaders().add(Traces.HEADER, event.trace().getBytes(UTF_8));
    return traced
        .add("ce_specversion", "1.0".getBytes(UTF_8))
        .add("ce_id", event.id().toString().getBytes(UTF_8))
        .add("ce_source", ("/fairlift/" + source).getBytes(UTF_8))
        .add("ce_type", event.type().getBytes(UTF_8))
        .add("ce_time", event.time().toString().getBytes(UTF_8))
        .add("content-type", event.contentType().getBytes(UTF_8));
  }
}
