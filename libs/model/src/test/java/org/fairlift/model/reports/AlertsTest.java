package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairlift.model.reports.TestOperation.at;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.tables.Table;
import org.junit.jupiter.api.Test;

/** Each doubt is told to the sender at once, stands as an alert, and ends with its cause. */
class AlertsTest {
  private final TestOperation operation = new TestOperation();

  @Test
  void overReceipt() {
    operation.dispatch(10, "A", 40).receive(20, "A", 400);
    assertRaised("over-receipt", "A", "400", "40");
    assertThat(operation.balance().inflows()).isEqualTo(360);

    operation.send(30, Table.RECEIPTS, "dispatch", "A", "cargo", Map.of("rice", 40.0, "oil", 1.0));
    assertRaised("over-receipt", "A", "1 of \"oil\"");
    assertThat(operation.receive(40, "A", 40.004).alerts()).isEmpty();
  }

  @Test
  void overloadedByWeightOrVolume() {
    operation.dispatch(10, "A", 900);
    assertRaised("overloaded", "A", "900 kg", "100 kg");
    assertThat(operation.send(20, Table.DISPATCHES, "id", "A", "trips", 9).alerts()).isEmpty();

    operation.send(25, Table.STOCK, "centre", "depot", "commodity", "oil", "quantity", 200);
    operation.send(30, Table.DISPATCHES, "id", "A", "cargo", Map.of("oil", 200.0));
    assertRaised("overloaded", "A", "100 m³", "81 m³");
  }

  @Test
  void aDoubtfulCountIsTenTimesWhatWasExpectedAndAboveAllThatWasHeld() {
    assertThat(operation.count(10, "depot", 9000).count(11, "depot", 1000).alerts()).isEmpty();
    assertThat(
            operation.dispatch(12, "A", 100).count(20, "cross", 950).count(21, "cross", 0).notices)
        .isEmpty();

    operation.count(30, "cross", 400_000);
    assertRaised("doubtful-count", "cross", "400000");
    assertThat(operation.planned("cross").stock()).isEqualTo(400_000);
    assertThat(operation.count(40, "cross", 400).alerts()).isEmpty();
  }

  @Test
  void aCountOfADonationIsNotDoubted() {
    assertThat(operation.adjust(10, "camp", "donated", 50_000).count(20, "camp", 50_000).alerts())
        .isEmpty();
  }

  @Test
  void countedTwiceOutlastsASecondCountAndEndsWithTheTrueTime() {
    operation
        .dispatch(10, "A", 40)
        .count(20, "camp", 39)
        .count(25, "camp", 39)
        .receive(30, "A", 40);
    assertRaised("counted-twice", "A");

    assertThat(operation.receive(40, "A", 40, "time", at(15)).alerts()).isEmpty();
    assertThat(operation.stocks()).containsExactly(960.0, 39.0);
  }

  @Test
  void twoLoadsInOneCountAreBothCountedTwice() {
    operation.dispatch(10, "A", 40).dispatch(11, "B", 70).receive(30, "A", 40).receive(31, "B", 70);
    assertThat(operation.count(20, "camp", 5).alerts()).isEmpty();

    assertThat(operation.count(21, "camp", 110).alerts())
        .extracting(Alert::subject)
        .containsExactly("A", "B");
  }

  @Test
  void aReceiptWinsOverACancellationInEitherOrder() {
    operation
        .dispatch(10, "A", 40)
        .receive(20, "A", 40)
        .send(30, Table.DISPATCHES, "id", "A", "cancelled", true);
    assertRaised("cancelled-but-received", "A");
    assertThat(operation.stocks()).containsExactly(960.0, 40.0);

    assertThat(operation.send(40, Table.DISPATCHES, "id", "A", "cancelled", false).alerts())
        .isEmpty();
  }

  @Test
  void aRewrittenDispatchShowsBothLanes() {
    operation.dispatch(20, "A", 40).dispatch(25, "A", 45);
    assertThat(operation.alerts()).isEmpty();

    operation.send(30, Table.DISPATCHES, "id", "A", "to", "cross");
    assertThat(operation.alerts())
        .filteredOn(alert -> alert.code().equals("dispatch-rewritten"))
        .singleElement()
        .extracting(Alert::message)
        .asString()
        .contains("from \"depot\" to \"camp\"", "from \"depot\" to \"cross\"");
  }

  @Test
  void aClockIsDoubtedEvenWhereItsReportLost() {
    operation.count(10, "depot", 900).count(-29 * 24 * 60, "depot", 700);
    assertThat(operation.noticeCodes()).containsExactly("superseded");

    operation.count(-31 * 24 * 60, "depot", 700);
    assertThat(operation.noticeCodes()).containsExactly("clock-doubted", "superseded");
    assertThat(operation.alerts())
        .extracting(Alert::code, Alert::subject)
        .containsExactly(tuple("clock-doubted", "r3"));
  }

  @Test
  void overdueIsADayAfterTwiceTheTravelTime() {
    operation.dispatch(0, "A", 40).now = at(26 * 60 - 1);
    assertThat(operation.alerts()).isEmpty();

    operation.now = at(26 * 60 + 1);
    assertThat(operation.alertCodes()).containsExactly("overdue");
    assertThat(operation.receive(26 * 60, "A", 40).alerts()).isEmpty();
  }

  @Test
  void aChangedUnitStandsUntilEveryQuantityIsGivenAgain() {
    assertThat(operation.send(5, Table.COMMODITIES, "id", "rice", "unit", "KG").alerts()).isEmpty();
    operation.send(10, Table.COMMODITIES, "id", "rice", "unit", "sack", "weightKg", 25);
    assertRaised("unit-changed", "rice", "the stock at \"depot\"");

    assertThat(operation.count(20, "depot", 40).alerts().get(0).message())
        .contains("the demand at \"camp\"");
    assertThat(
            operation
                .send(20, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 8)
                .alerts())
        .isEmpty();
  }

  @Test
  void anAcknowledgedAlertComesBackOnlyWithOtherFacts() {
    Alert alert = operation.dispatch(10, "A", 900).alerts().get(0);
    operation.send(
        20,
        Table.ALERTS,
        "code",
        alert.code(),
        "subject",
        "A",
        "acknowledged",
        List.of(Alerts.checksum(alert)));
    assertThat(operation.dispatch(30, "A", 900).alerts()).isEmpty();
    assertThat(operation.notices).isEmpty();

    assertThat(operation.dispatch(40, "A", 950).alertCodes()).containsExactly("overloaded");
  }

  private void assertRaised(String code, String subject, String... words) {
    assertThat(operation.alerts())
        .extracting(Alert::code, Alert::subject)
        .containsExactly(tuple(code, subject));
    assertThat(operation.notices)
        .containsExactly(new Notice(code, operation.alerts().get(0).message()));
    Stream.of(words)
        .forEach(word -> assertThat(operation.alerts().get(0).message()).contains(word));
  }
}
