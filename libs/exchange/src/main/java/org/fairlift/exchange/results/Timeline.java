package org.fairlift.exchange.results;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.exchange.results.Activity.Kind;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Shift;
import org.fairlift.model.situation.Vehicle;

/**
 * Works out what a vehicle does between the times of its stops. As the checker has it, unloading is
 * as early in a stay as it can be, and loading as late.
 */
final class Timeline {
  /** In hours. Stops are timed to the second, so work may seem to spill a little into a new day. */
  private static final double ROUNDING = 4.0 / 3600;

  private static final double INSTANT = 1e-9;

  private final Vehicle vehicle;
  private final List<Visit> visits;
  private final List<Activity> activities = new ArrayList<>();

  private Timeline(Vehicle vehicle, List<Visit> visits) {
    this.vehicle = vehicle;
    this.visits = visits;
  }

  /** An aircraft that refuels does so at every stop that has fuel. */
  static List<Activity> of(Asset asset, Vehicle vehicle, List<Visit> visits, boolean refuels) {
    Timeline timeline = new Timeline(vehicle, visits);
    for (int stop = 0; stop < visits.size(); stop++) {
      Centre centre = visits.get(stop).centre();
      timeline.travel(stop);
      timeline.stay(stop, refuels && asset.refuelsAt(centre));
    }
    return timeline.activities;
  }

  /** Of an issued tour, which ends at its last drop and not at its base. */
  static List<Activity> ofIssued(
      Asset asset, Vehicle vehicle, List<Visit> visits, boolean refuels) {
    List<Activity> all = new ArrayList<>(of(asset, vehicle, visits, refuels));
    int last = visits.size() - 1;
    Centre centre = visits.get(last).centre();
    Activity end = all.remove(all.size() - 1);
    if (refuels && asset.refuelsAt(centre)) {
      double time = end.ends();
      all.add(new Activity(Kind.REFUELLING, time, time, last, end.tour(), false, false));
    }
    return all;
  }

  /**
   * A centre may have changed its hours since a tour was issued, to none that the vehicle works.
   */
  static Shift handlingShift(Vehicle vehicle, Centre centre) {
    Shift open = vehicle.day().within(centre.open());
    return open.length() > 0 ? open : vehicle.day();
  }

  private void travel(int stop) {
    Visit visit = visits.get(stop);
    if (!visit.hasLeg()) {
      return;
    }
    Kind kind = visit.arrivesWith().isEmpty() ? Kind.EMPTY_TRAVEL : Kind.TRAVEL;
    double hours = visit.travelHours();
    if (!vehicle.mode().stopsOvernight()) {
      work(kind, Shift.ALL_DAY, visit.arrives() - hours, hours, stop, visit.tour());
    } else if (activities.isEmpty()) {
      double begins = latestStart(vehicle.day(), visit.arrives(), hours);
      work(kind, vehicle.day(), begins, hours, stop, visit.tour());
    } else {
      work(kind, vehicle.day(), visits.get(stop - 1).leaves(), hours, stop, visit.tour());
    }
  }

  private void stay(int stop, boolean refuels) {
    Visit visit = visits.get(stop);
    Shift open = handlingShift(vehicle, visit.centre());
    double half = vehicle.handlingHours() / 2;
    boolean last = stop + 1 == visits.size();
    if (visit.hasLeg() && !last && refuels) {
      moment(Kind.REFUELLING, visit.arrives(), stop);
    } else if (visit.hasLeg() && !last && visit.unload().isEmpty() && visit.load().isEmpty()) {
      moment(Kind.PASSING, visit.arrives(), stop);
    }
    if (!visit.unload().isEmpty()) {
      work(Kind.UNLOADING, open, visit.arrives(), half, stop, visit.tour());
    }
    if (!visit.load().isEmpty() && !last) {
      double begins = latestStart(open, visit.leaves(), half);
      work(Kind.LOADING, open, begins, half, stop, visits.get(stop + 1).tour());
    }
    if (last && !activities.isEmpty()) {
      moment(Kind.END, visit.hasLeg() ? visit.arrives() : now(), stop);
    }
  }

  private static double latestStart(Shift shift, double end, double hours) {
    return hours > 2 * ROUNDING
        ? shift.latestStart(end, hours - ROUNDING) - ROUNDING
        : Math.min(end, shift.latestStart(end + ROUNDING, INSTANT));
  }

  /** Adds a piece for each day. */
  private void work(Kind kind, Shift shift, double from, double hours, int stop, int tour) {
    double start = Math.max(from, now());
    if (hours <= 2 * ROUNDING) {
      double time = Math.max(start, shift.finish(start - ROUNDING, INSTANT));
      add(new Activity(kind, time, time, stop, tour, kind.isTravel(), false));
      return;
    }
    double end = shift.finish(start, hours - ROUNDING) + ROUNDING;
    boolean resumed = false;
    for (int day = (int) Math.floor(start / 24); 24.0 * day < end; day++) {
      double begins = Math.max(start, 24.0 * day + shift.begins());
      double ends = Math.min(end, 24.0 * day + shift.ends());
      if (ends - begins > ROUNDING || (!resumed && 24.0 * (day + 1) >= end)) {
        add(
            new Activity(
                kind, begins, Math.max(begins, ends), stop, tour, kind.isTravel(), resumed));
        resumed = true;
      }
    }
  }

  private void moment(Kind kind, double hour, int stop) {
    double time = hour - now() > ROUNDING ? hour : now();
    add(new Activity(kind, time, time, stop, visits.get(stop).tour(), false, false));
  }

  /** After the waiting and the nights that come before it. */
  private void add(Activity next) {
    if (!activities.isEmpty()) {
      Activity before = activities.get(activities.size() - 1);
      boolean underWay = before.underWay() && next.underWay() && next.resumed();
      Shift day = vehicle.day();
      for (double time = before.ends(); next.begins() - time > 2 * ROUNDING; ) {
        double midnight = 24 * Math.floor((time + ROUNDING) / 24);
        double clock = time + ROUNDING - midnight;
        boolean working = clock >= day.begins() && clock < day.ends();
        double change = working ? day.ends() : day.begins() + (clock < day.begins() ? 0 : 24);
        double until = Math.min(next.begins(), midnight + change);
        Kind kind = working ? Kind.WAITING : Kind.NIGHT;
        activities.add(
            new Activity(kind, time, until, before.stop(), before.tour(), underWay, false));
        time = until;
      }
    }
    activities.add(next);
  }

  private double now() {
    return activities.isEmpty() ? 0 : activities.get(activities.size() - 1).ends();
  }
}
