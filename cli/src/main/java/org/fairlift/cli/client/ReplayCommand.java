package org.fairlift.cli.client;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Duration;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Inputs;
import org.fairlift.cli.files.Outputs;
import org.fairlift.cli.terminal.Figures;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.exchange.json.ReportLog;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.reports.ReportSummary;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.PutSituationRequest;
import org.fairlift.v1.PutSituationResponse;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.SubmitReportResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift replay}. */
@Command(
    name = "replay",
    description = "Feeds a timed log of reports to a running operation.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift replay yushu examples/yushu-three-days.jsonl --speed 7200")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReplayCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "OPERATION", description = "As it was given to submit.")
  private String operation;

  @Parameters(
      index = "1",
      paramLabel = "LOG",
      description = "A report in JSON on each line, with an optional sentTime.")
  private Path file;

  @Option(names = "--situation", paramLabel = "FILE", description = "Submit this first.")
  private @Nullable Path situation;

  @Option(
      names = "--speed",
      paramLabel = "FACTOR",
      description = "Keep the log's pauses, this many times faster. Default: no pauses.")
  private double speed = Double.POSITIVE_INFINITY;

  @Option(names = "--wait", description = "After each report, wait for its first front.")
  private boolean await;

  @Mixin private ServerOptions server;

  private long newest;

  @Override
  public Integer call() throws InterruptedException {
    if (!(speed > 0)) {
      throw new CommandFailure(ExitCode.BAD_INPUT, "--speed must be above 0");
    }
    List<ReportLog.Entry> log = Inputs.log(file);
    PrintWriter out = spec.commandLine().getOut();
    int refused = 0;
    Connection connection = server.connect();
    try (connection) {
      if (situation != null) {
        var request =
            PutSituationRequest.newBuilder()
                .setOperation(operation)
                .setSituation(SituationMessages.toMessage(Inputs.situation(situation)));
        PutSituationResponse answer = connection.ingestion().putSituation(request.build());
        out.print(
            settle(
                "The situation",
                new SubmissionAnswer(answer.getRevision(), answer.getNoticesList())));
      }
      long start = System.nanoTime();
      for (ReportLog.Entry entry : log) {
        double due = Duration.between(log.get(0).sentTime(), entry.sentTime()).toMillis() / speed;
        Thread.sleep((long) Math.max(0, due - (System.nanoTime() - start) / 1e6));
        refused += send(entry, connection, out) ? 0 : 1;
        Outputs.requireDelivered(out);
      }
    } catch (StatusRuntimeException e) {
      throw connection.explain(e);
    }
    out.println(
        "Sent "
            + Figures.count(log.size(), "report")
            + (refused == 0 ? "." : ", of which " + refused + " were refused."));
    out.flush();
    return refused == 0 ? ExitCode.DONE : ExitCode.BAD_INPUT;
  }

  /** A refusal of one report does not end the log, as it would not end a feed. */
  private boolean send(ReportLog.Entry entry, Connection connection, PrintWriter out) {
    var request =
        SubmitReportRequest.newBuilder()
            .setOperation(operation)
            .setReport(ReportMessages.toMessage(entry.report()));
    try {
      SubmitReportResponse answer = connection.ingestion().submitReport(request.build());
      out.print(
          settle(
              entry.sentTime().truncatedTo(ChronoUnit.SECONDS)
                  + " "
                  + ReportSummary.of(entry.report()),
              new SubmissionAnswer(answer.getRevision(), answer.getNoticesList())));
      return true;
    } catch (StatusRuntimeException e) {
      if (!Set.of(Status.Code.INVALID_ARGUMENT, Status.Code.ALREADY_EXISTS)
          .contains(e.getStatus().getCode())) {
        throw e;
      }
      out.println("Line " + entry.line() + ": " + connection.explain(e).getMessage());
      return false;
    }
  }

  private String settle(String what, SubmissionAnswer answer) {
    long revision = answer.revision();
    if (!answer.isNew() || revision <= newest) {
      return Paragraph.of(what + ": a repeat of revision " + revision + ".") + answer.notes();
    }
    newest = revision;
    String plans = "";
    if (await) {
      FrontSummary front =
          new FrontStream(server, operation, spec.commandLine().getErr())
              .follow(server.connect(), (summary, open) -> summary.getRevision() >= revision);
      plans = ", " + Figures.count(front.getPlansCount(), "plan");
    }
    return Paragraph.of(what + ": revision " + revision + plans + ".") + answer.notes();
  }
}
