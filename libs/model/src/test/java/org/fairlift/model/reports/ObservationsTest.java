package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;
import static org.fairlift.model.tables.Table.CENTRES;
import static org.fairlift.model.tables.Table.DEMAND;
import static org.fairlift.model.tables.Table.DEMAND_SCENARIOS;
import static org.fairlift.model.tables.Table.JUNCTIONS;
import static org.fairlift.model.tables.Table.PRIORITIES;
import static org.fairlift.model.tables.Table.ROADS;
import static org.fairlift.model.tables.Table.ROAD_CONDITIONS;
import static org.fairlift.model.tables.Table.ROAD_SCENARIOS;
import static org.fairlift.model.tables.Table.STOCK;

import java.time.Instant;
import java.util.List;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.RoadCondition;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Valley;
import org.junit.jupiter.api.Test;

class ObservationsTest {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;
  private static final int DRY = 0;
  private static final int WET = 1;

  private Observations state = Observations.of(Valley.draft().validate());

  /** A report in the making. */
  private final class Sighting {
    private final ReportDraft draft = new ReportDraft();
    private final String id;
    private final int hour;

    Sighting(String id, int hour) {
      this.id = id;
      this.hour = hour;
    }

    Sighting row(Table table, Object... cells) {
      Valley.add(draft.rows(), table, cells);
      return this;
    }

    Sighting count(int quantity) {
      return row(STOCK, "centre", "port", "commodity", "rice", "quantity", quantity);
    }

    Sighting remove(Table table, Object... key) {
      Valley.add(draft.removals(), table, key);
      return this;
    }

    void send() {
      state = state.with(draft.toReport(id, Instant.ofEpochSecond(3600L * hour), null));
    }

    List<String> refusal() {
      return catchThrowableOfType(BadInputException.class, this::send).problems().stream()
          .map(Problem::message)
          .toList();
    }
  }

  private Sighting at(int hour) {
    return new Sighting("r" + hour, hour);
  }

  private Holding port() {
    return state.tables().toSituation().holding(0, 0);
  }

  private RoadCondition lowRoad(int scenario) {
    return state.tables().toSituation().condition(scenario, 1);
  }

  @Test
  void aCountKeepsTheReserveAndAWeightLimitDoesNotReopenARoad() {
    at(1).row(ROAD_CONDITIONS, "road", "low", "availability", 0).send();
    at(2).count(50).row(ROAD_CONDITIONS, "road", "low", "maxPayloadKg", 900).send();

    assertThat(port().stock()).isEqualTo(50);
    assertThat(port().reserve()).isEqualTo(10);
    assertThat(lowRoad(DRY)).isEqualTo(new RoadCondition(0, 900));
  }

  @Test
  void aLateReportSetsOnlyTheColumnsThatNothingNewerHas() {
    at(5).count(50).send();
    at(3).row(STOCK, "centre", "port", "commodity", "rice", "quantity", 70, "reserve", 20).send();

    assertThat(port().stock()).isEqualTo(50);
    assertThat(port().reserve()).isEqualTo(20);
  }

  @Test
  void theGreaterIdBreaksATie() {
    new Sighting("b", 1).count(50).send();
    new Sighting("a", 1).count(70).send();

    assertThat(port().stock()).isEqualTo(50);
  }

  @Test
  void evenTheOldestReportIsLaterThanTheSituation() {
    at(-10_000_000).count(50).send();

    assertThat(port().stock()).isEqualTo(50);
  }

  @Test
  void anObservationEndsOlderForecastsOfItsColumnsOnly() {
    at(2).row(ROAD_CONDITIONS, "road", "low", "availability", 1).send();
    at(1)
        .row(
            ROAD_CONDITIONS,
            "scenario",
            "wet",
            "road",
            "low",
            "availability",
            0,
            "maxPayloadKg",
            900)
        .send();
    assertThat(lowRoad(WET)).isEqualTo(new RoadCondition(1, 900));

    at(3).row(ROAD_CONDITIONS, "scenario", "wet", "road", "low", "availability", 0.5).send();
    assertThat(lowRoad(WET)).isEqualTo(new RoadCondition(0.5, 900));
    assertThat(lowRoad(DRY)).isEqualTo(new RoadCondition(1, NO_LIMIT));
  }

  @Test
  void oneReportMayGiveBothAnObservationAndAForecast() {
    at(1)
        .row(ROAD_CONDITIONS, "scenario", "wet", "road", "low", "availability", 0)
        .row(ROAD_CONDITIONS, "road", "low", "availability", 0.5)
        .send();

    assertThat(lowRoad(WET).availability()).isZero();
    assertThat(lowRoad(DRY).availability()).isEqualTo(0.5);
  }

  @Test
  void aPriorityForAllCommoditiesLeavesThoseForOne() {
    at(1).row(PRIORITIES, "centre", "port", "commodity", "rice", "weight", 5).send();
    at(2).row(PRIORITIES, "centre", "port", "weight", 2).send();

    assertThat(port().priority()).isEqualTo(5);
  }

