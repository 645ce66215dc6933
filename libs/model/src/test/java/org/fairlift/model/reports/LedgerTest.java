package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairlift.model.reports.Relief.at;
import static org.fairlift.model.reports.Relief.rice;
import static org.fairlift.model.tables.Valley.add;

import java.util.List;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Table;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What receipts, adjustments and times do to stock. */
class LedgerTest {
  private final Relief relief = new Relief();

  @Test
  void instalmentsAddUpAndTheRestStaysUnderWayUntilTheLast() {
    relief.dispatch(10, "A", 80).receive(20, "A", 50, "part", "1");
    assertThat(relief.planned("camp"))
        .returns(80.0, Holding::stock)
        .returns(80.0, Holding::reserve);
    assertThat(relief.balance().underWay()).isEqualTo(30);

    relief.receive(30, "A", 25, "part", "2", "last", true);
    assertThat(relief.load("A").state()).isEqualTo(Departure.State.RECEIVED);
    assertThat(relief.stocks()).containsExactly(920.0, 75.0);
    assertThat(relief.balance().lostOnTheWay()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"80, 80", "70, 70", "30, 80", "10, 60"})
  void aReceiptWithNoPartIsTheTotalUnlessItCanOnlyBeTheRest(double given, double arrived) {
    relief.dispatch(10, "A", 80).receive(20, "A", 50, "part", "1").receive(30, "A", given);

    assertThat(relief.load("A").received()).isEqualTo(rice(arrived));
  }

  @Test
  void aTruckThatTurnsBackAddsToItsStoresCount() {
    relief.dispatch(10, "A", 40).count(20, "depot", 960).receive(30, "A", 40, "centre", "depot");

    assertThat(relief.stocks()).containsExactly(1000.0, 0.0);
    assertThat(relief.alerts()).isEmpty();
  }

  @Test
  void aGivenTimeMovesALoadToTheOtherSideOfACount() {
    relief.count(20, "depot", 960).dispatch(30, "A", 40);
    assertThat(relief.stocks()).containsExactly(920.0, 40.0);

    assertThat(relief.send(40, Table.DISPATCHES, "id", "A", "time", at(20)).stocks())
        .containsExactly(960.0, 40.0);
  }

  @Test
  void aLoadLeftNoLaterThanItArrived() {
    relief.receive(20, "A", 40).count(25, "depot", 960).dispatch(30, "A", 40);

    assertThat(relief.stocks()).containsExactly(960.0, 40.0);
    assertThat(relief.noticeCodes()).containsExactly("received-before-sent");
  }

  @Test
  void whatIsHandedOutLeavesStockAndDemandUntilALaterFigureIncludesIt() {
    relief
        .adjust(10, "camp", "donated", 300)
        .adjust(20, "camp", "distributed", 60)
        .adjust(30, "camp", "lost", 0.1);
    assertThat(relief.planned("camp"))
        .returns(239.9, Holding::stock)
        .returns(140.0, Holding::expectedDemand);

    assertThat(relief.adjust(40, "camp", "distributed", 150).planned("camp").expectedDemand())
        .isZero();
    relief.send(35, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 500);
    assertThat(relief.planned("camp").expectedDemand()).isEqualTo(350);
  }

  @Test
  void anAdjustmentThatACountIncludesSaysSo() {
    relief.count(20, "depot", 990).adjust(10, "depot", "lost", 10);

    assertThat(relief.noticeCodes()).containsExactly("superseded");
    assertThat(relief.balance()).returns(10.0, Balance::lost).returns(0.0, Balance::corrected);
  }

  @Test
  void aTimeAheadOfTheServerIsThatOfAcceptance() {
    relief.now = at(100);
    relief.count(108, "depot", 100);
    assertThat(relief.noticeCodes()).containsExactly("clock-ahead");

    relief.now = at(101);
    assertThat(relief.dispatch(101, "A", 100).stocks()).containsExactly(0.0, 100.0);
    assertThat(relief.receive(101, "A", 100, "time", at(105)).load("A").arrived().observedTime())
        .isEqualTo(at(101));
  }

