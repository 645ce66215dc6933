package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * A depot with 100 sacks, a camp that needs 80, and a truck with 10 trips and 50 hours, of which a
 * trip takes 5.
 */
class DispatchesTest {
  private static final Observations START = start();

  @Test
  void cargoUnderWayIsTheReceiversAndCannotBePlannedAgain() {
    Situation planned = after(dispatch("d", 1, 30)).tables().toSituation();
    assertThat(held(planned, "depot").stock()).isEqualTo(70);
    assertThat(held(planned, "camp")).returns(30.0, Holding::stock).returns(30.0, Holding::reserve);
    assertThat(planned.vehicles().get(0))
        .returns(8.0, Vehicle::trips)
        .returns(40.0, Vehicle::hours);
  }

  @Test
  void aShortReceiptReplacesWhatWasSentEvenIfItComesFirst() {
    assertThat(stocks(after(receipt("d", 2, 25)))).containsExactly(100.0, 0.0);
    assertThat(stocks(after(receipt("d", 2, 25), dispatch("d", 1, 30))))
        .containsExactly(70.0, 25.0);
  }

  @Test
  void aCountHoldsWhatHadLeftAndArrivedButNotWhatWasUnderWay() {
    Observations counted = after(dispatch("d", 1, 30), count("depot", 2, 69), count("camp", 2, 4));
    assertThat(stocks(counted)).containsExactly(69.0, 34.0);
    assertThat(stocks(counted.with(receipt("d", 3, 28)))).containsExactly(69.0, 32.0);
    assertThat(stocks(counted.with(receipt("d", 3, 28)).with(count("camp", 4, 31))))
        .containsExactly(69.0, 31.0);
  }

  @Test
  void aCancellationGivesBackCargoAndFleetInEitherOrder() {
    Report cancel = report("cancel", 2, Table.DISPATCHES, Map.of("id", "d", "cancelled", true));
    assertThat(after(cancel, dispatch("d", 1, 30)).tables()).isEqualTo(START.tables());
    assertThat(after(dispatch("d", 1, 30), cancel).tables()).isEqualTo(START.tables());
  }

  @Test
  void aCorrectionAfterACountIsNotTakenOffAgain() {
    assertThat(stocks(after(dispatch("d", 1, 30), count("depot", 2, 60), dispatch("d", 3, 40))))
        .containsExactly(60.0, 40.0);
  }

  @Test
  void aLateCountThatLeavesLessThanNothingIsFlaggedAndPlannedAsNone() {
    Observations known = after(dispatch("d", 5, 30), count("depot", 2, 20));
    assertThat(stocks(known)).containsExactly(0.0, 30.0);
    assertThat(known.settlement().alerts())
        .singleElement()
        .satisfies(alert -> assertThat(alert.message()).contains("\"depot\"", "10 too many"));
    assertThat(known.with(count("depot", 6, 3)).settlement().alerts()).isEmpty();
  }

  @Test
  void onlyALoadThatLeftBeforeItsRoadClosedIsFlagged() {
    Observations known =
        after(
            dispatch("early", 1, 5),
            report(
                "slide", 2, Table.ROAD_CONDITIONS, Map.of("road", "bridge", "availability", 0.0)),
            dispatch("late", 3, 5));
    assertThat(DepartureAlerts.of(known, known.tables()))
        .extracting(Alert::message)
        .containsExactly(
            "Dispatch \"early\" is under way from \"depot\" to \"camp\", but road \"bridge\" is closed to it.");
  }

  @Test
  void theScenarioThatCameTrueIsTheOnlyOnePlannedFor() {
    Observations known =
        after(report("a", 1, Table.FOLLOW, Map.of("level", 3.0, "scenario", "wet")));
    assertThat(known.tables().toSituation().roadScenarios())
        .containsExactly(new Scenario("wet", 1));
    known = known.with(report("b", 2, Table.FOLLOW, Map.of("scenario", "")));
    assertThat(known.following()).isEqualTo(new Following(3, ""));
    assertThat(known.following().among(List.of(1, 2, 4))).isEqualTo(2);
    assertThatThrownBy(() -> after(report("c", 1, Table.FOLLOW, Map.of("scenario", "wt"))))
        .hasMessageContaining("did you mean \"wet\"");
  }

  @Test
  void anUnknownCommodityInACargoIsRefused() {
    assertThatThrownBy(
            () ->
                after(
                    report(
                        "r",
                        1,
                        Table.RECEIPTS,
                        Map.of("dispatch", "d", "cargo", Map.of("rise", 1.0)))))
        .hasMessageContaining("cargo: \"rise\" is an unknown commodity");
  }

