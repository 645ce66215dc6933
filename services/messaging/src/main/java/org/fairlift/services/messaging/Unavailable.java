package org.fairlift.services.messaging;

import org.jspecify.annotations.Nullable;

/** Kafka or the database is out of reach, or the service is stopping. The input is not at fault. */
public final class Unavailable extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public Unavailable(String message, @Nullable Throwable cause) {
    super(message, cause);
  }
}
