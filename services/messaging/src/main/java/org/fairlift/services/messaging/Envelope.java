package org.fairlift.services.messaging;

import com.google.protobuf.ByteString;
import com.google.protobuf.Message;
import java.time.Instant;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * An event, ready to publish.
 *
 * @param id stays the same where the event is published twice
 * @param type the full name of its protobuf message
 * @param lane spreads the events of one operation over partitions; null keeps them in order
 * @param trace of the work that caused it, as {@link Traces} writes it
 */
public record Envelope(
    UUID id,
    Instant time,
    Topic topic,
    @Nullable String operation,
    String type,
    String contentType,
    ByteString body,
    @Nullable Integer lane,
    String trace) {
  public static final String PROTOBUF = "application/protobuf";
  public static final String JSON = "application/json";

  /** In the trace of this thread's work. */
  public Envelope(
      UUID id,
      Instant time,
      Topic topic,
      @Nullable String operation,
      String type,
      String contentType,
      ByteString body,
      @Nullable Integer lane) {
    this(id, time, topic, operation, type, contentType, body, lane, Traces.current());
  }

  public static Envelope of(Topic topic, @Nullable String operation, Message event) {
    String type = event.getDescriptorForType().getFullName();
    return new Envelope(
        UUID.randomUUID(),
        Instant.now(),
        topic,
        operation,
        type,
        PROTOBUF,
        event.toByteString(),
        null);
  }

  public Envelope inLane(int lane) {
    return new Envelope(id, time, topic, operation, type, contentType, body, lane, trace);
  }

  public Envelope inTrace(String trace) {
    return new Envelope(id, time, topic, operation, type, contentType, body, lane, trace);
  }

  public Envelope withContentType(String contentType) {
    return new Envelope(id, time, topic, operation, type, contentType, body, lane);
  }

  /** The same event, with this JSON as its body. */
  public Envelope asJson(String json) {
    return new Envelope(
        id, time, topic, operation, type, JSON, ByteString.copyFromUtf8(json), lane, trace);
  }
}
