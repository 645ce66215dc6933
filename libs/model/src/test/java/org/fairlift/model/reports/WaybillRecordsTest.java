package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairlift.model.reports.Relief.at;
import static org.fairlift.model.reports.Relief.rice;
import static org.fairlift.model.tables.Valley.add;

import java.util.List;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.tables.Table;
import org.junit.jupiter.api.Test;

class WaybillRecordsTest {
  private final Relief relief = new Relief().issue(10, "W-1", "depot", "camp", "bridge");

  @Test
  void holdsItsCargoAndTripThroughCountsUntilItLeaves() {
    relief.count(20, "depot", 990).send(20, Table.VEHICLES, "id", "truck", "trips", 5);

    assertThat(relief.load("W-1").state()).isEqualTo(Departure.State.ISSUED);
    assertThat(relief.stocks()).containsExactly(890.0, 100.0);
    assertThat(relief.known.tables().toSituation().vehicles().get(0).trips()).isEqualTo(4);
    assertThat(relief.balance())
        .returns(990.0, Balance::stock)
        .returns(100.0, Balance::onWaybills)
        .returns(0.0, Balance::underWay);

    relief.send(30, Table.DISPATCHES, "id", "W-1", "cargo", rice(80));
    assertThat(relief.stocks()).containsExactly(910.0, 80.0);
    assertThat(relief.load("W-1").waybill().cargo()).isEqualTo(rice(100));
    assertThat(relief.count(40, "depot", 900).stocks()).containsExactly(900.0, 80.0);
  }

  @Test
  void aVoidFreesCargoAndTripButAReportThatItLeftIsStillTaken() {
    relief.send(20, Table.DISPATCHES, "id", "W-1", "cancelled", true);
    assertThat(relief.known.tables()).isEqualTo(new Relief().known.tables());

    relief.send(30, Table.DISPATCHES, "id", "W-1");
    assertThat(relief.stocks()).containsExactly(900.0, 100.0);
    assertThat(relief.alertCodes()).containsExactly("voided-but-left");
  }

  @Test
  void aTruckOnTheClosedRoadIsNamedBeforeThoseInTheYard() {
    relief.issue(10, "W-2", "depot", "camp", "bridge").send(15, Table.DISPATCHES, "id", "W-2");

    relief.send(20, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 0);

    assertThat(relief.noticeCodes()).containsExactly("dispatch-blocked", "waybill-blocked");
  }

  @Test
  void aTimeBeforeItsIssueIsTakenAndDoubtedOnce() {
    relief.issue(500, "W-2", "depot", "camp", "bridge");
    relief.issue(500, "W-3", "depot", "camp", "bridge");

    assertThat(relief.send(30, Table.DISPATCHES, "id", "W-2").noticeCodes())
        .containsExactly("before-issue");
    assertThat(relief.receive(600, "W-2", 100).noticeCodes()).isEmpty();
    assertThat(relief.receive(40, "W-3", 100).noticeCodes()).containsExactly("before-issue");
    assertThat(relief.alerts()).isEmpty();
  }

  @Test
  void aReceiptAloneShowsThatItLeft() {
    relief.receive(50, "W-1", 95);

    assertThat(relief.stocks()).containsExactly(900.0, 95.0);
    assertThat(relief.alerts()).isEmpty();
  }

  @Test
  void isBlockedByWhatBarsItsOwnRouteAndNothingElse() {
    relief.issue(10, "W-2", "depot", "camp", "low", "high");
    assertThat(
            relief.send(20, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 0.2).alerts())
        .isEmpty();

    relief.send(21, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 0);
    assertThat(relief.noticeCodes()).containsExactly("waybill-blocked");
    assertThat(relief.alerts()).extracting(Alert::subject).containsExactly("W-1");
    assertThat(relief.send(22, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 1).alerts())
        .isEmpty();

    relief.send(23, Table.ROAD_CONDITIONS, "road", "low", "maxPayloadKg", 99);
    assertThat(relief.alerts())
        .singleElement()
        .extracting(Alert::message)
        .asString()
        .contains("W-2", "up to 99 kg");
    relief
        .send(24, Table.ROAD_CONDITIONS, "road", "low", "maxPayloadKg", 100)
        .send(24, Table.ROADS, "id", "high", "oneWay", true);
    assertThat(relief.alerts())
        .singleElement()
        .extracting(Alert::message)
        .asString()
        .contains("\"high\" cannot be taken from \"ford\"");
  }

