package org.fairlift.model.reports;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;

/** Finds the counts that do not agree with the rest of the ledger. */
final class StockAlerts {
  /** A count this many times what was expected may have a digit too many. */
  private static final BigDecimal DOUBTED_FACTOR = BigDecimal.TEN;

  /** A rise is "about a load" within this share of the load. */
  private static final double ABOUT = 0.1;

  private StockAlerts() {}

  static Optional<Alert> negativeStock(StockAccount store) {
    double count = store.lastCount().quantity().doubleValue();
    double stock = store.stock().doubleValue();
    double booked = store.onWaybills().doubleValue();
    String message;
    if (Tolerance.exceeds(count - stock, count)) {
      message =
          "More %s has left %s than its last count of %s and its receipts allow: %s too many. It is planned as having none. Count it again."
              .formatted(
                  Problem.show(store.commodity()),
                  Problem.show(store.centre()),
                  Amounts.of(count),
                  Amounts.of(-stock));
    } else if (booked > 0
        && Tolerance.exceeds(booked - store.freeOnArrival().doubleValue(), booked)) {
      message =
          "Waybills that have not left need %s of %s at %s, which has %s too few. Count it again, or void some."
              .formatted(
                  Amounts.of(booked),
                  Problem.show(store.commodity()),
                  Problem.show(store.centre()),
                  Amounts.of(-store.freeOnArrival().doubleValue()));
    } else {
      return Optional.empty();
    }
    return Optional.of(new Alert("negative-stock", store.centre(), message));
  }

  /** Of its last count, so a later count ends it. */
  static Optional<Alert> doubtfulCount(StockAccount store) {
    StockAccount.Count count = store.lastCount();
    if (!count.stamp().isOfAReport() || count.quantity().signum() == 0) {
      return Optional.empty();
    }
    BigDecimal expected = store.expected(count.stamp()).max(BigDecimal.ZERO);
    if (count.quantity().compareTo(expected.multiply(DOUBTED_FACTOR)) < 0) {
      return Optional.empty();
    }
    BigDecimal held = heldBefore(store, count);
    if (held.signum() == 0 || held.compareTo(count.quantity()) >= 0) {
      return Optional.empty();
    }
    return Optional.of(
        new Alert(
            "doubtful-count",
            store.centre(),
            "%s counted %s of %s at %s, where the ledger expected %s and the whole operation held less. It is planned with that count. Check the figure and its unit."
                .formatted(
                    Problem.show(store.centre()),
                    Amounts.of(count.quantity().doubleValue()),
                    Problem.show(store.commodity()),
                    store.known().show(count.stamp()),
                    Amounts.of(expected.doubleValue()))));
  }

  /** Loads that a count seems to hold, and whose later receipts add them again. */
  static List<Alert> countedTwice(StockAccount store) {
    StockAccount.Count last = store.lastCount();
    var postings = store.postings(Postings.Account.STOCK);
    List<Posting> awaited =
        last.stamp().isOfAReport()
            ? store.known().postings().index().awaitedAt(store.centre(), last.stamp())
            : List.of();
    if (awaited.isEmpty()) {
      return List.of();
    }
    List<StockAccount.Count> counts = store.counts();
    List<Posting> together = new ArrayList<>();
    Set<Posting> doubled = new TreeSet<>();
    double sum = 0;
    Stamp earliest = last.stamp();
    for (Posting receipt : awaited) {
      double quantity = postings.getOrDefault(receipt, BigDecimal.ZERO).doubleValue();
      if (quantity == 0) {
        continue;
      }
      Stamp left = Departures.find(store.known(), receipt.reference()).orElseThrow().left();
      if (last.stamp().isAfter(left)) {
        together.add(receipt);
        sum += quantity;
        earliest = earliest.isAfter(left) ? left : earliest;
        if (doubled.isEmpty() && isAbout(riseSince(left, store, counts), quantity)) {
          doubled.add(receipt);
        } else if (isAbout(riseSince(earliest, store, counts), sum)) {
          doubled.addAll(together);
        }
      }
    }
    return doubled.stream()
        .map(
            receipt ->
                new Alert(
                    "counted-twice",
                    receipt.reference(),
                    "The count of %s at %s at %s seems to hold dispatch %s, whose receipt at %s adds it again. Give the receipt its true time, or count again."
                        .formatted(
                            Problem.show(store.commodity()),
                            Problem.show(store.centre()),
                            store.known().show(last.stamp()),
                            Problem.show(receipt.reference()),
                            store.known().show(receipt.stamp()))))
        .distinct()
        .toList();
  }

  /** What the counts since a time have found beyond what was expected. */
  private static double riseSince(
      Stamp since, StockAccount store, List<StockAccount.Count> counts) {
    StockAccount.Count before = counts.get(0);
    for (StockAccount.Count count : counts) {
      before = count.stamp().isAfter(since) ? before : count;
    }
    StockAccount.Count last = counts.get(counts.size() - 1);
    return last.quantity().subtract(store.expected(before, last.stamp())).doubleValue();
  }

  private static boolean isAbout(double rise, double load) {
    return Math.abs(rise - load) <= ABOUT * load;
  }

  /**
   * In stores and under way, just before a count. It stops adding once it has reached the count.
   */
  private static BigDecimal heldBefore(StockAccount counted, StockAccount.Count count) {
    Observations known = counted.known();
    Stamp at = count.stamp();
    BigDecimal held = BigDecimal.ZERO;
    for (Key centre : known.traces(Table.CENTRES).keySet()) {
      StockAccount store =
          new StockAccount(known, Key.of(centre.parts().get(0), counted.commodity()));
      held = held.add(store.expected(at).max(BigDecimal.ZERO));
      if (held.compareTo(count.quantity()) >= 0) {
        return held;
      }
    }
    for (String id : known.postings().index().openOrUnderWayAt(at).toList()) {
      Departure load = Departures.find(known, id).orElseThrow();
      Stamp arrived = load.arrived();
      if (!load.left().isAfter(at)
          && (arrived == null ? load.state() == Departure.State.UNDER_WAY : arrived.isAfter(at))) {
        held = held.add(BigDecimal.valueOf(load.cargo().getOrDefault(counted.commodity(), 0.0)));
      }
    }
    return held;
  }
}
