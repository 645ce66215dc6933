package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/**
 * Tells the sender of an accepted report which alerts it raises, and which rows changed nothing.
 */
final class ReportNotices {
  /** An answer stays small on a slow link. The status has all alerts. */
  private static final int MOST_OF_A_CODE = 20;

  /** Two people's clocks may differ by this much. */
  private static final Duration CLOCK_ERROR = Duration.ofMinutes(10);

  /** A row of these may close a printed route. */
  private static final Set<Table> OF_ROUTES =
      EnumSet.of(
          Table.ROADS,
          Table.ROAD_CONDITIONS,
          Table.ROAD_SCENARIOS,
          Table.FOLLOW,
          Table.VEHICLES,
          Table.CENTRES,
          Table.AIR_DISTANCES);

  private final Observations before;
  private final Stamp stamp;
  private final Observations after;
  private final Set<Alert> alerts = new LinkedHashSet<>();
  private final Set<Notice> doubts = new LinkedHashSet<>();
  private final List<Notice> superseded = new ArrayList<>();
  private final Set<Key> counted = new TreeSet<>();
  private final Set<Key> drawnOn = new TreeSet<>();

  private ReportNotices(Observations before, Stamp stamp, Observations after) {
    this.before = before;
    this.stamp = stamp;
    this.after = after;
  }

  /** Takes the report with its packs and stretches spelt out. */
  static List<Notice> of(Observations before, Report report, Observations after) {
    ReportNotices found = new ReportNotices(before, report.stamp(), after);
    report.rows().forEach(entry -> found.review(entry.row()));
    report.removals().forEach(entry -> found.reviewRemoval(entry.row()));
    if (Stream.concat(report.rows().stream(), report.removals().stream())
        .anyMatch(entry -> OF_ROUTES.contains(entry.row().table()))) {
      newlyBlocked(before, after).forEach(found.alerts::add);
    }
    if (Breakdowns.concernsFleet(report)) {
      List<Alert> earlier = Breakdowns.cargoAboard(before, new FixedTours(before));
      Breakdowns.cargoAboard(after, new FixedTours(after)).stream()
          .filter(alert -> !earlier.contains(alert))
          .forEach(found.alerts::add);
    }
    found.reviewStores();
    return fewOfEachCode(
        Stream.concat(
            found.alerts.stream()
                .filter(alert -> !Alerts.isAcknowledged(after, alert))
                .map(alert -> new Notice(alert.code(), alert.message())),
            Stream.concat(found.doubts.stream(), found.superseded.stream())));
  }

  private void review(Row row) {
    reviewValues(row);
    switch (row.table()) {
      case STOCK -> {
        if (after.statedAt(Table.STOCK, row.key(), "quantity").equals(stamp)) {
          counted.add(row.key());
        }
      }
      case COMMODITIES -> {
        if (row.has("unit")) {
          UnitAlerts.of(after, row.text("id")).ifPresent(alerts::add);
        }
      }
      case DISPATCHES, RECEIPTS -> reviewLoad(row);
      case ADJUSTMENTS -> reviewAdjustment(row.key());
      case ALERTS -> {
        if (row.has("message")) {
          alerts.add(new Alert(row.text("code"), row.text("subject"), row.text("message")));
        }
      }
      default -> {}
    }
  }

  private void reviewValues(Row row) {
    Table table = row.table();
    Key key = row.key();
    Map<String, Object> standing = after.findRow(table, key).map(Row::cells).orElse(Map.of());
    List<String> lost =
        table.columns().stream()
            .filter(column -> !column.isKey() && row.has(column.name()))
            .map(Column::name)
            .filter(name -> newest(table, key, name).isAfter(stamp))
            // An event that is reported twice alike has lost nothing.
            .filter(
                name ->
                    !table.isOnlyInReports()
                        || !Objects.equals(row.cells().get(name), standing.get(name)))
            .toList();
    if (!lost.isEmpty()) {
      tell(
          row,
          "its "
              + String.join(", ", lost)
              + " changed nothing, as "
              + newer(newest(table, key, lost.get(0))));
    }
  }

  private Stamp newest(Table table, Key key, String column) {
    Stamp own = after.statedAt(table, key, column);
    Trace.Cell general =
        table.isByScenario() ? after.trace(table, key.forAllScenarios()).cells().get(column) : null;
    return general != null && general.stamp().isAfter(own) ? general.stamp() : own;
  }

  private void reviewRemoval(Row row) {
    Stamp written = after.trace(row.table(), row.key()).written();
    if (written != null && written.isAfter(stamp)) {
      tell(row, "it was not removed, as " + newer(written));
    }
  }

