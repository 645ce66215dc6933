package org.fairlift.exchange.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.routing.Waypoint;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/** Splits the ways on waybills into legs, which keep their roads even if those have closed. */
final class PrintedLegs {
  private final Situation situation;
  private final Routes routes;
  private final int scenario;
  private final Map<String, Integer> roadIndexes = new HashMap<>();
  private final Map<String, Waypoint> places = new HashMap<>();

  PrintedLegs(Situation situation, Routes routes, int scenario) {
    this.situation = situation;
    this.routes = routes;
    this.scenario = scenario;
    situation.roads().forEach(road -> roadIndexes.put(road.id(), roadIndexes.size()));
    situation
        .junctions()
        .forEach(j -> places.put(j.id(), new Waypoint(j.id(), j.id(), j.position())));
    situation
        .centres()
        .forEach(c -> places.put(c.id(), new Waypoint(c.id(), c.name(), c.position())));
  }

  static String end(Route leg) {
    return leg.waypoints().get(leg.waypoints().size() - 1).id();
  }

  /** One to each call. Where its roads are not known, a leg takes the quickest that are open. */
  List<Route> of(Vehicle vehicle, String start, List<String> calls, List<String> roadIds) {
    List<Route> legs = new ArrayList<>();
    Iterator<String> roads =
        (roadIndexes.keySet().containsAll(roadIds) ? roadIds : List.<String>of()).iterator();
    String from = start;
    for (String call : calls) {
      if (!call.equals(from)) {
        legs.add(roads.hasNext() ? along(vehicle, from, call, roads) : open(vehicle, from, call));
      }
      from = call;
    }
    return legs;
  }

  private Route along(Vehicle vehicle, String from, String to, Iterator<String> ids) {
    List<Waypoint> waypoints = new ArrayList<>(List.of(place(from)));
    List<Road> roads = new ArrayList<>();
    double hours = 0;
    for (String here = from; ids.hasNext() && !here.equals(to); ) {
      int index = roadIndexes.getOrDefault(ids.next(), -1);
      Road road = situation.roads().get(index);
      here = !ids.hasNext() ? to : road.from().equals(here) ? road.to() : road.from();
      double availability = situation.condition(scenario, index).availability();
      hours += road.travelHours(vehicle, availability > 0 ? availability : 1);
      roads.add(road);
      waypoints.add(place(here));
    }
    return new Route(waypoints, roads, roads.stream().mapToDouble(Road::km).sum(), hours);
  }

  private Route open(Vehicle vehicle, String from, String to) {
    int start = situation.centreIndex(from);
    int end = situation.centreIndex(to);
    Route unknown = new Route(List.of(place(from), place(to)), List.of(), Double.NaN, 0);
    return start < 0 || end < 0
        ? unknown
        : routes.route(scenario, situation.vehicleIndex(vehicle.id()), start, end).orElse(unknown);
  }

  private Waypoint place(String id) {
    return places.getOrDefault(id, new Waypoint(id, id, null));
  }
}
