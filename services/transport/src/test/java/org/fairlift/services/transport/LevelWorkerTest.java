package org.fairlift.services.transport;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.NoSuchElementException;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.v1.Ladder;
import org.fairlift.v1.Level;
import org.fairlift.v1.LevelRequest;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Phase;
import org.fairlift.v1.Solve;
import org.fairlift.v1.SolveResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class LevelWorkerTest {
  private final List<Envelope> sent = new ArrayList<>();
  private final LevelWorker worker = new LevelWorker((source, events) -> sent.addAll(events), 1);
  private final LevelRequest.Builder request = LevelRequest.newBuilder();

  @BeforeEach
  void askForADraft() throws IOException {
    byte[] json = Files.readAllBytes(Path.of("../../examples/shortage.json"));
    Level level = Level.newBuilder().setNumber(4).setEpsilon(2).build();
    request
        .setSolve(Solve.newBuilder().setId("s").setOperation("flood").setRevision(1))
        .setSituation(SituationMessages.toMessage(SituationJson.read(json)))
        .setLadder(Ladder.newBuilder().setFairness("even").setMethod("fast").addLevels(level))
        .setLevel(level)
        .setPhase(Phase.PHASE_DRAFT);
  }

  @Test
  void answersARepeatWithoutPlanningAgain() throws IOException {
    worker.plan(request.build());
    worker.plan(request.clearLadder().build());

    assertThat(result(0).getPlan().getMovementsList()).isNotEmpty();
    assertThat(result(0).getPlan().getLevel()).isEqualTo(4);
    assertThat(result(1)).isEqualTo(result(0));
  }

  @Test
  void dropsTheLevelsOfASolveThatHasEnded() {
    worker.end(request.getSolve());
    worker.plan(request.build());
    assertThat(sent).isEmpty();
  }

  @Test
  void keepsTheTimeLimit() throws IOException {
    request.getLadderBuilder().setSecondsLeft(0);
    worker.plan(request.setPhase(Phase.PHASE_IMPROVE).build());
    assertThat(result(0).getCutShort()).isTrue();
    assertThat(result(0).hasPlan()).isFalse();
  }

  @Test
  void ownsUpToAFaultBeforeItFails() throws IOException {
    request.getLadderBuilder().setMethod("unheard of");
    assertThatThrownBy(() -> worker.plan(request.build()))
        .isInstanceOf(NoSuchElementException.class);
    assertThat(result(0).getFailed()).isTrue();
    assertThat(result(0).getNotices(0).getMessage()).startsWith("Level 4 failed");
  }

  private LevelResult result(int index) throws IOException {
    return SolveResult.parseFrom(sent.get(index).body()).getLevel();
  }
}
