package org.fairlift.exchange.results;

import java.util.List;
import java.util.stream.Collectors;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.model.paths.RouteNames;
import org.fairlift.model.plan.Amounts;

/** The tables of a timetable for drivers, stores and the centres that receive. */
final class FieldSheets {
  private FieldSheets() {}

  static Sheet daySheets(TimetableResults results) {
    SheetDraft sheet =
        new SheetDraft("day-sheets")
            .text("Asset", "Date", "Begins", "Ends", "Tour", "Activity", "At or to", "Cargo")
            .amounts("Leg (km)")
            .text("Waybills")
            .thenUnprinted()
            .text("Route", "Centre id");
    for (Duty duty : results.duties()) {
      duty.workingDays()
          .forEach((day, all) -> all.forEach(one -> addActivity(sheet, results, duty, day, one)));
    }
    return sheet.done();
  }

  /** A row for each item. */
  static Sheet loadingLists(TimetableResults results) {
    SheetDraft sheet =
        new SheetDraft("loading-lists")
            .text("Store", "Loading begins", "Leaves", "Asset", "Tour", "Drop", "Goes in", "For")
            .text("Commodity", "Unit")
            .amounts("Quantity", "Weight (kg)", "Volume (m³)")
            .text("Waybill")
            .thenUnprinted()
            .text("Store id", "For id", "Commodity id");
    for (Loading loading : results.loadings()) {
      int place = loading.deliveries().size();
      for (Delivery delivery : loading.deliveries()) {
        for (Item item : delivery.cargo()) {
          sheet.row(
              loading.store().name(),
              results.times().dateAndClock(loading.begins()),
              results.times().dateAndClock(loading.duty().setsOff(loading.stop())),
              loading.duty().asset().id(),
              tour(results, loading.duty(), loading.tour().number()),
              delivery.drop().number(),
              Loading.ordinal(place),
              delivery.to().name(),
              item.commodity().name(),
              item.commodity().unit(),
              item.quantity(),
              item.weightKg(),
              item.volumeM3(),
              waybill(delivery, delivery.hasLeft(), "left"),
              loading.store().id(),
              delivery.to().id(),
              item.commodity().id());
        }
        place--;
      }
    }
    return sheet.done();
  }

  /** A row for each item. */
  static Sheet arrivals(TimetableResults results) {
    SheetDraft sheet =
        new SheetDraft("arrivals")
            .text("Centre", "Arrives", "Unloaded by", "Asset", "From", "Commodity", "Unit")
            .amounts("Quantity", "Weight (kg)")
            .text("Waybill")
            .thenUnprinted()
            .text("Centre id", "From id", "Commodity id");
    for (Delivery delivery : results.arrivals()) {
      for (Item item : delivery.cargo()) {
        sheet.row(
            delivery.to().name(),
            results.times().dateAndClock(delivery.arrives()),
            results.times().dateAndClock(delivery.duty().unloadingEnds(delivery.drop().stop())),
            delivery.duty().asset().id(),
            delivery.from().name(),
            item.commodity().name(),
            item.commodity().unit(),
            item.quantity(),
            item.weightKg(),
            waybill(delivery, delivery.hasArrived(), "came"),
            delivery.to().id(),
            delivery.from().id(),
            item.commodity().id());
      }
    }
    return sheet.done();
  }

  /** A number, unless the tour has an id. */
  private static Object tour(TimetableResults results, Duty duty, int number) {
    String name = results.tourName(duty, number);
    return name.equals(Integer.toString(number)) ? number : name;
  }

  private static String waybill(Delivery delivery, boolean done, String word) {
    return delivery.number() + (done ? " (" + word + ")" : "");
  }

  private static void addActivity(
      SheetDraft sheet, TimetableResults results, Duty duty, int day, Activity activity) {
    Visit visit = duty.visits().get(activity.stop());
    List<Item> cargo =
        switch (activity.kind()) {
          case LOADING -> visit.load();
          case UNLOADING -> visit.unload();
          default -> List.of();
        };
    boolean travels = activity.kind().isTravel();
    String label = activity.kind().label();
    if (activity.resumed()) {
      label += ", continued";
    } else if (activity.underWay() && !travels) {
      label += " on the way, past " + results.lastPassed(duty, activity).name();
    }
    if (results.isDone(duty, activity)) {
      label += " (done)";
    }
    sheet.row(
        duty.asset().id(),
        results.times().date(day).toString(),
        results.times().clock(activity.begins(), day),
        results.times().clock(activity.ends(), day),
        tour(results, duty, activity.tour()),
        label,
        visit.centre().name(),
        cargo.stream()
            .map(item -> Amounts.of(item.quantity(), item.commodity()))
            .collect(Collectors.joining(", ")),
        travels && !activity.resumed() ? results.route(duty, visit).km() : Double.NaN,
        String.join(", ", results.waybillsOf(duty, activity)),
        travels ? RouteNames.of(results.route(duty, visit).roads()) : "",
        visit.centre().id());
  }
}
