package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import java.time.Instant;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.Connection;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.DispatchMovementRequest;
import org.fairlift.v1.DispatchMovementResponse;
import org.fairlift.v1.Report;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.SubmitReportResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift dispatch}. */
@Command(
    name = "dispatch",
    description = "Records that a planned movement, or a load off the plan, has left.",
    sortOptions = false,
    footer =
        "%nExamples:%n  fairlift dispatch yushu m4f2a9c1be077 --trips 2 --id WB-101%n  fairlift dispatch yushu --id WB-102 --from batang --to jiegu \\%n    --vehicle truck --cargo tent=40,food=120")
public final class DispatchCommand extends OperationCommand {
  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "MOVEMENT",
      description = "Its id, as `orders` lists it.")
  private @Nullable String movement;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description = "Such as its waybill's number. With one, a repeat is harmless.")
  private String id = "";

  @Option(
      names = "--trips",
      paramLabel = "N",
      description = "Default: all that have yet to leave; off the plan, 1.")
  private @Nullable Integer trips;

  @Option(names = "--level", paramLabel = "N", description = "Default: the followed level.")
  private @Nullable Integer level;

  @Option(names = "--from", paramLabel = "CENTRE", description = "Off the plan: where it left.")
  private String from = "";

  @Option(names = "--to", paramLabel = "CENTRE", description = "Off the plan: where it is going.")
  private String to = "";

  @Option(
      names = "--vehicle",
      paramLabel = "ID",
      description = "Off the plan: the type of vehicle.")
  private String vehicle = "";

  @Option(
      names = "--cargo",
      split = ",",
      paramLabel = "COMMODITY=N",
      description = "Off the plan: what all its trips carry.")
  private Map<String, Double> cargo = new LinkedHashMap<>();

  @Mixin private Witness witness = new Witness();

  @Override
  Answer ask(Connection connection) {
    long given =
        Stream.of(from.isEmpty(), to.isEmpty(), vehicle.isEmpty(), cargo.isEmpty())
            .filter(empty -> !empty)
            .count();
    if (movement == null ? given < 4 || id.isEmpty() : given > 0) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "Give either a MOVEMENT, or --id, --from, --to, --vehicle and --cargo.");
    }
    if (movement == null) {
      return offThePlan(connection);
    }
    var request =
        DispatchMovementRequest.newBuilder()
            .setOperation(operation)
            .setMovement(movement)
            .setId(id)
            .setObservedTime(witness.time())
            .setSource(witness.source);
    Optional.ofNullable(trips).ifPresent(request::setTrips);
    Optional.ofNullable(level).ifPresent(request::setLevel);
    DispatchMovementResponse answer = connection.operations().dispatchMovement(request.build());
    return new Answer(
        answer,
        Listings.dispatches(List.of(answer.getDispatch()))
            + accepted("It will not be planned again.", answer.getRevision()));
  }

  private Answer offThePlan(Connection connection) {
    Timestamp time = witness.time();
    Report.Builder report =
        Report.newBuilder()
            .setId("dispatch-" + id)
            .setSource(witness.source)
            .setObservedTime(
                time.equals(Timestamp.getDefaultInstance())
                    ? Times.toMessage(Instant.now())
                    : time);
    report
        .addDispatchesBuilder()
        .setId(id)
        .setFrom(from)
        .setTo(to)
        .setVehicle(vehicle)
        .setTrips(trips == null ? 1 : trips)
        .putAllCargo(cargo);
    SubmitReportResponse answer =
        connection
            .ingestion()
            .submitReport(
                SubmitReportRequest.newBuilder().setOperation(operation).setReport(report).build());
    return new Answer(
        answer, accepted("Dispatch " + Problem.show(id) + " is under way.", answer.getRevision()));
  }
}
