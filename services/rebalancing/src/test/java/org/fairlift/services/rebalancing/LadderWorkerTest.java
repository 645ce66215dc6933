package org.fairlift.services.rebalancing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.Settings;
import org.fairlift.v1.SolveRequest;
import org.fairlift.v1.SolveResult;
import org.junit.jupiter.api.Test;

class LadderWorkerTest {
  private final List<Envelope> sent = new ArrayList<>();
  private final LadderWorker worker = new LadderWorker((source, events) -> sent.addAll(events));

  @Test
  void sendsTheLadderAndThenADraftForEachLevel() throws IOException {
    worker.solve(
        request("yushu", Settings.newBuilder().setLevels(3).setMethod("B").setTimeLimitSeconds(600))
            .build());

    assertThat(sent)
        .extracting(Envelope::topic)
        .containsExactly(Topic.RESULTS, Topic.DRAFTS, Topic.DRAFTS, Topic.DRAFTS);
    assertThat(sent).extracting(Envelope::lane).containsExactly(null, 1, 2, 4);
    assertThat(ladder().getFairness()).isEqualTo("paper");
    assertThat(ladder().getMethod()).isEqualTo("B");
    assertThat(ladder().getSecondsLeft()).isStrictlyBetween(0.0, 600.0);
  }

  @Test
  void autoStaysEven() throws IOException {
    worker.solve(request("yushu", Settings.newBuilder()).setStayEven(true).build());
    assertThat(ladder().getFairness()).isEqualTo("even");
    assertThat(ladder().getNotices(0).getMessage()).contains("stays even");
  }

  @Test
  void autoTakesProportionalOnlyForAPlanServiceThatKnowsIt() throws IOException {
    worker.solve(request("shortage", Settings.newBuilder()).setKnowsProportional(true).build());
    assertThat(ladder())
        .returns("proportional", Ladder::getFairness)
        .returns(true, Ladder::getClosesHoles);

    sent.clear();
    worker.solve(request("shortage", Settings.newBuilder()).build());
    assertThat(ladder())
        .returns("even", Ladder::getFairness)
        .returns(false, Ladder::getClosesHoles);
  }

  @Test
  void saysWhyPaperIsImpossible() throws IOException {
    worker.solve(
        request("shortage", Settings.newBuilder().setFairness("paper")).setStayEven(true).build());
    assertThat(sent).hasSize(1);
    assertThat(ladder().getOutcome()).isEqualTo("impossible");
    assertThat(ladder().getNoticesList()).anyMatch(notice -> notice.getMessage().contains("Rice"));
  }

  @Test
  void ownsUpToAFaultBeforeItFails() throws IOException {
    SolveRequest.Builder request = SolveRequest.newBuilder();
    request.getSituationBuilder().getSettingsBuilder().setLevels(-1);
    assertThatThrownBy(() -> worker.solve(request.build())).hasMessageContaining("levels is -1");
    assertThat(ladder().getOutcome()).isEqualTo("failed");
  }

  private Ladder ladder() throws IOException {
    return SolveResult.parseFrom(sent.get(0).body()).getLadder();
  }

  private static SolveRequest.Builder request(String example, Settings.Builder settings)
      throws IOException {
    byte[] json = Files.readAllBytes(Path.of("../../examples", example + ".json"));
    return SolveRequest.newBuilder()
        .setSituation(
            SituationMessages.toMessage(SituationJson.read(json)).toBuilder()
                .setSettings(settings));
  }
}
