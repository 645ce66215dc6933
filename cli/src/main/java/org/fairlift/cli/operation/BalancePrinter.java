package org.fairlift.cli.operation;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.v1.CommodityBalance;
import org.fairlift.v1.GetBalanceResponse;
import org.fairlift.v1.StockCard;
import org.fairlift.v1.StockCardLine;

/** Prints the sum of each commodity, and stock cards. */
final class BalancePrinter {
  private BalancePrinter() {}

  /** The centre is the one whose cards were asked for; it may be empty. */
  static String print(GetBalanceResponse balance, String centre) {
    List<CommodityBalance> all = balance.getCommoditiesList();
    return "The balance of the whole operation at revision %d\n".formatted(balance.getRevision())
        + sums(all)
        + part(
            "Of the inflows, received beyond what was sent", all, CommodityBalance::getOverReceived)
        + part("Of the stock, held by waybills", all, CommodityBalance::getOnWaybills)
        + part("Of the losses, sent and never received", all, CommodityBalance::getLostOnTheWay)
        + (all.stream().allMatch(one -> Quantities.sign(one.getCorrected()) == 0)
            ? ""
            : "  Corrected is what counts found missing, less what they found over.\n")
        + balance.getCardsList().stream()
            .map(one -> card(one, balance.getTimeZone()))
            .collect(Collectors.joining())
        + (centre.isEmpty() || balance.getCardsCount() > 0
            ? ""
            : "\n"
                + Paragraph.of(centre + " has no stock card: it has had none, and awaits none."));
  }

  private static String sums(List<CommodityBalance> commodities) {
    TextTable table =
        new TextTable()
            .text("Commodity", "Unit")
            .figures("Opening", "+ Inflows", "= Stock", "+ Under way")
            .figures("+ Handed out", "+ Lost", "+ Corrected");
    for (CommodityBalance one : commodities) {
      table.row(
          one.getCommodity(),
          one.getUnit(),
          Quantities.of(one.getOpening()),
          Quantities.of(one.getInflows()),
          Quantities.of(one.getStock()),
          Quantities.of(one.getUnderWay()),
          Quantities.of(one.getHandedOut()),
          Quantities.of(one.getLost()),
          Quantities.of(one.getCorrected()));
    }
    return table.render();
  }

  private static String part(
      String title, List<CommodityBalance> commodities, ToDoubleFunction<CommodityBalance> figure) {
    Map<String, Double> parts = new TreeMap<>();
    commodities.forEach(one -> parts.put(one.getCommodity(), figure.applyAsDouble(one)));
    parts.values().removeIf(quantity -> Quantities.sign(quantity) == 0);
    return parts.isEmpty() ? "" : Paragraph.of("  ", title + ": " + Quantities.of(parts) + ".");
  }

  private static String card(StockCard card, String zone) {
    TextTable table =
        new TextTable()
            .text("Time", "Entry", "Reference", "From or to")
            .figures("In", "Out", "Stock");
    for (StockCardLine line : card.getLinesList()) {
      int sign = Quantities.sign(line.getChange());
      table.row(
          line.hasTime() ? OperationTables.time(line.getTime(), zone) : "",
          line.getKind(),
          line.getReference(),
          line.getOtherCentre(),
          sign > 0 ? Quantities.of(line.getChange()) : "",
          sign < 0 ? Quantities.of(-line.getChange()) : "",
          Quantities.of(line.getStock()));
    }
    String unit = card.getUnit().isEmpty() ? "" : " (" + card.getUnit() + ")";
    return "\n"
        + Paragraph.of("Stock card of " + card.getCentre() + ": " + card.getName() + unit)
        + table.render()
        + "  In the store: %s. Held by waybills: %s. Expected: %s.\n"
            .formatted(
                Quantities.of(card.getStock()),
                Quantities.of(card.getOnWaybills()),
                Quantities.of(card.getExpected()));
  }
}
