package org.fairlift.cli.operation;

import java.util.LinkedHashMap;
import java.util.Map;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.DiffPrinter;
import org.fairlift.v1.ConfirmReceiptRequest;
import org.fairlift.v1.ConfirmReceiptResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift receive}. */
@Command(
    name = "receive",
    description = "Records that a dispatch has arrived.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift receive yushu WB-101 --cargo tent=38")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReceiveCommand extends OperationCommand {
  @Parameters(index = "1", paramLabel = "DISPATCH", description = "Its id.")
  private String dispatch;

  @Option(
      names = "--cargo",
      split = ",",
      paramLabel = "COMMODITY=N",
      description = "What arrived, where it is not what was sent.")
  private Map<String, Double> cargo = new LinkedHashMap<>();

  @Mixin private Witness witness;

  @Override
  Answer ask(Connection connection) {
    ConfirmReceiptResponse answer =
        connection
            .operations()
            .confirmReceipt(
                ConfirmReceiptRequest.newBuilder()
                    .setOperation(operation)
                    .setDispatch(dispatch)
                    .putAllCargo(cargo)
                    .setObservedTime(witness.time())
                    .setSource(witness.source)
                    .build());
    return new Answer(
        answer,
        accepted(
            "Received: " + DiffPrinter.cargo(answer.getDispatch().getReceivedMap()) + ".",
            answer.getRevision()));
  }
}
