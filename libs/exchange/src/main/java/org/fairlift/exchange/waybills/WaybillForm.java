package org.fairlift.exchange.waybills;

import static org.fairlift.exchange.waybills.Print.name;
import static org.fairlift.exchange.waybills.Print.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.fairlift.exchange.results.Item;
import org.fairlift.exchange.results.Run;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.exchange.waybills.PageFit.Cell;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Vehicle;

/** The page of the trips of one run that carry the same items. Only their numbers differ. */
final class WaybillForm {
  private static final String PAGE =
      """
      <section class="waybill pt%1$s">
      <header><h1>Waybill</h1><p class="number">%2$s</p></header>
      %3$s<table class="trip">
      <tr><th>From</th><td>%4$s</td><th>To</th><td>%5$s</td></tr>
      <tr><th>Vehicle</th><td>%6$s</td><th>Trip</th><td>%7$s of %8$s on this route by this vehicle type</td></tr>
      <tr><th>Route</th><td colspan="3">%9$s</td></tr>
      <tr class="blank"><th>Driver or pilot</th><td></td><th>Plate or tail no.</th><td></td></tr>
      </table>
      <table class="items">
      <colgroup><col class="item"><col class="quantity"><col class="unit"><col span="2" class="measure"><col class="quantity"><col></colgroup>
      <thead><tr><th colspan="5">Sent under %2$s</th><th colspan="2">Received</th></tr>
      <tr><th>Item</th><th class="n">Quantity</th><th>Unit</th><th class="n">kg</th><th class="n">m³</th><th class="n">Quantity</th><th>Condition</th></tr></thead>
      <tbody>
      %10$s</tbody>
      </table>
      <table class="signatures">
      <tr><th></th><th>Dispatched by</th><th>Carried by</th><th>Received by</th></tr>
      <tr><th>Name</th><td></td><td></td><td></td></tr>
      <tr><th>Date, time</th><td></td><td></td><td></td></tr>
      <tr class="tall"><th>Signature</th><td></td><td></td><td></td></tr>
      <tr class="tall"><th>Loss, damage, remarks</th><td colspan="3"></td></tr>
      </table>
      </section>
      """;

  private static final String ITEM =
      "<tr><td>%s</td><td class=\"n\"><b>%s</b></td><td>%s</td><td class=\"n\">%s</td>"
          + "<td class=\"n\">%s</td><td></td><td></td></tr>\n";

  private static final String TOTAL =
      "<tr class=\"total\"><td colspan=\"3\">Total</td><td class=\"n\">%s</td>"
          + "<td class=\"n\">%s</td><td></td><td></td></tr>\n";

  private final TripSchedule schedule;
  private final Run run;
  private final String heading;
  private final String from;
  private final String to;
  private final String vehicle;
  private final String route;
  private final String rows;
  private final int points;

  WaybillForm(TripSchedule schedule, Run run, List<Item> items) {
    this.schedule = schedule;
    this.run = run;
    heading = heading(schedule);
    from = place(run.from());
    to = place(run.to());
    vehicle = vehicle(run.vehicle());
    route = Directions.of(run.route());

    PageFit fit = new PageFit();
    heading.lines().forEach(line -> fit.row(new Cell(line, 1)));
    fit.row(new Cell(from, 0.33), new Cell(to, 0.33));
    fit.row(new Cell(vehicle, 0.38), new Cell("99 of 99 on this route by this vehicle type", 0.38));
    fit.row(new Cell(route, 0.88));
    StringBuilder table = new StringBuilder();
    items.forEach(item -> table.append(row(item, fit)));
    rows =
        table + TOTAL.formatted(number(Item.weightKg(items), 1), number(Item.volumeM3(items), 2));
    points = fit.points();
  }

  /** Takes the trip's place in the whole schedule. */
  String page(long trip) {
    return PAGE.formatted(
        points,
        schedule.waybillNumber(trip),
        heading,
        from,
        to,
        vehicle,
        trip - run.firstTrip() + 1,
        run.trips(),
        route,
        rows);
  }

  /** Which plan this is, a paragraph to a line. */
  static String heading(TripSchedule schedule) {
    List<String> parts = new ArrayList<>();
    if (!schedule.situation().name().isBlank()) {
      parts.add(name(schedule.situation().name()));
    }
    if (!schedule.results().edition().isEmpty()) {
      parts.add(schedule.results().edition());
    }
    parts.add("Level " + schedule.plan().level());
    if (schedule.situation().roadScenarios().size() > 1) {
      parts.add("Road scenario " + name(schedule.scenario().id()));
    }
    String standIn = schedule.standIn();
    return "<p>"
        + String.join(" · ", parts)
        + "</p>\n"
        + (standIn.isEmpty() ? "" : "<p class=\"warning\">" + standIn + "</p>\n");
  }

  private static String row(Item item, PageFit fit) {
    String commodity = name(item.commodity().name());
    String quantity = number(item.quantity(), 2);
    String unit = item.commodity().unit().isBlank() ? "units" : name(item.commodity().unit());
    String kg = number(item.weightKg(), 1);
    String m3 = number(item.volumeM3(), 2);
    fit.row(
        new Cell(commodity, 0.29),
        new Cell(quantity, 0.12),
        new Cell(unit, 0.13),
        new Cell(kg, 0.1),
        new Cell(m3, 0.1));
    return ITEM.formatted(commodity, quantity, unit, kg, m3);
  }

  /** With its id and position, since villages share names. */
  private static String place(Centre centre) {
    List<String> details = new ArrayList<>();
    if (!centre.id().equals(centre.name())) {
      details.add(name(centre.id()));
    }
    Position at = centre.position();
    if (at != null) {
      details.add(
          String.format(
              Locale.ROOT,
              "%.4f°%s&nbsp;%.4f°%s",
              Math.abs(at.lat()),
              at.lat() < 0 ? "S" : "N",
              Math.abs(at.lon()),
              at.lon() < 0 ? "W" : "E"));
    }
    return "<b class=\"place\">" + name(centre.name()) + "</b> " + String.join(" · ", details);
  }

  private static String vehicle(Vehicle vehicle) {
    return "<b>%s</b>, by %s; holds %s&nbsp;kg, %s&nbsp;m³"
        .formatted(
            name(vehicle.id()),
            vehicle.mode() == Vehicle.Mode.AIR ? "air" : "road",
            number(vehicle.payloadKg(), 1),
            number(vehicle.volumeM3(), 2));
  }
}
