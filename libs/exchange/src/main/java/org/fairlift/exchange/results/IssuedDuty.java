package org.fairlift.exchange.results;

import static java.util.Objects.requireNonNull;
import static org.fairlift.exchange.results.IssuedTour.arrives;
import static org.fairlift.exchange.results.IssuedTour.leaves;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.fairlift.model.routing.Route;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Shift;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.timetable.Horizon;
import org.fairlift.model.timetable.Tour;
import org.fairlift.v1.Departure;

/**
 * Works out the duty of an issued tour from its waybills. They give the times at which it leaves
 * its stores and reaches its drops, and the other times follow from those.
 */
final class IssuedDuty {
  /** A stop at which cargo is handled. */
  private record Handling(String centre, List<Departure> unloaded, List<Departure> loaded) {}

  private record Event(Instant time, boolean isLoading, Departure waybill) {}

  private final Situation situation;
  private final Horizon horizon;
  private final PrintedLegs printed;
  private final Vehicle vehicle;
  private final List<Visit> visits = new ArrayList<>();
  private final IdentityHashMap<Visit, Route> ways = new IdentityHashMap<>();

  /** The waybills on board, each with the legs that it has still to go. */
  private final Map<Departure, List<Route>> aboard = new LinkedHashMap<>();

  private final Map<String, Integer> loadStops = new HashMap<>();
  private final Map<String, Tour.Drop> drops = new LinkedHashMap<>();
  private final List<Delivery> deliveries = new ArrayList<>();
  private final Duty duty;

  /** The situation must know the tour's vehicle type. */
  IssuedDuty(
      Situation situation, Horizon horizon, PrintedLegs printed, Asset asset, IssuedTour issued) {
    this.situation = situation;
    this.horizon = horizon;
    this.printed = printed;
    vehicle = situation.vehicles().get(situation.vehicleIndex(issued.vehicle()));
    handlings(issued).forEach(this::visit);
    Tour tour =
        new Tour(
            1,
            loadStops.values().stream().min(Integer::compare).orElseThrow(),
            drops.values().stream().distinct().toList());
    duty =
        new Duty(
            asset,
            vehicle,
            visits,
            List.of(tour),
            Timeline.ofIssued(asset, vehicle, visits, Duty.refuels(situation, vehicle)));
    for (Departure waybill : issued.waybills()) {
      deliveries.add(
          new Delivery(
              waybill.getId(),
              duty,
              tour,
              requireNonNull(drops.get(waybill.getId())),
              loadStop(waybill),
              cargo(List.of(waybill)),
              waybill.getState()));
    }
  }

  Duty duty() {
    return duty;
  }

  List<Delivery> deliveries() {
    return deliveries;
  }

  /** The way of each visit that has a leg. */
  Map<Visit, Route> ways() {
    return ways;
  }

  private static List<Handling> handlings(IssuedTour issued) {
    List<Event> events =
        issued.waybills().stream()
            .flatMap(
                one ->
                    Stream.of(
                        new Event(leaves(one), true, one), new Event(arrives(one), false, one)))
            .sorted(Comparator.comparing(Event::time))
            .toList();
    List<Handling> stops = new ArrayList<>();
    for (Event event : events) {
      String centre = event.isLoading() ? event.waybill().getFrom() : event.waybill().getTo();
      if (stops.isEmpty() || !stops.get(stops.size() - 1).centre().equals(centre)) {
        stops.add(new Handling(centre, new ArrayList<>(), new ArrayList<>()));
      }
      Handling stop = stops.get(stops.size() - 1);
      (event.isLoading() ? stop.loaded() : stop.unloaded()).add(event.waybill());
    }
    return stops;
  }

  private void visit(Handling stop) {
    List<Route> legs = visits.isEmpty() ? approach(stop) : legsTo(stop.centre());
    double time = visits.isEmpty() ? setsOff(stop, legs) : last().leaves();
    for (Route leg : legs.subList(0, Math.max(0, legs.size() - 1))) {
      time = after(time, leg.travelHours());
      Handling call = new Handling(PrintedLegs.end(leg), List.of(), List.of());
      add(call, List.of(leg), leg.travelHours(), time, time);
    }
    List<Route> lastLeg = legs.subList(Math.max(0, legs.size() - 1), legs.size());
    double hours = lastLeg.stream().mapToDouble(Route::travelHours).sum();
    double arrives = Math.min(after(time, hours), loadingBegins(stop));
    if (!stop.unloaded().isEmpty()) {
      arrives = horizon.hourOf(arrives(stop.unloaded().get(0)));
    }
    double available = Math.max(0, workingHours(arrives) - workingHours(time));
    boolean fillsTheTime = vehicle.mode().stopsOvernight() && !stop.unloaded().isEmpty();
    double leaves =
        stop.loaded().isEmpty()
            ? open(stop).finish(arrives, vehicle.handlingHours() / 2)
            : horizon.hourOf(leaves(stop.loaded().get(0)));
    add(stop, lastLeg, fillsTheTime ? available : Math.min(hours, available), arrives, leaves);
  }

