package org.fairlift.services.plan.solves;

import jakarta.enterprise.context.ApplicationScoped;

/** Plans an operation again on request, though nothing in it has changed. */
@ApplicationScoped // Made at first use, as the gRPC services exist before the channels do.
public class Replanning {
  private final PlanChannels channels;

  Replanning(PlanChannels channels) {
    this.channels = channels;
  }

  /** Returns whether a solve is under way now, which is so unless the operation is unknown. */
  public boolean planAgain(String operation) {
    return !operation.contains("\0") && channels.coordinator().planAgain(operation);
  }
}
