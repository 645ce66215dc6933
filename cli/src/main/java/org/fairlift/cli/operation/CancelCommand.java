package org.fairlift.cli.operation;

import org.fairlift.cli.client.Connection;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.CancelDispatchRequest;
import org.fairlift.v1.CancelDispatchResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fairlift cancel}. */
@Command(
    name = "cancel",
    description = "Records that a dispatch did not leave after all.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift cancel yushu WB-101")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class CancelCommand extends OperationCommand {
  @Parameters(index = "1", paramLabel = "DISPATCH", description = "Its id.")
  private String dispatch;

  @Mixin private Witness witness;

  @Override
  Answer ask(Connection connection) {
    CancelDispatchResponse answer =
        connection
            .operations()
            .cancelDispatch(
                CancelDispatchRequest.newBuilder()
                    .setOperation(operation)
                    .setDispatch(dispatch)
                    .setObservedTime(witness.time())
                    .setSource(witness.source)
                    .build());
    return new Answer(
        answer,
        accepted("Dispatch " + Problem.show(dispatch) + " is cancelled.", answer.getRevision()));
  }
}
