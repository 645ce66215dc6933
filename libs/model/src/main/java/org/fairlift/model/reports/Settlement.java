package org.fairlift.model.reports;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Range;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * The situation to plan from: the stock counts, with the loads and adjustments since, and only the
 * road scenario that came true or is assumed.
 *
 * <p>What is on a waybill is planned as gone, and what is still to arrive as its receiver's. A
 * figure for demand, and a vehicle's trips and hours, are counts too: each holds all that happened
 * up to its own time. An asset starts where and when its last fixed tour ends.
 */
public final class Settlement {
  private final Observations known;
  private final FixedTours tours;
  private final Tables counted;
  private final Map<Table, SortedMap<Key, Row>> changed = new EnumMap<>(Table.class);
  private final List<Alert> alerts = new ArrayList<>();
  private @Nullable Situation situation;
  private @Nullable TravelTimes travelTimes;

  Settlement(Observations known) {
    this.known = known;
    tours = new FixedTours(known);
    List<Row> rows = new ArrayList<>();
    for (Table table : Table.ofSituations()) {
      for (Row row : table == Table.FLEET ? tours.fleet() : known.rows(table)) {
        rows.add(table == Table.DEMAND ? lessHandedOut(row) : row);
      }
    }
    counted = tablesOf(rows).withCertainRoadScenario(known.certainRoadScenario());
    if (known.assumesRemovedScenario()) {
      String gone = known.settings().assume();
      alerts.add(
          new Alert(
              "assumption-ended",
              gone,
              "The settings assume road scenario %s, which is gone, so the plans no longer assume it."
                  .formatted(Problem.show(gone))));
    }
    WaybillRounding rounding = new WaybillRounding(known);
    known.postings().stores().stream()
        .map(key -> new StockAccount(known, key))
        .filter(StockAccount::exists)
        .forEach(store -> settleStock(store, rounding.at(store.key())));
    known.rows(Table.VEHICLES).forEach(this::settleFleet);
  }

  /** With rows in the order of their keys. */
  public Tables tables() {
    if (changed.isEmpty()) {
      return counted;
    }
    List<Row> rows =
        new ArrayList<>(
            counted.rows().stream().filter(row -> !changed.containsKey(row.table())).toList());
    changed.values().forEach(table -> rows.addAll(table.values()));
    return tablesOf(rows);
  }

  /** Where more has left than there was, which is planned as 0, or the assumed scenario is gone. */
  public List<Alert> alerts() {
    return List.copyOf(alerts);
  }

  /** The tours that have waybills. */
  public FixedTours tours() {
    return tours;
  }

  /** What lies in a store now and is on no waybill, without what is on its way there. */
  public double onHand(String centre, String commodity) {
    return Math.max(0, new StockAccount(known, Key.of(centre, commodity)).free().doubleValue());
  }

  /** What waybills may still be issued for. At a hub, that includes what is on its way there. */
  public double issuable(String centre, String commodity) {
    return Math.max(
        0, new StockAccount(known, Key.of(centre, commodity)).freeOnArrival().doubleValue());
  }

  private Row lessHandedOut(Row demand) {
    var handedOut =
        known
            .postings()
            .of(
                Postings.Account.HANDED_OUT,
                Key.of(demand.text("centre"), demand.text("commodity")));
    if (handedOut.isEmpty()) {
      return demand;
    }
    BigDecimal since =
        handedOut.sumOfLater(Posting.after(known.statedAt(Table.DEMAND, demand.key(), "quantity")));
    return demand.with(
        "quantity", amount(BigDecimal.valueOf(demand.number("quantity")).subtract(since)));
  }

