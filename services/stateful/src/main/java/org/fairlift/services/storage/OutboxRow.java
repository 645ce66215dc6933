package org.fairlift.services.storage;

import com.google.protobuf.ByteString;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.util.UUID;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** An event that is stored but not yet published. Each service maps this to its own table. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init") // Filled by Hibernate, or by hold.
public abstract class OutboxRow {
  @Id
  @GeneratedValue(strategy = GenerationType.IDENTITY)
  private Long id;

  private UUID eventId;
  private Instant eventTime;

  @Enumerated(EnumType.STRING)
  private Topic topic;

  private @Nullable String operation;
  private String eventType;
  private String contentType;
  private byte[] body;
  private @Nullable Integer lane;

  OutboxRow hold(Envelope event) {
    eventId = event.id();
    eventTime = event.time();
    topic = event.topic();
    operation = event.operation();
    eventType = event.type();
    contentType = event.contentType();
    body = event.body().toByteArray();
    lane = event.lane();
    return this;
  }

  Long id() {
    return id;
  }

  Envelope event() {
    return new Envelope(
        eventId,
        eventTime,
        topic,
        operation,
        eventType,
        contentType,
        ByteString.copyFrom(body),
        lane);
  }
}
