package org.fairlift.cli.client;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fairlift.cli.files.Inputs;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.v1.SubmitReportRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code fairlift report}. */
@Command(
    name = "report",
    description = "Sends a report of stock, demand, roads or fleet. Sending it twice is harmless.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift report yushu examples/yushu-road-closed.json --wait")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReportCommand implements Callable<Integer> {
  @Parameters(index = "0", paramLabel = "OPERATION", description = "As it was given to submit.")
  private String operation;

  @Parameters(
      index = "1",
      paramLabel = "REPORT",
      description = "A JSON file, or - for standard input.")
  private Path file;

  @Mixin private Delivery delivery;

  @Override
  public Integer call() {
    SubmitReportRequest request =
        SubmitReportRequest.newBuilder()
            .setOperation(operation)
            .setReport(ReportMessages.toMessage(Inputs.report(file)))
            .build();
    return delivery.send(operation, file, to -> to.ingestion().submitReport(request).getRevision());
  }
}
