package org.fairlift.services.rebalancing;

import org.fairlift.services.isolation.SolverHost;
import org.fairlift.v1.SolveRequest;

/** The solver process of this service. */
final class RebalancingSolver {
  private RebalancingSolver() {}

  public static void main(String[] args) {
    SolverHost.serve(
        publisher -> {
          LadderWorker worker = new LadderWorker(publisher);
          return (topic, operation, body) -> worker.solve(SolveRequest.parseFrom(body));
        });
  }
}
