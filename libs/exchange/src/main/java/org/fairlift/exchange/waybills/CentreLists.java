package org.fairlift.exchange.waybills;

import static java.util.stream.Collectors.joining;
import static org.fairlift.exchange.waybills.PrintFormat.name;
import static org.fairlift.exchange.waybills.PrintFormat.number;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.fairlift.exchange.results.Delivery;
import org.fairlift.exchange.results.Duty;
import org.fairlift.exchange.results.Item;
import org.fairlift.exchange.results.Loading;
import org.fairlift.exchange.results.LocalTimes;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.exchange.waybills.ListPage.Column;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;

/** What a store loads on one day, and what comes to a centre. */
final class CentreLists {
  private static final List<Column> LOADING =
      List.of(
          new Column("Drop", 6),
          new Column("Goes in", 9),
          new Column("For", 15),
          new Column("Cargo", 39),
          new Column("kg", 8),
          new Column("Waybill", 16),
          new Column("Done", 7));

  private static final List<Column> ARRIVING =
      List.of(
          new Column("Arrives", 17),
          new Column("Asset", 14),
          new Column("From", 15),
          new Column("Cargo", 30),
          new Column("Waybill", 16),
          new Column("Came", 8));

  private CentreLists() {}

  /** The loadings are those of one store on one day. */
  static String loadingList(
      TimetableResults results, List<Loading> loadings, Predicate<Centre> seen) {
    Centre store = loadings.get(0).store();
    int day = results.times().dayOf(loadings.get(0).begins());
    ListPage page =
        new ListPage(results, "Loading list", name(store.name()), ListPage.day(results, day));
    page.line(
        "p",
        "Each list is in the order of unloading. <b>Load from the bottom row up:</b> the last drop"
            + " goes in first, and the first drop goes in last, by the door.");
    page.line("p", "In all on this day: " + ListPage.cargo(total(loadings)) + ".");
    loadings.forEach(loading -> addLoading(page, results, day, loading, seen));
    return page.html();
  }

  /** The deliveries are those to one centre. */
  static String arrivals(TimetableResults results, List<Delivery> deliveries) {
    LocalTimes times = results.times();
    Centre centre = deliveries.get(0).to();
    String dates =
        Stream.of(deliveries.get(0), deliveries.get(deliveries.size() - 1))
            .map(delivery -> times.weekdayAndDate(times.dayOf(delivery.arrives())))
            .distinct()
            .collect(joining(" to "));
    ListPage page = new ListPage(results, "Arrivals", name(centre.name()), dates);
    page.line("p", "In all: " + ListPage.cargo(sum(deliveries.stream())) + ".");
    page.beginTable("To " + WaybillForm.centre(results.situation(), centre.id()), ARRIVING);
    for (Delivery delivery : deliveries) {
      int day = times.dayOf(delivery.arrives());
      String arrives = times.clock(delivery.arrives());
      String begins = times.clock(delivery.duty().unloadingBegins(delivery.drop().stop()), day);
      page.row(
          "",
          "%s<br><b>%s</b>%s"
              .formatted(
                  times.weekdayAndDate(day),
                  arrives,
                  begins.equals(arrives) ? "" : ", unloads from " + begins),
          name(delivery.duty().asset().id()),
          name(delivery.from().name()),
          ListPage.cargo(delivery.cargo()),
          delivery.number(),
          delivery.hasArrived() ? "Yes" : "");
    }
    page.endTable();
    return page.html();
  }

  private static void addLoading(
      ListPage page, TimetableResults results, int day, Loading loading, Predicate<Centre> seen) {
    LocalTimes times = results.times();
    Duty duty = loading.duty();
    List<Delivery> deliveries = loading.deliveries();
    String caption =
        "<b>%s · %s, tour %s</b> · %s · Leaves %s · %s, %s"
            .formatted(
                times.clock(loading.begins(), day),
                name(duty.asset().id()),
                name(results.tourName(duty, loading.tour().number())),
                number(Item.weightKg(sum(deliveries.stream())), 1) + "&nbsp;kg",
                times.clock(duty.setsOff(loading.stop()), day),
                name(loading.store().name()),
                results.dayNumber(day) < 1 ? times.date(day) : "day " + results.dayNumber(day));
    if (deliveries.size() > 1) {
      String last = name(deliveries.get(deliveries.size() - 1).to().name());
      caption += "<br><b>Put in first the cargo for " + last + ".</b>";
    }
    if (!loading.dropsToKeepInReach().isEmpty()) {
      caption +=
          loading.dropsToKeepInReach().stream()
              .map(
                  drop -> {
                    Centre to = duty.visits().get(drop.stop()).centre();
                    return (seen.test(to) ? name(to.name()) : "another centre")
                        + " (drop "
                        + drop.number()
                        + ")";
                  })
              .collect(joining(", ", "<br>Keep within reach what is on board already for ", "."));
    }
    page.markup("<div class=\"loading\">");
    page.beginTable(caption, LOADING);
    int place = deliveries.size();
    for (Delivery delivery : deliveries) {
      page.row(
          "",
          Integer.toString(delivery.drop().number()),
          "<b>" + Loading.ordinal(place--) + "</b>",
          name(delivery.to().name()),
          ListPage.cargo(delivery.cargo()),
          number(Item.weightKg(delivery.cargo()), 0),
          delivery.number(),
          delivery.hasLeft() ? "Left" : "");
    }
    page.endTable();
    page.markup("</div>\n");
  }

  private static List<Item> total(List<Loading> loadings) {
    return sum(loadings.stream().flatMap(loading -> loading.deliveries().stream()));
  }

  private static List<Item> sum(Stream<Delivery> deliveries) {
    Map<Commodity, Double> sums =
        new TreeMap<>(Comparator.comparing(Commodity::name).thenComparing(Commodity::id));
    deliveries
        .flatMap(delivery -> delivery.cargo().stream())
        .forEach(item -> sums.merge(item.commodity(), item.quantity(), Double::sum));
    return sums.entrySet().stream().map(sum -> new Item(sum.getKey(), sum.getValue())).toList();
  }
}
