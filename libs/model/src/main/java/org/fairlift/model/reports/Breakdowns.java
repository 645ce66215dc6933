package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/** What becomes of the tours of an asset that is out of service, or has left the fleet. */
final class Breakdowns {
  static final String TOUR_VOIDED = "tour-voided";
  private static final int MOST_WAYBILLS_NAMED = 30;

  private Breakdowns() {}

  static boolean concernsFleet(Report report) {
    return Stream.concat(report.rows().stream(), report.removals().stream())
        .anyMatch(entry -> entry.row().table() == Table.FLEET);
  }

  /**
   * The report, with rows that void the waybills which such assets have not loaded. They are stored
   * with it, so that a repair cannot bring back a waybill whose cargo has been planned again.
   */
  static Report withVoids(Report report, Observations after) {
    if (!concernsFleet(report)) {
      return report;
    }
    Set<String> spokenOf =
        report.only(Table.DISPATCHES).rows().stream()
            .map(entry -> entry.row().text("id"))
            .collect(Collectors.toSet());
    List<Row> added = new ArrayList<>();
    for (FixedTour tour : new FixedTours(after).unfinished()) {
      List<Departure> waiting =
          tour.waybills().stream()
              .filter(load -> !tour.isLoaded(load) && !spokenOf.contains(load.id()))
              .toList();
      if (!waiting.isEmpty()
          && (isOut(after, tour.asset()) || breaksAfterIssue(report, after, tour))) {
        // The alert comes first, as it marks the voids as those of a breakdown.
        added.add(voidedAlert(tour, waiting));
        waiting.forEach(
            load ->
                added.add(new Row(Table.DISPATCHES, Map.of("id", load.id(), "cancelled", true))));
      }
    }
    List<DraftRows.Entry> rows = new ArrayList<>(report.rows());
    added.forEach(row -> rows.add(new DraftRows.Entry(Place.TOP, row, Set.of())));
    return added.isEmpty()
        ? report
        : new Report(
            report.id(),
            report.observedTime(),
            report.source(),
            rows,
            report.removals(),
            report.problems());
  }

  /**
   * One for each asset that has cargo aboard, and is out of service or was reported at a centre.
   */
  static List<Alert> cargoAboard(Observations known, FixedTours tours) {
    return Stream.concat(brokenDown(known, tours).stream(), placed(known, tours).stream()).toList();
  }

  private static List<Alert> placed(Observations known, FixedTours tours) {
    List<Alert> alerts = new ArrayList<>();
    for (FixedTour tour : tours.unfinished()) {
      String place = tours.reportedPlace(tour).orElse(null);
      List<Departure> aboard =
          tour.waybills().stream().filter(load -> load.isOpen() && tour.isLoaded(load)).toList();
      if (place != null && !aboard.isEmpty() && !isOut(known, tour.asset())) {
        alerts.add(
            new Alert(
                "cargo-aboard",
                tour.id(),
                "%s was reported at %s with the cargo of %s aboard, which still counts as on its way.%s If the cargo is off the asset, report a receipt for each waybill, with the centre that has it, or of nothing if it is lost."
                    .formatted(
                        Problem.show(tour.asset()),
                        Problem.show(place),
                        numbers(aboard),
                        tour.isOpen()
                            ? " It is taken to finish that tour before it starts another."
                            : "")));
      }
    }
    return alerts;
  }

  private static List<Alert> brokenDown(Observations known, FixedTours tours) {
    Map<String, List<Departure>> aboard = new TreeMap<>();
    for (FixedTour tour : tours.unfinished()) {
      tour.waybills().stream()
          .filter(load -> load.isOpen() && tour.isLoaded(load) && isOut(known, tour.asset()))
          .forEach(load -> aboard.computeIfAbsent(tour.asset(), id -> new ArrayList<>()).add(load));
    }
    return aboard.entrySet().stream()
        .map(
            asset ->
                new Alert(
                    "asset-broken-down",
                    asset.getKey(),
                    "%s is out of service with the cargo of %s aboard, which still counts as on its way. If the asset can go on, report it back in service. Else report a receipt for each waybill, with the centre that its cargo is brought to, or of nothing if it is lost."
                        .formatted(Problem.show(asset.getKey()), numbers(asset.getValue()))))
        .toList();
  }

  private static boolean isOut(Observations known, String asset) {
    return Assets.find(known, asset).map(one -> one.row().flag("outOfService")).orElse(true);
  }

  /** So a breakdown voids the same waybills, even if its report comes after that of the repair. */
  private static boolean breaksAfterIssue(Report report, Observations after, FixedTour tour) {
    Key waybill = Key.of(tour.lastDrop().id());
    return report.stamp().isAfter(requireNonNull(after.trace(Table.WAYBILLS, waybill).first()))
        && report.only(Table.FLEET).rows().stream()
            .map(DraftRows.Entry::row)
            .filter(row -> Assets.names(after, row.text("id"), tour.asset()))
            .reduce((one, other) -> one.text("id").equals(tour.asset()) ? one : other)
            .filter(row -> row.flag("outOfService"))
            .isPresent();
  }

  private static Row voidedAlert(FixedTour tour, List<Departure> waybills) {
    String message =
        "%s went out of service, which voided %s of tour %s. That cargo is planned again. Take the papers back."
            .formatted(Problem.show(tour.asset()), numbers(waybills), Problem.show(tour.id()));
    return new Row(
        Table.ALERTS, Map.of("code", TOUR_VOIDED, "subject", tour.id(), "message", message));
  }

  private static String numbers(List<Departure> waybills) {
    int more = waybills.size() - MOST_WAYBILLS_NAMED;
    return (waybills.size() == 1 ? "waybill " : "waybills ")
        + waybills.stream()
            .limit(MOST_WAYBILLS_NAMED)
            .map(load -> Problem.show(load.id()))
            .collect(joining(", "))
        + (more > 0 ? " and " + more + " more" : "");
  }
}
