package org.fairlift.cli.client;

import io.grpc.StatusRuntimeException;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fairlift.cli.files.InputFile;
import org.fairlift.cli.files.ReadingFlags;
import org.fairlift.cli.files.ReportFlags;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.SubmitReportResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift report}. */
@Command(
    name = "report",
    description = {
      "Sends a report of stock, demand, roads, fleet or loads.",
      "Sending it twice is harmless."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift report yushu examples/yushu-road-closed.json --wait")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OPERATION", description = "As it was given to submit.")
  private String operation;

  @Parameters(index = "1", paramLabel = "REPORT", description = InputFile.FORMS)
  private Path file;

  @Mixin private SubmissionOptions submission;

  @Mixin private ReadingFlags reading;
  @Mixin private ReportFlags flags;
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    InputFile input = new InputFile(file, reading, null, flags);
    return submission.send(
        operation,
        file,
        to -> {
          Report report =
              InputFile.tell(
                  input.report(() -> situation(to).rows(Table.COMMODITIES)),
                  spec.commandLine().getErr());
          var message = input.explained(() -> ReportMessages.toMessage(report));
          try {
            SubmitReportResponse answer =
                to.ingestion()
                    .submitReport(
                        SubmitReportRequest.newBuilder()
                            .setOperation(operation)
                            .setReport(message)
                            .build());
            return new SubmissionAnswer(answer.getRevision(), answer.getNoticesList());
          } catch (StatusRuntimeException refusal) {
            throw new RefusedCells(report).locate(refusal);
          }
        });
  }

  private Tables situation(Connection to) {
    return SituationMessages.fromAccepted(
        to.plans()
            .getSituation(GetSituationRequest.newBuilder().setOperation(operation).build())
            .getSituation());
  }
}
