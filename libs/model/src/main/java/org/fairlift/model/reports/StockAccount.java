package org.fairlift.model.reports;

import java.math.BigDecimal;
import java.util.List;
import java.util.NavigableMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Table;

/**
 * One commodity at one centre: its counts, and the postings between them.
 *
 * <p>A count holds all that happened up to its own time. So only later postings change it. What is
 * under way is in no count, and what is on a waybill that has not left is in every one.
 */
record StockAccount(Observations known, Key key) {
  /** What lay in the store at one time. */
  record Count(BigDecimal quantity, Stamp stamp) {}

  /** Each that has been counted or had a posting, whether or not its centre is still there. */
  static List<StockAccount> allOf(Observations known) {
    SortedSet<Key> keys = known.postings().stores();
    keys.addAll(known.traces(Table.STOCK).keySet());
    return keys.stream().map(key -> new StockAccount(known, key)).toList();
  }

  String centre() {
    return key.parts().get(0);
  }

  String commodity() {
    return key.parts().get(1);
  }

  boolean exists() {
    return known.trace(Table.CENTRES, Key.of(centre())).stands()
        && known.trace(Table.COMMODITIES, Key.of(commodity())).stands();
  }

  /** Removing the row is a count of nothing, and so is its absence from the whole situation. */
  Count lastCount() {
    Stamp stamp = known.statedAt(Table.STOCK, key, "quantity");
    Trace.Cell cell = known.trace(Table.STOCK, key).cells().get("quantity");
    return cell != null && cell.stamp().equals(stamp)
        ? count(cell)
        : new Count(BigDecimal.ZERO, stamp);
  }

  /** Those that are kept, in order. The first is that of the whole situation. */
  List<Count> counts() {
    Trace trace = known.trace(Table.STOCK, key);
    NavigableMap<Stamp, Count> counts = new TreeMap<>();
    Stream.concat(Stream.of(known.opening()), Stream.ofNullable(trace.removed()))
        .forEach(stamp -> counts.put(stamp, new Count(BigDecimal.ZERO, stamp)));
    trace.values("quantity").forEach(cell -> counts.put(cell.stamp(), count(cell)));
    return List.copyOf(counts.tailMap(known.opening(), true).values());
  }

  SortedTree<Posting, BigDecimal> postings(Postings.Account account) {
    return known.postings().of(account, key);
  }

  /** What lies there now. Below 0 where more has left than there was. */
  BigDecimal stock() {
    return stockFrom(lastCount());
  }

  /** What lay there at a time, going by an earlier count. */
  BigDecimal expected(Count earlier, Stamp at) {
    return stockFrom(earlier)
        .subtract(postings(Postings.Account.STOCK).sumOfLater(Posting.after(at)));
  }

  /** The same, going by the last count before that time. */
  BigDecimal expected(Stamp at) {
    Count last = lastCount();
    if (at.isAfter(last.stamp())) {
      return expected(last, at);
    }
    return counts().stream()
        .filter(count -> at.isAfter(count.stamp()))
        .reduce((earlier, later) -> later)
        .map(count -> expected(count, at))
        .orElse(BigDecimal.ZERO);
  }

  BigDecimal onWaybills() {
    return postings(Postings.Account.ON_WAYBILLS).sum();
  }

  BigDecimal coming() {
    return postings(Postings.Account.EXPECTED).sum();
  }

  /** What lies there and is on no waybill. Below 0 where waybills need more. */
  BigDecimal free() {
    return stock().max(BigDecimal.ZERO).subtract(onWaybills());
  }

  /** The same with, at a hub, what is coming: waybills may be issued for its onward trips. */
  BigDecimal freeOnArrival() {
    return isHub() ? free().add(coming()) : free();
  }

  boolean isHub() {
    return (Boolean) known.trace(Table.CENTRES, Key.of(centre())).value("hub", false);
  }

  private BigDecimal stockFrom(Count count) {
    return count
        .quantity()
        .add(postings(Postings.Account.STOCK).sumOfLater(Posting.after(count.stamp())));
  }

  private static Count count(Trace.Cell cell) {
    return new Count(BigDecimal.valueOf((Double) cell.value()), cell.stamp());
  }
}
