package org.fairlift.services.storage;

import com.google.protobuf.ByteString;
import io.vertx.core.buffer.Buffer;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.time.ZoneOffset;
import java.util.UUID;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;
import org.jspecify.annotations.Nullable;

/** An event that is stored but not yet published. Each service maps this to its own table. */
@MappedSuperclass
@SuppressWarnings("NullAway.Init") // Filled by Hibernate.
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

  private String trace;

  /** Takes the values of {@link #columns}. */
  static String insertInto(String table) {
    return "insert into "
        + table
        + " (event_id, event_time, topic, operation, event_type, content_type, body, lane, trace) values ($1, $2, $3, $4, $5, $6, $7, $8, $9)";
  }

  static Object[] columns(Envelope event) {
    return new Object[] {
      event.id(),
      event.time().atOffset(ZoneOffset.UTC),
      event.topic().name(),
      event.operation(),
      event.type(),
      event.contentType(),
      Buffer.buffer(event.body().toByteArray()),
      event.lane(),
      event.trace()
    };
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
        lane,
        trace);
  }
}
