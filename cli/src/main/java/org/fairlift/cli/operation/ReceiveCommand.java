package org.fairlift.cli.operation;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.SubmissionAnswer;
import org.fairlift.v1.ConfirmReceiptRequest;
import org.fairlift.v1.ConfirmReceiptResponse;
import org.fairlift.v1.Departure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift receive}. */
@Command(
    name = "receive",
    description = "Records that a load, or an instalment of it, has arrived.",
    sortOptions = false,
    footer =
        "%nExamples:%n  fairlift receive yushu W-0001 --cargo tent=38%n  fairlift receive yushu W-0002 --part 1 --cargo food=100%n  fairlift receive yushu W-0002 --part 2 --last")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReceiveCommand extends OperationCommand {
  @Parameters(index = "1", paramLabel = "DISPATCH", description = "Its number or id.")
  private String dispatch;

  @Option(
      names = "--cargo",
      split = ",",
      paramLabel = "COMMODITY=N",
      description =
          "What arrived, where it is not what was sent. With --part, all that the instalment holds; the default is then all the rest.")
  private Map<String, Double> cargo = new LinkedHashMap<>();

  @Option(
      names = "--part",
      paramLabel = "NAME",
      description = "Names an instalment. They add up, and the same name again corrects one.")
  private String part = "";

  @Option(
      names = "--last",
      negatable = true,
      description = "No more will come, so the rest is lost. Default: yes, unless it is a part.")
  private @Nullable Boolean last;

  @Option(
      names = "--centre",
      paramLabel = "ID",
      description = "Where it was unloaded, if it turned back or was sent on.")
  private String centre = "";

  @Option(
      names = "--time",
      paramLabel = "TIME",
      description = "When it arrived, with its zone. It corrects the time of an earlier receipt.")
  private @Nullable String time;

  @Mixin private ObservationOptions observation;

  @Override
  Answer ask(Connection connection) {
    var request =
        ConfirmReceiptRequest.newBuilder()
            .setOperation(operation)
            .setDispatch(dispatch)
            .putAllCargo(cargo)
            .setPart(part)
            .setCentre(centre)
            .setObservedTime(observation.time())
            .setSource(observation.source);
    Optional.ofNullable(last).ifPresent(request::setLast);
    if (time != null) {
      request.setTime(ObservationOptions.read("--time", time));
    }
    ConfirmReceiptResponse answer = connection.operations().confirmReceipt(request.build());
    Departure load = answer.getDispatch();
    return new Answer(
        answer,
        LoadTables.dispatches(List.of(load))
            + new SubmissionAnswer(answer.getRevision(), answer.getNoticesList())
                .describe(outcome(load)));
  }

  private static String outcome(Departure load) {
    boolean closed = load.getState().equals("received");
    Map<String, Double> rest = Quantities.missing(load.getCargoMap(), load.getReceivedMap());
    return (closed ? "Received: " : "Received so far: ")
        + Quantities.of(load.getReceivedMap())
        + (rest.isEmpty()
            ? "."
            : (closed ? ". Lost on the way: " : ". Still under way: ") + Quantities.of(rest) + ".");
  }
}
