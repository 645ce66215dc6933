package org.fairlift.services.api;

import com.google.protobuf.Message;
import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;
import java.util.OptionalLong;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/** Server-sent events. */
public final class EventStream {
  /** Keeps proxies from closing a quiet stream, and finds watchers that are gone. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(15);

  private EventStream() {}

  /** The sequence that a watcher resumes after, if its header {@code Last-Event-ID} gives one. */
  public static OptionalLong resumesAfter(@Nullable String lastEventId) {
    return lastEventId == null || lastEventId.isEmpty()
        ? OptionalLong.empty()
        : OptionalLong.of(QueryFields.wholeNumber("Last-Event-ID", lastEventId));
  }

  /** Each message as JSON, with its sequence as the event's id, kept alive. */
  public static <M extends Message> Multi<OutboundSseEvent> of(
      Multi<M> messages, ToLongFunction<M> sequence, Sse sse) {
    return keptAlive(
        messages.map(
            message ->
                sse.newEventBuilder()
                    .id(Long.toString(sequence.applyAsLong(message)))
                    .data(JsonAnswers.of(message))
                    .build()),
        sse);
  }

  /** The events, with a comment now and then between them. */
  public static Multi<OutboundSseEvent> keptAlive(Multi<OutboundSseEvent> events, Sse sse) {
    Multi<OutboundSseEvent> heartbeats =
        Multi.createFrom()
            .ticks()
            .every(HEARTBEAT)
            .onOverflow()
            .drop()
            .map(tick -> sse.newEventBuilder().comment("waiting").build());
    return Multi.createBy().merging().withRequests(1).streams(heartbeats, events);
  }
}
