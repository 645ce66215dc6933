package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairlift.model.reports.TestOperation.at;
import static org.fairlift.model.reports.TestOperation.rice;
import static org.fairlift.model.tables.Valley.add;

import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Table;
import org.junit.jupiter.api.Test;

/**
 * Truck t-1 is to leave the depot at minute 420, which is 07:00, with W-1 for the camp at 480 and
 * W-2 for the crossing at 570. It is unloaded there at 600.
 */
class FixedToursTest {
  private final TestOperation operation = new TestOperation(withFleet());

  FixedToursTest() {
    issue("W-1", "T-1", 1, 0);
    issue("W-2", "T-1", 2, 0);
    operation.now = at(2000);
  }

  static SituationDraft withFleet() {
    SituationDraft draft = TestOperation.draft();
    add(draft.rows(), Table.ROADS, "id", "lane", "from", "camp", "to", "cross", "km", 50);
    add(draft.rows(), Table.FLEET, "id", "t", "vehicle", "truck", "base", "depot", "count", 2);
    return draft;
  }

  private void issue(String id, String tour, int drop, int later) {
    ReportDraft draft = new ReportDraft();
    List<String> calls = List.of("camp", "cross").subList(0, drop);
    int arrives = later + 390 + 90 * drop;
    add(
        draft.rows(),
        Table.WAYBILLS,
        "id",
        id,
        "from",
        "depot",
        "to",
        calls.get(drop - 1),
        "vehicle",
        "truck",
        "cargo",
        rice(50),
        "edition",
        1,
        "hours",
        1.75,
        "scenario",
        "base",
        "route",
        List.of("bridge", "lane").subList(0, drop),
        "calls",
        calls,
        "asset",
        "t-1",
        "tour",
        tour,
        "drop",
        drop,
        "startsAt",
        later == 0 ? "depot" : "cross",
        "startTime",
        at(later == 0 ? 390 : 600),
        "approach",
        later == 0 ? List.of() : List.of("lane", "bridge"),
        "leaveTime",
        at(later + 420),
        "arriveTime",
        at(arrives),
        "unloadedTime",
        at(arrives + 30));
    operation.send(draft.toReport("issue-" + id, at(10), null));
  }

  /** It leaves the depot at 750, and is unloaded at the camp at 840. */
  private void issueSecondTour() {
    issue("W-3", "T-3", 1, 330);
  }

  private void leave(int minute) {
    operation
        .send(minute, Table.DISPATCHES, "id", "W-1")
        .send(minute, Table.DISPATCHES, "id", "W-2");
  }

  private void close(int minute, String road) {
    operation.send(minute, Table.ROAD_CONDITIONS, "road", road, "availability", 0);
  }

  private void setOutOfService(int minute, String id, boolean out) {
    operation.send(minute, Table.FLEET, "id", id, "outOfService", out);
  }

  private List<Asset> fleet() {
    return operation.known.tables().toSituation().fleet();
  }

  private void assertFree(String centre, int minute) {
    assertThat(fleet().get(0)).returns(centre, Asset::at).returns(at(minute), Asset::readyTime);
  }

  private List<String> messages(String code, int minute) {
    operation.now = at(minute);
    List<Alert> alerts = operation.alerts();
    operation.now = at(2000);
    return alerts.stream().filter(one -> one.code().equals(code)).map(Alert::message).toList();
  }

  private Optional<Instant> expected(String id) {
    return operation.known.settlement().tours().expectedArrival(operation.load(id));
  }

  private Optional<Detour> detour(String id) {
    Situation now = operation.known.tables().toSituation();
    return Detour.of(operation.known, now, new Routes(now), operation.load(id));
  }

  @Test
  void anAssetIsFreeAfterItsLastDropAndItsTourCountsOnce() {
    assertFree("cross", 600);
    assertThat(fleet().get(1)).isEqualTo(Asset.atBase("t-2", "truck", "depot"));
    assertThat(operation.known.tables().rows(Table.VEHICLES).get(0).number("trips")).isEqualTo(9);
    assertThat(operation.load("W-1").toMovement()).returns(0, Movement::trips);
  }

  @Test
  void anEarlyDepartureMovesArrivalsButOnlyAnEarlyReceiptFreesItSooner() {
    leave(400);
    assertThat(expected("W-1")).contains(at(460));
    assertFree("cross", 600);
    operation.receive(460, "W-1", 50);
    assertFree("cross", 580);
  }