  /**
   * Simulates an operation, with counts that find more or less than expected, and sends its reports
   * in any order.
   */
  @ParameterizedTest(name = "seed {0}")
  @MethodSource("org.fairlift.model.reports.AnyOrderTest#seeds")
  void anyOrderWithRepeatsGivesTheTrueStock(int seed) {
    Random random = new Random(seed);
    Map<String, Double> inStore = new HashMap<>(Map.of("depot", 100.0, "camp", 0.0));
    Map<String, Double> underWay = new TreeMap<>();
    Set<String> leftSinceCount = new HashSet<>();
    List<Report> reports = new ArrayList<>();
    for (int time = 1; time <= 40; time++) {
      String id =
          underWay.isEmpty()
              ? ""
              : List.copyOf(underWay.keySet()).get(random.nextInt(underWay.size()));
      int kind = random.nextInt(4);
      if (kind == 0) {
        String centre = random.nextBoolean() ? "depot" : "camp";
        inStore.merge(centre, (double) random.nextInt(9), Double::sum);
        leftSinceCount.removeIf(unused -> centre.equals("depot"));
        reports.add(count(centre, time, inStore.get(centre)));
      } else if (kind == 1 && !id.isEmpty()) {
        double arrived = Math.max(0, underWay.remove(id) - random.nextInt(2));
        inStore.merge("camp", arrived, Double::sum);
        reports.add(receipt(id, time, arrived));
      } else if (kind == 2 && leftSinceCount.contains(id)) {
        inStore.merge("depot", underWay.remove(id), Double::sum);
        reports.add(
            report("cancel" + time, time, Table.DISPATCHES, Map.of("id", id, "cancelled", true)));
      } else {
        double sacks = Math.min(inStore.get("depot"), 1 + random.nextInt(6));
        inStore.merge("depot", -sacks, Double::sum);
        underWay.put("d" + time, sacks);
        leftSinceCount.add("d" + time);
        reports.add(dispatch("d" + time, time, sacks));
      }
    }
    Observations inOrder = after(reports.toArray(Report[]::new));
    double coming = underWay.values().stream().mapToDouble(sacks -> sacks).sum();
    assertThat(stocks(inOrder)).containsExactly(inStore.get("depot"), inStore.get("camp") + coming);
    reports.addAll(List.copyOf(reports.subList(10, 25)));
    Collections.shuffle(reports, random);
    assertThat(after(reports.toArray(Report[]::new)).tables()).isEqualTo(inOrder.tables());
  }

  private static Observations after(Report... reports) {
    Observations known = START;
    for (Report report : reports) {
      known = known.with(report);
    }
    return known;
  }

  private static List<Double> stocks(Observations known) {
    Situation planned = known.tables().toSituation();
    return List.of(held(planned, "depot").stock(), held(planned, "camp").stock());
  }

  private static Holding held(Situation situation, String centre) {
    return situation.holding(situation.centreIndex(centre), 0);
  }

  private static Report dispatch(String id, int time, double sacks) {
    return report(
        id + time,
        time,
        Table.DISPATCHES,
        Map.of(
            "id",
            id,
            "from",
            "depot",
            "to",
            "camp",
            "vehicle",
            "truck",
            "trips",
            2.0,
            "cargo",
            Map.of("rice", sacks)));
  }

  private static Report receipt(String id, int time, double sacks) {
    return report(
        "got" + time, time, Table.RECEIPTS, Map.of("dispatch", id, "cargo", Map.of("rice", sacks)));
  }

  private static Report count(String centre, int time, double sacks) {
    return report(
        centre + time,
        time,
        Table.STOCK,
        Map.of("centre", centre, "commodity", "rice", "quantity", sacks));
  }

  private static Report report(String id, int time, Table table, Map<String, ?> cells) {
    ReportDraft draft = new ReportDraft();
    draft.rows().add(table, Place.of(table.id()), cells);
    return draft.toReport(id, Instant.ofEpochSecond(time), null);
  }

  private static Observations start() {
    SituationDraft draft = new SituationDraft();
    draft
        .rows()
        .add(Table.CENTRES, Place.TOP, Map.of("id", "depot"))
        .add(Table.CENTRES, Place.TOP, Map.of("id", "camp"))
        .add(Table.COMMODITIES, Place.TOP, Map.of("id", "rice", "weightKg", 25.0, "volumeM3", 0.04))
        .add(
            Table.STOCK,
            Place.TOP,
            Map.of("centre", "depot", "commodity", "rice", "quantity", 100.0))
        .add(
            Table.DEMAND,
            Place.TOP,
            Map.of("centre", "camp", "commodity", "rice", "quantity", 80.0))
        .add(
            Table.ROADS,
            Place.TOP,
            Map.of("id", "bridge", "from", "depot", "to", "camp", "km", 100.0))
        .add(
            Table.ROADS,
            Place.TOP,
            Map.of("id", "pass", "from", "depot", "to", "camp", "km", 300.0))
        .add(Table.ROAD_SCENARIOS, Place.TOP, Map.of("id", "dry", "probability", 0.5))
        .add(Table.ROAD_SCENARIOS, Place.TOP, Map.of("id", "wet", "probability", 0.5))
        .add(
            Table.VEHICLES,
            Place.TOP,
            Map.of(
                "id",
                "truck",
                "mode",
                "road",
                "payloadKg",
                1000.0,
                "volumeM3",
                9.0,
                "speedKmh",
                50.0,
                "handlingHours",
                1.0,
                "trips",
                10.0,
                "hours",
                50.0));
    return Observations.of(draft.validate());
  }
}
