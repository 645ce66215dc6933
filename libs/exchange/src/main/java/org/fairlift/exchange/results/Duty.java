package org.fairlift.exchange.results;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.timetable.Horizon;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Stop;
import org.fairlift.model.timetable.Tour;

/**
 * The itinerary of one asset, or one of its issued tours, worked out for people to read.
 *
 * @param visits one for each stop
 * @param activities in the order of time, from its first work to its last
 */
public record Duty(
    Asset asset, Vehicle vehicle, List<Visit> visits, List<Tour> tours, List<Activity> activities) {
  public Duty {
    visits = List.copyOf(visits);
    tours = List.copyOf(tours);
    activities = List.copyOf(activities);
  }

  static Duty of(
      Situation situation,
      Routes routes,
      String scenarioId,
      Horizon horizon,
      Asset asset,
      Itinerary itinerary) {
    int scenario = situation.roadScenarioIndex(scenarioId);
    int type = situation.vehicleIndex(asset.vehicle());
    List<Tour> tours = Tour.allOf(itinerary);
    List<Visit> visits = new ArrayList<>();
    Map<String, Double> aboard = new TreeMap<>();
    int from = situation.centreIndex(asset.at());
    int tour = 1;
    for (Stop stop : itinerary.stops()) {
      int to = situation.centreIndex(stop.centre());
      visits.add(
          new Visit(
              situation.centres().get(from),
              situation.centres().get(to),
              from == to ? 0 : routes.travelHours(scenario, type, from, to),
              horizon.hourOf(stop.arriveTime()),
              horizon.hourOf(stop.leaveTime()),
              Item.listOf(situation, aboard),
              Item.listOf(situation, stop.unload()),
              Item.listOf(situation, stop.load()),
              tour));
      int position = visits.size() - 1;
      stop.unload().forEach((id, quantity) -> aboard.merge(id, -quantity, Double::sum));
      if (!tours.isEmpty() && tours.get(tour - 1).lastStop() == position) {
        aboard.clear();
      }
      stop.load().forEach((id, quantity) -> aboard.merge(id, quantity, Double::sum));
      if (tour < tours.size() && tours.get(tour).firstStop() == position) {
        tour++;
      }
      from = to;
    }
    Vehicle vehicle = situation.vehicles().get(type);
    List<Activity> activities = Timeline.of(asset, vehicle, visits, refuels(situation, vehicle));
    return new Duty(asset, vehicle, visits, tours, activities);
  }

  static boolean refuels(Situation situation, Vehicle vehicle) {
    return vehicle.mode() == Vehicle.Mode.AIR
        && situation.centres().stream().anyMatch(Centre::fuel);
  }

  /** Handling and all travel. */
  public double hours() {
    return visits.stream().mapToDouble(v -> v.travelHours() + handlingHours(v)).sum();
  }

  public double emptyHours() {
    return visits.stream()
        .filter(visit -> visit.arrivesWith().isEmpty())
        .mapToDouble(Visit::travelHours)
        .sum();
  }

  public int drops() {
    return tours.stream().mapToInt(tour -> tour.drops().size()).sum();
  }

  /** The most that a tour has on board, as a share of the payload or volume, whichever is more. */
  public double fullness(Tour tour) {
    return visits.subList(tour.firstStop() + 1, tour.lastStop() + 1).stream()
        .map(Visit::arrivesWith)
        .mapToDouble(
            cargo ->
                Math.max(
                    share(Item.weightKg(cargo), vehicle.payloadKg()),
                    share(Item.volumeM3(cargo), vehicle.volumeM3())))
        .max()
        .orElse(0);
  }

  /** Of all that a tour delivers. */
  public double weightKg(Tour tour) {
    return tour.drops().stream()
        .mapToDouble(drop -> Item.weightKg(visits.get(drop.stop()).unload()))
        .sum();
  }

  /** Where a tour loads, in order. */
  public List<Centre> stores(Tour tour) {
    return visits.subList(tour.firstStop(), tour.lastStop()).stream()
        .filter(visit -> !visit.load().isEmpty())
        .map(Visit::centre)
        .distinct()
        .toList();
  }

  /** Where a tour unloads, in order. */
  public List<Centre> receivers(Tour tour) {
    return tour.drops().stream().map(drop -> visits.get(drop.stop()).centre()).toList();
  }

  /** When the loading at a stop begins. */
  public double loadingBegins(int stop) {
    return at(stop, Activity.Kind.LOADING).mapToDouble(Activity::begins).min().orElseThrow();
  }

  public double loadingEnds(int stop) {
    return at(stop, Activity.Kind.LOADING).mapToDouble(Activity::ends).max().orElseThrow();
  }

  public double unloadingBegins(int stop) {
    return at(stop, Activity.Kind.UNLOADING).mapToDouble(Activity::begins).min().orElseThrow();
  }

  public double unloadingEnds(int stop) {
    return at(stop, Activity.Kind.UNLOADING).mapToDouble(Activity::ends).max().orElseThrow();
  }

  /** When it sets off from a stop, which may be the morning after it is ready to. */
  public double setsOff(int stop) {
    return activities.stream()
        .filter(activity -> activity.stop() > stop && activity.kind().isTravel())
        .mapToDouble(Activity::begins)
        .findFirst()
        .orElseGet(() -> visits.get(stop).leaves());
  }

  /** The days on which it works, each with all its activities. */
  public NavigableMap<Integer, List<Activity>> workingDays() {
    NavigableMap<Integer, List<Activity>> days = new TreeMap<>();
    int day = 1;
    for (Activity activity : activities) {
      // What takes no time at midnight still belongs to the day that ends.
      boolean atMidnight = activity.hours() == 0 && activity.begins() == 24.0 * day;
      day = atMidnight && !days.isEmpty() ? day : Math.max(day, activity.day());
      days.computeIfAbsent(day, unused -> new ArrayList<>()).add(activity);
    }
    days.values().removeIf(all -> all.stream().allMatch(activity -> activity.kind().isIdle()));
    return days;
  }

  /** Where it is during an activity, or else where it is going. */
  public Centre centreOf(Activity activity) {
    return visits.get(activity.stop()).centre();
  }

  private Stream<Activity> at(int stop, Activity.Kind kind) {
    return activities.stream().filter(one -> one.stop() == stop && one.kind() == kind);
  }

  private double handlingHours(Visit visit) {
    int jobs = (visit.unload().isEmpty() ? 0 : 1) + (visit.load().isEmpty() ? 0 : 1);
    return jobs * vehicle.handlingHours() / 2;
  }

  private static double share(double used, double room) {
    return room > 0 ? Math.min(1, used / room) : 0;
  }
}
