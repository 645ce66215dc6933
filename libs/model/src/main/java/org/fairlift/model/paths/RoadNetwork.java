package org.fairlift.model.paths;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.RoadCondition;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/** The roads that are open to one vehicle in one scenario, searched by Dijkstra's algorithm. */
final class RoadNetwork {
  private record Stretch(Road road, int from, int to, double hours) {}

  private record Arrival(double hours, int place) {}

  private final int centres;
  private final List<List<Stretch>> leaving = new ArrayList<>();

  /** With its one-way roads reversed, a search from a centre finds the ways to it. */
  RoadNetwork(Situation situation, int scenario, Vehicle vehicle, boolean reversed) {
    centres = situation.centres().size();
    Map<String, Integer> places = new HashMap<>();
    situation.centres().forEach(centre -> place(places, centre.id()));
    for (int r = 0; r < situation.roads().size(); r++) {
      Road road = situation.roads().get(r);
      RoadCondition condition = situation.condition(scenario, r);
      if (road.mode() == vehicle.mode() && condition.admits(vehicle)) {
        double hours = road.travelHours(vehicle, condition.availability());
        int from = place(places, road.from());
        int to = place(places, road.to());
        if (!road.oneWay() || !reversed) {
          leaving.get(from).add(new Stretch(road, from, to, hours));
        }
        if (!road.oneWay() || reversed) {
          leaving.get(to).add(new Stretch(road, to, from, hours));
        }
      }
    }
  }

  double[] hoursToCentres(int from) {
    return Arrays.copyOf(search(from, new Stretch[leaving.size()]), centres);
  }

  List<Road> quickestPath(int from, int to) {
    Stretch[] reachedBy = new Stretch[leaving.size()];
    search(from, reachedBy);
    Deque<Road> path = new ArrayDeque<>();
    for (Stretch last = reachedBy[to]; last != null; last = reachedBy[last.from()]) {
      path.addFirst(last.road());
    }
    return List.copyOf(path);
  }

  private double[] search(int from, Stretch[] reachedBy) {
    double[] hours = new double[leaving.size()];
    Arrays.fill(hours, Double.POSITIVE_INFINITY);
    hours[from] = 0;
    PriorityQueue<Arrival> queue =
        new PriorityQueue<>((a, b) -> Double.compare(a.hours(), b.hours()));
    queue.add(new Arrival(0, from));
    while (!queue.isEmpty()) {
      Arrival arrival = queue.remove();
      if (arrival.hours() > hours[arrival.place()]) {
        continue;
      }
      for (Stretch stretch : leaving.get(arrival.place())) {
        double later = arrival.hours() + stretch.hours();
        if (later < hours[stretch.to()]) {
          hours[stretch.to()] = later;
          reachedBy[stretch.to()] = stretch;
          queue.add(new Arrival(later, stretch.to()));
        }
      }
    }
    return hours;
  }

  private int place(Map<String, Integer> places, String id) {
    return places.computeIfAbsent(
        id,
        unused -> {
          leaving.add(new ArrayList<>());
          return leaving.size() - 1;
        });
  }
}
