package org.fairlift.exchange.messages;

import com.google.protobuf.Timestamp;
import java.time.Instant;

/** Instants to and from protobuf. */
public final class Times {
  private Times() {}

  public static Instant fromMessage(Timestamp time) {
    return Instant.ofEpochSecond(time.getSeconds(), time.getNanos());
  }

  public static Timestamp toMessage(Instant time) {
    return Timestamp.newBuilder()
        .setSeconds(time.getEpochSecond())
        .setNanos(time.getNano())
        .build();
  }
}
