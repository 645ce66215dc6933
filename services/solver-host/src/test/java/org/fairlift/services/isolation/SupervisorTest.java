package org.fairlift.services.isolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Outcome;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Unavailable;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Timeout(120)
class SupervisorTest {
  private static final Executor OWN_THREAD = work -> new Thread(work).start();

  @TempDir Path folder;
  private final List<Envelope> sent = new CopyOnWriteArrayList<>();
  private final Seats seats = new Seats(2);
  private Supervisor supervisor = withPatience(Duration.ofMinutes(2));

  @AfterEach
  void stop() {
    supervisor.stop();
  }

  @Test
  void jobsShareOneProcessWhichOutlivesAnException() {
    supervisor.run(job("a", "answer"), seats);
    assertThatThrownBy(() -> supervisor.run(job("b", "throw"), seats))
        .isInstanceOf(SolverFault.class)
        .hasMessageContaining("no such lane");
    supervisor.run(job("b", "answer"), seats);

    assertThat(sent).extracting(Envelope::operation).containsExactly("a", "b");
    assertThat(sent).extracting(Envelope::lane).containsOnly(3);
    assertThat(sent.get(1).body()).isEqualTo(sent.get(0).body());
  }

  @ParameterizedTest
  @CsvSource({"crash, crashed in native code", "hoard, ran out of memory"})
  void onlyTheJobThatKillsTheProcessIsBlamed(String request, String reason) throws Exception {
    CompletableFuture<Void> bystander = begin("bystander");

    assertThatThrownBy(() -> supervisor.run(job("bad", request), seats))
        .isInstanceOf(SolverFault.class)
        .hasMessageContaining(reason);

    bystander.get();
    assertThat(sent)
        .extracting(event -> event.operation() + " " + event.topic())
        .containsExactlyInAnyOrder("bystander DRAFTS", "bad RESULTS");
  }

  @Test
  void anOperationAtFaultStaysOutOfTheSharedProcess() {
    assertThatThrownBy(() -> supervisor.run(job("bad", "hoard"), seats));
    supervisor.run(job("good", "answer"), seats);
    assertThatThrownBy(() -> supervisor.run(job("bad", "hoard"), seats));
    supervisor.run(job("good", "answer"), seats);

    assertThat(sent.get(3).body()).as("its process").isEqualTo(sent.get(1).body());
  }

  @Test
  void aJobThatHangsIsEndedAndPlanIsTold() {
    supervisor = withPatience(Duration.ofSeconds(1));
    assertThatThrownBy(() -> supervisor.run(job("bad", "hang"), seats))
        .hasMessage("The solver gave no answer in 1 s");
    assertThat(sent.get(0).body().toStringUtf8()).contains("no answer");
    assertThat(ProcessHandle.current().children().filter(ProcessHandle::isAlive)).isEmpty();
  }

  @Test
  void aJobPastItsTurnHoldsUpNoOtherOperation() throws Exception {
    Seats one = new Seats(1, Duration.ZERO);
    CompletableFuture<Void> slow = begin("slow", one);
    var itsNext = CompletableFuture.runAsync(() -> one.occupy("slow", () -> {}), OWN_THREAD);

    supervisor.run(job("other", "answer"), one);

    assertThat(slow).isNotDone();
    assertThat(itsNext).isNotDone();
    supervisor.stop();
    itsNext.get();
  }

  @Test
  void neitherARepeatNorAStopIsPassedOffAsAResult() throws Exception {
    CompletableFuture<Void> first = begin("a");
    supervisor.run(job("a", folder.resolve("a").toString()), seats);
    supervisor.stop();

    assertThatThrownBy(first::get).hasCauseInstanceOf(Unavailable.class);
    assertThat(sent).isEmpty();
  }

  private CompletableFuture<Void> begin(String operation) throws InterruptedException {
    return begin(operation, seats);
  }

  /** Returns once the job is under way. It ends only when it is tried again. */
  private CompletableFuture<Void> begin(String operation, Seats among) throws InterruptedException {
    Path sign = folder.resolve(operation);
    var done =
        CompletableFuture.runAsync(
            () -> supervisor.run(job(operation, sign.toString()), among), OWN_THREAD);
    while (Files.notExists(sign)) {
      Thread.sleep(10);
    }
    return done;
  }

  private Supervisor withPatience(Duration patience) {
    return new Supervisor(
        "test",
        new SolverLaunch(FaultySolver.class, "32m", List.of()),
        patience,
        (source, events) -> sent.addAll(events));
  }

  static Job job(String operation, String request) {
    return new Job(
        Topic.DRAFTS,
        operation,
        operation + request,
        ByteString.copyFromUtf8(request),
        Duration.ZERO,
        () -> false,
        cause -> Envelope.of(Topic.RESULTS, operation, Outcome.faultIn("It", cause)));
  }
}
