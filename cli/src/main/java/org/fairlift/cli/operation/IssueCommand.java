package org.fairlift.cli.operation;

import static org.fairlift.cli.terminal.Figures.count;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.fairlift.cli.client.Connection;
import org.fairlift.cli.client.SubmissionAnswer;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.v1.Departure;
import org.fairlift.v1.GetWaybillsRequest;
import org.fairlift.v1.GetWaybillsResponse;
import org.fairlift.v1.IssueWaybillsRequest;
import org.fairlift.v1.IssueWaybillsResponse;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code fairlift issue}. */
@Command(
    name = "issue",
    description = {
      "Issues a waybill for each planned trip that has none.",
      "The trips are those of the followed level.",
      "With a fleet, it issues each asset's next tour, with a waybill for each drop."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift issue yushu --centre batang --waybills batang.html")
public final class IssueCommand extends OperationCommand {
  @Option(
      names = "--centre",
      paramLabel = "ID",
      description = "Only trips that leave it, or assets whose next tour loads there.")
  private String centre = "";

  @Option(names = "--asset", paramLabel = "ID", description = "Only the tours of this asset.")
  private String asset = "";

  @Option(
      names = "--tours",
      paramLabel = "N",
      description = "The next so many of each asset. Default: 1.")
  private @Nullable Integer tours;

  @Option(names = "--movement", paramLabel = "ID", description = "Only its trips; see `orders`.")
  private String movement = "";

  @Option(names = "--trips", paramLabel = "N", description = "At most so many trips or tours.")
  private @Nullable Integer trips;

  @Option(
      names = "--request-id",
      paramLabel = "ID",
      description = "Of your choice. The same again issues nothing new, and lists the same.")
  private String requestId = "";

  @Mixin private DriverOptions driverOptions = new DriverOptions();

  @Option(names = "--waybills", paramLabel = "FILE.html", description = "Write them, to print.")
  private @Nullable Path pages;

  @Option(
      names = "--lang",
      paramLabel = "CODE",
      description = "Of --waybills: en, fr, es, or another that the server has. Default: en.")
  private String lang = "";

  @Option(names = "--source", paramLabel = "TEXT", description = "Who issues them.")
  private String source = "";

  @Override
  Answer ask(Connection connection) {
    WaybillFile file = WaybillFile.claimIfGiven(pages, lang);
    WaybillFile.requireLanguage(
        GetWaybillsRequest.newBuilder()
            .setOperation(operation)
            .setCentre(centre)
            .setState("cancelled")
            .setLang(lang),
        connection);
    var request =
        IssueWaybillsRequest.newBuilder()
            .setOperation(operation)
            .setCentre(centre)
            .setMovement(movement)
            .setAsset(asset)
            .setRequestId(requestId)
            .setSource(source);
    Optional.ofNullable(trips).ifPresent(request::setTrips);
    Optional.ofNullable(tours).ifPresent(request::setTours);
    driverOptions.driver().ifPresent(request::setDriver);
    driverOptions.plate().ifPresent(request::setPlate);
    IssueWaybillsResponse answer = connection.operations().issueWaybills(request.build());
    List<Departure> issued = answer.getDispatchesList();
    SubmissionAnswer submitted =
        new SubmissionAnswer(answer.getRevision(), answer.getNoticesList());
    if (issued.isEmpty()) {
      return new Answer(
          answer,
          "Issued 0 waybills.\n" + submitted.notes(),
          () -> file == null ? "" : "No file was written. `fairlift waybills` has earlier ones.\n");
    }
    return new Answer(
        answer,
        (issued.stream().allMatch(IssueCommand::awaitsDeparture)
                ? LoadTables.waybills(issued)
                : LoadTables.dispatches(issued))
            + submitted.describe("Issued " + count(issued.size(), "waybill") + "."),
        () -> file == null ? "" : write(issued, file, connection));
  }

  private static boolean awaitsDeparture(Departure waybill) {
    return waybill.getState().equals("issued");
  }

  /**
   * The server picks pages by one number, or by centre and state, so others may come with these.
   */
  private String write(List<Departure> issued, WaybillFile file, Connection connection) {
    var request = GetWaybillsRequest.newBuilder().setOperation(operation).setLang(lang);
    if (issued.size() == 1) {
      request.setId(issued.get(0).getId());
      return file.write(connection.operations().getWaybills(request.build()));
    }
    List<String> stores = issued.stream().map(Departure::getFrom).distinct().toList();
    request.setState("issued").setCentre(stores.size() == 1 ? stores.get(0) : "");
    GetWaybillsResponse written = connection.operations().getWaybills(request.build());
    long others =
        written.getWaybills() - issued.stream().filter(IssueCommand::awaitsDeparture).count();
    return file.write(written)
        + (others <= 0
            ? ""
            : Paragraph.of(
                "These are all that wait to leave%s, so they include %s besides those above."
                    .formatted(
                        stores.size() == 1 ? " " + stores.get(0) : "", count(others, "waybill"))));
  }
}
