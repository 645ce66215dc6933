package org.fairlift.model.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.RoadCondition;
import org.fairlift.model.situation.Situation;
import org.junit.jupiter.api.Test;

class SituationDraftTest {
  private final SituationDraft draft = Valley.draft();

  private void add(Table table, Object... cells) {
    Valley.add(draft.rows(), table, cells);
  }

  private static BadInputException refusal(SituationDraft draft) {
    return catchThrowableOfType(BadInputException.class, draft::validate);
  }

  private List<String> errors() {
    return refusal(draft).problems().stream().map(Problem::message).toList();
  }

  @Test
  void fillsInDefaultsAndLetsAScenarioOverrideOnlyWhatItGives() {
    add(Table.ROAD_CONDITIONS, "road", "low", "availability", 0.5, "maxPayloadKg", 900);
    add(Table.ROAD_CONDITIONS, "scenario", "wet", "road", "low", "availability", 0);
    add(Table.PRIORITIES, "centre", "ridge", "weight", 2);

    Situation situation = draft.validate().toSituation();

    assertThat(situation.condition(0, 1)).isEqualTo(new RoadCondition(0.5, 900));
    assertThat(situation.condition(1, 1)).isEqualTo(new RoadCondition(0, 900));
    assertThat(situation.condition(1, 0).availability()).isEqualTo(1);
    assertThat(situation.centres().get(1).name()).isEqualTo("ridge");
    assertThat(situation.holding(0, 0).reserve()).isEqualTo(10);
    assertThat(situation.holding(1, 0).stock()).isZero();
    assertThat(situation.holding(1, 0).priority()).isEqualTo(2);
    assertThat(situation.roadScenarios().get(0).probability()).isEqualTo(0.75);
  }

  @Test
  void listsEveryErrorAtOnceInTheOrderOfTheTables() {
    add(Table.ROAD_CONDITIONS, "road", "low", "availability", 1.5);
    add(Table.STOCK, "centre", "rigde", "commodity", "rice", "quantity", -4);
    add(Table.STOCK, "centre", "port", "commodity", "rice", "quantity", 1);
    add(Table.ROADS, "id", "new", "from", "port", "to", "ford", "km", Double.NaN, "speedKmh", 0);
    add(Table.CENTRES, "id", "camp", "lat", 91, "hub", "yes");

    assertThat(errors())
        .containsExactly(
            "centres row 3, lat: 91 must be at most 90; are lat and lon swapped?",
            "centres row 3, hub: \"yes\" must be true or false",
            "stock row 2, quantity: -4 must not be negative",
            "stock row 2, centre: \"rigde\" is an unknown centre; did you mean \"ridge\"?",
            "stock row 3, centre, commodity: \"port\", \"rice\" repeats the key of row 1",
            "roads row 3, km: NaN is not a finite number",
            "roads row 3, speedKmh: 0 must be above 0",
            "roadConditions row 1, availability: 1.5 must be at most 1");
  }

  @Test
  void givesEachPartOfAnErrorToPrograms() {
    add(Table.PRIORITIES, "centre", "prot", "weight", 1);

    assertThat(refusal(draft).problems())
        .containsExactly(
            new Problem(
                new Place("priorities", 1, ""),
                "centre",
                "\"prot\"",
                "is an unknown centre",
                "port"));
  }

  @Test
  void suggestsNothingForAnIdThatIsLikeNoOther() {
    add(Table.PRIORITIES, "centre", "warehouse", "weight", 1);

    assertThat(errors())
        .containsExactly("priorities row 1, centre: \"warehouse\" is an unknown centre");
  }

  @Test
  void doesNotAlsoCallAMisspeltColumnMissing() {
    add(Table.STOCK, "center", "ridge", "commodity", "rice", "quantty", 4);

    assertThat(errors())
        .containsExactly(
            "stock row 2, center: is an unknown column; did you mean \"centre\"?",
            "stock row 2, quantty: is an unknown column; did you mean \"quantity\"?");
  }