  /** Takes the leg that leads to the stop, or none where the asset is there already. */
  private void add(Handling stop, List<Route> leg, double hours, double arrives, double leaves) {
    Visit visit =
        new Visit(
            centre(leg.isEmpty() ? stop.centre() : leg.get(0).waypoints().get(0).id()),
            centre(stop.centre()),
            hours,
            arrives,
            leaves,
            cargo(List.copyOf(aboard.keySet())),
            cargo(stop.unloaded()),
            cargo(stop.loaded()),
            1);
    int position = visits.size();
    visits.add(visit);
    leg.forEach(way -> ways.put(visit, way));
    if (!stop.unloaded().isEmpty()) {
      List<Tour.Consignment> parts =
          stop.unloaded().stream()
              .map(one -> new Tour.Consignment(loadStop(one), one.getCargoMap()))
              .toList();
      Tour.Drop drop = new Tour.Drop(stop.unloaded().get(0).getDrop(), position, parts);
      stop.unloaded().forEach(one -> drops.put(one.getId(), drop));
      stop.unloaded().forEach(aboard::remove);
    }
    for (Departure one : stop.loaded()) {
      loadStops.put(one.getId(), position);
      aboard.put(one, printed.of(vehicle, one.getFrom(), one.getCallsList(), one.getRouteList()));
    }
  }

  private List<Route> approach(Handling store) {
    Departure first = store.loaded().get(0);
    return first.getStartsAt().isEmpty()
        ? List.of()
        : printed.of(
            vehicle,
            first.getStartsAt(),
            first.getApproachCallsCount() > 0
                ? first.getApproachCallsList()
                : List.of(store.centre()),
            first.getApproachList());
  }

  /** Moves the waybills on board on to a centre, and gives the legs that they print for that. */
  private List<Route> legsTo(String centre) {
    List<Route> found = List.of();
    for (Map.Entry<Departure, List<Route>> waybill : aboard.entrySet()) {
      List<Route> ahead = waybill.getValue();
      int count = ahead.stream().map(PrintedLegs::end).toList().indexOf(centre) + 1;
      found = found.isEmpty() ? ahead.subList(0, count) : found;
      waybill.setValue(ahead.subList(count, ahead.size()));
    }
    return found.isEmpty()
        ? printed.of(vehicle, last().centre().id(), List.of(centre), List.of())
        : found;
  }

  /** As late as lets it load in time. */
  private double setsOff(Handling store, List<Route> legs) {
    double time = loadingBegins(store);
    for (int i = legs.size() - 1; i >= 0; i--) {
      double hours = legs.get(i).travelHours();
      double begins = vehicle.day().latestStart(time, hours);
      boolean isBroken = Math.floor(begins / 24) < Math.ceil(time / 24) - 1;
      time =
          isBroken && !vehicle.mode().stopsOvernight()
              ? 24 * Math.floor(begins / 24) + vehicle.day().ends() - hours
              : begins;
    }
    return time;
  }

  private double loadingBegins(Handling stop) {
    return stop.loaded().isEmpty()
        ? Double.POSITIVE_INFINITY
        : open(stop)
            .latestStart(horizon.hourOf(leaves(stop.loaded().get(0))), vehicle.handlingHours() / 2);
  }

  private double after(double time, double hours) {
    double unbroken = vehicle.day().finishUnbroken(time, hours, 1.0 / 60);
    return vehicle.mode().stopsOvernight() || Double.isInfinite(unbroken)
        ? vehicle.day().finish(time, hours)
        : unbroken;
  }

  private double workingHours(double time) {
    return vehicle.day().hoursUntil(time);
  }

  private Shift open(Handling stop) {
    return Timeline.handlingShift(vehicle, centre(stop.centre()));
  }

  private int loadStop(Departure waybill) {
    return requireNonNull(loadStops.get(waybill.getId()));
  }

  private Visit last() {
    return visits.get(visits.size() - 1);
  }

  private Centre centre(String id) {
    int index = situation.centreIndex(id);
    return index < 0 ? Centre.named(id) : situation.centres().get(index);
  }

  private List<Item> cargo(List<Departure> waybills) {
    Map<String, Double> sums = new TreeMap<>();
    waybills.forEach(one -> one.getCargoMap().forEach((id, n) -> sums.merge(id, n, Double::sum)));
    sums.keySet().removeIf(id -> situation.commodityIndex(id) < 0);
    return Item.listOf(situation, sums);
  }
}
