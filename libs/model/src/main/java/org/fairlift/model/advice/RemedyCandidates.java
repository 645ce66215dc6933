package org.fairlift.model.advice;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.ObjDoubleConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.RoadCondition;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.tables.Tables;

/** The changes of each kind that might help a focus, the likeliest first. Nothing is solved. */
final class RemedyCandidates {
  /** What one more vehicle works. */
  private static final double WORKING_DAY_HOURS = 12;

  /** More stock is this share of the commodity's need everywhere, unless less is missing. */
  private static final double DELIVERY = 0.1;

  /** Each of these costs a search of the roads from every centre with stock. */
  private static final int ROADS_ROUTED = 12;

  /** A road that could only make trips cheaper ranks behind those that could meet need. */
  private static final double WEIGHT_OF_SAVING = 1e-6;

  private final Tables tables;
  private final Diagnosis diagnosis;
  private final Situation situation;
  private final Focus focus;
  private final List<Shortage> shortages;

  RemedyCandidates(Tables tables, Diagnosis diagnosis, Focus focus) {
    this.tables = tables;
    this.diagnosis = diagnosis;
    this.focus = focus;
    situation = diagnosis.situation();
    shortages = diagnosis.explain(diagnosis.fairest().level(), focus).shortages();
  }

  /** Ranked by the need that waits for each type, times what one vehicle carries in its day. */
  List<Change> vehicles() {
    Map<Change, Double> scores = new LinkedHashMap<>();
    for (int v = 0; v < situation.vehicles().size(); v++) {
      double waiting = 0;
      double shortestTrip = Double.POSITIVE_INFINITY;
      Vehicle vehicle = situation.vehicles().get(v);
      for (Shortage shortage : shortages) {
        OptionalDouble busy =
            shortage.part(Cause.NO_FLEET) > 0 ? refusedTrip(v, shortage) : OptionalDouble.empty();
        if (busy.isPresent()) {
          waiting += weight(shortage, Cause.NO_FLEET);
          shortestTrip = Math.min(shortestTrip, busy.getAsDouble());
        }
      }
      if (waiting > 0) {
        double aTrip = Math.max(shortestTrip, diagnosis.fleet().hoursATrip(v).orElse(0));
        int trips = (int) Math.max(1, WORKING_DAY_HOURS / Math.max(aTrip, 0.1));
        scores.put(
            new Change.MoreFleet(
                vehicle.id(),
                Double.isFinite(vehicle.trips()) ? trips : 0,
                Double.isFinite(vehicle.hours())
                    ? Math.max(WORKING_DAY_HOURS, Math.ceil(aTrip))
                    : 0),
            waiting * trips * vehicle.payloadKg());
      }
    }
    return ranked(scores);
  }

  /**
   * Damaged roads are ranked by what would use them if all were good. The first few are then ranked
   * by the need that they bring within reach.
   */
  List<Change> roads() {
    Map<Change, Double> scores = new LinkedHashMap<>();
    Set<String> damaged = roadsWhere(condition -> !condition.equals(SituationVariants.open()));
    Set<String> closed = roadsWhere(this::barsAVehicle);
    if (damaged.isEmpty()) {
      return List.of();
    }
    Routes good =
        new Routes(new Change.OpenRoads(List.copyOf(damaged)).applyTo(tables).toSituation());
    ObjDoubleConsumer<List<String>> credit =
        (path, score) -> {
          path.stream()
              .filter(damaged::contains)
              .forEach(
                  road -> scores.merge(new Change.OpenRoads(List.of(road)), score, Double::sum));
          List<String> barriers = path.stream().filter(closed::contains).toList();
          if (barriers.size() > 1) {
            scores.merge(new Change.OpenRoads(barriers), score, Double::sum);
          }
        };
    for (Shortage shortage : shortages) {
      double weight = weight(shortage, Cause.NO_WAY_IN) + weight(shortage, Cause.NO_FLEET);
      if (weight > 0) {
        credit.accept(
            quickestRoads(
                good,
                diagnosis.stranded(situation.commodityIndex(shortage.commodity())),
                shortage.centre()),
            weight);
      }
    }
    List<Movement> movements = diagnosis.fairest().movements();
    for (Movement movement : movements) {
      if (movement.cargo().keySet().stream().anyMatch(k -> focus.covers(movement.to(), k))) {
        double price =
            situation.vehicles().get(situation.vehicleIndex(movement.vehicle())).costPerHour();
        credit.accept(
            quickestRoads(good, List.of(situation.centreIndex(movement.from())), movement.to()),
            WEIGHT_OF_SAVING * movement.trips() * price / Math.max(1, diagnosis.fairest().cost()));
      }
    }
    if (shortages.stream().noneMatch(shortage -> shortage.part(Cause.NO_WAY_IN) > 0)) {
      return ranked(scores);
    }
    closed.forEach(road -> scores.putIfAbsent(new Change.OpenRoads(List.of(road)), 0.0));
    Map<Change, Double> reach = new LinkedHashMap<>();
    for (Change change : ranked(scores).stream().limit(ROADS_ROUTED).toList()) {
      double gain =
          diagnosis.gainAlong(new Reachability(change.applyTo(tables).toSituation()), focus);
      if (gain > Tolerance.SLACK || scores.getOrDefault(change, 0.0) > 0) {
        reach.put(change, gain > Tolerance.SLACK ? gain : 0);
      }
    }
    return ranked(reach);
  }

