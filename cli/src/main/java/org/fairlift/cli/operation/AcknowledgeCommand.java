package org.fairlift.cli.operation;

import static org.fairlift.cli.terminal.Figures.count;

import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.SubmissionAnswer;
import org.fairlift.v1.AcknowledgeAlertRequest;
import org.fairlift.v1.AcknowledgeAlertResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift acknowledge}. */
@Command(
    name = "acknowledge",
    description = {"Ends an alert that you have looked into.", "New facts raise it again."},
    sortOptions = false,
    footer = "%nExample:%n  fairlift acknowledge yushu over-receipt W-0001")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class AcknowledgeCommand extends OperationCommand {
  @Parameters(index = "1", paramLabel = "CODE", description = "As `status` shows it.")
  private String code;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "SUBJECT",
      description = "As `status` shows it. Default: all alerts of that code.")
  private String subject = "";

  @Option(names = "--source", paramLabel = "TEXT", description = "Who has looked.")
  private String source = "";

  @Override
  Answer ask(Connection connection) {
    AcknowledgeAlertResponse answer =
        connection
            .operations()
            .acknowledgeAlert(
                AcknowledgeAlertRequest.newBuilder()
                    .setOperation(operation)
                    .setCode(code)
                    .setSubject(subject)
                    .setSource(source)
                    .build());
    SubmissionAnswer submitted =
        new SubmissionAnswer(answer.getRevision(), answer.getNoticesList());
    return new Answer(
        answer,
        answer.getAlertsCount() == 0
            ? "No alert was ended.\n" + submitted.notes()
            : AlertList.of(answer.getAlertsList())
                + submitted.describe("Ended " + count(answer.getAlertsCount(), "alert") + "."));
  }
}
