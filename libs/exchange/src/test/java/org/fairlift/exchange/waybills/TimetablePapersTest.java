package org.fairlift.exchange.waybills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.Instant;
import java.util.List;
import org.fairlift.exchange.results.Coast;
import org.fairlift.exchange.results.Loading;
import org.fairlift.exchange.results.TimetableResults;
import org.junit.jupiter.api.Test;

class TimetablePapersTest {
  private static final String BAY = "&lt;i&gt;Bay&lt;/i&gt; &amp; =1+1";

  private final TimetableResults results = Coast.results();

  @Test
  void aDriverHasASheetForEachDay() throws IOException {
    List<String> pages = pages(TimetablePapers.daySheets(results));

    assertThat(pages).hasSize(4);
    assertThat(pages.get(0))
        .containsSubsequence(
            "a-2 Day 1, Sun 2026-04-12",
            "06:00–06:30 1 Load at Port: 10 sacks of Rice.",
            "06:30–07:30 1 Drive to Mill",
            "By Quay Road to Mill (50 km)",
            "09:00–10:00 Wait at " + BAY + ". It is open from 10:00 to 16:00.",
            "Night at Cape. Work starts again 2026-04-13 06:00.",
            "Times are local to Asia/Shanghai. Roads © OpenStreetMap contributors");
    assertThat(pages.get(3)).containsSubsequence("06:00–08:00 1 Fly to Cape", "Refuel at Cape");
  }

  @Test
  void aNightOnTheWaySaysWhere() throws IOException {
    List<String> pages = pages(TimetablePapers.daySheets(Coast.withANightOnTheWay()));

    assertThat(pages.get(0))
        .contains(
            "18:00 Night on the way, past ford (1.0000°N 3.5000°E) and about 15 min short of Cape.");
    assertThat(pages.get(1))
        .containsSubsequence(
            "The day starts on the way to Cape.", "06:00–06:15 1 Drive on to Cape");
  }

  @Test
  void aLoadingListIsInTheOrderOfUnloading() throws IOException {
    List<String> pages = pages(TimetablePapers.loadingLists(results, store -> true));

    assertThat(pages).hasSize(2);
    assertThat(pages.get(1))
        .containsSubsequence(
            "Port Day 1",
            "In all on this day: 12 sacks of Rice.",
            "06:00 · a-2, tour 1 · 500 kg · Leaves 06:30 · Port, day 1 Put in first the cargo for Cape.",
            "1 2nd " + BAY + " 2 sacks of Rice",
            "2 1st Cape 8 sacks of Rice",
            "17:00 · a-10, tour 1 · 100 kg · Leaves 2026-04-13 06:00");
  }

  @Test
  void aCentreLearnsWhenEachLoadComes() throws IOException {
    List<String> pages = pages(TimetablePapers.arrivals(results, centre -> true));

    assertThat(pages).hasSize(2);
    assertThat(pages.get(0)).contains("09:00, unloads from 10:00 a-2 Mill 5 sacks of Rice");
    assertThat(pages.get(1))
        .containsSubsequence("Sun 2026-04-12 17:30 a-2", "Mon 2026-04-13 08:00 a-10");
  }

  @Test
  void aDropHasAWaybillFromEachOfItsStoresWhoseNumberStaysInAnyFile() throws IOException {
    List<String> all = pages(TimetablePapers.waybills(results, sender -> true, Instant.EPOCH));
    List<String> mill =
        pages(
            TimetablePapers.waybills(results, sender -> sender.id().equals("mill"), Instant.EPOCH));

    assertThat(all).hasSize(4);
    assertThat(mill).hasSize(1);
    assertThat(mill.get(0))
        .contains("T-" + results.series() + "-0002", "Sender Mill", "Rice 5 sacks");
    assertThat(all.get(2))
        .containsSubsequence(
            "Sender Port",
            "Consignee Cape",
            "a-2, tour 1, drop 2 of 2 Leaves 2026-04-12 06:30 · Arrives 2026-04-12 17:30",
            "It calls first at Mill, " + BAY,
            "Cape Track",
            "OpenStreetMap",
            "Rice 8 sacks");
  }

  @Test
  void cargoFromAnotherStoreNamesOnlyADestinationThatTheReaderMaySee() {
    Loading atMill = results.loadings().get(0);
    List<Loading> forCape =
        List.of(
            new Loading(
                atMill.duty(), atMill.tour(), atMill.stop(), List.of(results.deliveries().get(2))));

    assertThat(CentreLists.loadingList(results, forCape, centre -> true)).contains(BAY);
    assertThat(CentreLists.loadingList(results, forCape, atMill.store()::equals))
        .contains("on board already for another centre (drop 1)")
        .doesNotContain(BAY);
  }

  private static List<String> pages(TimetablePapers papers) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    papers.write(out);
    assertThat(out.toString(UTF_8)).doesNotContain("<i>");
    return WaybillPages.of(out.toString(UTF_8));
  }
}
