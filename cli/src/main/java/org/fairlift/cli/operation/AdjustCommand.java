package org.fairlift.cli.operation;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.Acceptance;
import org.fairlift.cli.client.Connection;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.Report;
import org.fairlift.v1.SubmitReportResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fairlift adjust}. */
@Command(
    name = "adjust",
    description = "Records goods that were donated to a store, lost from it, or handed out.",
    sortOptions = false,
    footer =
        "%nExample:%n  fairlift adjust yushu --centre jiegu --reason distributed --cargo food=60")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class AdjustCommand extends OperationCommand {
  @Option(names = "--centre", required = true, paramLabel = "ID", description = "Whose store.")
  private String centre;

  @Option(
      names = "--reason",
      required = true,
      paramLabel = "REASON",
      description =
          "donated adds to its stock. lost takes from it. distributed takes from it, and from its demand.")
  private String reason;

  @Option(
      names = "--cargo",
      required = true,
      split = ",",
      paramLabel = "COMMODITY=N",
      description = "How much of each.")
  private Map<String, Double> cargo = new LinkedHashMap<>();

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "Such as its voucher's number. With one, a repeat is harmless.")
  private String id = "";

  @Mixin private Witness witness;

  @Override
  Answer ask(Connection connection) {
    String done =
        switch (reason) {
          case "donated" -> "Donated to";
          case "lost" -> "Lost at";
          case "distributed" -> "Handed out at";
          default ->
              throw new CommandFailure(
                  ExitCode.BAD_INPUT,
                  "--reason: " + Problem.show(reason) + " must be donated, lost or distributed.");
        };
    String name = id.isEmpty() ? "A-" + UUID.randomUUID().toString().substring(24) : id;
    Report.Builder report = Report.newBuilder().setId("adjustment-" + name);
    new TreeMap<>(cargo)
        .forEach(
            (commodity, quantity) ->
                report
                    .addAdjustmentsBuilder()
                    .setId(cargo.size() == 1 ? name : name + "/" + commodity)
                    .setCentre(centre)
                    .setCommodity(commodity)
                    .setQuantity(quantity)
                    .setReason(reason));
    SubmitReportResponse answer = new OwnReports(connection, operation).send(report, witness);
    return new Answer(
        answer,
        new Acceptance(answer.getRevision(), answer.getNoticesList())
            .describe("%s %s: %s (%s).".formatted(done, centre, Quantities.of(cargo), name)));
  }
}
