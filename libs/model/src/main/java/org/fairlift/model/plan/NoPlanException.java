package org.fairlift.model.plan;

import java.util.List;
import java.util.stream.Collectors;

/** Planning ended without a single plan. */
public final class NoPlanException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why there is no plan. */
  public enum Reason {
    /** No plan exists, or none could be found with all the effort that the method has. */
    IMPOSSIBLE,
    /** The time limit or a cancellation came first. A plan may well exist. */
    OUT_OF_TIME
  }

  private final Reason reason;
  private final transient List<Notice> notices;

  /** The notices name the causes and the amounts. */
  public NoPlanException(Reason reason, List<Notice> notices) {
    super(notices.stream().map(Notice::message).collect(Collectors.joining("\n")));
    this.reason = reason;
    this.notices = List.copyOf(notices);
  }

  public Reason reason() {
    return reason;
  }

  public List<Notice> notices() {
    return notices;
  }
}
