package org.fairlift.services.transport;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.InvalidProtocolBufferException;
import com.google.protobuf.util.Timestamps;
import java.util.ArrayList;
import java.util.List;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.solver.control.RightOfWay;
import org.fairlift.v1.Inquiry;
import org.fairlift.v1.InquiryAnswer;
import org.junit.jupiter.api.Test;

class InquiryWorkerTest {
  /** Under paper the camp must get rice, and there is none. */
  private static final String HOPELESS =
      """
      {"settings": {"fairness": "paper"}, "centres": [{"id": "camp"}],
       "commodities": [{"id": "rice", "weightKg": 1, "volumeM3": 0}],
       "demand": [{"centre": "camp", "commodity": "rice", "quantity": 5}]}
      """;

  private final List<Envelope> published = new ArrayList<>();
  private final InquiryWorker worker =
      new InquiryWorker((source, events) -> published.addAll(events), new RightOfWay());
  private final Inquiry.Builder inquiry =
      Inquiry.newBuilder()
          .setId("asked")
          .setExpireTime(Timestamps.MAX_VALUE)
          .setSituation(SituationMessages.toMessage(SituationJson.read(HOPELESS.getBytes(UTF_8))));

  @Test
  void noPlanIsAnAnswerWithItsReasons() throws InvalidProtocolBufferException {
    worker.answer("flood", inquiry.build());
    InquiryAnswer answer = InquiryAnswer.parseFrom(published.get(0).body());
    assertThat(answer.getId()).isEqualTo("asked");
    assertThat(answer.getOutcome()).isEqualTo("impossible");
    assertThat(answer.getFront().getNotices(0).getCode()).isEqualTo("bounds");
  }

  @Test
  void anInquiryThatNobodyAwaitsIsDropped() {
    worker.answer("flood", inquiry.setExpireTime(Timestamps.EPOCH).build());
    assertThat(published).isEmpty();
  }
}
