package org.fairlift.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.cli.Run.fairlift;

import io.grpc.Status;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.cli.files.Inputs;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.Notice;
import org.fairlift.v1.Plan;
import org.fairlift.v1.PlanSummary;
import org.fairlift.v1.PutSituationRequest;
import org.fairlift.v1.PutSituationResponse;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.SubmitReportResponse;
import org.fairlift.v1.UpdateSituationRequest;
import org.fairlift.v1.WatchFrontRequest;
import org.fairlift.v1.WatchFrontResponse;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClientCommandsTest {
  private static final Path YUSHU = Path.of("../examples/yushu.json");
  private static final Path CLOSURE = Path.of("../examples/yushu-road-closed.json");

  @TempDir Path data;
  private ScriptedServer server;

  @BeforeEach
  void start() throws IOException {
    server = new ScriptedServer();
    server.situation = SituationMessages.toMessage(Inputs.situation(YUSHU));
    server.front =
        Front.newBuilder().setFairness("even").addPlans(Plan.newBuilder().setLevel(1)).build();
    announce(server);
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private void announce(ScriptedServer running) {
    try {
      Files.writeString(data.resolve("address"), running.address() + "\n");
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static WatchFrontResponse planned(long sequence, long revision, boolean complete) {
    return WatchFrontResponse.newBuilder()
        .setSummary(
            FrontSummary.newBuilder()
                .setSequence(sequence)
                .setRevision(revision)
                .setComplete(complete)
                .setOutcome("planned")
                .addPlans(PlanSummary.newBuilder().setLevel(1).setCost(200).setCostBound(190)))
        .build();
  }

  @Test
  void submitFindsUpByItsFolderAndSendsTheOptionsAsSettings() {
    Run run = fairlift("submit", "quake", YUSHU, "--data", data, "--method", "HF");

    PutSituationRequest request = server.received(PutSituationRequest.class).get(0);
    assertThat(run.out()).contains("Accepted as revision 7 of \"quake\".");
    assertThat(request.getOperation()).isEqualTo("quake");
    assertThat(request.getSituation().getCentresCount()).isEqualTo(12);
    assertThat(request.getSituation().getSettings().getMethod()).isEqualTo("HF");
  }

  @Test
  void submitPrintsWhatItEndedAndUpdatesOnlyWhenAsked() {
    server.answers.add(
        PutSituationResponse.newBuilder()
            .setRevision(7)
            .addNotices(Notice.newBuilder().setCode("ended").setMessage("It ended 3 loads."))
            .build());

    assertThat(fairlift("submit", "quake", YUSHU, "--data", data).out())
        .containsSubsequence("Accepted as revision 7", "Note: It ended 3 loads.");
    fairlift("submit", "quake", YUSHU, "--data", data, "--update");

    assertThat(server.received(PutSituationRequest.class)).hasSize(1);
    assertThat(server.received(UpdateSituationRequest.class)).hasSize(1);
  }

  @Test
  void aRepeatDoesNotReadAsNewlyAccepted() throws IOException {
    server.answers.add(
        SubmitReportResponse.newBuilder()
            .setRevision(2)
            .addNotices(Notice.newBuilder().setCode("repeat").setMessage("It came before."))
            .build());
    Path log = Files.writeString(data.resolve("log"), Files.readString(CLOSURE).replace('\n', ' '));

    assertThat(fairlift("report", "quake", CLOSURE, "--data", data).out().lines())
        .containsExactly("Nothing has changed.", "Note: It came before.");
    assertThat(fairlift("replay", "quake", log, "--data", data).out().replaceAll("\\s+", " "))
        .contains("a repeat of revision 2. Note: It came before.");
  }

  @Test
  void theServersOwnErrorsInASpreadsheetAreShownAtTheirCells() throws IOException {
    Path sheet =
        Files.writeString(
            data.resolve("stock.csv"),
            "commodity,centre,quantity\ntent,nowhere,1\n\nfood,nowhere,2\n");
    server.refusal =
        Status.INVALID_ARGUMENT.withDescription(
            """
            The report has 3 errors:
              observedTime: is ahead of the clock
              stock row 1: is held by a waybill
              stock row 2, centre: "stock row 1, $1" is unknown""");

    Run run =
        fairlift(
            "report",
            "quake",
            sheet,
            "--id",
            "a",
            "--observed-time",
            "2026-01-02T10:00Z",
            "--data",
            data);

    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err().lines())
        .containsExactly(
            "Refused. The report has 3 errors:",
            "  observedTime: is ahead of the clock",
            "  stock row 2 (stock.csv): is held by a waybill",
            "  stock row 4 (stock.csv, cell B4), centre: \"stock row 1, $1\" is unknown");
  }

  @Test
  void reportWaitsForACompleteFrontThatKnowsOfIt() {
    server.watches.add(
        to -> {
          to.onNext(planned(1, 6, true));
          to.onNext(planned(2, 7, false));
          to.onNext(planned(3, 8, true));
        });

    Run run = fairlift("report", "quake", CLOSURE, "--address", server.address(), "--wait");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out()).contains("Revision 8: 1 plan, complete.", "do nothing");
    assertThat(server.received(SubmitReportRequest.class).get(0).getReport().getRoadConditions(0))
        .matches(condition -> condition.hasAvailability() && !condition.hasMaxPayloadKg());
    assertThat(server.received(GetFrontRequest.class))
        .extracting(GetFrontRequest::getRevision)
        .containsExactly(8L);
  }

  @Test
  void waitingEndsAsPlanDoesWhereThereIsNoPlan() {
    FrontSummary.Builder none =
        planned(1, 7, true).getSummary().toBuilder()
            .clearPlans()
            .setOutcome("impossible")
            .addNotices(Notice.newBuilder().setMessage("Too few trucks."));
    server.watches.add(to -> to.onNext(WatchFrontResponse.newBuilder().setSummary(none).build()));

    Run run = fairlift("submit", "quake", YUSHU, "--data", data, "--wait");

    assertThat(run.exitCode()).isEqualTo(ExitCode.NO_PLAN);
    assertThat(run.err()).contains("there is no plan", "Too few trucks.");
  }

  @Test
  void aRefusalIsPassedOnWholeAsPlainText() {
    server.refusal = Status.INVALID_ARGUMENT.withDescription("error \u001b[2J\n".repeat(2000));

    Run run = fairlift("report", "quake", CLOSURE, "--data", data);

    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).hasLineCount(2000).doesNotContain("\u001b");
  }

  @Test
  void watchResumesWhereItWasEvenOnAnotherPort() throws IOException {
    try (ScriptedServer restarted = new ScriptedServer()) {
      server.watches.add(
          to -> {
            to.onNext(planned(4, 2, false));
            announce(restarted);
            to.onError(Status.UNAVAILABLE.asException());
          });
      restarted.watches.add(
          to -> {
            to.onNext(planned(5, 2, true));
            to.onError(Status.PERMISSION_DENIED.asException());
          });

      Run run = fairlift("watch", "quake", "--data", data);

      assertThat(run.out())
          .containsSubsequence(
              "Revision 2: 1 plan so far.", "Revision 2: 1 plan, complete.", "5.0%");
      assertThat(run.err()).containsSubsequence("was lost", "Connected again", "PERMISSION_DENIED");
      assertThat(restarted.received(WatchFrontRequest.class).get(0).getAfterSequence())
          .isEqualTo(4);
    }
  }

  @Test
  void takesAFrontFarAboveTheDefaultLimitOfGrpc() {
    server.front =
        server.front.toBuilder()
            .addNotices(Notice.newBuilder().setMessage("x".repeat(12 << 20)))
            .build();
    server.watches.add(to -> to.onNext(planned(1, 1, true)));

    Run run = fairlift("watch", "quake", "--data", data, "--once", "--json", "-");

    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out().length()).isGreaterThan(12 << 20);
    assertThat(run.out().charAt(0)).isEqualTo('{');
  }

  @Test
  void saysWhatToDoWhereNothingRuns() {
    Run noFolder = fairlift("watch", "quake", "--data", data.resolve("absent"));
    Run noPort = fairlift("watch", "quake", "--address", "127.0.0.1");

    assertThat(noFolder.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(noFolder.err()).contains("Start one with `fairlift up`");
    assertThat(noPort.err()).contains("give HOST:PORT");
  }

  @Test
  void watchFailsAtOnceWhereItsFirstCallDoes() {
    server.refusal = Status.UNAVAILABLE.withDescription("starting");

    Run run = fairlift("watch", "quake", "--data", data);

    assertThat(run.exitCode()).isEqualTo(ExitCode.OUR_FAULT);
    assertThat(run.err()).contains(server.address(), "starting");
  }
}
