package org.fairlift.cli.operation;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.SubmissionAnswer;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.paths.RouteNames;
import org.fairlift.model.situation.Road;
import org.fairlift.v1.Departure;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.GetWaybillsRequest;
import org.fairlift.v1.ReissueWaybillRequest;
import org.fairlift.v1.ReissueWaybillResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code fairlift reissue}. */
@Command(
    name = "reissue",
    description = {
      "Issues a waybill again, by the route that is open now.",
      "The waybill gets its next edition, with the same cargo."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift reissue yushu W-0002 --waybills W-0002.html")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ReissueCommand extends OperationCommand {
  @Parameters(index = "1", paramLabel = "NUMBER", description = "The waybill's.")
  private String number;

  @Mixin private DriverOptions driverOptions;

  @Option(names = "--waybills", paramLabel = "FILE.html", description = "Write the new edition.")
  private @Nullable Path page;

  @Option(
      names = "--lang",
      paramLabel = "CODE",
      description = "Of --waybills: en, fr, es, or another that the server has. Default: en.")
  private String lang = "";

  @Option(names = "--source", paramLabel = "TEXT", description = "Who reissues it.")
  private String source = "";

  @Override
  Answer ask(Connection connection) {
    WaybillFile file = WaybillFile.claimIfGiven(page, lang);
    WaybillFile.requireLanguage(
        GetWaybillsRequest.newBuilder().setOperation(operation).setId(number).setLang(lang),
        connection);
    var request =
        ReissueWaybillRequest.newBuilder().setOperation(operation).setId(number).setSource(source);
    driverOptions.driver().ifPresent(request::setDriver);
    driverOptions.plate().ifPresent(request::setPlate);
    ReissueWaybillResponse answer = connection.operations().reissueWaybill(request.build());
    Departure waybill = answer.getDispatch();
    var itsPage =
        GetWaybillsRequest.newBuilder()
            .setOperation(operation)
            .setLang(lang)
            .setId(waybill.getId())
            .build();
    return new Answer(
        answer,
        LoadTables.dispatches(List.of(waybill))
            + (waybill.getRouteCount() == 0
                ? ""
                : Paragraph.of("Route: ", routeOf(waybill, connection)))
            + new SubmissionAnswer(answer.getRevision(), answer.getNoticesList())
                .describe(
                    "Edition %d of %s replaces the one before."
                        .formatted(waybill.getEdition(), waybill.getId())),
        () -> file == null ? "" : file.write(connection.operations().getWaybills(itsPage)));
  }

  /** By the roads' names, which only the situation has. */
  private String routeOf(Departure waybill, Connection connection) {
    var request = GetSituationRequest.newBuilder().setOperation(operation).build();
    Map<String, Road> roads = new HashMap<>();
    SituationMessages.fromAccepted(connection.plans().getSituation(request).getSituation())
        .toSituation()
        .roads()
        .forEach(road -> roads.put(road.id(), road));
    return RouteNames.of(
        waybill.getRouteList().stream().map(roads::get).filter(Objects::nonNull).toList());
  }
}
