package org.fairlift.benchmarks;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/**
 * A made-up operation in which a depot sends rice to a camp, load after load. Loads take turns at
 * having no waybill, having one, and being a tour. The camp is counted once, and the trucks' trips
 * and hours are given once, so that every load bears on the situation to plan from.
 */
final class LongOperation {
  private static final Instant START = Instant.parse("2026-03-01T00:00:00Z");
  private static final Map<String, Double> CARGO = Map.of("rice", 100.0);
  private static final String SITUATION =
      """
      {"centres": [{"id": "depot"}, {"id": "camp"}],
       "commodities": [{"id": "rice", "weightKg": 1, "volumeM3": 0.001}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 500000000}],
       "demand": [{"centre": "camp", "commodity": "rice", "quantity": 400000000}],
       "roads": [{"id": "bridge", "from": "depot", "to": "camp", "km": 50}],
       "vehicles": [{"id": "truck", "mode": "road", "payloadKg": 100, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1, "trips": 1000000, "hours": 9000000}],
       "fleet": [{"id": "truck-a", "vehicle": "truck", "base": "depot"}]}
      """;

  private LongOperation() {}

  /** With so many loads, all received. */
  static Observations after(int loads) {
    Observations known =
        Observations.of(SituationJson.read(SITUATION.getBytes(UTF_8)), START)
            .with(report(0, 0, Table.STOCK, quantity("camp", 0)));
    for (int load = 1; load <= loads; load++) {
      for (Report report : ofLoad(load)) {
        known = known.withAccepted(report);
      }
    }
    return known;
  }

  /** Those of the next loads, each followed by a count, a demand and a road's condition. */
  static List<Report> next(int loadsSoFar, int loads) {
    List<Report> reports = new ArrayList<>();
    for (int load = loadsSoFar + 1; load <= loadsSoFar + loads; load++) {
      reports.addAll(ofLoad(load));
      reports.add(report(load, 4, Table.STOCK, quantity("depot", 5e8 - 100.0 * load)));
      reports.add(report(load, 5, Table.DEMAND, quantity("camp", 4e8 + load)));
      reports.add(
          report(load, 6, Table.ROAD_CONDITIONS, Map.of("road", "bridge", "availability", 1.0)));
    }
    return reports;
  }

  private static List<Report> ofLoad(int load) {
    String id = "W-" + load;
    Map<String, Object> row =
        new HashMap<>(
            Map.of("id", id, "from", "depot", "to", "camp", "vehicle", "truck", "cargo", CARGO));
    Report receipt = report(load, 3, Table.RECEIPTS, Map.of("dispatch", id, "cargo", CARGO));
    if (load % 3 == 0) {
      row.put("trips", 1.0);
      return List.of(report(load, 2, Table.DISPATCHES, row), receipt);
    }
    row.putAll(Map.of("edition", 1.0, "route", List.of("bridge"), "hours", 3.1));
    if (load % 3 == 1) {
      row.putAll(Map.of("asset", "truck-a", "tour", "T-" + load, "drop", 1.0));
      row.putAll(Map.of("calls", List.of("camp"), "startsAt", "depot"));
      row.putAll(Map.of("startTime", time(load, 2), "leaveTime", time(load, 2)));
      row.putAll(Map.of("arriveTime", time(load, 3), "unloadedTime", time(load, 3)));
    }
    return List.of(
        report(load, 1, Table.WAYBILLS, row),
        report(load, 2, Table.DISPATCHES, Map.of("id", id)),
        receipt);
  }

  private static Map<String, Object> quantity(String centre, double quantity) {
    return Map.of("centre", centre, "commodity", "rice", "quantity", quantity);
  }

  private static Report report(int load, int step, Table table, Map<String, Object> cells) {
    DraftRows.Entry row = new DraftRows.Entry(Place.TOP, new Row(table, cells), Set.of());
    return new Report(load + "-" + step, time(load, step), "", List.of(row), List.of(), List.of());
  }

  private static Instant time(int load, int step) {
    return START.plusSeconds(60L * load + step + 1);
  }
}
