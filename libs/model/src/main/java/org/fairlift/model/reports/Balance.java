package org.fairlift.model.reports;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.fairlift.model.tables.Table;

/**
 * Where all of one commodity is: {@code opening + inflows = stock + underWay + handedOut + lost +
 * corrected}. Each term is added up by itself, so the sum is a check.
 *
 * @param opening the stock of the whole situation, and what was under way at its time
 * @param overReceived what was received beyond what was sent
 * @param stock in the stores; one from which more has left than it held counts as below 0
 * @param onWaybills the part of the stock that issued waybills hold
 * @param corrected what counts found missing, less what they found over
 */
public record Balance(
    String commodity,
    double opening,
    double donated,
    double overReceived,
    double stock,
    double onWaybills,
    double underWay,
    double handedOut,
    double lostInStores,
    double lostOnTheWay,
    double corrected) {

  private enum Term {
    OPENING,
    DONATED,
    OVER_RECEIVED,
    STOCK,
    ON_WAYBILLS,
    UNDER_WAY,
    HANDED_OUT,
    LOST_IN_STORES,
    LOST_ON_THE_WAY,
    CORRECTED
  }

  /** One for each commodity, by id. */
  public static List<Balance> of(Observations known) {
    Sums sums = new Sums();
    StockAccount.allOf(known).forEach(store -> addStore(sums, store));
    Departures.of(known).forEach(load -> addLoad(sums, load, known.opening()));
    return known.rows(Table.COMMODITIES).stream().map(row -> sums.of(row.text("id"))).toList();
  }

  public double inflows() {
    return BigDecimal.valueOf(donated).add(BigDecimal.valueOf(overReceived)).doubleValue();
  }

  public double lost() {
    return BigDecimal.valueOf(lostInStores).add(BigDecimal.valueOf(lostOnTheWay)).doubleValue();
  }

  /** Removing a centre is a count of nothing there. */
  private static void addStore(Sums sums, StockAccount store) {
    String commodity = store.commodity();
    StockAccount.Count opening = store.counts().get(0);
    BigDecimal uncounted = opening.quantity();
    for (var entry : store.postings(Postings.Account.STOCK).later(Posting.after(opening.stamp()))) {
      uncounted = uncounted.add(entry.getValue());
      switch (entry.getKey().kind()) {
        case DONATED -> sums.add(commodity, Term.DONATED, entry.getValue());
        case DISTRIBUTED -> sums.add(commodity, Term.HANDED_OUT, entry.getValue().negate());
        case LOST -> sums.add(commodity, Term.LOST_IN_STORES, entry.getValue().negate());
        case DISPATCHED, RECEIVED -> {}
      }
    }
    BigDecimal stock = store.exists() ? store.stock() : BigDecimal.ZERO;
    sums.add(commodity, Term.OPENING, opening.quantity());
    sums.add(commodity, Term.STOCK, stock);
    sums.add(commodity, Term.ON_WAYBILLS, store.onWaybills());
    sums.add(commodity, Term.CORRECTED, uncounted.subtract(stock));
  }

  private static void addLoad(Sums sums, Departure load, Stamp opening) {
    Stamp arrived = load.arrived();
    if (arrived == null ? load.state() != Departure.State.UNDER_WAY : !arrived.isAfter(opening)) {
      return;
    }
    if (!load.left().isAfter(opening)) {
      sums.add(load.cargo(), Term.OPENING, 1);
      load.instalments().stream()
          .filter(part -> !part.arrived().isAfter(opening))
          .forEach(part -> sums.add(part.cargo(), Term.OPENING, -1));
    }
    sums.add(load.outstanding(), load.isOpen() ? Term.UNDER_WAY : Term.LOST_ON_THE_WAY, 1);
    sums.add(CargoSums.beyond(load.received(), load.cargo()), Term.OVER_RECEIVED, 1);
  }

  private static final class Sums {
    private final Map<String, Map<Term, BigDecimal>> sums = new HashMap<>();

    void add(String commodity, Term term, BigDecimal quantity) {
      sums.computeIfAbsent(commodity, id -> new EnumMap<>(Term.class))
          .merge(term, quantity, BigDecimal::add);
    }

    void add(Map<String, Double> cargo, Term term, int sign) {
      cargo.forEach(
          (commodity, quantity) -> add(commodity, term, BigDecimal.valueOf(sign * quantity)));
    }

    Balance of(String commodity) {
      ToDoubleFunction<Term> sum =
          term ->
              sums.getOrDefault(commodity, Map.of())
                  .getOrDefault(term, BigDecimal.ZERO)
                  .doubleValue();
      return new Balance(
          commodity,
          sum.applyAsDouble(Term.OPENING),
          sum.applyAsDouble(Term.DONATED),
          sum.applyAsDouble(Term.OVER_RECEIVED),
          sum.applyAsDouble(Term.STOCK),
          sum.applyAsDouble(Term.ON_WAYBILLS),
          sum.applyAsDouble(Term.UNDER_WAY),
          sum.applyAsDouble(Term.HANDED_OUT),
          sum.applyAsDouble(Term.LOST_IN_STORES),
          sum.applyAsDouble(Term.LOST_ON_THE_WAY),
          sum.applyAsDouble(Term.CORRECTED));
    }
  }
}
