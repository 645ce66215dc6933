package org.fairlift.cli.operation;

import com.google.protobuf.Timestamp;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.SubmissionAnswer;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.Departure;
import org.fairlift.v1.Dispatch;
import org.fairlift.v1.DispatchMovementRequest;
import org.fairlift.v1.DispatchMovementResponse;
import org.fairlift.v1.Report;
import org.fairlift.v1.SubmitReportResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift dispatch}. */
@Command(
    name = "dispatch",
    description = {
      "Records that a load has left.",
      "It may be a waybill, a planned movement or a load off the plan."
    },
    sortOptions = false,
    footer =
        "%nExamples:%n  fairlift dispatch yushu W-0001 --cargo tent=38 --plate \"QH 4471\"%n  fairlift dispatch yushu W-0001 --time \"2026-04-14 09:30 +08:00\"%n  fairlift dispatch yushu m4f2a9c1be077 --trips 2 --id WB-101%n  fairlift dispatch yushu --id WB-102 --from batang --to jiegu \\%n    --vehicle truck --cargo tent=40,food=120")
public final class DispatchCommand extends OperationCommand {
  private static final Pattern MOVEMENT_ID = Pattern.compile("m[0-9a-f]{12}");

  @Parameters(
      index = "1",
      arity = "0..1",
      paramLabel = "NUMBER|MOVEMENT",
      description = "A waybill's number, or a movement's id as `orders` lists it.")
  private @Nullable String subject;

  @Option(
      names = "--id",
      paramLabel = "ID",
      description =
          "Alone, a waybill's number. Else an id for the new dispatch, with which a repeat is harmless.")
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
      description = "All that was really loaded. Default: what the waybill or the plan says.")
  private Map<String, Double> cargo = new LinkedHashMap<>();

  @Mixin private DriverOptions driverOptions = new DriverOptions();

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description =
          "When it left, with its zone. With a number, it also corrects a load that has left.")
  private @Nullable String time;

  @Mixin private ObservationOptions observation = new ObservationOptions();

  @Override
  Answer ask(Connection connection) {
    Timestamp left = time == null ? null : ObservationOptions.read("--time", time);
    if (!(from + to + vehicle).isEmpty()) {
      require(subject == null && !cargo.isEmpty());
      require(Stream.of(id, from, to, vehicle).noneMatch(String::isEmpty));
      return offThePlan(left, connection);
    }
    if (subject != null && (!id.isEmpty() || MOVEMENT_ID.matcher(subject).matches())) {
      return leave(subject, id, left == null ? observation.time() : left, connection);
    }
    String number = subject == null ? id : subject;
    require(!number.isEmpty() && trips == null && level == null);
    return left == null
        ? leave("", number, observation.time(), connection)
        : leftAt(number, left, connection);
  }

  private static void require(boolean usable) {
    if (!usable) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          """
          Give a waybill's NUMBER, or a MOVEMENT, or --id, --from, --to, --vehicle and --cargo.
          A waybill is one trip, so it takes neither --trips nor --level.""");
    }
  }

  /** The server refuses what must not leave. */
  private Answer leave(String movement, String name, Timestamp when, Connection connection) {
    var request =
        DispatchMovementRequest.newBuilder()
            .setOperation(operation)
            .setMovement(movement)
            .setId(name)
            .putAllCargo(cargo)
            .setObservedTime(when)
            .setSource(observation.source);
    Optional.ofNullable(trips).ifPresent(request::setTrips);
    Optional.ofNullable(level).ifPresent(request::setLevel);
    driverOptions.driver().ifPresent(request::setDriver);
    driverOptions.plate().ifPresent(request::setPlate);
    DispatchMovementResponse answer = connection.operations().dispatchMovement(request.build());
    return new Answer(
        answer,
        LoadTables.dispatches(List.of(answer.getDispatch()))
            + new SubmissionAnswer(answer.getRevision(), answer.getNoticesList())
                .describe("It has left, and will not be planned again."));
  }

  /** A report of what has happened, and so taken even where the waybill is blocked. */
  private Answer leftAt(String number, Timestamp left, Connection connection) {
    List<Departure> loading = getLoading(number, connection);
    if (loading.get(0).getState().equals("cancelled")) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          Problem.show(number)
              + " is cancelled. If it has left all the same, dispatch it as a load off the plan.");
    }
    return report(
        withOthers(loading, left),
        Dispatch.newBuilder().setId(number).setTime(left),
        "Dispatch %s left at %s."
            .formatted(
                Problem.show(number), OperationTables.time(left, loading.get(0).getTimeZone())),
        connection);
  }

  /** All that a tour loads at one stop leave together. */
  private static Report.Builder withOthers(List<Departure> loading, Timestamp left) {
    Report.Builder report = Report.newBuilder().setId("departure-" + UUID.randomUUID());
    loading.stream()
        .skip(1)
        .forEach(other -> report.addDispatchesBuilder().setId(other.getId()).setTime(left));
    return report;
  }

  private Answer offThePlan(@Nullable Timestamp left, Connection connection) {
    Dispatch.Builder row =
        Dispatch.newBuilder()
            .setId(id)
            .setFrom(from)
            .setTo(to)
            .setVehicle(vehicle)
            .setTrips(trips == null ? 1 : trips);
    Optional.ofNullable(left).ifPresent(row::setTime);
    return report(
        Report.newBuilder().setId("dispatch-" + id),
        row,
        "Dispatch " + Problem.show(id) + " is under way.",
        connection);
  }

  private Answer report(
      Report.Builder report, Dispatch.Builder row, String done, Connection connection) {
    row.putAllCargo(cargo);
    driverOptions.driver().ifPresent(row::setDriver);
    driverOptions.plate().ifPresent(row::setPlate);
    SubmitReportResponse answer =
        new ReportSender(connection, operation).send(report.addDispatches(row), observation);
    return new Answer(
        answer, new SubmissionAnswer(answer.getRevision(), answer.getNoticesList()).describe(done));
  }

  /** The load, and after it the other waybills that its tour loads at the same stop. */
  private List<Departure> getLoading(String number, Connection connection) {
    List<Departure> all = connection.allDispatches(operation);
    Departure load =
        all.stream()
            .filter(one -> one.getId().equals(number))
            .findFirst()
            .orElseThrow(
                () ->
                    new CommandFailure(
                        ExitCode.BAD_INPUT,
                        "There is no waybill or dispatch " + Problem.show(number) + "."));
    Stream<Departure> others =
        all.stream()
            .filter(one -> !one.getTour().isEmpty() && one.getTour().equals(load.getTour()))
            .filter(one -> one.getPlannedLeaveTime().equals(load.getPlannedLeaveTime()))
            .filter(one -> !one.getId().equals(number) && !one.getState().equals("cancelled"));
    return Stream.concat(Stream.of(load), others).toList();
  }
}
