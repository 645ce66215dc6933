package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairlift.model.reports.TestOperation.at;
import static org.fairlift.model.tables.Valley.add;

import java.util.List;
import java.util.Map;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;

class AssumptionTest {
  private final Tables original = withScenarios();
  private Tables sent = assuming(original, "dry");
  private Observations known = Observations.of(sent);
  private int minute;

  @Test
  void aScenarioOfProbabilityZeroCanBeAssumed() {
    assertThat(assuming(original, "quake").toSituation().roadScenarios())
        .containsExactly(new Scenario("quake", 1));
  }

  @Test
  void baseIsKnownOnlyWhereThereIsNoScenarioTable() {
    assertThat(assuming(TestOperation.draft().validate(), "base").toSituation().assumed())
        .isEqualTo("base");
    assertThatThrownBy(() -> assuming(original, "base").toSituation())
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("settings, assume: \"base\" is an unknown road scenario");
  }

  @Test
  void aSituationKeepsTheConditionsOfTheScenarioThatItAssumes() {
    assertThat(original.toSituation().assuming("flood").condition(0, 0).availability()).isZero();
  }

  @Test
  void thePlannedTablesSentBackKeepTheReportedProbabilities() {
    Tables download = known.tables();
    assertThat(download.rows(Table.ROAD_SCENARIOS))
        .extracting(row -> row.number("probability"))
        .containsExactly(1.0, 0.0, 0.0);
    update(download);
    assertThat(planned()).containsExactly("dry");
    update(assuming(download, ""));
    assertThat(planned()).containsExactly("dry", "flood");

    update(original);
    update(download);
    assertThat(known.rows(Table.ROAD_SCENARIOS)).isEqualTo(original.rows(Table.ROAD_SCENARIOS));
  }

  @Test
  void aScenarioThatCameTrueWinsUntilThatIsUndone() {
    follow("flood");
    assertThat(planned()).containsExactly("flood");
    assertThat(known.assumed()).isEmpty();
    update(known.tables());
    follow("");
    assertThat(planned()).containsExactly("dry");
  }

  @Test
  void aWaybillTravelsInTheAssumedScenario() {
    Waybill paper =
        new Waybill(
            "depot",
            "camp",
            "truck",
            Map.of(),
            1,
            List.of("bridge"),
            "dry",
            new Stamp(at(0), "issue"));
    assertThat(paper.obstacle(known)).isEmpty();
    update(assuming(original, "flood"));
    assertThat(paper.scenarioNow(known)).isEqualTo("flood");
    assertThat(paper.obstacle(known)).contains("road \"bridge\" is closed");
  }

  @Test
  void removingTheScenarioEndsTheAssumptionWithAnAlert() {
    ReportDraft draft = new ReportDraft();
    add(draft.removals(), Table.ROAD_SCENARIOS, "id", "dry");
    known = known.with(draft.toReport("gone", at(1), ""));
    assertThat(planned()).containsExactly("flood");
    assertThat(known.settlement().alerts())
        .extracting(Alert::code)
        .containsExactly("assumption-ended");
  }

  private static Tables withScenarios() {
    SituationDraft draft = TestOperation.draft();
    add(draft.rows(), Table.ROAD_SCENARIOS, "id", "dry", "probability", 0.99);
    add(draft.rows(), Table.ROAD_SCENARIOS, "id", "flood", "probability", 0.01);
    add(draft.rows(), Table.ROAD_SCENARIOS, "id", "quake", "probability", 0);
    add(
        draft.rows(),
        Table.ROAD_CONDITIONS,
        "scenario",
        "flood",
        "road",
        "bridge",
        "availability",
        0);
    return draft.validate();
  }

  private static Tables assuming(Tables tables, String scenario) {
    return tables.withSettings(tables.settings().withAssume(scenario));
  }

  private List<String> planned() {
    return known.tables().toSituation().roadScenarios().stream().map(Scenario::id).toList();
  }

  private void follow(String scenario) {
    minute++;
    known =
        known.with(
            TestOperation.report("follow-" + minute, minute, Table.FOLLOW, "scenario", scenario));
  }

  private void update(Tables situation) {
    minute++;
    SituationUpdate update =
        SituationUpdate.between(sent, situation, known, "update-" + minute, at(minute));
    known = update.admit(known, at(minute)).after();
    sent = update.situation();
  }
}
