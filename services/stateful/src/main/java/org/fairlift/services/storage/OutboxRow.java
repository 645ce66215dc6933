package org.fairlift.services.storage;

import com.google.protobuf.ByteString;
import jakarta.persistence.EnumType;
import jakarta.persistence.Enumerated;
import jakarta.persistence.GeneratedValue;
import jakarta.persistence.GenerationType;
import jakarta.persistence.Id;
import jakarta.persistence.MappedSuperclass;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.storage.BatchInsert.Column;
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
  static BatchInsert insertInto(String table) {
    return new BatchInsert(
        table,
        List.of(
            new Column("event_id", "uuid"),
            new Column("event_time", "timestamptz"),
            new Column("topic", "text"),
            new Column("operation", "text"),
            new Column("event_type", "text"),
            new Column("content_type", "text"),
            new Column("body", "bytea"),
            new Column("lane", "integer"),
            new Column("trace", "text")));
  }

  static Object[] columns(Envelope event) {
    return new Object[] {
      event.id(),
      event.time().truncatedTo(ChronoUnit.MICROS),
      event.topic().name(),
      event.operation(),
      event.type(),
      event.contentType(),
      event.body(),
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
