package org.fairlift.cli.operation;

import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.SubmissionAnswer;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.CancelDispatchRequest;
import org.fairlift.v1.CancelDispatchResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fairlift cancel}. */
@Command(
    name = "cancel",
    aliases = "void",
    description = "Voids a waybill, or records that a load did not leave.",
    sortOptions = false,
    footer = "%nExamples:%n  fairlift cancel yushu WB-101%n  fairlift void yushu W-0003")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CancelCommand extends OperationCommand {
  @Parameters(index = "1", paramLabel = "DISPATCH", description = "Its number or id.")
  private String dispatch;

  @Mixin private ObservationOptions observation;

  @Override
  Answer ask(Connection connection) {
    CancelDispatchResponse answer =
        connection
            .operations()
            .cancelDispatch(
                CancelDispatchRequest.newBuilder()
                    .setOperation(operation)
                    .setDispatch(dispatch)
                    .setObservedTime(observation.time())
                    .setSource(observation.source)
                    .build());
    return new Answer(
        answer,
        new SubmissionAnswer(answer.getRevision(), answer.getNoticesList())
            .describe(
                "Dispatch "
                    + Problem.show(dispatch)
                    + " is cancelled. Its cargo can be planned again."));
  }
}
