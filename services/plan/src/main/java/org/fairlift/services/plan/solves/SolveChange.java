package org.fairlift.services.plan.solves;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.plan.fronts.ServedFront;
import org.fairlift.v1.LevelResult;
import org.jspecify.annotations.Nullable;

/** All that one event changes. It is stored in one transaction. */
final class SolveChange {
  final Operation operation;
  final List<Envelope> events = new ArrayList<>();

  /** A result to keep for the solve under way. */
  @Nullable LevelResult result;

  /** The id of a solve whose results are no longer needed. */
  @Nullable String endedSolve;

  @Nullable ServedFront front;

  SolveChange(Operation operation) {
    this.operation = operation;
  }
}
