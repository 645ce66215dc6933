package org.fairlift.services.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
import io.smallrye.reactive.messaging.kafka.api.IncomingKafkaRecordMetadata;
import org.apache.kafka.common.header.Header;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.jspecify.annotations.Nullable;

/**
 * A record as it came from Kafka.
 *
 * @param contentType empty where it has no such header
 * @param trace likewise
 */
public record Delivery(
    @Nullable String key,
    String contentType,
    ByteString body,
    int partition,
    long offset,
    String trace) {

  static Delivery of(Message<byte[]> message) {
    IncomingKafkaRecordMetadata<?, ?> record =
        message.getMetadata(IncomingKafkaRecordMetadata.class).orElseThrow();
    String contentType = "";
    String trace = "";
    for (Header header : record.getHeaders()) {
      if (header.key().equalsIgnoreCase("content-type") && header.value() != null) {
        contentType = new String(header.value(), UTF_8);
      } else if (header.key().equals(Traces.HEADER) && header.value() != null) {
        trace = new String(header.value(), UTF_8);
      }
    }
    byte[] body = message.getPayload();
    return new Delivery(
        (String) record.getKey(),
        contentType,
        body == null ? ByteString.EMPTY : ByteString.copyFrom(body),
        record.getPartition(),
        record.getOffset(),
        trace);
  }

  /** The body as one of the services' own events, which are never empty and always keyed. */
  public <T> T event(Parser<T> parser) {
    if (key == null || body.isEmpty()) {
      throw new IllegalArgumentException("The record has no " + (key == null ? "key" : "value"));
    }
    try {
      return parser.parseFrom(body);
    } catch (InvalidProtocolBufferException unreadable) {
      throw new IllegalArgumentException("The record is not an event of this topic", unreadable);
    }
  }
}