  @Test
  void aClosureInAnotherScenarioBlocksItOnceThatComesTrue() {
    ReportDraft scenarios = new ReportDraft();
    add(scenarios.rows(), Table.ROAD_SCENARIOS, "id", "base", "probability", 0.3);
    add(scenarios.rows(), Table.ROAD_SCENARIOS, "id", "flood", "probability", 0.7);
    add(
        scenarios.rows(),
        Table.ROAD_CONDITIONS,
        "scenario",
        "flood",
        "road",
        "bridge",
        "availability",
        0);

    assertThat(relief.send(scenarios.toReport("outlook", at(20), null)).alerts()).isEmpty();
    assertThat(relief.send(30, Table.FOLLOW, "scenario", "flood").alertCodes())
        .containsExactly("waybill-blocked");
  }

  @Test
  void aFlightIsBlockedWhereItCannotLand() {
    relief.send(
        5,
        Table.VEHICLES,
        "id",
        "helicopter",
        "mode",
        "air",
        "payloadKg",
        100,
        "volumeM3",
        2,
        "speedKmh",
        200,
        "handlingHours",
        1);
    relief.send(5, Table.AIR_DISTANCES, "from", "depot", "to", "camp", "km", 30);
    relief.send(
        10,
        Table.WAYBILLS,
        "id",
        "W-2",
        "from",
        "depot",
        "to",
        "camp",
        "vehicle",
        "helicopter",
        "cargo",
        rice(9),
        "edition",
        1);
    assertThat(relief.alerts()).isEmpty();

    relief.send(20, Table.CENTRES, "id", "camp", "noLanding", true);
    assertThat(relief.alerts())
        .extracting(Alert::code, Alert::subject)
        .containsExactly(tuple("waybill-blocked", "W-2"));
  }

  @Test
  void oneThatLeavesDownAClosedRoadIsTakenAndFlaggedUntilItIsReissued() {
    relief
        .send(20, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 0)
        .send(30, Table.DISPATCHES, "id", "W-1");
    assertThat(relief.noticeCodes()).containsExactly("dispatch-blocked");

    relief.send(40, Table.WAYBILLS, "id", "W-1", "edition", 2, "route", List.of("low", "high"));
    assertThat(relief.alerts()).isEmpty();
    assertThat(relief.load("W-1").state()).isEqualTo(Departure.State.UNDER_WAY);
  }

  @Test
  void aHubsOnwardWaybillTakesWhatIsComingAndIsFlaggedIfThatIsVoided() {
    relief.send(5, Table.ROADS, "id", "in", "from", "depot", "to", "cross", "km", 5);
    relief.send(5, Table.ROADS, "id", "out", "from", "cross", "to", "camp", "km", 5);
    relief.issue(10, "W-2", "depot", "cross", "in").issue(10, "W-3", "cross", "camp", "out");
    assertThat(relief.planned("cross").stock()).isZero();
    assertThat(relief.stocks()).containsExactly(800.0, 200.0);
    assertThat(relief.alerts()).isEmpty();

    relief.send(20, Table.DISPATCHES, "id", "W-2", "cancelled", true);
    assertThat(relief.alerts())
        .extracting(Alert::code, Alert::subject)
        .containsExactly(tuple("negative-stock", "cross"));
  }

  @Test
  void aDemandThatIsMetButForRoundingIsPlannedAsMet() {
    relief.send(20, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 100.004);
    assertThat(relief.planned("camp"))
        .returns(100.0, Holding::stock)
        .returns(100.0, Holding::lowestDemand);

    relief.send(21, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 99.996);
    assertThat(relief.planned("camp"))
        .returns(99.996, Holding::stock)
        .returns(99.996, Holding::highestDemand);

    relief.send(22, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 100.1);
    assertThat(relief.planned("camp"))
        .returns(100.0, Holding::stock)
        .returns(100.1, Holding::lowestDemand);
  }

  @Test
  void aMistypedNumberIsRefusedAsSuch() {
    assertThatThrownBy(() -> relief.send(20, Table.DISPATCHES, "id", "W-7"))
        .hasMessageContaining("id: \"W-7\" is no waybill or dispatch so far");
  }
}
