package org.fairlift.model.advice;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.situation.RoadCondition;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;

/** A situation's tables with one thing changed. */
final class SituationVariants {
  private SituationVariants() {}

  /** The centre's priority for the focus's commodity, or for all. */
  static Tables withPriority(Tables tables, Focus focus, double weight) {
    Map<String, Object> cells = new HashMap<>(Map.of("centre", focus.centre(), "weight", weight));
    if (!focus.commodity().isEmpty()) {
      cells.put("commodity", focus.commodity());
    }
    return replace(
        tables,
        Table.PRIORITIES,
        row -> covers(focus, row),
        List.of(new Row(Table.PRIORITIES, cells)));
  }

  /** Changes every stock within the focus. One centre's stock of one commodity needs no row. */
  static Tables withStock(Tables tables, Focus focus, DoubleUnaryOperator change) {
    List<Row> rows = tables.rows(Table.STOCK).stream().filter(row -> covers(focus, row)).toList();
    if (rows.isEmpty() && !focus.centre().isEmpty() && !focus.commodity().isEmpty()) {
      rows =
          List.of(
              new Row(
                  Table.STOCK, Map.of("centre", focus.centre(), "commodity", focus.commodity())));
    }
    List<Row> changed = new ArrayList<>();
    for (Row row : rows) {
      double quantity = change.applyAsDouble(row.number("quantity", 0));
      Map<String, Object> cells = new HashMap<>(row.cells());
      cells.put("quantity", quantity);
      cells.computeIfPresent("reserve", (column, reserve) -> Math.min((Double) reserve, quantity));
      changed.add(new Row(Table.STOCK, cells));
    }
    return replace(tables, Table.STOCK, row -> covers(focus, row), changed);
  }

  /** Changes the limits that a vehicle type has. An empty id stands for every type. */
  static Tables withFleet(
      Tables tables, String vehicle, DoubleUnaryOperator trips, DoubleUnaryOperator hours) {
    Predicate<Row> named = row -> vehicle.isEmpty() || row.text("id").equals(vehicle);
    List<Row> changed = new ArrayList<>();
    for (Row row : tables.rows(Table.VEHICLES).stream().filter(named).toList()) {
      Map<String, Object> cells = new HashMap<>(row.cells());
      cells.computeIfPresent(
          "trips",
          (column, old) ->
              Math.min(
                  Integer.MAX_VALUE,
                  Math.floor(trips.applyAsDouble((Double) old) + Tolerance.SLACK)));
      cells.computeIfPresent("hours", (column, old) -> hours.applyAsDouble((Double) old));
      changed.add(new Row(Table.VEHICLES, cells));
    }
    return replace(tables, Table.VEHICLES, named, changed);
  }

  /** Changes the state of each road, by its id, in every road scenario. */
  static Tables withRoads(Tables tables, BiFunction<String, RoadCondition, RoadCondition> change) {
    Situation situation = tables.toSituation();
    boolean listsScenarios = !tables.rows(Table.ROAD_SCENARIOS).isEmpty();
    List<Row> rows = new ArrayList<>();
    for (int s = 0; s < situation.roadScenarios().size(); s++) {
      for (int r = 0; r < situation.roads().size(); r++) {
        String road = situation.roads().get(r).id();
        RoadCondition condition = change.apply(road, situation.condition(s, r));
        Map<String, Object> cells =
            new HashMap<>(Map.of("road", road, "availability", condition.availability()));
        if (Double.isFinite(condition.maxPayloadKg())) {
          cells.put("maxPayloadKg", condition.maxPayloadKg());
        }
        if (listsScenarios) {
          cells.put("scenario", situation.roadScenarios().get(s).id());
        }
        if (!condition.equals(open())) {
          rows.add(new Row(Table.ROAD_CONDITIONS, cells));
        }
      }
    }
    return replace(tables, Table.ROAD_CONDITIONS, row -> true, rows);
  }

  /** At full speed, and for any vehicle. */
  static RoadCondition open() {
    return new RoadCondition(1, Double.POSITIVE_INFINITY);
  }

  private static boolean covers(Focus focus, Row row) {
    return focus.covers(row.text("centre"), row.text("commodity"));
  }

  private static Tables replace(Tables tables, Table table, Predicate<Row> old, List<Row> rows) {
    Stream<Row> kept = tables.rows().stream().filter(row -> row.table() != table || !old.test(row));
    return new Tables(
        tables.name(), tables.settings(), Stream.concat(kept, rows.stream()).toList());
  }
}