  @Test
  void aRowWithAnErrorStillDefinesItsId() {
    add(Table.COMMODITIES, "id", "tents", "weightKg", -1);
    add(Table.STOCK, "centre", "port", "commodity", "tents", "quantity", 4);

    assertThat(errors())
        .containsExactly(
            "commodities row 2, weightKg: -1 must not be negative",
            "commodities row 2, volumeM3: is missing");
  }

  @Test
  void refusesWhatOnlySeveralCellsShow() {
    add(Table.CENTRES, "id", "camp", "lat", 10);
    add(Table.COMMODITIES, "id", "air", "weightKg", 0, "volumeM3", 0);
    add(Table.DEMAND_SCENARIOS, "id", "never", "probability", 0);
    add(Table.JUNCTIONS, "id", "port");

    assertThat(errors())
        .containsExactly(
            "centres row 3, lon: is missing; give both lat and lon, or neither",
            "commodities row 2, weightKg: 0 must be above 0 where volumeM3 is 0",
            "demandScenarios, probability: is 0 in every row",
            "junctions row 2, id: \"port\" is also the id of a centre");
  }

  @Test
  void refusesTextThatCannotBeStoredAndShowsItHarmlessly() {
    add(Table.CENTRES, "id", "a\0b\u001b[2J");
    add(Table.CENTRES, "id", " ", "name", "half " + (char) 0xd800);
    add(Table.CENTRES, "id", "x".repeat(201));

    assertThat(errors())
        .hasSize(4)
        .anyMatch(error -> error.contains("\"a\\u0000b\\u001b[2J\" holds a NUL"))
        .anyMatch(error -> error.contains("must not be blank"))
        .anyMatch(error -> error.contains("\"half \\ud800\""))
        .anyMatch(error -> error.contains("...\" is longer than 200"));
  }

  @Test
  void anAirDistanceMayBeListedBothWaysOnlyIfTheyAgree() {
    add(Table.AIR_DISTANCES, "from", "port", "to", "ridge", "km", 12);
    add(Table.AIR_DISTANCES, "from", "ridge", "to", "port", "km", 12);
    assertThat(draft.validate().toSituation().airKm(1, 0)).isEqualTo(12);

    add(Table.AIR_DISTANCES, "from", "ridge", "to", "port", "km", 13);
    assertThat(errors()).singleElement().asString().contains("repeats the key of row 1");
  }

  @Test
  void baseIsAScenarioOnlyWhereNoneIsListed() {
    add(Table.DEMAND, "scenario", "base", "centre", "ridge", "commodity", "rice", "quantity", 7);
    assertThat(draft.validate().toSituation().holding(1, 0).expectedDemand()).isEqualTo(7);

    add(Table.ROAD_CONDITIONS, "scenario", "base", "road", "low", "availability", 0);
    assertThat(errors()).singleElement().asString().contains("is an unknown road scenario");
  }

  @Test
  void needsACentreAndACommodity() {
    assertThat(refusal(new SituationDraft()))
        .hasMessage(
            """
            The situation has 2 errors:
              centres: needs at least one row
              commodities: needs at least one row\
            """);
  }

  @Test
  void aSummaryKeepsToItsLengthAndCountsTheRest() {
    assertThat(refusal(new SituationDraft()).summary(70))
        .endsWith("centres: needs at least one row\n  and 1 more");
  }

  @Test
  void readsSettings() {
    draft.settings(
        Place.of("settings"),
        Map.of("fairness", "even", "method", "HF", "levels", 3.0, "timeLimitSeconds", 1.5));

    assertThat(draft.validate().settings())
        .isEqualTo(new Settings(Fairness.EVEN, Method.HF, 3, List.of(), Duration.ofMillis(1500)));
  }

  @Test
  void refusesBadSettings() {
    draft.settings(
        Place.of("settings"),
        Map.of("fairness", "fair", "level", 3.0, "levels", 2.5, "epsilons", List.of(-1.0)));

    assertThat(errors())
        .containsExactlyInAnyOrder(
            "settings, fairness: \"fair\" must be one of auto, paper, even, proportional",
            "settings, level: is an unknown setting; did you mean \"levels\"?",
            "settings, levels: 2.5 must be a whole number",
            "settings, epsilons: -1 must not be negative");
  }
}
