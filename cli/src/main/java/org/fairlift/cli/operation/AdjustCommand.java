package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.SubmissionAnswer;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.Adjustment;
import org.fairlift.v1.Report;
import org.fairlift.v1.SubmitReportResponse;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fairlift adjust}. */
@Command(
    name = "adjust",
    description = "Records goods that were donated, lost or handed out.",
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

  @Option(
      names = "--correct",
      description =
          "Replaces the adjustment of that --id, and keeps its time. A quantity of 0 undoes it.")
  private boolean correct;

  @Mixin private ObservationOptions observation;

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
    ReportSender reports = new ReportSender(connection, operation);
    if (correct) {
      replaceEarlier(reports, report);
    }
    SubmitReportResponse answer;
    try {
      answer = reports.send(report, observation);
    } catch (StatusRuntimeException refusal) {
      if (refusal.getStatus().getCode() != Status.Code.ALREADY_EXISTS) {
        throw refusal;
      }
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "Refused. Adjustment %s was accepted with other content. Add --correct to replace it. If this is another one, give it its own --id."
              .formatted(Problem.show(name)));
    }
    return new Answer(
        answer,
        new SubmissionAnswer(answer.getRevision(), answer.getNoticesList())
            .describe("%s %s: %s (%s).".formatted(done, centre, Quantities.of(cargo), name)));
  }

  /** An adjustment is a row for each commodity, so earlier rows that it now lacks are undone. */
  private void replaceEarlier(ReportSender reports, Report.Builder correction) {
    Map<String, Adjustment> earlier = new TreeMap<>();
    Timestamp happened = null;
    for (Report report : reports.history().toList()) {
      for (Adjustment row : report.getAdjustmentsList()) {
        if (row.getId().equals(id) || row.getId().equals(id + "/" + row.getCommodity())) {
          earlier.putIfAbsent(row.getId(), row);
          happened = row.hasTime() ? row.getTime() : report.getObservedTime();
        }
      }
    }
    if (happened == null) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--correct needs the --id of an earlier adjustment, and none is called %s."
              .formatted(Problem.show(id)));
    }
    correction.setId("adjustment-correction-" + UUID.randomUUID());
    for (Adjustment.Builder row : correction.getAdjustmentsBuilderList()) {
      if (earlier.remove(row.getId()) == null) {
        row.setTime(happened);
      }
    }
    earlier.values().forEach(row -> correction.addAdjustments(row.toBuilder().setQuantity(0)));
  }
}
