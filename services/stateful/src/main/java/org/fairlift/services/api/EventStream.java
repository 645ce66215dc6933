package org.fairlift.services.api;

import io.smallrye.mutiny.Multi;
import jakarta.ws.rs.sse.OutboundSseEvent;
import jakarta.ws.rs.sse.Sse;
import java.time.Duration;

/** Server-sent events. */
public final class EventStream {
  /** Keeps proxies from closing a quiet stream, and finds watchers that are gone. */
  private static final Duration HEARTBEAT = Duration.ofSeconds(15);

  private EventStream() {}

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
