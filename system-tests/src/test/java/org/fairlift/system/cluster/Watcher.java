package org.fairlift.system.cluster;

import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetStatusRequest;
import org.fairlift.v1.WatchFrontRequest;

/** Follows an operation's fronts across replicas, and resumes where it was cut off. */
final class Watcher {
  private final ClientRecord clients;
  private final Callers callers;
  private long sequence;

  Watcher(ClientRecord clients, Callers callers) {
    this.clients = clients;
    this.callers = callers;
  }

  /** Ends only when its thread is interrupted. */
  void watch() {
    String operation = clients.operation;
    callers.plans(
        plan -> {
          var from =
              WatchFrontRequest.newBuilder().setOperation(operation).setAfterSequence(sequence);
          plan.withDeadline(null)
              .watchFront(from.build())
              .forEachRemaining(news -> take(news.getSummary()));
          return from;
        });
  }

  /** Asks whichever replica answers for the newest revision and front. */
  void look() {
    var status = GetStatusRequest.newBuilder().setOperation(clients.operation).build();
    Callers.ifFound(() -> callers.operations(plan -> plan.getStatus(status)).getStatus())
        .ifPresent(now -> clients.see("the status's revision", now.getRevision()));
    var newest = GetFrontRequest.newBuilder().setOperation(clients.operation).build();
    var front = Callers.ifFound(() -> callers.plans(plan -> plan.getFront(newest)).getFront());
    front.ifPresent(clients.fronts::add);
    clients.see("the newest front's revision", front.map(f -> f.getRevision()).orElse(0L));
  }

  private void take(FrontSummary summary) {
    if (summary.getSequence() <= sequence) {
      clients.breach(
          Check.FORWARDS, "front %d came after %d".formatted(summary.getSequence(), sequence));
    }
    sequence = summary.getSequence();
    clients.see("the watched revision", summary.getRevision());
    clients.fronts.add(callers.front(clients.operation, summary.getRevision()));
  }
}
