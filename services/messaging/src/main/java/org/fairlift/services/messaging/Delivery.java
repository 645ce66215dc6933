package org.fairlift.services.messaging;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.Parser;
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
