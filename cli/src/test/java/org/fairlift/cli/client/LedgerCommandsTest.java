package org.fairlift.cli.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import io.grpc.Status;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.Stream;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.exchange.messages.Times;
import org.fairlift.v1.Adjustment;
import org.fairlift.v1.Alert;
import org.fairlift.v1.Departure;
import org.fairlift.v1.Dispatch;
import org.fairlift.v1.DispatchMovementRequest;
import org.fairlift.v1.GetBalanceResponse;
import org.fairlift.v1.GetStatusResponse;
import org.fairlift.v1.GetWaybillsRequest;
import org.fairlift.v1.GetWaybillsResponse;
import org.fairlift.v1.IssueWaybillsRequest;
import org.fairlift.v1.IssueWaybillsResponse;
import org.fairlift.v1.ListDispatchesResponse;
import org.fairlift.v1.OperationStatus;
import org.fairlift.v1.SubmitReportRequest;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the commands of waybills and the ledger ask of a server, and make of its answers. */
class LedgerCommandsTest {
  @TempDir Path folder;
  private ScriptedServer server;

  @BeforeEach
  void start() throws IOException {
    server = new ScriptedServer();
  }

  @AfterEach
  void stop() {
    server.close();
  }

  private Run fairlift(Object... args) {
    return Run.fairlift(
        Stream.concat(Arrays.stream(args), Stream.of("--address", server.address())).toArray());
  }

  private static Departure.Builder waybill(String number) {
    return Departure.newBuilder()
        .setId(number)
        .setEdition(1)
        .setState("issued")
        .setFrom("depot")
        .setTo("camp")
        .setVehicle("van")
        .setTrips(1)
        .putCargo("rice", 128.49999999999997);
  }

  @Test
  void issueSaysWhereItsFileHasEarlierWaybillsTooAndKeepsThatOutOfTheJson() {
    server.answers.add(
        IssueWaybillsResponse.newBuilder()
            .addDispatches(waybill("W-0002"))
            .addDispatches(waybill("W-0003"))
            .build());
    server.answers.add(GetWaybillsResponse.newBuilder().setHtml("pages").setWaybills(3).build());
    Path file = folder.resolve("depot.html");

    Run run = fairlift("issue", "quake", "--waybills", file, "--lang", "fr", "--json");

    assertThat(run.out().strip()).startsWith("{").endsWith("}");
    assertThat(run.err()).contains("Wrote 3 waybills and 0 drafts", "1 waybill besides");
    assertThat(file).hasContent("pages");
    assertThat(server.received(GetWaybillsRequest.class))
        .extracting(
            GetWaybillsRequest::getCentre,
            GetWaybillsRequest::getState,
            GetWaybillsRequest::getLang)
        .containsExactly(tuple("", "cancelled", "fr"), tuple("depot", "issued", "fr"));
  }

  @ParameterizedTest
  @CsvSource({"issue quake", "reissue quake W-0001"})
  void aLanguageThatTheServerRefusesIssuesNothing(String command) {
    server.refusal = Status.INVALID_ARGUMENT.withDescription("xx has no message file");
    Stream<Object> options = Stream.of("--lang", "xx", "--waybills", folder.resolve("a.html"));

    Run run = fairlift(Stream.concat(Arrays.stream(command.split(" ")), options).toArray());

    assertThat(run.err()).contains("has no message file");
    assertThat(server.requests).singleElement().isInstanceOf(GetWaybillsRequest.class);
  }

