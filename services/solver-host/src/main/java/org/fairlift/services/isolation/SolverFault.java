package org.fairlift.services.isolation;

/** The solver threw, crashed or hung on a record. The message is the dead letter's reason. */
public final class SolverFault extends RuntimeException {
  private static final long serialVersionUID = 1L;

  SolverFault(String reason) {
    super(reason);
  }
}