  /** Ranked by the share of need that is missing for lack of each. */
  List<Change> stock() {
    Map<Change, Double> scores = new LinkedHashMap<>();
    for (int k = 0; k < situation.commodities().size(); k++) {
      String id = situation.commodities().get(k).id();
      List<Shortage> own =
          shortages.stream().filter(shortage -> shortage.commodity().equals(id)).toList();
      double score = own.stream().mapToDouble(shortage -> weight(shortage, Cause.NO_STOCK)).sum();
      if (score > 0) {
        double missing =
            diagnosis.explain(diagnosis.fairest().level(), new Focus("", id)).shortages().stream()
                .mapToDouble(shortage -> shortage.part(Cause.NO_STOCK))
                .sum();
        double quantity =
            Math.ceil(Math.min(missing, DELIVERY * situation.expectedDemand(k)) - Tolerance.SLACK);
        scores.put(new Change.MoreStock(depot(k), id, quantity), score);
      }
    }
    return ranked(scores);
  }

  /**
   * The centre with the most of a commodity beyond its need, or else with the most of all goods.
   */
  private String depot(int commodity) {
    ToDoubleFunction<Integer> spare =
        c ->
            Math.max(
                0,
                situation.holding(c, commodity).stock()
                    - situation.holding(c, commodity).expectedDemand());
    ToDoubleFunction<Integer> kg =
        c ->
            IntStream.range(0, situation.commodities().size())
                .mapToDouble(
                    k ->
                        situation.holding(c, k).stock() * situation.commodities().get(k).weightKg())
                .sum();
    return IntStream.range(0, situation.centres().size())
        .boxed()
        .max(Comparator.comparingDouble(spare).thenComparingDouble(kg))
        .map(c -> situation.centres().get(c).id())
        .orElseThrow();
  }

  /** The hours under way of the shortest trip towards a shortage that the type has no room for. */
  private OptionalDouble refusedTrip(int vehicle, Shortage shortage) {
    int k = situation.commodityIndex(shortage.commodity());
    if (!diagnosis.reachability().carriers(k).contains(vehicle)) {
      return OptionalDouble.empty();
    }
    List<Integer> hubs =
        IntStream.range(0, situation.centres().size())
            .filter(c -> situation.centres().get(c).hub())
            .boxed()
            .toList();
    List<Integer> origins = Stream.concat(diagnosis.stranded(k).stream(), hubs.stream()).toList();
    List<Integer> ends =
        Stream.concat(Stream.of(situation.centreIndex(shortage.centre())), hubs.stream()).toList();
    DoubleStream.Builder refused = DoubleStream.builder();
    for (int s = 0; s < situation.roadScenarios().size(); s++) {
      for (int from : origins) {
        for (int to : ends) {
          double busy = diagnosis.reachability().routes().busyHours(s, vehicle, from, to);
          if (from != to && Double.isFinite(busy) && !diagnosis.fleet().allows(s, vehicle, busy)) {
            refused.add(busy);
          }
        }
      }
    }
    return refused.build().min();
  }

  /** The ids of the roads on the quickest trip from any of the origins, and back. */
  private List<String> quickestRoads(Routes routes, List<Integer> origins, String centre) {
    int to = situation.centreIndex(centre);
    double quickest = Double.POSITIVE_INFINITY;
    List<Road> path = List.of();
    for (int v = 0; v < situation.vehicles().size(); v++) {
      for (int from :
          situation.vehicles().get(v).mode() != Vehicle.Mode.AIR ? origins : List.<Integer>of()) {
        if (from != to
            && routes.travelHours(0, v, from, to) < quickest
            && Double.isFinite(routes.returnHours(0, v, from, to))) {
          quickest = routes.travelHours(0, v, from, to);
          path = routes.roadsTaken(0, v, from, to);
          if (path.stream().anyMatch(Road::oneWay)) {
            path =
                Stream.concat(path.stream(), routes.roadsTaken(0, v, to, from).stream())
                    .distinct()
                    .toList();
          }
        }
      }
    }
    return path.stream().map(Road::id).toList();
  }

  private Set<String> roadsWhere(Predicate<RoadCondition> inSomeScenario) {
    return IntStream.range(0, situation.roads().size())
        .filter(
            r ->
                IntStream.range(0, situation.roadScenarios().size())
                    .anyMatch(s -> inSomeScenario.test(situation.condition(s, r))))
        .mapToObj(r -> situation.roads().get(r).id())
        .collect(Collectors.toCollection(TreeSet::new));
  }

  private boolean barsAVehicle(RoadCondition condition) {
    return situation.vehicles().stream()
        .anyMatch(vehicle -> vehicle.mode() != Vehicle.Mode.AIR && !condition.admits(vehicle));
  }

  private double weight(Shortage shortage, Cause cause) {
    int k = situation.commodityIndex(shortage.commodity());
    double priority = situation.holding(situation.centreIndex(shortage.centre()), k).priority();
    return priority * shortage.part(cause) / situation.expectedDemand(k);
  }

  /** Equal scores keep their order. */
  private static List<Change> ranked(Map<Change, Double> scores) {
    return scores.entrySet().stream()
        .sorted(Map.Entry.<Change, Double>comparingByValue().reversed())
        .map(Map.Entry::getKey)
        .toList();
  }
}
