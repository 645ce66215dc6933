package org.fairlift.services.plan.operations;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Shift;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.timetable.Horizon;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Stop;
import org.fairlift.model.timetable.Tour;

/**
 * A tour of a timetable, with the empty way that leads to it. A stop is given by its position in
 * the itinerary, and -1 is where the asset starts.
 *
 * @param situation the one that the timetable is for
 * @param setsOffAt the stop where the tour before it ends
 */
record PlannedTour(
    Situation situation, Horizon horizon, Asset asset, List<Stop> stops, Tour tour, int setsOffAt) {
  /** What one waybill carries. */
  record Load(int drop, int loadStop, int dropStop, Map<String, Double> cargo) {}

  static List<PlannedTour> allOf(
      Situation situation, Horizon horizon, Asset asset, Itinerary itinerary) {
    List<PlannedTour> tours = new ArrayList<>();
    int end = -1;
    for (Tour tour : Tour.allOf(itinerary)) {
      tours.add(new PlannedTour(situation, horizon, asset, itinerary.stops(), tour, end));
      end = tour.lastStop();
    }
    return tours;
  }

  Vehicle type() {
    return situation.vehicles().get(situation.vehicleIndex(asset.vehicle()));
  }

  String centre(int stop) {
    return stop < 0 ? asset.at() : stops.get(stop).centre();
  }

  /** By drop. Goods that come off where they were loaded need no waybill. */
  List<Load> loads() {
    List<Load> loads = new ArrayList<>();
    for (Tour.Drop drop : tour.drops()) {
      drop.consignments().stream()
          .filter(part -> !centre(part.loadStop()).equals(centre(drop.stop())))
          .forEach(
              part ->
                  loads.add(new Load(drop.number(), part.loadStop(), drop.stop(), part.cargo())));
    }
    return loads;
  }

  /** The stops after one, up to another, that it must travel to. */
  IntStream arrivals(int after, int last) {
    return IntStream.rangeClosed(after + 1, last)
        .filter(stop -> !centre(stop).equals(centre(stop - 1)));
  }

  /** When the asset is free at a stop: after unloading, or at -1 when it may start. */
  Instant freeAt(int stop) {
    if (stop < 0) {
      Instant ready = asset.readyTime();
      return ready != null && ready.isAfter(horizon.startTime()) ? ready : horizon.startTime();
    }
    Shift shift = handlingShift(stop);
    Stop here = stops.get(stop);
    Instant unloaded =
        horizon.timeOf(shift.finish(horizon.hourOf(here.arriveTime()), type().handlingHours() / 2));
    return unloaded.isAfter(here.leaveTime()) ? here.leaveTime() : unloaded;
  }

  /** The latest hour at which it can begin to load at its first store. */
  double loadingBegins() {
    double leaves = horizon.hourOf(stops.get(tour.firstStop()).leaveTime());
    return handlingShift(tour.firstStop()).latestStart(leaves, type().handlingHours() / 2);
  }

  private Shift handlingShift(int stop) {
    return type().day().within(situation.centres().get(situation.centreIndex(centre(stop))).open());
  }

  /** The hours of its loading and unloading, up to the unloading at a stop. */
  double handlingHours(int upTo) {
    long loadings =
        IntStream.range(tour.firstStop(), upTo).filter(s -> !stops.get(s).load().isEmpty()).count();
    long drops = tour.drops().stream().filter(drop -> drop.stop() <= upTo).count();
    return (loadings + drops) * type().handlingHours() / 2;
  }
}