  @ParameterizedTest
  @CsvSource({"2000, 900", "600, 860"})
  void aCountWithADateAloneIsAtTheEndOfThatDayOrAtAcceptance(int accepted, double stock) {
    ReportDraft count = new ReportDraft();
    add(count.rows(), Table.STOCK, "centre", "depot", "commodity", "rice", "quantity", 900);
    relief.now = at(accepted);
    assertThat(relief.send(count.toReport("day", "2026-03-01", null)).noticeCodes())
        .containsExactly("date-only");

    relief.now = at(2000);
    assertThat(relief.dispatch(700, "A", 40).planned("depot").stock()).isEqualTo(stock);
  }

  @Test
  void reportsFromBeforeAWholeSituationLoseToItButTheirLoadsStillArrive() {
    SituationDraft morning = Relief.draft();
    morning.observedTime(Place.TOP, at(100));
    Relief timed = new Relief(morning);

    timed.count(50, "depot", 7).count(50, "camp", 7);
    assertThat(timed.notices)
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("the whole situation is newer");
    timed.send(50, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 0);
    assertThat(timed.known.tables()).isEqualTo(relief.known.tables());

    timed.dispatch(60, "A", 40).receive(110, "A", 39);
    assertThat(timed.stocks()).containsExactly(1000.0, 39.0);
    assertThat(timed.balance())
        .returns(1040.0, Balance::opening)
        .returns(1.0, Balance::lost)
        .returns(0.0, Balance::corrected);
  }

  @Test
  void aStockCardShowsEachChangeAndWhatEachCountFound() {
    relief
        .count(30, "depot", 955)
        .dispatch(10, "A", 40)
        .adjust(40, "depot", "donated", 5)
        .count(20, "depot", 958);

    assertThat(StockCard.of(relief.known, "depot", 100).get(0).lines())
        .extracting(StockCard.Line::kind, StockCard.Line::change, StockCard.Line::stock)
        .containsExactly(
            tuple("opening", 1000.0, 1000.0),
            tuple("dispatched", -40.0, 960.0),
            tuple("count", -2.0, 958.0),
            tuple("count", -3.0, 955.0),
            tuple("donated", 5.0, 960.0));
    assertThat(StockCard.of(relief.known, "depot", 2).get(0).lines())
        .extracting(StockCard.Line::kind, StockCard.Line::stock)
        .containsExactly(tuple("brought-forward", 955.0), tuple("donated", 960.0));
  }

  @Test
  void theBalanceOutlastsTheCountsThatAreKept() {
    for (int minute = 1; minute <= 300; minute++) {
      relief.count(minute, "depot", 1000 - minute);
    }

    assertThat(relief.balance())
        .returns(1000.0, Balance::opening)
        .returns(300.0, Balance::corrected);
    assertThat(StockCard.of(relief.known, "depot", 1000).get(0).lines())
        .hasSize(100)
        .first()
        .returns("brought-forward", StockCard.Line::kind)
        .returns(799.0, StockCard.Line::stock);
  }

  @Test
  void aLoadThatFormatOneCancelledAfterItsReceiptStaysCancelled() {
    for (Report report :
        List.of(
            Relief.report(
                "a",
                10,
                Table.DISPATCHES,
                "id",
                "A",
                "from",
                "depot",
                "to",
                "camp",
                "vehicle",
                "truck",
                "trips",
                1,
                "cargo",
                rice(40)),
            Relief.report("b", 20, Table.RECEIPTS, "dispatch", "A", "cargo", rice(40)),
            Relief.report("c", 30, Table.DISPATCHES, "id", "A", "cancelled", true))) {
      relief.known = relief.known.withAcceptedInFormatOne(report);
    }

    assertThat(relief.count(40, "cross", 1).stocks()).containsExactly(1000.0, 0.0);
    assertThat(relief.alerts()).isEmpty();
  }
}
