package org.fairlift.services.plan.fronts;

import com.google.protobuf.util.Timestamps;
import java.time.Instant;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;

/** A front as clients get it: whole, and as the summary that watchers are sent. */
public record ServedFront(Front front, FrontSummary summary) {

  public static ServedFront of(
      org.fairlift.model.plan.Front planned,
      long revision,
      long sequence,
      boolean complete,
      String outcome,
      Instant time) {
    Front front =
        FrontMessages.toMessage(planned).toBuilder()
            .setRevision(revision)
            .setComplete(complete)
            .build();
    return new ServedFront(
        front,
        FrontSummary.newBuilder()
            .setSequence(sequence)
            .setRevision(revision)
            .setComplete(complete)
            .setOutcome(outcome)
            .setFairness(front.getFairness())
            .setMethod(front.getMethod())
            .addAllNotices(front.getNoticesList())
            .addAllPlans(planned.plans().stream().map(FrontMessages::toSummary).toList())
            .setPlannedTime(Timestamps.fromMillis(time.toEpochMilli()))
            .build());
  }
}
