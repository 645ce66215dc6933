package org.fairlift.model.reports;

import static org.fairlift.model.tables.Valley.add;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.situation.Holding;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Table;

/**
 * An operation for tests of the ledger, which takes reports as a server does. A depot has 1000 of
 * rice and a camp needs 200. A truck carries 100, over the bridge or by the ford. Times are minutes
 * from when it began.
 */
final class TestOperation {
  static final Instant START = Instant.parse("2026-03-01T00:00:00Z");

  Observations known;
  List<Notice> notices = List.of();
  Instant now = at(1000);
  private int reports;

  TestOperation() {
    this(draft());
  }

  TestOperation(SituationDraft situation) {
    known = Observations.of(situation.validate(), START);
  }

  static SituationDraft draft() {
    SituationDraft draft = new SituationDraft();
    DraftRows rows = draft.rows();
    add(rows, Table.CENTRES, "id", "depot");
    add(rows, Table.CENTRES, "id", "camp");
    add(rows, Table.CENTRES, "id", "cross", "hub", true);
    add(rows, Table.JUNCTIONS, "id", "ford");
    add(rows, Table.COMMODITIES, "id", "rice", "unit", "kg", "weightKg", 1, "volumeM3", 0.001);
    add(rows, Table.COMMODITIES, "id", "oil", "weightKg", 1, "volumeM3", 0.5);
    add(rows, Table.STOCK, "centre", "depot", "commodity", "rice", "quantity", 1000);
    add(rows, Table.DEMAND, "centre", "camp", "commodity", "rice", "quantity", 200);
    add(rows, Table.ROADS, "id", "bridge", "from", "depot", "to", "camp", "km", 50);
    add(rows, Table.ROADS, "id", "low", "from", "depot", "to", "ford", "km", 40);
    add(rows, Table.ROADS, "id", "high", "from", "camp", "to", "ford", "km", 40);
    add(
        rows,
        Table.VEHICLES,
        "id",
        "truck",
        "mode",
        "road",
        "payloadKg",
        100,
        "volumeM3",
        9,
        "speedKmh",
        50,
        "handlingHours",
        1,
        "trips",
        10);
    return draft;
  }

  static Instant at(int minute) {
    return START.plusSeconds(60L * minute);
  }

  static Map<String, Double> rice(double quantity) {
    return Map.of("rice", quantity);
  }

  static Report report(String id, int minute, Table table, Object... namesAndValues) {
    ReportDraft draft = new ReportDraft();
    add(draft.rows(), table, namesAndValues);
    return draft.toReport(id, at(minute), null);
  }

  TestOperation send(Report report) {
    AcceptedReport accepted = AcceptedReport.of(known, report, now);
    known = accepted.after();
    notices = accepted.notices();
    return this;
  }

  TestOperation send(int minute, Table table, Object... namesAndValues) {
    return send(report("r" + ++reports, minute, table, namesAndValues));
  }

  TestOperation count(int minute, String centre, double quantity) {
    return send(minute, Table.STOCK, "centre", centre, "commodity", "rice", "quantity", quantity);
  }

  TestOperation dispatch(int minute, String id, double quantity) {
    return send(
        minute,
        Table.DISPATCHES,
        "id",
        id,
        "from",
        "depot",
        "to",
        "camp",
        "vehicle",
        "truck",
        "trips",
        1,
        "cargo",
        rice(quantity));
  }

  TestOperation issue(int minute, String id, String from, String to, String... route) {
    return send(
        minute,
        Table.WAYBILLS,
        "id",
        id,
        "from",
        from,
        "to",
        to,
        "vehicle",
        "truck",
        "cargo",
        rice(100),
        "edition",
        1,
        "route",
        List.of(route),
        "scenario",
        "base");
  }

  TestOperation receive(int minute, String id, double quantity, Object... more) {
    return send(
        minute,
        Table.RECEIPTS,
        Stream.concat(Stream.of("dispatch", id, "cargo", rice(quantity)), Stream.of(more))
            .toArray());
  }

  TestOperation adjust(int minute, String centre, String reason, double quantity) {
    return send(
        minute,
        Table.ADJUSTMENTS,
        "id",
        "a" + minute,
        "centre",
        centre,
        "commodity",
        "rice",
        "quantity",
        quantity,
        "reason",
        reason);
  }

  /** Of rice, as it is planned from. */
  Holding planned(String centre) {
    Situation situation = known.tables().toSituation();
    return situation.holding(situation.centreIndex(centre), situation.commodityIndex("rice"));
  }

  List<Double> stocks() {
    return List.of(planned("depot").stock(), planned("camp").stock());
  }

  Departure load(String id) {
    return Departures.find(known, id).orElseThrow();
  }

  List<Alert> alerts() {
    return new Alerts(known, known.settlement(), List.of()).standing(now);
  }

  List<String> alertCodes() {
    return alerts().stream().map(Alert::code).toList();
  }

  List<String> noticeCodes() {
    return notices.stream().map(Notice::code).toList();
  }

  Balance balance() {
    return Balance.of(known).stream()
        .filter(one -> one.commodity().equals("rice"))
        .findFirst()
        .orElseThrow();
  }
}
