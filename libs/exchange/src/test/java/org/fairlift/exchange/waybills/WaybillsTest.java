package org.fairlift.exchange.waybills;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairlift.exchange.json.FrontJson;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.results.Island;
import org.fairlift.exchange.results.Results;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Road;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WaybillsTest {
  private final Results island = Island.results(Island.situation());

  private static String html(TripSchedule schedule) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    Waybills.write(schedule, out);
    return out.toString(UTF_8);
  }

  /** The words of each page. */
  private static List<String> pages(TripSchedule schedule) throws IOException {
    return WaybillPages.of(html(schedule));
  }

  private TripSchedule only(Movement... movements) {
    Plan plan = new Plan(1, null, 0, 0, 0, 0, List.of(), List.of(movements));
    Front front = new Front(Fairness.EVEN, Method.FAST, List.of(), List.of(plan));
    return Results.of(island.situation(), front).schedule(null, null);
  }

  @Test
  void eachTripHasAPageWithItsOwnLoad() throws IOException {
    TripSchedule schedule = island.schedule(null, null);
    List<String> pages = pages(schedule);

    assertThat(pages)
        .hasSize(3)
        .allSatisfy(
            page ->
                assertThat(page)
                    .contains(
                        "Level 1 · Road scenario dry",
                        "Sender Port",
                        "Consignee Camp 0017",
                        "truck")
                    .contains("100 km", "By R1 to ford (60 km), then R2 to Camp (40 km).")
                    .contains("Received Damaged", "Received by", "Signature"));
    assertThat(pages.get(1))
        .contains(schedule.waybillNumber(2), "2 of 3", "Tents 3 pieces 300 1.5");
    assertThat(pages.get(2)).contains(schedule.waybillNumber(3), "3 of 3", "Tents 1 piece 100 0.5");
    assertThat(pages(island.schedule(1, "wet")))
        .singleElement()
        .asString()
        .contains("Direct flight", "Total of 1 line 700 3.5");
  }

  @Test
  void everyPageSaysSoWhereAnotherLevelStandsIn() throws IOException {
    assertThat(pages(island.schedule(2, null)))
        .hasSize(3)
        .allMatch(page -> page.contains("Level 2 was asked for") && page.contains("is level 1"));
    assertThat(html(island.schedule(3, null))).doesNotContain("asked for");
  }

  @Test
  void aLiveFrontGivesDraftsWithItsRevisionAndWhetherItIsFinal() throws IOException {
    var live = FrontMessages.toMessage(island.front()).toBuilder().setRevision(4).build();

    assertThat(html(Results.of(island.situation(), live).schedule(1, null)))
        .contains("Revision 4, not yet final", "Draft, not for travel")
        .doesNotContain("<svg", "L1-");
  }

  @Test
  void numbersSurviveSavingAndDifferBetweenPlans() {
    Front saved = FrontJson.read(FrontJson.write(island.front()).getBytes(UTF_8));
    TripSchedule dry = island.schedule(1, "dry");

    assertThat(Results.of(island.situation(), saved).schedule(1, "dry").waybillNumber(2))
        .isEqualTo(dry.waybillNumber(2))
        .matches("L1-[0-9A-F]{6}-0002");
    assertThat(List.of(dry, island.schedule(1, "wet"), island.schedule(3, "dry")))
        .extracting(TripSchedule::series)
        .doesNotHaveDuplicates();
  }

  @Test
  void namesAreIsolatedText() throws IOException {
    var situation =
        Island.situation()
            .name("<script>%s")
            .centre(new Centre("port", "مخيم 7\u2069\u202e", null, false, false))
            .commodity(new Commodity("tent", "<i>&", "\"\n<u>", 100, 0.5, true));

    assertThat(html(Island.results(situation).schedule(1, null)))
        .contains("<bdi>مخيم 7</bdi>", "<bdi>&lt;i&gt;&amp;</bdi>", "&lt;script&gt;%s")
        .doesNotContain("<script", "<i>", "<u>", "src=", "href=", "url(");
  }

  @Test
  void noTripsAndTooManyAreBothExplained() throws IOException {
    Movement swarm =
        new Movement("dry", "port", "0017", "truck", 20_001, Map.of("tent", 20_001.0), List.of());

    assertThat(pages(only())).singleElement().asString().contains("no trip to print");
    assertThat(Waybills.obstacle(only(swarm)).orElseThrow()).contains("20001 trips");
  }

  @ParameterizedTest
  @CsvSource({"0, 0", "1500, 1\u00a0500", "333.3333, 333.33", "0.00123, 0.0012", "2.999999, 3"})
  void numbersReadTheSameInEveryCountry(double number, String printed) {
    assertThat(PrintFormat.number(number, 2)).isEqualTo(printed);
  }

  @Test
  void theSameTripsByAnotherRouteHaveOtherNumbers() {
    var detour =
        Island.situation()
            .road(new Road("R3", "0017", "ford", 40, Island.NONE, false))
            .availability("dry", "R2", 0);
    TripSchedule before = island.schedule(1, "dry");
    TripSchedule after = Island.results(detour).schedule(1, "dry");

    assertThat(after.plan().movements()).isEqualTo(before.plan().movements());
    assertThat(after.series()).isNotEqualTo(before.series());
  }

  @Test
  void aPageLeavesTheOrganisationToBeWrittenAndDropsTheNameOfTheOldExample() throws IOException {
    var situation = Island.situation().name("Valley flood (figures made up)");

    assertThat(pages(Island.results(situation).schedule(1, null)).get(0))
        .startsWith(" Waybill Organisation Plan ");
  }

  @Test
  void theTypeShrinksAsThePageFills() {
    PageFit fit = new PageFit();
    double empty = fit.points();
    IntStream.range(0, 30).forEach(i -> fit.row(new PageFit.Cell("Rice", 0.3)));

    assertThat(empty).isEqualTo(10);
    assertThat(fit.points()).isEqualTo(8.5);
  }
}
