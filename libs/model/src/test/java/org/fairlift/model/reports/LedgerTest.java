package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairlift.model.reports.TestOperation.at;
import static org.fairlift.model.reports.TestOperation.rice;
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
  private final TestOperation operation = new TestOperation();

  @Test
  void instalmentsAddUpAndTheRestStaysUnderWayUntilTheLast() {
    operation.dispatch(10, "A", 80).receive(20, "A", 50, "part", "1");
    assertThat(operation.planned("camp"))
        .returns(80.0, Holding::stock)
        .returns(80.0, Holding::reserve);
    assertThat(operation.balance().underWay()).isEqualTo(30);

    operation.receive(30, "A", 25, "part", "2", "last", true);
    assertThat(operation.load("A").state()).isEqualTo(Departure.State.RECEIVED);
    assertThat(operation.stocks()).containsExactly(920.0, 75.0);
    assertThat(operation.balance().lostOnTheWay()).isEqualTo(5);
  }

  @ParameterizedTest
  @CsvSource({"80, 80", "70, 70", "30, 80", "10, 60"})
  void aReceiptWithNoPartIsTheTotalUnlessItCanOnlyBeTheRest(double given, double arrived) {
    operation.dispatch(10, "A", 80).receive(20, "A", 50, "part", "1").receive(30, "A", given);

    assertThat(operation.load("A").received()).isEqualTo(rice(arrived));
  }

  @Test
  void aTruckThatTurnsBackAddsToItsStoresCount() {
    operation.dispatch(10, "A", 40).count(20, "depot", 960).receive(30, "A", 40, "centre", "depot");

    assertThat(operation.stocks()).containsExactly(1000.0, 0.0);
    assertThat(operation.alerts()).isEmpty();
  }

  @Test
  void aGivenTimeMovesALoadToTheOtherSideOfACount() {
    operation.count(20, "depot", 960).dispatch(30, "A", 40);
    assertThat(operation.stocks()).containsExactly(920.0, 40.0);

    assertThat(operation.send(40, Table.DISPATCHES, "id", "A", "time", at(20)).stocks())
        .containsExactly(960.0, 40.0);
  }

  @Test
  void aLoadLeftNoLaterThanItArrived() {
    operation.receive(20, "A", 40).count(25, "depot", 960).dispatch(30, "A", 40);

    assertThat(operation.stocks()).containsExactly(960.0, 40.0);
    assertThat(operation.noticeCodes()).containsExactly("received-before-sent");
  }

  @Test
  void whatIsHandedOutLeavesStockAndDemandUntilALaterFigureIncludesIt() {
    operation
        .adjust(10, "camp", "donated", 300)
        .adjust(20, "camp", "distributed", 60)
        .adjust(30, "camp", "lost", 0.1);
    assertThat(operation.planned("camp"))
        .returns(239.9, Holding::stock)
        .returns(140.0, Holding::expectedDemand);

    assertThat(operation.adjust(40, "camp", "distributed", 150).planned("camp").expectedDemand())
        .isZero();
    operation.send(35, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 500);
    assertThat(operation.planned("camp").expectedDemand()).isEqualTo(350);
  }

  @Test
  void anAdjustmentThatACountIncludesSaysSo() {
    operation.count(20, "depot", 990).adjust(10, "depot", "lost", 10);

    assertThat(operation.noticeCodes()).containsExactly("superseded");
    assertThat(operation.balance()).returns(10.0, Balance::lost).returns(0.0, Balance::corrected);
  }

  @Test
  void aTimeAheadOfTheServerIsThatOfAcceptance() {
    operation.now = at(100);
    operation.count(108, "depot", 100);
    assertThat(operation.noticeCodes()).containsExactly("clock-ahead");

    operation.now = at(101);
    assertThat(operation.dispatch(101, "A", 100).stocks()).containsExactly(0.0, 100.0);
    assertThat(operation.receive(101, "A", 100, "time", at(105)).load("A").arrived().observedTime())
        .isEqualTo(at(101));
  }

  @ParameterizedTest
  @CsvSource({"2000, 900", "600, 860"})
  void aCountWithADateAloneIsAtTheEndOfThatDayOrAtAcceptance(int accepted, double stock) {
    ReportDraft count = new ReportDraft();
    add(count.rows(), Table.STOCK, "centre", "depot", "commodity", "rice", "quantity", 900);
    operation.now = at(accepted);
    assertThat(operation.send(count.toReport("day", "2026-03-01", null)).noticeCodes())
        .containsExactly("date-only");

    operation.now = at(2000);
    assertThat(operation.dispatch(700, "A", 40).planned("depot").stock()).isEqualTo(stock);
  }

  @Test
  void reportsFromBeforeAWholeSituationLoseToItButTheirLoadsStillArrive() {
    SituationDraft morning = TestOperation.draft();
    morning.observedTime(Place.TOP, at(100));
    TestOperation timed = new TestOperation(morning);

    timed.count(50, "depot", 7).count(50, "camp", 7);
    assertThat(timed.notices)
        .singleElement()
        .extracting(Notice::message)
        .asString()
        .contains("the whole situation is newer");
    timed.send(50, Table.ROAD_CONDITIONS, "road", "bridge", "availability", 0);
    assertThat(timed.known.tables()).isEqualTo(operation.known.tables());

    timed.dispatch(60, "A", 40).receive(110, "A", 39);
    assertThat(timed.stocks()).containsExactly(1000.0, 39.0);
    assertThat(timed.balance())
        .returns(1040.0, Balance::opening)
        .returns(1.0, Balance::lost)
        .returns(0.0, Balance::corrected);
  }

  @Test
  void aStockCardShowsEachChangeAndWhatEachCountFound() {
    operation
        .count(30, "depot", 955)
        .dispatch(10, "A", 40)
        .adjust(40, "depot", "donated", 5)
        .count(20, "depot", 958);

    assertThat(StockCard.of(operation.known, "depot", 100).get(0).lines())
        .extracting(StockCard.Line::kind, StockCard.Line::change, StockCard.Line::stock)
        .containsExactly(
            tuple("opening", 1000.0, 1000.0),
            tuple("dispatched", -40.0, 960.0),
            tuple("count", -2.0, 958.0),
            tuple("count", -3.0, 955.0),
            tuple("donated", 5.0, 960.0));
    assertThat(StockCard.of(operation.known, "depot", 2).get(0).lines())
        .extracting(StockCard.Line::kind, StockCard.Line::stock)
        .containsExactly(tuple("brought-forward", 955.0), tuple("donated", 960.0));
  }

  @Test
  void theBalanceOutlastsTheCountsThatAreKept() {
    for (int minute = 1; minute <= 300; minute++) {
      operation.count(minute, "depot", 1000 - minute);
    }

    assertThat(operation.balance())
        .returns(1000.0, Balance::opening)
        .returns(300.0, Balance::corrected);
    assertThat(StockCard.of(operation.known, "depot", 1000).get(0).lines())
        .hasSize(100)
        .first()
        .returns("brought-forward", StockCard.Line::kind)
        .returns(799.0, StockCard.Line::stock);
  }

  @Test
  void aLoadThatFormatOneCancelledAfterItsReceiptStaysCancelled() {
    for (Report report :
        List.of(
            TestOperation.report(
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
            TestOperation.report("b", 20, Table.RECEIPTS, "dispatch", "A", "cargo", rice(40)),
            TestOperation.report("c", 30, Table.DISPATCHES, "id", "A", "cancelled", true))) {
      operation.known = operation.known.withAcceptedInFormatOne(report);
    }

    assertThat(operation.count(40, "cross", 1).stocks()).containsExactly(1000.0, 0.0);
    assertThat(operation.alerts()).isEmpty();
  }
}
