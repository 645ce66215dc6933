package org.fairlift.services.transport;

import com.google.protobuf.util.Timestamps;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Outcome;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.solver.Planner;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.control.RightOfWay;
import org.fairlift.v1.Inquiry;
import org.fairlift.v1.InquiryAnswer;
import org.jspecify.annotations.Nullable;

/** Plans situations that are only supposed, on one thread, while no live level is in hand. */
final class InquiryWorker {
  private final Publisher publisher;
  private final Deadline running;

  InquiryWorker(Publisher publisher, RightOfWay liveLevels) {
    this.publisher = publisher;
    running = Deadline.none().behind(liveLevels);
  }

  /** An inquiry whose caller has stopped waiting gets no more work, and no answer. */
  void answer(@Nullable String operation, Inquiry inquiry) {
    long millisLeft = Timestamps.toMillis(inquiry.getExpireTime()) - System.currentTimeMillis();
    if (millisLeft <= 0) {
      return;
    }
    // A cancellation, as some methods would use up a time limit.
    Deadline wanted = running.within(null);
    CompletableFuture.delayedExecutor(millisLeft, TimeUnit.MILLISECONDS).execute(wanted::cancel);
    InquiryAnswer.Builder answer = InquiryAnswer.newBuilder().setId(inquiry.getId());
    try {
      if (!wanted.passed()) {
        answer
            .setFront(FrontMessages.toMessage(plan(inquiry, wanted.within(null))))
            .setOutcome(Outcome.PLANNED.id());
      }
    } catch (NoPlanException none) {
      boolean late = none.reason() == NoPlanException.Reason.OUT_OF_TIME;
      answer.setOutcome((late ? Outcome.OUT_OF_TIME : Outcome.IMPOSSIBLE).id());
      none.notices()
          .forEach(notice -> answer.getFrontBuilder().addNotices(FrontMessages.toMessage(notice)));
    } catch (RuntimeException | Error fault) {
      // Plan hears of it, so that no client waits. The inquiry goes on to the dead letters.
      tellPlan(operation, failed(inquiry.getId(), fault.toString()), wanted);
      throw fault;
    }
    tellPlan(operation, answer, wanted);
  }

  static InquiryAnswer.Builder failed(String id, String cause) {
    InquiryAnswer.Builder answer =
        InquiryAnswer.newBuilder().setId(id).setOutcome(Outcome.FAILED.id());
    answer.getFrontBuilder().addNotices(Outcome.faultIn("The inquiry", cause));
    return answer;
  }

  private static Front plan(Inquiry inquiry, Deadline deadline) {
    Tables tables = SituationMessages.fromAccepted(inquiry.getSituation());
    Precedent precedent =
        inquiry.hasEarlierFront()
            ? new Precedent(
                SituationMessages.fromAccepted(inquiry.getEarlierSituation()).toSituation(),
                FrontMessages.fromMessage(inquiry.getEarlierFront()),
                inquiry.getDepartedList().stream().map(FrontMessages::fromMessage).toList())
            : null;
    return Planner.replan(
        tables.toSituation(), tables.settings(), precedent, deadline, Planner.Progress.NONE, 1);
  }

  private void tellPlan(@Nullable String operation, InquiryAnswer.Builder answer, Deadline wanted) {
    if (!wanted.expired()) {
      publisher.publish(
          "transport", List.of(Envelope.of(Topic.ANSWERS, operation, answer.build())));
    }
  }
}