  @Test
  void aTourThatLeavesBeforeItsWorkingDayDrivesOn() {
    leave(240);
    assertThat(expected("W-1")).contains(at(300));
    assertThat(expected("W-2")).contains(at(390));
    operation.receive(250, "W-1", 50);
    assertThat(expected("W-2")).contains(at(340));
    assertFree("cross", 370);
  }

  @Test
  void aDropThatWasPassedOverIsNotExpectedBeforeTheLatestNews() {
    leave(240);
    operation.receive(252, "W-2", 50);
    assertThat(expected("W-1")).contains(at(252));
  }

  @Test
  void aLoadOfWhichAPartHasComeIsNoLongerExpected() {
    leave(420);
    operation.receive(480, "W-1", 20, "part", "1");
    assertThat(operation.load("W-1").isOpen()).isTrue();
    assertThat(expected("W-1")).isEmpty();
  }

  @Test
  void anAssetThatIsRepairedElsewhereFinishesItsTourUnlessItsCargoIsReceived() {
    leave(420);
    setOutOfService(450, "t-1", true);
    operation.send(540, Table.FLEET, "id", "t-1", "outOfService", false, "at", "depot");
    assertThat(operation.noticeCodes()).containsExactly("cargo-aboard");
    assertThat(messages("cargo-aboard", 540))
        .singleElement()
        .asString()
        .contains("at \"depot\"", "\"W-1\", \"W-2\" aboard", "report a receipt");
    assertThat(expected("W-1")).contains(at(600));
    assertFree("cross", 720);

    operation.receive(550, "W-1", 50, "centre", "depot").receive(550, "W-2", 50, "centre", "depot");
    assertThat(messages("cargo-aboard", 550)).isEmpty();
    assertFree("depot", 550);
  }

  @Test
  void anAssetThatIsReportedAtItsNextDropHasThatLegBehindIt() {
    leave(420);
    operation.send(500, Table.FLEET, "id", "t-1", "at", "camp");
    assertFree("cross", 620);
  }

  @Test
  void aMessageGivesALocalTimeWithItsOffset() {
    Instant time = Instant.parse("2026-04-14T01:45:00Z");
    assertThat(Stamp.show(time, ZoneId.of("Asia/Kathmandu"))).isEqualTo("2026-04-14 07:30 +05:45");
    assertThat(Stamp.show(time, ZoneId.of("UTC"))).isEqualTo("2026-04-14 01:45 UTC");
  }

  @Test
  void aDelayPassesOnToLaterToursAndPausesAtNight() {
    issueSecondTour();
    leave(480);
    assertFree("camp", 900);
    operation.receive(780, "W-1", 50);
    assertFree("camp", 1440 + 420);
    assertThat(operation.known.settlement().tours().expectedArrival(operation.load("W-2")))
        .contains(at(870));
  }

  @Test
  void theReceiptOfTheLastDropPutsItThereThen() {
    operation.receive(700, "W-2", 50, "centre", "camp");
    assertFree("camp", 700);
  }

  @Test
  void voidsFreeIt() {
    operation.send(20, Table.DISPATCHES, "id", "W-2", "cancelled", true);
    assertFree("camp", 510);
    operation.send(21, Table.DISPATCHES, "id", "W-1", "cancelled", true);
    assertThat(operation.known.tables().rows(Table.FLEET))
        .extracting(row -> row.text("id"))
        .containsExactly("t");
  }

  @Test
  void aReportOfItsPlaceWinsOverOlderFactsOnly() {
    leave(420);
    operation.send(650, Table.FLEET, "id", "t-1", "at", "depot");
    assertFree("cross", 830);
    operation.receive(570, "W-2", 50);
    assertFree("depot", 650);
    operation.receive(700, "W-2", 50, "time", at(700));
    assertFree("cross", 700);
    operation.send(710, Table.FLEET, "id", "t", "readyTime", at(900));
    assertFree("cross", 900);
  }

  @Test
  void aReportDelaysATourThatHasNotBegun() {
    operation.send(20, Table.FLEET, "id", "t-1", "at", "depot", "readyTime", at(450));
    assertFree("cross", 660);
  }

  @Test
  void theNewerOfACountedRowAndOneAssetsRowHolds() {
    setOutOfService(30, "t-2", true);
    setOutOfService(20, "t", false);
    assertThat(fleet()).extracting(Asset::outOfService).containsExactly(false, true);
    setOutOfService(40, "t", false);
    assertThat(fleet()).extracting(Asset::outOfService).containsExactly(false, false);
    assertThatThrownBy(() -> setOutOfService(50, "t-3", true))
        .hasMessageContaining("is not in fleet");
  }

