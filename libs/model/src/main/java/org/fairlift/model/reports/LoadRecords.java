package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.jspecify.annotations.Nullable;

/** The rows that speak of one load: its waybill, its dispatch and its receipts. */
final class LoadRecords {
  /** The keys of these begin with a load's id. */
  static final List<Table> TABLES = List.of(Table.WAYBILLS, Table.DISPATCHES, Table.RECEIPTS);

  private final String id;
  private final Trace issue;
  private final Trace dispatch;
  private final Map<String, Trace> receipts = new TreeMap<>();
  private final Row row;
  private final Trace breakdown;

  LoadRecords(TraceTables traces, String id) {
    this.id = id;
    issue = traces.trace(Table.WAYBILLS, Key.of(id));
    dispatch = traces.trace(Table.DISPATCHES, Key.of(id));
    traces
        .startingWith(Table.RECEIPTS, id)
        .forEach(entry -> receipts.put(entry.getKey().parts().get(1), entry.getValue()));
    Map<String, Object> cells = new HashMap<>(Map.of("id", id));
    if (issue.stands()) {
      cells.put("trips", 1.0);
    }
    Stream.of(issue, dispatch)
        .forEach(trace -> trace.cells().forEach((column, cell) -> cells.put(column, cell.value())));
    for (String column : List.of("driver", "plate")) {
      Stream.of(issue, dispatch)
          .flatMap(trace -> Stream.ofNullable(trace.cells().get(column)))
          .max(Comparator.comparing(Trace.Cell::stamp))
          .ifPresent(cell -> cells.put(column, cell.value()));
    }
    row = new Row(Table.DISPATCHES, cells);
    breakdown =
        traces.trace(
            Table.ALERTS, Key.of(Breakdowns.TOUR_VOIDED, (String) issue.value("tour", "")));
  }

  /** The dispatch, with the waybill's values in the columns that it leaves out. */
  Row row() {
    return row;
  }

  /** None until it has a waybill or has left. */
  Optional<Departure> departure() {
    Stamp first = dispatch.first() != null ? dispatch.time() : issue.first();
    if (first == null || !row.has("trips")) {
      return Optional.empty();
    }
    boolean cancelled = isCancelled();
    List<Departure.Instalment> instalments = cancelled ? List.of() : instalments();
    Map<String, Double> received =
        CargoSums.sum(instalments.stream().map(Departure.Instalment::cargo).toList());
    Departure.State state =
        cancelled
            ? Departure.State.CANCELLED
            : instalments.isEmpty() && dispatch.first() == null
                ? Departure.State.ISSUED
                : isComplete(received) ? Departure.State.RECEIVED : Departure.State.UNDER_WAY;
    boolean leftAsItArrived =
        !instalments.isEmpty() && (dispatch.first() == null || arrivesBeforeLeaving());
    return Optional.of(
        new Departure(
            id,
            row.text("from"),
            row.text("to"),
            row.text("vehicle"),
            (int) row.number("trips"),
            row.cargo(),
            row.has("hours") ? row.number("hours") : null,
            row.text("movement"),
            state,
            leftAsItArrived ? instalments.get(0).arrived() : first,
            state == Departure.State.RECEIVED
                ? instalments.get(instalments.size() - 1).arrived()
                : null,
            received,
            instalments,
            waybill(),
            row.text("driver"),
            row.text("plate")));
  }

  boolean hasReceipt() {
    return !receipts.isEmpty();
  }

  /** As its dispatch gives it; null where none has come. */
  @Nullable Stamp reportedLeaving() {
    return dispatch.time();
  }

  boolean arrivesBeforeLeaving() {
    Stamp left = dispatch.time();
    return left != null
        && !isOfFormatOne()
        && receipts.values().stream()
            .anyMatch(receipt -> left.isAfter(requireNonNull(receipt.time())));
  }

  /** Each origin and destination that it has been given, the latest last. */
  List<List<String>> lanes() {
    SortedMap<Stamp, Map<String, String>> changes = new TreeMap<>();
    for (String column : List.of("from", "to")) {
      Stream.of(issue, dispatch)
          .flatMap(trace -> trace.values(column).stream())
          .forEach(
              cell ->
                  changes
                      .computeIfAbsent(cell.stamp(), stamp -> new HashMap<>())
                      .put(column, (String) cell.value()));
    }
    Map<String, String> ends =
        new HashMap<>(Map.of("from", row.text("from"), "to", row.text("to")));
    List<List<String>> lanes = new ArrayList<>();
    for (Map<String, String> change : changes.values()) {
      ends.putAll(change);
      lanes.add(List.of(requireNonNull(ends.get("from")), requireNonNull(ends.get("to"))));
    }
    List<String> latest = List.of(row.text("from"), row.text("to"));
    return Stream.concat(
            lanes.stream().filter(lane -> !lane.equals(latest)).distinct(), Stream.of(latest))
        .toList();
  }

