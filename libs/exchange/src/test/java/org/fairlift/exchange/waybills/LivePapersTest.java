package org.fairlift.exchange.waybills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.Timestamp;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import org.fairlift.exchange.messages.Times;
import org.fairlift.exchange.results.Coast;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.exchange.results.TimetableSheets;
import org.fairlift.v1.Departure;
import org.junit.jupiter.api.Test;

/** The papers of a running operation, in which the truck a-2 of {@link Coast} has waybills. */
class LivePapersTest {
  private final TimetableResults planned = Coast.results();

  private Departure.Builder waybill(
      int number, String from, double leaves, double arrives, String... calls) {
    return Departure.newBuilder()
        .setId("W-000" + number)
        .setTour("T-0001")
        .setAsset("a-2")
        .setVehicle("truck")
        .setState("issued")
        .setDrop(1)
        .setFrom(from)
        .setTo(calls[calls.length - 1])
        .addAllCalls(List.of(calls))
        .putCargo("rice", number)
        .setPlannedLeaveTime(time(leaves))
        .setPlannedArriveTime(time(arrives));
  }

  private Timestamp time(double hour) {
    return Times.toMessage(planned.timetable().horizon().timeOf(hour));
  }

  private TimetableResults with(Departure.Builder... ledger) {
    return planned.withLedger(Arrays.stream(ledger).map(Departure.Builder::build).toList());
  }

  /** The truck's tour of the timetable, once it is issued. */
  private TimetableResults issued() {
    return with(
        waybill(2, "port", 6.5, 9, "mill", "bay")
            .addAllRoute(List.of("R1", "R2"))
            .setState("under-way"),
        waybill(5, "mill", 8, 9, "bay").addRoute("R2"),
        waybill(8, "port", 6.5, 17.5, "mill", "bay", "cape")
            .setDrop(2)
            .setState("under-way")
            .addAllRoute(List.of("R1", "R2", "R3", "R4")));
  }

  @Test
  void anIssuedTourIsOnItsDriversSheetOnceWithTheLedgersNumbers() throws IOException {
    List<String> pages = pages(TimetablePapers.daySheets(issued()));

    assertThat(pages).hasSize(4).noneMatch(page -> page.contains("T-" + planned.series()));
    assertThat(pages.get(0))
        .containsOnlyOnce("Load at Port")
        .containsSubsequence(
            "a-2 Day 1, Sun 2026-04-12",
            "06:00–06:30 T-0001 Load at Port: 10 sacks of Rice. Waybills W-0002",
            "W-0008 Done",
            "06:30–07:30 T-0001 Drive to Mill",
            "By Quay Road",
            "07:30–08:00 T-0001 Load at Mill: 5 sacks of Rice. Waybill W-0005 08:00",
            "10:00–10:30 T-0001 Unload at",
            "17:30–18:00 T-0001 Unload at Cape: 8 sacks of Rice. Waybill W-0008");
    assertThat(pages.get(1)).containsSubsequence("Day 2", "Drive empty to Port", "Back at base");
    assertThat(pages.get(2)).containsSubsequence("a-10", "Waybill not issued");
  }

  @Test
  void theListsAndTheWorkbookHaveItTooAndSayWhatHasLeft() throws IOException {
    assertThat(pages(TimetablePapers.loadingLists(issued(), store -> true)).get(1))
        .containsSubsequence(
            "06:00 · a-2, tour T-0001", "W-0002 Left", "W-0008 Left", "a-10, tour 1", "not issued");
    assertThat(TimetableSheets.of(planned, issued()))
        .filteredOn(sheet -> sheet.rows().toString().contains("W-0005"))
        .extracting(sheet -> sheet.name())
        .containsExactly("day-sheets", "loading-lists", "arrivals");
  }

  @Test
  void anEarlierTourStaysUntilItIsReceivedAndHasItsWayToTheStore() throws IOException {
    Departure.Builder yesterday =
        waybill(1, "port", -12, -10, "mill", "bay")
            .addAllRoute(List.of("R1", "R2"))
            .setStartsAt("mill")
            .addApproach("R1");

    assertThat(pages(TimetablePapers.daySheets(with(yesterday))).get(0))
        .doesNotContain("Day 0")
        .containsSubsequence(
            "a-2 Sat 2026-04-11",
            "The day starts at Mill",
            "10:30–11:30 T-0001 Drive empty to Port",
            "13:00 T-0001 Call at Mill",
            "14:00–14:30 T-0001 Unload at");
    assertThat(with(yesterday.setState("received")).duties()).hasSize(2);
    assertThat(with(yesterday.setState("cancelled")).duties()).hasSize(2);
  }

  @Test
  void anIssuedFlightKeepsItsFuelStopOnTheWayToItsStore() throws IOException {
    Departure.Builder flight =
        waybill(1, "port", 60, 62, "cape")
            .setAsset("a-10")
            .setVehicle("heli")
            .setStartsAt("bay")
            .addAllApproachCalls(List.of("cape", "port"));

    assertThat(String.join(" ", pages(TimetablePapers.daySheets(with(flight)))))
        .containsSubsequence(
            "T-0001 Fly empty to Cape",
            "T-0001 Refuel at Cape",
            "09:30–11:30 T-0001 Fly empty to Port",
            "12:00–14:00 T-0001 Fly to Cape",
            "T-0001 Refuel at Cape");
  }

  private static List<String> pages(TimetablePapers papers) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    papers.write(out);
    return WaybillPages.of(out.toString(UTF_8));
  }
}
