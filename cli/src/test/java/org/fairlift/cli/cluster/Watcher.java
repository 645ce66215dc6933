package org.fairlift.cli.cluster;

import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetStatusRequest;
import org.fairlift.v1.WatchFrontRequest;

/** Follows an operation's fronts across replicas, and resumes where it was cut off. */
final class Watcher {
  private final Testimony testimony;
  private final Callers callers;
  private long sequence;

  Watcher(Testimony testimony, Callers callers) {
    this.testimony = testimony;
    this.callers = callers;
  }

  /** Ends only when its thread is interrupted. */
  void watch() {
    String operation = testimony.operation;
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
    var status = GetStatusRequest.newBuilder().setOperation(testimony.operation).build();
    Callers.ifFound(() -> callers.operations(plan -> plan.getStatus(status)).getStatus())
        .ifPresent(now -> testimony.see("the status's revision", now.getRevision()));
    var newest = GetFrontRequest.newBuilder().setOperation(testimony.operation).build();
    var front = Callers.ifFound(() -> callers.plans(plan -> plan.getFront(newest)).getFront());
    front.ifPresent(testimony.fronts::add);
    testimony.see("the newest front's revision", front.map(f -> f.getRevision()).orElse(0L));
  }

  private void take(FrontSummary summary) {
    if (summary.getSequence() <= sequence) {
      testimony.breach(
          Check.FORWARDS, "front %d came after %d".formatted(summary.getSequence(), sequence));
    }
    sequence = summary.getSequence();
    testimony.see("the watched revision", summary.getRevision());
    testimony.fronts.add(callers.front(testimony.operation, summary.getRevision()));
  }
}
