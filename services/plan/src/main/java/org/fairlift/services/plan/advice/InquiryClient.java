package org.fairlift.services.plan.advice;

import com.google.protobuf.util.Timestamps;
import io.grpc.Status;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.advice.Trials;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Outcome;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Unavailable;
import org.fairlift.v1.Inquiry;
import org.fairlift.v1.InquiryAnswer;

/** Has transport plan situations that are only supposed, and waits for the fronts. */
final class InquiryClient {
  private final Publisher publisher;
  private final int atOnce;
  private final Duration patience;
  private final Semaphore permits;
  private final Map<String, CompletableFuture<InquiryAnswer>> awaited = new ConcurrentHashMap<>();

  /**
   * @param atOnce the most calls that may wait
   * @param patience the longest that one call may take, however many inquiries it makes
   */
  InquiryClient(Publisher publisher, int atOnce, Duration patience) {
    this.publisher = publisher;
    this.atOnce = atOnce;
    this.patience = patience;
    permits = new Semaphore(atOnce);
  }

  /** Runs one client's call, unless too many are waiting. */
  <T> T admit(String operation, Function<Call, T> work) {
    if (!permits.tryAcquire()) {
      throw new Refusal(
          Status.Code.RESOURCE_EXHAUSTED,
          "Too many questions are waiting to be solved: the most is %d. Try again later."
              .formatted(atOnce));
    }
    try {
      return work.apply(new Call(operation, Instant.now().plus(patience)));
    } finally {
      permits.release();
    }
  }

  /** Most answers are for another replica, or for a caller that has given up. */
  void onAnswer(InquiryAnswer answer) {
    CompletableFuture<InquiryAnswer> waiting = awaited.get(answer.getId());
    if (waiting != null) {
      waiting.complete(answer);
    }
  }

  /** Asks one inquiry at a time, so that a long sweep takes turns with other calls. */
  final class Call implements Trials {
    private final String operation;
    private final Instant end;

    private Call(String operation, Instant end) {
      this.operation = operation;
      this.end = end;
    }

    @Override
    public Front plan(Tables tables) {
      return plan(tables, Inquiry.newBuilder());
    }

    /** The same, with the front to stay close to in the inquiry. */
    Front plan(Tables tables, Inquiry.Builder inquiry) {
      InquiryAnswer answer =
          ask(
              inquiry
                  .setId(UUID.randomUUID().toString())
                  .setExpireTime(Timestamps.fromMillis(end.toEpochMilli()))
                  .setSituation(SituationMessages.toWorkerMessage(tables))
                  .build());
      if (!answer.getOutcome().equals(Outcome.PLANNED.id())) {
        throw failure(answer);
      }
      Front front = FrontMessages.fromMessage(answer.getFront());
      List<String> faults = PlanChecker.faultsOf(tables.toSituation(), front);
      if (!faults.isEmpty()) {
        throw new IllegalStateException("An inquiry's front failed its check: " + faults);
      }
      return front.assuming(tables.settings().assume());
    }

    /** Waits for work that may be another call's, until this call's time is up. */
    <T> T await(Future<T> work) {
      try {
        return work.get(Duration.between(Instant.now(), end).toMillis(), TimeUnit.MILLISECONDS);
      } catch (ExecutionException failure) {
        throw Refusal.of(Objects.requireNonNullElse(failure.getCause(), failure));
      } catch (TimeoutException silence) {
        throw new Refusal(
            Status.Code.DEADLINE_EXCEEDED,
            "There was no answer within %d seconds. Questions give way to live planning, and need a transport worker. Try again later, or ask for less."
                .formatted(patience.toSeconds()));
      } catch (InterruptedException stopping) {
        Thread.currentThread().interrupt();
        throw new Unavailable("The service is stopping", stopping);
      }
    }

    private InquiryAnswer ask(Inquiry inquiry) {
      CompletableFuture<InquiryAnswer> answer = new CompletableFuture<>();
      awaited.put(inquiry.getId(), answer);
      try {
        publisher.publish(
            "plan",
            List.of(
                Envelope.of(Topic.INQUIRIES, operation, inquiry)
                    .inLane(inquiry.getId().hashCode())));
        return await(answer);
      } finally {
        awaited.remove(inquiry.getId());
      }
    }
  }

  private static RuntimeException failure(InquiryAnswer answer) {
    List<Notice> notices =
        answer.getFront().getNoticesList().stream().map(FrontMessages::fromMessage).toList();
    if (answer.getOutcome().equals(Outcome.FAILED.id())) {
      return new IllegalStateException("An inquiry failed: " + notices);
    }
    boolean late = answer.getOutcome().equals(Outcome.OUT_OF_TIME.id());
    return new NoPlanException(
        late ? NoPlanException.Reason.OUT_OF_TIME : NoPlanException.Reason.IMPOSSIBLE, notices);
  }
}
