package org.fairlift.model.reports;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/** Finds where the reports of one load do not agree, with each other or with its vehicles. */
final class LoadAlerts {
  /** Rounding, and scales, are no overload. */
  private static final double OVERLOAD = 1.01;

  private final Observations known;
  private final Departure load;
  private final LoadRecords records;
  private final List<Alert> alerts = new ArrayList<>();

  private LoadAlerts(Observations known, Departure load) {
    this.known = known;
    this.load = load;
    records = known.records(load.id());
  }

  static List<Alert> of(Observations known, Departure load) {
    LoadAlerts found = new LoadAlerts(known, load);
    found.rewritten();
    if (load.state() != Departure.State.CANCELLED) {
      found.cancelledInVain();
      found.receivedBeforeSent();
      found.overReceipt();
      found.overloaded();
    }
    return found.alerts;
  }

  /**
   * Of an open load whose printed route can no longer be driven. A tour under way has {@link
   * TourAlerts} instead.
   */
  static Optional<Alert> blocked(Observations known, Departure load) {
    Waybill waybill = load.waybill();
    if (waybill == null || !load.isOpen()) {
      return Optional.empty();
    }
    boolean issued = load.state() == Departure.State.ISSUED;
    if (!issued && waybill.drop() != null) {
      return Optional.empty();
    }
    String message =
        issued
            ? "Do not send waybill %s, edition %s, from %s to %s: %s. Reissue it, or void it."
            : "Waybill %s, edition %s, is under way from %s to %s, but %s. Call its driver.";
    return waybill
        .obstacle(known)
        .map(
            obstacle ->
                new Alert(
                    issued ? Alerts.WAYBILL_BLOCKED : "dispatch-blocked",
                    load.id(),
                    message.formatted(
                        Problem.show(load.id()),
                        waybill.edition(),
                        Problem.show(waybill.from()),
                        Problem.show(waybill.to()),
                        obstacle)));
  }

  /** Whether the row gives one of the figures that tell an overload. */
  static boolean givesSize(Row row) {
    return (row.table() == Table.COMMODITIES || row.table() == Table.VEHICLES)
        && (row.has("weightKg") || row.has("payloadKg") || row.has("volumeM3"));
  }

  static Alert receiptWaiting(String id) {
    return new Alert(
        "receipt-waiting",
        id,
        "A receipt is waiting for dispatch %s, which has not been reported."
            .formatted(Problem.show(id)));
  }

  private void rewritten() {
    List<List<String>> given = records.lanes();
    if (given.size() > 1) {
      List<String> lanes =
          given.stream()
              .map(lane -> "from " + Problem.show(lane.get(0)) + " to " + Problem.show(lane.get(1)))
              .toList();
      add(
          "dispatch-rewritten",
          "was reported %s, and now goes %s. Only the last counts. If these are different loads, report the other under an id of its own."
              .formatted(
                  String.join(" and ", lanes.subList(0, lanes.size() - 1)),
                  lanes.get(lanes.size() - 1)));
    }
  }

  private void cancelledInVain() {
    if (!records.row().flag("cancelled")) {
      return;
    }
    if (records.hasReceipt()) {
      add(
          "cancelled-but-received",
          "was cancelled, but it has a receipt. What arrived did leave, so it counts as sent.");
    } else {
      add(
          "voided-but-left",
          "has left, though its waybill was void. Its cargo may have been planned again since.");
    }
  }

  private void receivedBeforeSent() {
    Stamp reported = records.reportedLeaving();
    if (records.arrivesBeforeLeaving()
        && reported != null
        && reported.observedTime().isAfter(load.left().observedTime())) {
      add(
          "received-before-sent",
          "arrived at %s, but is said to have left at %s. It counts as having left when it arrived. Correct one of the times."
              .formatted(known.show(load.left()), known.show(reported)));
    }
  }

  private void overReceipt() {
    List<String> over =
        CargoSums.plainlyBeyond(load.received(), load.cargo()).keySet().stream()
            .map(
                id ->
                    "%s of %s (%s sent)"
                        .formatted(
                            Amounts.of(load.received().getOrDefault(id, 0.0)),
                            Problem.show(id),
                            Amounts.of(load.cargo().getOrDefault(id, 0.0))))
            .toList();
    if (!over.isEmpty()) {
      add(
          "over-receipt",
          "brought more than was sent: %s. It counts as received. Correct the receipt or the dispatch."
              .formatted(String.join(", ", over)));
    }
  }

  private void overloaded() {
    overloaded("weightKg", "payloadKg", "weighs %s kg, but its vehicles carry %s kg")
        .or(() -> overloaded("volumeM3", "volumeM3", "takes %s m³, but its vehicles hold %s m³"))
        .ifPresent(
            fact ->
                add("overloaded", fact + ". Check its cargo, its unit and its number of trips."));
  }

  private Optional<String> overloaded(String size, String capacity, String words) {
    double used = 0;
    for (var item : load.cargo().entrySet()) {
      used += item.getValue() * figure(Table.COMMODITIES, item.getKey(), size).orElse(0);
    }
    double room =
        load.trips()
            * figure(Table.VEHICLES, load.vehicle(), capacity).orElse(Double.POSITIVE_INFINITY);
    return used > OVERLOAD * room
        ? Optional.of(words.formatted(Amounts.of(used, 4), Amounts.of(room, 4)))
        : Optional.empty();
  }

  /** One that was given after the load had arrived says nothing of it. */
  private OptionalDouble figure(Table table, String id, String column) {
    Stamp arrived = load.arrived();
    return known.trace(table, Key.of(id)).value(column, "") instanceof Double value
            && (arrived == null || !known.statedAt(table, Key.of(id), column).isAfter(arrived))
        ? OptionalDouble.of(value)
        : OptionalDouble.empty();
  }

  private void add(String code, String words) {
    alerts.add(new Alert(code, load.id(), "Dispatch " + Problem.show(load.id()) + " " + words));
  }
}