  private void reviewLoad(Row row) {
    String id = row.key().parts().get(0);
    Departure load = Departures.find(after, id).orElse(null);
    if (load == null) {
      if (row.table() == Table.RECEIPTS) {
        alerts.add(LoadAlerts.receiptWaiting(id));
      }
      return;
    }
    alerts.addAll(LoadAlerts.of(after, load));
    reviewLeaving(load);
    LoadAlerts.blocked(after, load).ifPresent(alerts::add);
    if (load.state() == Departure.State.CANCELLED && !row.has("cancelled")) {
      tell(
          row,
          "it changed nothing, as the dispatch is cancelled. If it did leave, report cancelled as false");
    }
    if (row.table() == Table.DISPATCHES) {
      load.cargo().keySet().forEach(commodity -> drawnOn.add(Key.of(load.from(), commodity)));
    }
    for (Departure.Instalment part : load.instalments()) {
      for (String commodity : part.cargo().keySet()) {
        StockAlerts.countedTwice(new StockAccount(after, Key.of(part.centre(), commodity))).stream()
            .filter(alert -> alert.subject().equals(id))
            .forEach(alerts::add);
      }
    }
  }

  /** No alert, since a waybill may be written for a truck that has gone. */
  private void reviewLeaving(Departure load) {
    Stamp issued = after.trace(Table.WAYBILLS, Key.of(load.id())).first();
    Instant left = load.left().observedTime();
    boolean timeIsNew =
        Departures.find(before, load.id())
            .filter(earlier -> earlier.left().observedTime().equals(left))
            .isEmpty();
    if (issued != null && timeIsNew && left.plus(CLOCK_ERROR).isBefore(issued.observedTime())) {
      doubts.add(
          new Notice(
              "before-issue",
              "Waybill %s counts as having left at %s, but was issued at %s. A count in between is taken to include the load. If that time is mistyped, correct it."
                  .formatted(
                      Problem.show(load.id()), after.show(load.left()), after.show(issued))));
    }
  }

  private void reviewAdjustment(Key key) {
    Row row = after.findRow(Table.ADJUSTMENTS, key).orElseThrow();
    StockAccount store = new StockAccount(after, Key.of(row.text("centre"), row.text("commodity")));
    drawnOn.add(store.key());
    Stamp count = store.lastCount().stamp();
    if (!count.equals(stamp)
        && !requireNonNull(after.trace(Table.ADJUSTMENTS, key).time()).isAfter(count)) {
      tell(
          row,
          "it is on the stock card, but the stock did not change, as the count at "
              + after.show(count)
              + " includes it");
    }
  }

  /** Of the waybills that a change of settings blocks. */
  static List<Notice> ofPrintedRoutes(Observations before, Observations after) {
    return fewOfEachCode(
        newlyBlocked(before, after).map(alert -> new Notice(alert.code(), alert.message())));
  }

  private static Stream<Alert> newlyBlocked(Observations before, Observations after) {
    if (after.traces(Table.WAYBILLS).isEmpty()) {
      return Stream.empty();
    }
    List<Alert> tours = new ArrayList<>(TourAlerts.blocked(after));
    if (!tours.isEmpty()) {
      tours.removeAll(TourAlerts.blocked(before));
    }
    return Stream.concat(tours.stream(), newlyBlockedLoads(before, after));
  }

  private static Stream<Alert> newlyBlockedLoads(Observations before, Observations after) {
    // A truck on the road comes before those in the yard.
    return Departures.open(after).stream()
        .sorted(Comparator.comparing(load -> load.state() != Departure.State.UNDER_WAY))
        .flatMap(
            load ->
                LoadAlerts.blocked(after, load)
                    .filter(alert -> LoadAlerts.blocked(before, load).isEmpty())
                    .stream());
  }

  private void reviewStores() {
    for (Key key : counted) {
      StockAccount store = new StockAccount(after, key);
      StockAlerts.doubtfulCount(store).ifPresent(alerts::add);
      alerts.addAll(StockAlerts.countedTwice(store));
    }
    drawnOn.addAll(counted);
    drawnOn.forEach(
        key -> StockAlerts.negativeStock(new StockAccount(after, key)).ifPresent(alerts::add));
  }

  private void tell(Row row, String words) {
    superseded.add(
        new Notice(
            "superseded",
            (row.table().id() + " " + row.key().quoted()).strip() + ": " + words + "."));
  }

  private String newer(Stamp stamp) {
    return (stamp.isOfAReport()
            ? "report " + Problem.show(stamp.reportId())
            : "the whole situation")
        + " is newer ("
        + after.show(stamp)
        + ")";
  }

  static List<Notice> fewOfEachCode(Stream<Notice> notices) {
    List<Notice> few = new ArrayList<>();
    notices
        .collect(Collectors.groupingBy(Notice::code, LinkedHashMap::new, Collectors.toList()))
        .forEach(
            (code, all) -> {
              few.addAll(all.subList(0, Math.min(MOST_OF_A_CODE, all.size())));
              if (all.size() > MOST_OF_A_CODE) {
                few.add(
                    new Notice(
                        code, "And %d more of this kind.".formatted(all.size() - MOST_OF_A_CODE)));
              }
            });
    return few;
  }
}
