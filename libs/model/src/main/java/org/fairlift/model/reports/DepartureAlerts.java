package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.model.routing.Closures;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;

/** Finds the waybills, tours and loads under way whose road has closed. */
public final class DepartureAlerts {
  private DepartureAlerts() {}

  /** Takes the tables that {@link Observations#tables} gave. */
  public static List<Alert> of(Observations known, Tables planned) {
    List<Alert> alerts = new ArrayList<>();
    List<Departure> open = Departures.open(known);
    boolean hasOneWay = planned.rows(Table.ROADS).stream().anyMatch(road -> road.flag("oneWay"));
    List<Departure> toFollow = new ArrayList<>();
    for (Departure load : open) {
      Optional<Alert> blocked = LoadAlerts.blocked(known, load);
      blocked.ifPresent(alerts::add);
      if (load.waybill() == null || (hasOneWay && blocked.isEmpty() && load.drop().isEmpty())) {
        toFollow.add(load);
      }
    }
    Situation now = toFollow.isEmpty() ? null : planned.toSituation();
    Map<List<Row>, Closures> byRoadsThen = new HashMap<>();
    for (Departure load : toFollow) {
      Waybill waybill = load.waybill();
      Closures closures =
          byRoadsThen.computeIfAbsent(
              conditionsAt(known, waybill == null ? load.left() : waybill.issued()),
              conditions -> new Closures(with(planned, conditions), requireNonNull(now)));
      List<String> scenarios =
          waybill == null
              ? requireNonNull(now).roadScenarios().stream().map(Scenario::id).toList()
              : List.of(waybill.scenarioNow(known));
      (waybill == null ? onWayOut(load, closures) : Optional.<Alert>empty())
          .or(() -> hasOneWay ? onWayBack(load, closures, scenarios) : Optional.empty())
          .ifPresent(alerts::add);
    }
    alerts.addAll(TourAlerts.blocked(known));
    Departures.awaited(known).forEach(id -> alerts.add(LoadAlerts.receiptWaiting(id)));
    return alerts;
  }

  private static Optional<Alert> onWayOut(Departure load, Closures closures) {
    return closures
        .inAnyScenario(load.toMovement())
        .map(
            obstacle ->
                alert(
                    "dispatch-blocked",
                    "Dispatch %s is under way from %s to %s, but %s.",
                    load,
                    obstacle));
  }

  /** No waybill prints the way back, so it is the one that was quickest at the time. */
  private static Optional<Alert> onWayBack(
      Departure load, Closures closures, List<String> scenarios) {
    return scenarios.stream()
        .flatMap(scenario -> closures.onWayBack(scenario, load.toMovement()).stream())
        .findFirst()
        .map(
            obstacle ->
                alert(
                    "return-blocked",
                    "Load %s can go from %s to %s, but on the way back %s. Tell its driver.",
                    load,
                    obstacle));
  }

  private static Alert alert(String code, String message, Departure load, String obstacle) {
    return new Alert(
        code,
        load.id(),
        message.formatted(
            Problem.show(load.id()), Problem.show(load.from()), Problem.show(load.to()), obstacle));
  }

  private static Situation with(Tables planned, List<Row> conditions) {
    Stream<Row> others =
        planned.rows().stream().filter(row -> row.table() != Table.ROAD_CONDITIONS);
    return planned.withRows(Stream.concat(others, conditions.stream()).toList()).toSituation();
  }

  /**
   * The conditions that a driver could have known of. Those of all scenarios that were observed
   * later are left out; and so that a late report of an earlier closure is heeded too, {@link
   * Closures} also flags a load with no way at all.
   */
  private static List<Row> conditionsAt(Observations known, Stamp left) {
    List<Row> rows = new ArrayList<>();
    for (Row row : known.rows(Table.ROAD_CONDITIONS)) {
      Map<String, Object> cells = new HashMap<>(row.cells());
      known
          .trace(Table.ROAD_CONDITIONS, row.key())
          .cells()
          .forEach(
              (column, cell) -> {
                if (cell.stamp().isAfter(left)) {
                  cells.remove(column);
                }
              });
      rows.add(new Row(Table.ROAD_CONDITIONS, cells));
    }
    return rows;
  }
}
