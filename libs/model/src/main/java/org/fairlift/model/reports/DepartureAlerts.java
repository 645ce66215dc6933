package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairlift.model.routing.Closures;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;

/** Finds the waybills and loads under way whose road has closed. */
public final class DepartureAlerts {
  private DepartureAlerts() {}

  /** Takes the tables that {@link Observations#tables} gave. */
  public static List<Alert> of(Observations known, Tables planned) {
    List<Alert> alerts = new ArrayList<>();
    List<Departure> open = Departures.of(known).stream().filter(Departure::isOpen).toList();
    open.forEach(load -> LoadAlerts.blocked(known, load).ifPresent(alerts::add));
    List<Departure> underWay = open.stream().filter(one -> one.waybill() == null).toList();
    Situation now = underWay.isEmpty() ? null : planned.toSituation();
    Map<List<Row>, Closures> byRoadsThen = new HashMap<>();
    for (Departure departure : underWay) {
      Closures closures =
          byRoadsThen.computeIfAbsent(
              conditionsAt(known, departure.left()),
              conditions -> {
                Stream<Row> others =
                    planned.rows().stream().filter(row -> row.table() != Table.ROAD_CONDITIONS);
                return new Closures(
                    new Tables(
                            "",
                            planned.settings(),
                            Stream.concat(others, conditions.stream()).toList())
                        .toSituation(),
                    requireNonNull(now));
              });
      closures
          .inAnyScenario(departure.toMovement())
          .ifPresent(
              obstacle ->
                  alerts.add(
                      new Alert(
                          "dispatch-blocked",
                          departure.id(),
                          "Dispatch %s is under way from %s to %s, but %s."
                              .formatted(
                                  Problem.show(departure.id()),
                                  Problem.show(departure.from()),
                                  Problem.show(departure.to()),
                                  obstacle))));
    }
    Departures.awaited(known).forEach(id -> alerts.add(LoadAlerts.receiptWaiting(id)));
    return alerts;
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
