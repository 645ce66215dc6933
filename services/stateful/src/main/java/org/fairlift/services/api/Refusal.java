package org.fairlift.services.api;

import io.grpc.Status;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.services.messaging.Unavailable;
import org.jboss.logging.Logger;

/** An exception that says why a call fails, in words for its caller. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1L;
  private static final Logger LOG = Logger.getLogger(Refusal.class);

  private final Status.Code code;
  private final String reason;

  public Refusal(Status.Code code, String reason) {
    super(reason);
    this.code = code;
    this.reason = reason;
  }

  public static Refusal badInput(String reason) {
    return new Refusal(Status.Code.INVALID_ARGUMENT, reason);
  }

  public static Refusal notFound(String reason) {
    return new Refusal(Status.Code.NOT_FOUND, reason);
  }

  /** What to tell the caller of any failure. The details of our own faults go only to the log. */
  public static Refusal of(Throwable failure) {
    if (failure instanceof Refusal refusal) {
      return refusal;
    }
    if (failure instanceof BadInputException errors) {
      return badInput(errors.getMessage());
    }
    LOG.warn("A call failed", failure);
    return failure instanceof Unavailable
        ? new Refusal(Status.Code.UNAVAILABLE, failure.getMessage() + ". It is safe to try again.")
        : new Refusal(Status.Code.INTERNAL, "A fault in Fairlift. The server's log has more.");
  }

  public Status.Code code() {
    return code;
  }

  public String reason() {
    return reason;
  }
}
