package org.fairlift.exchange.results;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.fairlift.exchange.messages.Times;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.v1.CommodityBalance;
import org.fairlift.v1.GetBalanceResponse;
import org.fairlift.v1.StockCard;
import org.fairlift.v1.StockCardLine;

/** An operation's balance as tables, for a workbook or for CSV files. */
public final class BalanceSheets {
  /** A waybill's quantities have up to three decimals. */
  private static final String QUANTITY = "#,##0.0##";

  private static final int DECIMALS = 6;
  private static final DateTimeFormatter SECOND =
      DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ROOT).withZone(ZoneOffset.UTC);

  private BalanceSheets() {}

  /** The sheet {@code balance}, and then {@code stock-cards} if the answer has any. */
  public static List<Sheet> of(GetBalanceResponse balance) {
    return balance.getCardsCount() == 0
        ? List.of(sums(balance))
        : List.of(sums(balance), cards(balance.getCardsList()));
  }

  private static Sheet sums(GetBalanceResponse balance) {
    SheetDraft sheet =
        new SheetDraft("balance")
            .text("Commodity", "Unit")
            .columns(QUANTITY, "Opening", "Inflows", "Total in")
            .columns(QUANTITY, "Stock", "Under way", "Handed out", "Lost", "Corrected by counts")
            .columns(QUANTITY, "Total accounted for")
            .columns(QUANTITY, "Of inflows: over-received", "Of stock: on waybills")
            .columns(QUANTITY, "Of lost: on the way")
            .text("Commodity id", "Revision");
    for (CommodityBalance one : balance.getCommoditiesList()) {
      double accountedFor =
          one.getStock()
              + one.getUnderWay()
              + one.getHandedOut()
              + one.getLost()
              + one.getCorrected();
      sheet.row(
          one.getName(),
          one.getUnit(),
          rounded(one.getOpening()),
          rounded(one.getInflows()),
          rounded(one.getOpening() + one.getInflows()),
          rounded(one.getStock()),
          rounded(one.getUnderWay()),
          rounded(one.getHandedOut()),
          rounded(one.getLost()),
          rounded(one.getCorrected()),
          rounded(accountedFor),
          rounded(one.getOverReceived()),
          rounded(one.getOnWaybills()),
          rounded(one.getLostOnTheWay()),
          one.getCommodity(),
          balance.getRevision());
    }
    return sheet.done();
  }

  private static Sheet cards(List<StockCard> cards) {
    SheetDraft sheet =
        new SheetDraft("stock-cards")
            .text("Centre id", "Commodity", "Unit", "Time (UTC)", "Entry", "Reference")
            .text("From or to")
            .columns(QUANTITY, "In", "Out", "Stock")
            .text("Commodity id");
    for (StockCard card : cards) {
      for (StockCardLine line : card.getLinesList()) {
        double change = rounded(line.getChange());
        sheet.row(
            card.getCentre(),
            card.getName(),
            card.getUnit(),
            line.hasTime() ? SECOND.format(Times.fromMessage(line.getTime())) : "",
            line.getKind(),
            line.getReference(),
            line.getOtherCentre(),
            change > 0 ? change : "",
            change < 0 ? -change : "",
            rounded(line.getStock()),
            card.getCommodity());
      }
    }
    return sheet.done();
  }

  /** Where sums cancel out they leave a trace such as 1e-14, which is no quantity. */
  private static double rounded(double quantity) {
    return BigDecimal.valueOf(quantity).setScale(DECIMALS, RoundingMode.HALF_UP).doubleValue();
  }
}