  @Test
  void removingTheFleetVoidsItsToursAndLeavesNoAsset() {
    setOutOfService(30, "t-2", true);
    ReportDraft removal = new ReportDraft();
    add(removal.removals(), Table.FLEET, "id", "t");
    operation.send(removal.toReport("gone", at(40), null));
    assertThat(operation.known.hasFleet()).isFalse();
    assertThat(operation.load("W-1").state()).isEqualTo(Departure.State.CANCELLED);
  }

  @Test
  void aRowOfThePlannedSituationMayBeSentBack() {
    operation.send(30, Table.FLEET, "id", "t-2", "vehicle", "truck", "base", "depot", "at", "camp");
    operation.send(40, Table.FLEET, "id", "t", "count", 3);
    assertThat(operation.known.tables().rows(Table.FLEET))
        .extracting((Row row) -> row.text("id") + row.text("at"))
        .containsExactly("t-1cross", "t-2camp", "t-3");
  }

  @Test
  void aBreakdownVoidsWhatHasNotLeftAndARepairDoesNotBringItBack() {
    issueSecondTour();
    leave(420);
    setOutOfService(450, "t-1", true);
    assertThat(operation.noticeCodes()).containsExactly("tour-voided", "asset-broken-down");
    assertThat(messages("asset-broken-down", 450))
        .singleElement()
        .asString()
        .contains("\"W-1\", \"W-2\" aboard");
    assertThat(operation.planned("depot").stock()).isEqualTo(900);

    setOutOfService(460, "t-1", false);
    assertThat(operation.load("W-3").state()).isEqualTo(Departure.State.CANCELLED);
    assertThat(messages("asset-broken-down", 460)).isEmpty();
  }

  @Test
  void aDepartureThatIsReportedAfterTheBreakdownStillCounts() {
    setOutOfService(450, "t-1", true);
    assertThat(operation.planned("depot").stock()).isEqualTo(1000);
    leave(420);
    assertThat(operation.load("W-1").state()).isEqualTo(Departure.State.UNDER_WAY);
    assertThat(messages("asset-broken-down", 450)).hasSize(1);
  }

  @Test
  void aBreakdownThatIsReportedAfterItsRepairVoidsTheSame() {
    setOutOfService(60, "t-1", false);
    setOutOfService(50, "t-1", true);
    assertThat(operation.load("W-1").state()).isEqualTo(Departure.State.CANCELLED);
  }

  @Test
  void aClosureAheadNamesTheWayRoundAndOneBehindRaisesNothing() {
    leave(420);
    close(430, "bridge");
    assertThat(operation.noticeCodes()).containsExactly("tour-blocked");
    assertThat(messages("tour-blocked", 430))
        .singleElement()
        .asString()
        .contains("road \"bridge\" is closed", "by \"low\", \"high\", and takes 1.6 h.");
    Detour way = detour("W-2").orElseThrow();
    assertThat(way.route()).containsExactly("low", "high", "lane");
    assertThat(way.drop().arriveTime()).isEqualTo(at(606));

    operation.receive(480, "W-1", 50);
    assertThat(messages("tour-blocked", 480)).isEmpty();
    close(490, "lane");
    assertThat(messages("tour-blocked", 490)).singleElement().asString().contains("no way round");
    assertThat(detour("W-2")).isEmpty();
  }

  @Test
  void aClosureOnTheEmptyWayToTheStoreIsAheadToo() {
    issueSecondTour();
    operation.receive(480, "W-1", 50).receive(570, "W-2", 50);
    close(580, "lane");
    assertThat(messages("tour-blocked", 580))
        .singleElement()
        .asString()
        .contains("from \"cross\" to \"depot\"");
  }

  @Test
  void aDetourLeavesOutACallThatIsVoid() {
    operation.send(20, Table.DISPATCHES, "id", "W-1", "cancelled", true);
    assertThat(detour("W-2").orElseThrow().drop().calls()).containsExactly("cross");
  }

  @Test
  void aTourIsLateAnHourAfterAPlannedTimeUntilItCatchesUp() {
    assertThat(messages("tour-late", 480)).isEmpty();
    assertThat(messages("tour-late", 481)).singleElement().asString().contains("was to leave");
    leave(490);
    assertThat(messages("tour-late", 560)).singleElement().asString().contains("it left");
    assertThat(messages("tour-late", 620)).singleElement().asString().contains("was to reach");
    operation.receive(530, "W-1", 50);
    assertThat(messages("tour-late", 620)).isEmpty();
    operation.receive(900, "W-2", 50);
    assertThat(operation.alerts()).isEmpty();
  }
}
