package org.fairlift.exchange.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import org.fairlift.exchange.messages.Times;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.v1.CommodityBalance;
import org.fairlift.v1.GetBalanceResponse;
import org.fairlift.v1.StockCard;
import org.junit.jupiter.api.Test;

class BalanceSheetsTest {
  private final GetBalanceResponse.Builder balance =
      GetBalanceResponse.newBuilder()
          .setRevision(9)
          .addCommodities(
              CommodityBalance.newBuilder()
                  .setCommodity("rice")
                  .setName("Rice")
                  .setUnit("sacks")
                  .setOpening(100)
                  .setInflows(20)
                  .setStock(28.499999999999996)
                  .setUnderWay(50)
                  .setHandedOut(36)
                  .setLost(5.5)
                  .setCorrected(-1.4e-14)
                  .setOverReceived(2)
                  .setOnWaybills(10)
                  .setLostOnTheWay(3));

  @Test
  void bothSidesOfTheSumAreTotalledWithoutTracesOfArithmetic() {
    List<Sheet> sheets = BalanceSheets.of(balance.build());

    assertThat(sheets).extracting(Sheet::name).containsExactly("balance");
    assertThat(sheets.get(0).rows().get(0))
        .hasSameSizeAs(sheets.get(0).headings())
        .containsExactly(
            "Rice", "sacks", 100.0, 20.0, 120.0, 28.5, 50.0, 36.0, 5.5, 0.0, 120.0, 2.0, 10.0, 3.0,
            "rice", 9L);
  }

  @Test
  void aStockCardHasWhatCameInAndWhatWentOutInColumnsOfTheirOwn() {
    StockCard.Builder card =
        balance
            .addCardsBuilder()
            .setCentre("depot")
            .setCommodity("rice")
            .setName("Rice")
            .setUnit("sacks");
    card.addLinesBuilder().setKind("opening").setChange(100).setStock(100);
    card.addLinesBuilder()
        .setTime(Times.toMessage(Instant.parse("2026-04-14T09:30:00Z")))
        .setKind("dispatched")
        .setReference("W-0001")
        .setOtherCentre("camp")
        .setChange(-50)
        .setStock(50);

    Sheet cards = BalanceSheets.of(balance.build()).get(1);

    assertThat(cards.name()).isEqualTo("stock-cards");
    assertThat(cards.rows()).allMatch(row -> row.size() == cards.headings().size());
    assertThat(cards.rows().get(0))
        .containsExactly("depot", "Rice", "sacks", "", "opening", "", "", 100.0, "", 100.0, "rice");
    assertThat(cards.rows().get(1))
        .containsSequence("2026-04-14 09:30:00", "dispatched", "W-0001", "camp", "", 50.0, 50.0);
  }
}