  private boolean isCancelled() {
    if (!row.flag("cancelled")) {
      return false;
    }
    Stamp voided = requireNonNull(dispatch.cells().get("cancelled")).stamp();
    if (isOfFormatOne()) {
      return receipts.values().stream()
          .noneMatch(receipt -> requireNonNull(receipt.written()).isAfter(voided));
    }
    boolean leftSince =
        issue.stands()
            && dispatch.first() != null
            && (requireNonNull(dispatch.written()).isAfter(voided) || isBreakdown(voided));
    return receipts.isEmpty() && !leftSince;
  }

  /** A breakdown voids only what has not left, so a departure wins even if it was earlier. */
  private boolean isBreakdown(Stamp voided) {
    return breakdown.values("message").stream().anyMatch(cell -> cell.stamp().equals(voided));
  }

  /**
   * In format 1 the later of a receipt and a cancellation held, and a load could arrive before it
   * left. A load that was accepted so stays so, until a report speaks of it again.
   */
  private boolean isOfFormatOne() {
    return dispatch.ofFormatOne() && receipts.values().stream().allMatch(Trace::ofFormatOne);
  }

  private boolean isComplete(Map<String, Double> received) {
    return !receipts.isEmpty()
        && (receipts.entrySet().stream()
                .anyMatch(part -> (Boolean) part.getValue().value("last", part.getKey().isEmpty()))
            || CargoSums.plainlyBeyond(row.cargo(), received).isEmpty());
  }

  private List<Departure.Instalment> instalments() {
    List<Departure.Instalment> named = new ArrayList<>();
    receipts.forEach(
        (part, receipt) -> {
          if (!part.isEmpty()) {
            named.add(instalment(part, receipt, cargoOf(receipt)));
          }
        });
    Trace unnamed = receipts.get("");
    if (unnamed != null) {
      named.add(instalment("", unnamed, beside(named, cargoOf(unnamed))));
    }
    named.sort(Comparator.comparing(Departure.Instalment::arrived));
    return List.copyOf(named);
  }

  /**
   * A receipt without a part gives all that arrived, so the instalments are in it. It is one more
   * of them only where it is too small to hold them, or is just what they leave outstanding.
   */
  private Map<String, Double> beside(List<Departure.Instalment> named, Map<String, Double> given) {
    Map<String, Double> before =
        CargoSums.sum(named.stream().map(Departure.Instalment::cargo).toList());
    Map<String, Double> added = CargoSums.sum(List.of(before, given));
    boolean isRest =
        named.isEmpty()
            || !CargoSums.plainlyBeyond(before, given).isEmpty()
            || (CargoSums.plainlyBeyond(added, row.cargo()).isEmpty()
                && CargoSums.plainlyBeyond(row.cargo(), added).isEmpty());
    return isRest ? given : CargoSums.beyond(given, before);
  }

  private Departure.Instalment instalment(String part, Trace receipt, Map<String, Double> cargo) {
    return new Departure.Instalment(
        part,
        (String) receipt.value("centre", row.text("to")),
        cargo,
        requireNonNull(receipt.time()));
  }

  private static Map<String, Double> cargoOf(Trace receipt) {
    return new Row(Table.RECEIPTS, Map.of("cargo", receipt.value("cargo", Map.of()))).cargo();
  }

  private @Nullable Waybill waybill() {
    return issue
        .row(Table.WAYBILLS, Key.of(id), Trace.NONE)
        .map(
            paper ->
                new Waybill(
                    paper.text("from"),
                    paper.text("to"),
                    paper.text("vehicle"),
                    paper.cargo(),
                    (int) paper.number("edition", 1),
                    paper.ids("route"),
                    paper.text("scenario"),
                    requireNonNull(issue.written()),
                    paper.has("tour") ? TourDrop.of(paper) : null))
        .orElse(null);
  }

  /** When its cargo was last given. It must have one. */
  Stamp cargoStatedAt() {
    return requireNonNull(dispatch.cells().getOrDefault("cargo", issue.cells().get("cargo")))
        .stamp();
  }
}