  @Test
  void aLateRowDoesNotBringBackWhatWasRemovedButANewerOneDoes() {
    at(5).remove(STOCK, "centre", "port", "commodity", "rice").send();
    at(3).count(70).send();
    assertThat(state.tables().rows(STOCK)).isEmpty();

    at(6).count(30).send();
    assertThat(port().stock()).isEqualTo(30);
    assertThat(port().reserve()).isZero();
  }

  @Test
  void removingAndGivingARowAtOnceReplacesIt() {
    at(1).row(ROAD_CONDITIONS, "road", "low", "maxPayloadKg", 900).send();
    at(2)
        .remove(ROAD_CONDITIONS, "road", "low")
        .row(ROAD_CONDITIONS, "road", "low", "availability", 0.5)
        .send();

    assertThat(lowRoad(DRY)).isEqualTo(new RoadCondition(0.5, NO_LIMIT));
  }

  @Test
  void whatIsReferredToGoesOnlyTogetherWithItsReferences() {
    assertThat(at(1).remove(JUNCTIONS, "id", "ford").remove(ROADS, "id", "low").refusal())
        .containsExactly(
            "junctions row 1, id: \"ford\" would be gone, but is still the from of 1 row in roads,"
                + " such as \"high\"");

    at(1)
        .remove(JUNCTIONS, "id", "ford")
        .remove(ROADS, "id", "low")
        .remove(ROADS, "id", "high")
        .send();
    assertThat(state.tables().rows(JUNCTIONS)).isEmpty();
  }

  @Test
  void aForecastThatHasEndedNoLongerHoldsItsScenario() {
    at(1).row(ROAD_CONDITIONS, "scenario", "wet", "road", "low", "availability", 0).send();
    assertThat(at(2).remove(ROAD_SCENARIOS, "id", "wet").refusal()).hasSize(1);

    at(3)
        .row(ROAD_CONDITIONS, "road", "low", "availability", 1)
        .remove(ROAD_SCENARIOS, "id", "wet")
        .send();
    assertThat(state.tables().rows(ROAD_SCENARIOS)).hasSize(1);
  }

  @Test
  void theFirstScenariosMustNotStrandRowsOfBase() {
    at(1)
        .row(DEMAND, "scenario", "base", "centre", "port", "commodity", "rice", "quantity", 1)
        .send();

    assertThat(at(2).row(DEMAND_SCENARIOS, "id", "high", "probability", 1).refusal())
        .singleElement()
        .asString()
        .contains("\"base\" would be gone");
  }

  @Test
  void aLateRemovalMustNotLeaveHalfARow() {
    at(5).row(ROADS, "id", "low", "speedKmh", 20).send();

    assertThat(at(3).remove(ROADS, "id", "low").refusal())
        .containsExactly(
            "roads row 1: a later report changed this row, and would be left without from, to, km");
  }

  @Test
  void aRefusalListsEverythingAndChangesNothing() {
    List<String> errors =
        at(1)
            .count(50)
            .row(CENTRES, "id", "ford")
            .row(DEMAND, "centre", "rige", "commodity", "rice", "quantity", -1)
            .row(ROADS, "id", "lwo", "speedKmh", 20)
            .row(ROAD_SCENARIOS, "id", "dry", "probability", 0)
            .remove(ROAD_SCENARIOS, "id", "wet", "probability", 1)
            .remove(JUNCTIONS, "id", "frod")
            .refusal();

    assertThat(errors)
        .containsExactly(
            "centres row 1, id: \"ford\" is also the id of a junction",
            "demand row 1, quantity: -1 must not be negative",
            "demand row 1, centre: \"rige\" is an unknown centre; did you mean \"ridge\"?",
            "junctions row 1, id: \"frod\" is not in junctions; did you mean \"ford\"?",
            "roads row 1, id: \"lwo\" is not in roads, and a new row needs from, to, km;"
                + " did you mean \"low\"?",
            "roadScenarios, probability: is 0 in every row",
            "roadScenarios row 1, probability: is no key; a removal gives keys only");
    assertThat(port().stock()).isEqualTo(90);
  }

  @Test
  void aMisspeltIdIsRefusedEvenInARowThatComesTooLateToMatter() {
    at(5).row(ROAD_CONDITIONS, "road", "low", "availability", 1).send();

    assertThat(
            at(3)
                .row(ROAD_CONDITIONS, "scenario", "wett", "road", "low", "availability", 0)
                .refusal())
        .singleElement()
        .asString()
        .contains("did you mean \"wet\"?");
  }

  @Test
  void aReportNeedsAnIdAndATimeWithItsZone() {
    assertThat(new ReportDraft().toReport(null, "2026-04-14 09:30", null).problems())
        .extracting(Problem::column)
        .containsExactly("id", "observedTime");
    assertThat(new ReportDraft().toReport("a", "2026-04-14T09:30:00+08:00", null).observedTime())
        .isEqualTo(Instant.parse("2026-04-14T01:30:00Z"));
  }
}