  private void settleStock(StockAccount store, double rounding) {
    if (!store.postings(Postings.Account.STOCK).hasLater(Posting.after(store.lastCount().stamp()))
        && store.onWaybills().signum() == 0
        && store.coming().signum() == 0) {
      return;
    }
    StockAlerts.negativeStock(store).ifPresent(alerts::add);
    BigDecimal here = store.free().max(BigDecimal.ZERO);
    BigDecimal coming =
        store.isHub() ? store.freeOnArrival().subtract(here).max(BigDecimal.ZERO) : store.coming();
    Row row =
        known
            .findRow(Table.STOCK, store.key())
            .orElse(
                new Row(
                    Table.STOCK, Map.of("centre", store.centre(), "commodity", store.commodity())));
    if (coming.signum() > 0) {
      double own =
          row.has("reserve")
              ? row.number("reserve")
              : situation()
                  .holding(
                      situation().centreIndex(store.centre()),
                      situation().commodityIndex(store.commodity()))
                  .lowestDemand();
      row = row.with("reserve", amount(here.min(BigDecimal.valueOf(own)).add(coming)));
    }
    double stock = amount(here.add(coming));
    change(row.with("quantity", rounding > 0 ? meetDemand(store, stock, rounding) : stock));
  }

  /**
   * A demand that the stock meets but for rounding is planned as met exactly. Whichever is greater
   * gives way, so no goods are made up. Returns the stock.
   */
  private double meetDemand(StockAccount store, double stock, double rounding) {
    List<Row> demands =
        Stream.concat(
                Stream.of(""),
                situation().demandScenarios().stream().map(scenario -> scenario.id()))
            .flatMap(
                scenario ->
                    known
                        .findRow(Table.DEMAND, Key.of(scenario, store.centre(), store.commodity()))
                        .stream())
            .map(this::lessHandedOut)
            .toList();
    double met =
        demands.stream()
            .mapToDouble(demand -> demand.number("quantity"))
            .filter(demand -> demand <= stock && stock - demand <= rounding)
            .max()
            .orElse(stock <= rounding ? 0 : stock);
    demands.stream()
        .filter(
            demand ->
                demand.number("quantity") > stock && demand.number("quantity") - stock <= rounding)
        .forEach(demand -> change(demand.with("quantity", met)));
    return met;
  }

  private void settleFleet(Row vehicle) {
    LoadIndex loads = known.postings().index();
    Row left = vehicle;
    String id = vehicle.text("id");
    for (String limit : Stream.of("trips", "hours").filter(vehicle::has).toList()) {
      Stamp since = known.statedAt(Table.VEHICLES, vehicle.key(), limit);
      // A tour counts once, however many waybills it has.
      double used =
          limit.equals("trips")
              ? loads.vehicles().trips(id, since) + loads.tours().count(id, since)
              : loads.vehicles().hours(id, since, this::busyHours);
      if (used > 0) {
        left = left.with(limit, Math.max(0, vehicle.number(limit) - used));
        change(left);
      }
      if (used > 0 && Tolerance.exceeds(used, vehicle.number(limit))) {
        alerts.add(
            new Alert(
                "fleet-overbooked",
                id,
                "Dispatches use %s %s of %s, which has %s. None are left to plan with."
                    .formatted(
                        Amounts.of(used, 4),
                        limit,
                        Problem.show(id),
                        Amounts.of(vehicle.number(limit)))));
      }
    }
  }

  private double busyHours(String load) {
    if (travelTimes == null) {
      travelTimes = new TravelTimes(counted);
    }
    return travelTimes.busyHours(Departures.find(known, load).orElseThrow());
  }

  private static double amount(BigDecimal quantity) {
    return Math.min(Range.LARGEST_AMOUNT, Math.max(0, quantity.doubleValue()));
  }

  private Tables tablesOf(List<Row> rows) {
    return new Tables(
        known.name(),
        known.settings().withAssume(known.assumed()),
        rows,
        known.heading().organisation(),
        null);
  }

  private void change(Row row) {
    changed
        .computeIfAbsent(
            row.table(),
            table ->
                counted.rows(table).stream()
                    .collect(Collectors.toMap(Row::key, same -> same, (a, b) -> a, TreeMap::new)))
        .put(row.key(), row);
  }

  private Situation situation() {
    if (situation == null) {
      situation = counted.toSituation();
    }
    return situation;
  }
}
