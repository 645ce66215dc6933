package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/**
 * Every load, and what loads and adjustments mean for each store. It follows from the traces, and
 * is kept up as they change so that no question needs a pass over the whole history. Immutable.
 *
 * @param loads by id
 */
record Postings(
    SortedTree<String, Departure> loads,
    LoadIndex index,
    Map<Account, SortedTree<Key, SortedTree<Posting, BigDecimal>>> accounts) {
  static final Postings NONE = new Postings(new SortedTree<>(), LoadIndex.EMPTY, Map.of());
  private static final SortedTree<Posting, BigDecimal> NOTHING = new SortedTree<>();

  /** What is added up for each centre and commodity. */
  enum Account {
    /** What has entered the store, and below 0 what has left it. */
    STOCK,
    /** What issued waybills are to take. */
    ON_WAYBILLS,
    /** What open loads are still to bring. */
    EXPECTED,
    HANDED_OUT
  }

  private record Entry(Account account, Key store, Posting posting, double quantity) {}

  SortedTree<Posting, BigDecimal> of(Account account, Key store) {
    SortedTree<Key, SortedTree<Posting, BigDecimal>> stores = accounts.get(account);
    return stores == null ? NOTHING : stores.getOrDefault(store, NOTHING);
  }

  /** Those that have ever had a posting, as centre and commodity. */
  SortedSet<Key> stores() {
    SortedSet<Key> stores = new TreeSet<>();
    accounts.values().forEach(account -> stores.addAll(account.keySet()));
    return stores;
  }

  /** After the traces of one key have changed. */
  Postings after(Table table, Key key, TraceTables before, TraceTables now) {
    if (table == Table.ADJUSTMENTS) {
      return replacing(loads, index, entries(key, before), entries(key, now));
    }
    if (!LoadRecords.TABLES.contains(table)) {
      return this;
    }
    String id = key.parts().get(0);
    Departure was = loads.get(id);
    return new LoadRecords(now, id)
        .departure()
        .filter(load -> !load.equals(was))
        .map(
            load ->
                replacing(
                    loads.with(id, load),
                    index.replacing(was, load),
                    was == null ? List.of() : entries(was),
                    entries(load)))
        .orElse(this);
  }

  private Postings replacing(
      SortedTree<String, Departure> newLoads,
      LoadIndex newIndex,
      List<Entry> old,
      List<Entry> fresh) {
    Map<Account, SortedTree<Key, SortedTree<Posting, BigDecimal>>> changed =
        new EnumMap<>(Account.class);
    changed.putAll(accounts);
    BiConsumer<Entry, UnaryOperator<SortedTree<Posting, BigDecimal>>> change =
        (entry, step) -> {
          var stores = changed.getOrDefault(entry.account(), new SortedTree<>());
          changed.put(
              entry.account(),
              stores.with(entry.store(), step.apply(stores.getOrDefault(entry.store(), NOTHING))));
        };
    old.stream()
        .filter(entry -> !fresh.contains(entry))
        .forEach(entry -> change.accept(entry, postings -> postings.without(entry.posting())));
    fresh.stream()
        .filter(entry -> !old.contains(entry))
        .forEach(
            entry ->
                change.accept(
                    entry,
                    postings ->
                        postings.with(entry.posting(), BigDecimal.valueOf(entry.quantity()))));
    return new Postings(newLoads, newIndex, changed);
  }

  private static List<Entry> entries(Departure load) {
    List<Entry> entries = new ArrayList<>();
    if (load.state() == Departure.State.CANCELLED) {
      return entries;
    }
    Posting leaving = new Posting(load.left(), Posting.Kind.DISPATCHED, load.id(), "", load.to());
    load.cargo()
        .forEach(
            (commodity, quantity) ->
                entries.add(
                    load.state() == Departure.State.ISSUED
                        ? new Entry(
                            Account.ON_WAYBILLS, Key.of(load.from(), commodity), leaving, quantity)
                        : new Entry(
                            Account.STOCK, Key.of(load.from(), commodity), leaving, -quantity)));
    if (load.isOpen()) {
      load.outstanding()
          .forEach(
              (commodity, quantity) ->
                  entries.add(
                      new Entry(
                          Account.EXPECTED, Key.of(load.to(), commodity), leaving, quantity)));
    }
    for (Departure.Instalment part : load.instalments()) {
      Posting arrival = Posting.ofArrival(load, part);
      part.cargo()
          .forEach(
              (commodity, quantity) ->
                  entries.add(
                      new Entry(
                          Account.STOCK, Key.of(part.centre(), commodity), arrival, quantity)));
    }
    return entries;
  }

  private static List<Entry> entries(Key adjustment, TraceTables traces) {
    Trace trace = traces.trace(Table.ADJUSTMENTS, adjustment);
    Row row = trace.row(Table.ADJUSTMENTS, adjustment, Trace.NONE).orElse(null);
    if (row == null || !Stream.of("centre", "commodity", "quantity", "reason").allMatch(row::has)) {
      return List.of();
    }
    Posting.Kind kind = Posting.Kind.valueOf(row.text("reason").toUpperCase(Locale.ROOT));
    Posting posting = new Posting(requireNonNull(trace.time()), kind, row.text("id"), "", "");
    Key store = Key.of(row.text("centre"), row.text("commodity"));
    double quantity = row.number("quantity");
    Entry stock =
        new Entry(
            Account.STOCK, store, posting, kind == Posting.Kind.DONATED ? quantity : -quantity);
    return kind == Posting.Kind.DISTRIBUTED
        ? List.of(stock, new Entry(Account.HANDED_OUT, store, posting, quantity))
        : List.of(stock);
  }
}
