package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Range;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * The situation to plan from: the counts, with what has left and arrived since, and only the road
 * scenario that came true.
 *
 * <p>A count holds all that happened up to its own time. So a dispatch leaves the sender's stock
 * only if it is later than the sender's count, and a receipt adds only if it is later than the
 * receiver's. What is under way is in no count. A vehicle's trips and hours are counts too.
 */
public final class Settlement {
  private final Observations known;
  private final Tables counted;
  private final Map<Table, SortedMap<Key, Row>> changed = new EnumMap<>(Table.class);
  private final Map<Key, Double> onHand = new TreeMap<>();
  private final Map<Key, Double> underWay = new TreeMap<>();
  private final List<Alert> alerts = new ArrayList<>();
  private @Nullable Situation situation;
  private @Nullable Routes routes;
  private @Nullable Routes openRoutes;

  Settlement(Observations known) {
    this.known = known;
    String cameTrue = known.following().scenario();
    List<Row> rows = new ArrayList<>();
    for (Table table : Table.ofSituations()) {
      for (Row row : known.rows(table)) {
        boolean settled = table == Table.ROAD_SCENARIOS && !cameTrue.isEmpty();
        rows.add(
            settled ? row.with("probability", row.text("id").equals(cameTrue) ? 1.0 : 0.0) : row);
      }
    }
    counted = new Tables(known.name(), known.settings(), rows);
    List<Departure> departures =
        Departures.of(known).stream()
            .filter(one -> one.state() != Departure.State.CANCELLED)
            .toList();
    departures.forEach(this::moveCargo);
    onHand.forEach(this::settleStock);
    known.rows(Table.VEHICLES).forEach(vehicle -> settleFleet(vehicle, departures));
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
    return new Tables(counted.name(), counted.settings(), rows);
  }

  /** Where more has left than there was. Such a stock or fleet is planned as 0. */
  public List<Alert> alerts() {
    return List.copyOf(alerts);
  }

  /** What lies in a store now, without what is on its way there. */
  public double onHand(String centre, String commodity) {
    Key key = Key.of(centre, commodity);
    return Math.max(0, onHand.getOrDefault(key, count(key)));
  }

  private void moveCargo(Departure departure) {
    departure
        .cargo()
        .forEach(
            (commodity, quantity) -> {
              book(Key.of(departure.from(), commodity), departure.left(), -quantity);
              Key store = Key.of(departure.to(), commodity);
              if (departure.state() == Departure.State.UNDER_WAY && exists(store)) {
                onHand.computeIfAbsent(store, this::count);
                underWay.merge(store, quantity, Double::sum);
              }
            });
    departure
        .received()
        .forEach(
            (commodity, quantity) ->
                book(
                    Key.of(departure.to(), commodity),
                    requireNonNull(departure.arrived()),
                    quantity));
  }

  private void book(Key store, Stamp when, double quantity) {
    if (exists(store) && when.isAfter(countedAt(Table.STOCK, store, "quantity"))) {
      onHand.put(store, onHand.computeIfAbsent(store, this::count) + quantity);
    }
  }

  private void settleStock(Key store, double balance) {
    String centre = store.parts().get(0);
    String commodity = store.parts().get(1);
    if (Tolerance.exceeds(count(store) - balance, count(store))) {
      alerts.add(
          new Alert(
              "negative-stock",
              centre,
              "More %s has left %s than its last count of %s and its receipts allow: %s too many. It is planned as having none. Count it again."
                  .formatted(
                      Problem.show(commodity),
                      Problem.show(centre),
                      Amounts.of(count(store)),
                      Amounts.of(-balance))));
    }
    double here = Math.max(0, balance);
    double coming = underWay.getOrDefault(store, 0.0);
    Row row =
        known
            .findRow(Table.STOCK, store)
            .orElse(new Row(Table.STOCK, Map.of("centre", centre, "commodity", commodity)));
    if (coming > 0) {
      double own =
          row.has("reserve")
              ? row.number("reserve")
              : situation()
                  .holding(situation().centreIndex(centre), situation().commodityIndex(commodity))
                  .lowestDemand();
      row = row.with("reserve", Math.min(Range.LARGEST_AMOUNT, Math.min(here, own) + coming));
    }
    change(row.with("quantity", Math.min(Range.LARGEST_AMOUNT, here + coming)));
  }

  private void settleFleet(Row vehicle, List<Departure> departures) {
    Row left = vehicle;
    for (String limit : List.of("trips", "hours")) {
      Stamp since = countedAt(Table.VEHICLES, vehicle.key(), limit);
      double used =
          departures.stream()
              .filter(
                  one ->
                      vehicle.has(limit)
                          && one.vehicle().equals(vehicle.text("id"))
                          && one.left().isAfter(since))
              .mapToDouble(one -> limit.equals("trips") ? one.trips() : busyHours(one))
              .sum();
      if (used > 0) {
        left = left.with(limit, Math.max(0, vehicle.number(limit) - used));
        change(left);
      }
      if (used > 0 && Tolerance.exceeds(used, vehicle.number(limit))) {
        alerts.add(
            new Alert(
                "fleet-overbooked",
                vehicle.text("id"),
                "Dispatches use %s %s of %s, which has %s. None are left to plan with."
                    .formatted(
                        Amounts.of(used, 4),
                        limit,
                        Problem.show(vehicle.text("id")),
                        Amounts.of(vehicle.number(limit)))));
      }
    }
  }

  /** By the roads as they are known now; where those leave no way, by open roads. */
  private double busyHours(Departure departure) {
    if (departure.hours() != null) {
      return departure.hours();
    }
    if (routes == null || openRoutes == null) {
      routes = new Routes(situation());
      openRoutes =
          new Routes(
              new Tables(
                      "",
                      counted.settings(),
                      counted.rows().stream()
                          .filter(row -> row.table() != Table.ROAD_CONDITIONS)
                          .toList())
                  .toSituation());
    }
    int vehicle = situation().vehicleIndex(departure.vehicle());
    int from = situation().centreIndex(departure.from());
    int to = situation().centreIndex(departure.to());
    double travel = 0;
    for (int s = 0; s < situation().roadScenarios().size() && from >= 0 && to >= 0; s++) {
      double hours = routes.travelHours(s, vehicle, from, to);
      hours = Double.isFinite(hours) ? hours : openRoutes.travelHours(s, vehicle, from, to);
      travel +=
          Double.isFinite(hours) ? situation().roadScenarios().get(s).probability() * hours : 0;
    }
    return departure.trips() * situation().vehicles().get(vehicle).busyHours(travel);
  }

  private double count(Key store) {
    return known.findRow(Table.STOCK, store).map(row -> row.number("quantity", 0)).orElse(0.0);
  }

  /** Removing a row is a count of nothing. */
  private Stamp countedAt(Table table, Key key, String column) {
    Trace trace = known.trace(table, key);
    Trace.Cell cell = trace.cells().get(column);
    Stamp given = cell == null ? Stamp.SITUATION : cell.stamp();
    return trace.removed() != null && trace.removed().isAfter(given) ? trace.removed() : given;
  }

  private boolean exists(Key store) {
    return known.trace(Table.CENTRES, Key.of(store.parts().get(0))).stands()
        && known.trace(Table.COMMODITIES, Key.of(store.parts().get(1))).stands();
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
