package org.fairlift.services.plan.advice;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.Status;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.model.plan.Front;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.storage.Stored;
import org.fairlift.v1.Inquiry;
import org.fairlift.v1.InquiryAnswer;
import org.junit.jupiter.api.Test;

class InquiryClientTest {
  private static final Tables BALANCED =
      SituationJson.read(
          """
          {"centres": [{"id": "camp"}], "commodities": [{"id": "rice", "weightKg": 1, "volumeM3": 0}],
           "stock": [{"centre": "camp", "commodity": "rice", "quantity": 5}],
           "demand": [{"centre": "camp", "commodity": "rice", "quantity": 5}]}
          """
              .getBytes(UTF_8));

  private final InquiryClient answered =
      new InquiryClient((source, events) -> reply(events.get(0)), 1, Duration.ofMinutes(1));
  private double claimedCost;

  @Test
  void servesOnlyFrontsThatPassTheCheck() {
    assertThat(plan(answered).plans()).hasSize(1);
    claimedCost = 7;
    assertThatThrownBy(() -> plan(answered)).hasMessageContaining("cost is given as 7 but is 0");
  }

  @Test
  void refusesACallBeyondTheQueueAndFreesItsPlace() {
    assertThatThrownBy(() -> answered.admit("flood", call -> plan(answered)))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.code()).isEqualTo(Status.Code.RESOURCE_EXHAUSTED));
    assertThat(plan(answered).plans()).hasSize(1);
  }

  @Test
  void givesUpWhereNoWorkerAnswers() {
    assertThatThrownBy(() -> plan(new InquiryClient((source, events) -> {}, 1, Duration.ZERO)))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.code()).isEqualTo(Status.Code.DEADLINE_EXCEEDED));
  }

  @Test
  void waitsForAnotherCallsWorkOnlyUntilItsOwnTimeIsUp() {
    InquiryClient late = new InquiryClient((source, events) -> {}, 1, Duration.ZERO);
    String done =
        late.admit("flood", call -> call.await(CompletableFuture.completedFuture("done")));
    assertThat(done).isEqualTo("done");
    assertThatThrownBy(() -> late.admit("flood", call -> call.await(new CompletableFuture<>())))
        .isInstanceOfSatisfying(
            Refusal.class,
            refusal -> assertThat(refusal.code()).isEqualTo(Status.Code.DEADLINE_EXCEEDED));
  }

  private static Front plan(InquiryClient inquiries) {
    return inquiries.admit("flood", call -> call.plan(BALANCED));
  }

  private void reply(Envelope event) {
    String id = Stored.read(Inquiry.parser(), event.body().toByteArray()).getId();
    InquiryAnswer.Builder answer = InquiryAnswer.newBuilder().setOutcome("planned");
    answered.onAnswer(answer.setId("another replica's").build());
    answer.getFrontBuilder().setFairness("even").addPlansBuilder().setLevel(1).setCost(claimedCost);
    answered.onAnswer(answer.setId(id).build());
  }
}
