package org.fairlift.services.plan.fronts;

import com.google.protobuf.util.Timestamps;
import java.time.Instant;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.Plan;
import org.fairlift.v1.PlanSummary;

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
            .addAllPlans(front.getPlansList().stream().map(ServedFront::figures).toList())
            .setPlannedTime(Timestamps.fromMillis(time.toEpochMilli()))
            .build());
  }

  private static PlanSummary figures(Plan plan) {
    PlanSummary.Builder figures =
        PlanSummary.newBuilder()
            .setLevel(plan.getLevel())
            .setShortfall(plan.getShortfall())
            .setHours(plan.getHours())
            .setCost(plan.getCost())
            .setCostBound(plan.getCostBound());
    if (plan.hasEpsilon()) {
      figures.setEpsilon(plan.getEpsilon());
    }
    return figures.build();
  }
}
