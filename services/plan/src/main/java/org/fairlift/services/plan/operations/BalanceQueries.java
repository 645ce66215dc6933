package org.fairlift.services.plan.operations;

import jakarta.inject.Singleton;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.reports.Balance;
import org.fairlift.model.reports.StockCard;
import org.fairlift.model.tables.Referent;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.services.api.Refusal;
import org.fairlift.v1.CommodityBalance;
import org.fairlift.v1.GetBalanceRequest;
import org.fairlift.v1.GetBalanceResponse;

/** Tells where all goods are, and what passed through one centre. */
@Singleton
public class BalanceQueries {
  private static final int USUAL_LINES = 1000;

  private final Standings standings;

  BalanceQueries(Standings standings) {
    this.standings = standings;
  }

  public GetBalanceResponse balance(GetBalanceRequest request) {
    if (request.getLines() < 0) {
      throw Refusal.badField("lines", "lines is %d; give 1 or more.".formatted(request.getLines()));
    }
    Standing standing = standings.of(request.getOperation());
    String centre = CommonReplies.requireKnown(standing, Referent.CENTRE, request.getCentre());
    String wanted =
        CommonReplies.requireKnown(standing, Referent.COMMODITY, request.getCommodity());
    Map<String, Row> commodities =
        standing.known().rows(Table.COMMODITIES).stream()
            .filter(row -> wanted.isEmpty() || row.text("id").equals(wanted))
            .collect(Collectors.toMap(row -> row.text("id"), row -> row));
    var answer =
        GetBalanceResponse.newBuilder()
            .setRevision(standing.revision())
            .setTimeZone(CommonReplies.timeZone(standing));
    for (Balance balance : Balance.of(standing.known())) {
      Optional.ofNullable(commodities.get(balance.commodity()))
          .ifPresent(row -> answer.addCommodities(toMessage(balance, row)));
    }
    int lines = request.getLines() == 0 ? USUAL_LINES : request.getLines();
    for (StockCard card :
        centre.isEmpty() ? List.<StockCard>of() : StockCard.of(standing.known(), centre, lines)) {
      Optional.ofNullable(commodities.get(card.commodity()))
          .ifPresent(row -> answer.addCards(toMessage(card, row)));
    }
    return answer.build();
  }

  private static CommodityBalance toMessage(Balance balance, Row commodity) {
    return CommodityBalance.newBuilder()
        .setCommodity(balance.commodity())
        .setName(name(commodity))
        .setUnit(commodity.text("unit"))
        .setOpening(balance.opening())
        .setInflows(balance.inflows())
        .setStock(balance.stock())
        .setUnderWay(balance.underWay())
        .setHandedOut(balance.handedOut())
        .setLost(balance.lost())
        .setCorrected(balance.corrected())
        .setOnWaybills(balance.onWaybills())
        .setOverReceived(balance.overReceived())
        .setLostOnTheWay(balance.lostOnTheWay())
        .build();
  }

  private static org.fairlift.v1.StockCard toMessage(StockCard card, Row commodity) {
    var message =
        org.fairlift.v1.StockCard.newBuilder()
            .setCentre(card.centre())
            .setCommodity(card.commodity())
            .setName(name(commodity))
            .setUnit(commodity.text("unit"))
            .setStock(card.stock())
            .setOnWaybills(card.onWaybills())
            .setExpected(card.expected());
    for (StockCard.Line line : card.lines()) {
      var written =
          message
              .addLinesBuilder()
              .setKind(line.kind())
              .setReference(line.reference())
              .setOtherCentre(line.otherCentre())
              .setChange(line.change())
              .setStock(line.stock());
      Optional.ofNullable(line.time()).map(Times::toMessage).ifPresent(written::setTime);
    }
    return message.build();
  }

  private static String name(Row commodity) {
    return commodity.text(commodity.text("name").isBlank() ? "id" : "name");
  }
}
