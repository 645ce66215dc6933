package org.fairlift.services.access;

import io.grpc.Status;
import org.fairlift.services.api.Refusal;

/** What a call asks of its caller. A stream stays open, and ends with its token. */
record Rule(Role role, Rule.Scope scope, boolean stream) {
  /** What a call is about. */
  enum Scope {
    /** One operation, which the request names. */
    OPERATION,
    /** Nothing that its caller may not see. */
    OWN,
    /** The whole installation. */
    ALL
  }

  /** Checks all but the operation. */
  void check(Caller caller) {
    caller.require(role, "This call");
    if (scope == Scope.ALL && caller.operation() != null) {
      throw new Refusal(
          Status.Code.PERMISSION_DENIED, "This call needs a token that is tied to no operation.");
    }
  }
}
