package org.fairlift.exchange.waybills;

import static org.fairlift.exchange.waybills.PrintFormat.name;

import java.util.List;
import java.util.stream.Collectors;
import org.fairlift.exchange.results.Activity;
import org.fairlift.exchange.results.Duty;
import org.fairlift.exchange.results.Item;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.exchange.results.Visit;
import org.fairlift.exchange.waybills.ListPage.Column;
import org.fairlift.model.routing.Waypoint;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Shift;
import org.fairlift.model.situation.Situation;

/** What one driver does on one day. */
final class DaySheet {
  private static final List<Column> COLUMNS =
      List.of(
          new Column("Time", 13),
          new Column("Tour", 9),
          new Column("What to do", 69),
          new Column("Done at", 9));

  /** In hours. A shorter wait is not worth a line. */
  private static final double SHORT_WAIT = 5.0 / 60;

  private final TimetableResults results;
  private final Duty duty;

  private DaySheet(TimetableResults results, Duty duty) {
    this.results = results;
    this.duty = duty;
  }

  /** The duties are those of one asset that have work on the day, in order. */
  static String page(TimetableResults results, int day, List<Duty> duties) {
    Duty duty = duties.get(0);
    Situation situation = results.situation();
    String asset = name(duty.asset().id());
    ListPage page = new ListPage(results, "Day sheet", asset, ListPage.day(results, day));
    WaybillForm.Carrier carrier =
        WaybillForm.carrier(situation, duty.vehicle().id(), Wording.ENGLISH);
    page.line(
        "p",
        WaybillForm.vehicle(situation, duty.vehicle().id(), Wording.ENGLISH)
            + ". "
            + new DaySheet(results, duty).start(day));
    page.line(
        "p",
        "%1$s: %3$s &nbsp; %2$s: %3$s".formatted(carrier.person(), carrier.mark(), "_".repeat(24)));
    page.beginTable(asset + " · " + ListPage.day(results, day), COLUMNS);
    duties.forEach(one -> new DaySheet(results, one).addRows(page, day));
    page.endTable();
    return page.html();
  }

  private List<Activity> activities(int day) {
    return duty.workingDays().getOrDefault(day, List.of());
  }

  private void addRows(ListPage page, int day) {
    for (Activity activity : activities(day)) {
      if (activity.kind() != Activity.Kind.WAITING || activity.hours() >= SHORT_WAIT) {
        boolean idle = activity.kind().isIdle();
        page.row(
            idle ? "idle" : "",
            time(activity, day),
            idle || duty.tours().isEmpty() ? "" : name(results.tourName(duty, activity.tour())),
            task(activity),
            results.isDone(duty, activity) ? "Done" : "");
      }
    }
  }

  private String start(int day) {
    Activity first = activities(day).get(0);
    Visit visit = duty.visits().get(first.stop());
    if (!first.kind().isTravel()) {
      return "The day starts at <b>" + name(visit.centre().name()) + "</b>.";
    }
    return first.resumed()
        ? "The day starts on the way to <b>" + name(visit.centre().name()) + "</b>."
        : "The day starts at <b>" + name(visit.from().name()) + "</b>.";
  }

  private String time(Activity activity, int day) {
    String begins = results.times().clock(activity.begins(), day);
    String ends = results.times().clock(activity.ends(), day);
    return activity.kind() == Activity.Kind.NIGHT || begins.equals(ends)
        ? begins
        : begins + "–" + ends;
  }

  private String task(Activity activity) {
    Visit visit = duty.visits().get(activity.stop());
    String here = "<b>" + name(visit.centre().name()) + "</b>";
    return switch (activity.kind()) {
      case TRAVEL, EMPTY_TRAVEL -> travel(activity, visit);
      case LOADING -> handling(activity, "Load", "loading", here, visit.load());
      case UNLOADING -> handling(activity, "Unload", "unloading", here, visit.unload());
      case WAITING -> "Wait at " + here + "." + openingHours(visit.centre());
      case NIGHT -> night(activity, here);
      case REFUELLING -> "<b>Refuel</b> at " + here + ".";
      case PASSING -> "Call at " + here + ", with nothing to load or unload.";
      case END -> "Back at base, " + here + ". This timetable has no more work for you.";
    };
  }

  private String travel(Activity activity, Visit visit) {
    String verb =
        switch (duty.vehicle().mode()) {
          case ROAD, RAIL -> "Drive";
          case AIR -> "Fly";
          case WATER -> "Sail";
          case TRAIL -> "Walk";
        };
    return "%s%s%s to %s<br><small>%s</small>"
        .formatted(
            verb,
            activity.resumed() ? " on" : "",
            activity.kind() == Activity.Kind.EMPTY_TRAVEL ? " empty" : "",
            WaybillForm.centre(results.situation(), visit.centre().id()),
            (activity.resumed() ? "The whole way from " + name(visit.from().name()) + ": " : "")
                + String.join(
                    " ",
                    Directions.uncredited(results.route(duty, visit), Wording.ENGLISH)
                        .paragraphs()));
  }

  private String handling(
      Activity activity, String verb, String goingOn, String here, List<Item> cargo) {
    List<String> waybills = results.waybillsOf(duty, activity);
    return "%s at %s%s: %s. <small>%s %s</small>"
        .formatted(
            activity.resumed() ? "Go on " + goingOn : "<b>" + verb + "</b>",
            here,
            activity.resumed() ? ", to make in all" : "",
            ListPage.cargo(cargo),
            waybills.size() == 1 ? "Waybill" : "Waybills",
            waybills.stream()
                .map(number -> "<span class=\"whole\">" + number + "</span>")
                .collect(Collectors.joining(", ")));
  }

  private String night(Activity night, String here) {
    String next =
        duty.activities().stream()
            .filter(one -> !one.kind().isIdle() && one.begins() > night.begins())
            .findFirst()
            .map(one -> " Work starts again " + results.times().dateAndClock(one.begins()) + ".")
            .orElse("");
    if (!night.underWay()) {
      return "Night at " + here + "." + next;
    }
    double left =
        duty.activities().stream()
            .filter(one -> one.kind().isTravel() && one.stop() == night.stop())
            .filter(one -> one.begins() > night.begins())
            .mapToDouble(Activity::hours)
            .sum();
    Waypoint passed = results.lastPassed(duty, night);
    Position at = passed.position();
    return "<b>Night on the way</b>, past %s%s and about %s short of %s.%s"
        .formatted(
            name(passed.name()),
            at == null ? "" : " (" + PrintFormat.position(at) + ")",
            Directions.duration(left),
            here,
            next);
  }

  private String openingHours(Centre centre) {
    Shift open = centre.open();
    return open.equals(Shift.ALL_DAY)
        ? ""
        : " It is open from %s to %s."
            .formatted(
                results.times().clock(open.begins(), 1), results.times().clock(open.ends(), 1));
  }
}