  @Test
  void timesArePrintedInTheOperationsZone() {
    server.answers.add(
        IssueWaybillsResponse.newBuilder()
            .addDispatches(drop("W-0001", 1, "2026-04-14T01:45:00Z").setTimeZone("Asia/Kathmandu"))
            .build());

    assertThat(fairlift("issue", "quake").out()).contains("2026-04-14 07:30+05:45");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "issue quake --waybills absent/a.html | its folder does not exist",
        "reissue quake W-0001 --waybills a.pdf | give FILE.html",
        "reissue quake W-0001 --lang fr | it needs --waybills",
        "waybills quake - | takes a name",
        "dispatch quake | Give a waybill's NUMBER",
        "dispatch quake W-0001 --trips 2 | A waybill is one trip",
        "dispatch quake --id A --from depot --cargo rice=1 | --from, --to, --vehicle and --cargo",
        "dispatch quake W-0001 --time 09:30 | --time: \"09:30\" must be a time",
        "adjust quake --centre camp --reason eaten --cargo rice=1 | donated, lost or distributed"
      })
  void aMistakeIsRefusedBeforeAnythingIsSent(String command, String cause) {
    Run run = fairlift((Object[]) command.split(" "));

    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains(cause);
    assertThat(server.requests).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({
    "W-0001, '', W-0001",
    "--id W-0001, '', W-0001",
    "m4f2a9c1be077, m4f2a9c1be077, ''",
    "m4f2a9c1be077 --id WB-101 --trips 2, m4f2a9c1be077, WB-101"
  })
  void dispatchTellsAWaybillFromAMovement(String words, String movement, String id) {
    fairlift((Object[]) ("dispatch quake --cargo rice=48 --plate QH-1 " + words).split(" "));

    assertThat(server.received(DispatchMovementRequest.class))
        .singleElement()
        .returns(movement, DispatchMovementRequest::getMovement)
        .returns(id, DispatchMovementRequest::getId)
        .returns("QH-1", DispatchMovementRequest::getPlate)
        .returns(Map.of("rice", 48.0), DispatchMovementRequest::getCargoMap);
  }

  @Test
  void theTimeOfADepartureIsARowWithNothingElseAndOnlyOfALoadThatStands() {
    server.answers.add(
        ListDispatchesResponse.newBuilder()
            .addDispatches(waybill("W-0001"))
            .addDispatches(waybill("W-0002").setState("cancelled"))
            .build());
    String time = "2026-04-14 09:30 +08:00";

    assertThat(fairlift("dispatch", "quake", "W-0001", "--time", time).out())
        .contains("left at 2026-04-14 01:30Z");
    assertThat(fairlift("dispatch", "quake", "W-0002", "--time", time).err())
        .contains("is cancelled");
    assertThat(fairlift("dispatch", "quake", "W-0003", "--time", time).err())
        .contains("There is no waybill or dispatch \"W-0003\"");

    assertThat(server.received(SubmitReportRequest.class))
        .flatExtracting(request -> request.getReport().getDispatchesList())
        .containsExactly(
            Dispatch.newBuilder()
                .setId("W-0001")
                .setTime(Times.toMessage(Instant.parse("2026-04-14T01:30:00Z")))
                .build());
  }

  private static Departure.Builder drop(String number, int drop, String leaves) {
    return waybill(number)
        .setAsset("van-2")
        .setTour("T-0001")
        .setDrop(drop)
        .setDrops(3)
        .setPlannedLeaveTime(Times.toMessage(Instant.parse(leaves)));
  }

  @Test
  void issueAsksForAnAssetsToursAndListsTheirDrops() {
    server.answers.add(
        IssueWaybillsResponse.newBuilder()
            .addDispatches(drop("W-0001", 1, "2026-04-14T06:30:00Z"))
            .build());

    assertThat(fairlift("issue", "quake", "--asset", "van-2", "--tours", "2").out())
        .contains("van-2", "T-0001", "1/3", "2026-04-14 06:30Z");
    assertThat(server.received(IssueWaybillsRequest.class))
        .extracting(IssueWaybillsRequest::getAsset, IssueWaybillsRequest::getTours)
        .containsExactly(tuple("van-2", 2));
  }

  @Test
  void aTimeOfLeavingHoldsForAllThatATourLoadsAtThatStop() {
    server.answers.add(
        ListDispatchesResponse.newBuilder()
            .addDispatches(drop("W-0001", 1, "2026-04-14T06:30:00Z"))
            .addDispatches(drop("W-0002", 2, "2026-04-14T06:30:00Z"))
            .addDispatches(drop("W-0003", 3, "2026-04-14T08:00:00Z"))
            .build());

    fairlift("dispatch", "quake", "W-0002", "--time", "2026-04-14 07:00 +00:00");

    assertThat(server.received(SubmitReportRequest.class))
        .flatExtracting(request -> request.getReport().getDispatchesList())
        .extracting(Dispatch::getId)
        .containsExactlyInAnyOrder("W-0001", "W-0002");
  }

  @Test
  void adjustmentsWithoutAnIdNeverCorrectEachOther() {
    for (int day = 0; day < 2; day++) {
      fairlift("adjust", "quake", "--centre", "camp", "--reason", "lost", "--cargo", "a=1,b=2");
    }

    assertThat(server.received(SubmitReportRequest.class))
        .flatExtracting(request -> request.getReport().getAdjustmentsList())
        .extracting(Adjustment::getId)
        .hasSize(4)
        .doesNotHaveDuplicates();
  }

  @Test
  void eachLoadIsFollowedByItsOwnInstalmentsAndWarning() {
    Departure.Builder halfway = waybill("W-0001").setState("under-way").putReceived("rice", 20);
    halfway.addInstalmentsBuilder().setPart("1").setCentre("ford").putCargo("rice", 20);
    server.answers.add(
        ListDispatchesResponse.newBuilder()
            .addDispatches(halfway)
            .addDispatches(waybill("W-0002").setEdition(2).setWarning("Closed \u001b[2J"))
            .build());

    assertThat(fairlift("dispatches", "quake").out())
        .containsSubsequence(
            "W-0001",
            "rice 128.5; arrived so far: rice 20",
            "Part 1 unloaded at ford",
            "W-0002          2  issued",
            "! Closed")
        .doesNotContain("Left", "Driver", "\u001b");
  }

  @Test
  void statusGivesCommandsThatCanBeTypedAsTheyStand() {
    server.answers.add(
        GetStatusResponse.newBuilder()
            .setStatus(
                OperationStatus.newBuilder()
                    .addAlerts(Alert.newBuilder().setCode("waybill-blocked").setSubject("W-0002"))
                    .addAlerts(Alert.newBuilder().setCode("overdue").setSubject("Ali's $(load)")))
            .build());

    assertThat(fairlift("status", "big quake").out())
        .contains(
            "! waybill-blocked W-0002\n",
            "fairlift void 'big quake' W-0002\n",
            "fairlift acknowledge 'big quake' overdue 'Ali'\\''s $(load)'\n");
  }

  @Test
  void theBalanceIsPrintedWithFiguresThatAddUpAndWrittenAsSheets() {
    GetBalanceResponse.Builder balance = GetBalanceResponse.newBuilder();
    balance
        .addCommoditiesBuilder()
        .setCommodity("rice")
        .setOpening(1200.125)
        .setStock(1171.625)
        .setLost(28.499999999999996)
        .setCorrected(-1e-13);
    server.answers.add(balance.build());
    Path sheets = folder.resolve("sheets");

    Run run = fairlift("balance", "quake", "--csv", sheets, "--workbook", sheets.resolve("b.xlsx"));

    assertThat(run.out().replaceAll(" +", " ")).contains("rice 1,200.125 0 1,171.625 0 0 28.5 0\n");
    assertThat(sheets.resolve("balance.csv")).content().contains(",28.5,0,1200.125,");
    assertThat(sheets.resolve("b.xlsx")).isNotEmptyFile();
  }
}
