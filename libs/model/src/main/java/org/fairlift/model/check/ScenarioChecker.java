package org.fairlift.model.check;

import static org.fairlift.model.check.Tolerance.differs;
import static org.fairlift.model.check.Tolerance.exceeds;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/** Adds up a plan's movements in one road scenario, and notes each rule that they break. */
final class ScenarioChecker {
  private final Situation situation;
  private final Routes routes;
  private final int scenario;
  private final boolean checksWayBack;
  private final List<String> faults;
  private final double[][] sent;
  private final double[][] received;
  private final long[] trips;
  private final double[] busyHours;
  private double hours;
  private double cost;

  ScenarioChecker(
      Situation situation,
      Routes routes,
      int scenario,
      boolean checksWayBack,
      List<String> faults) {
    this.checksWayBack = checksWayBack;
    this.situation = situation;
    this.routes = routes;
    this.scenario = scenario;
    this.faults = faults;
    sent = new double[situation.centres().size()][situation.commodities().size()];
    received = new double[situation.centres().size()][situation.commodities().size()];
    trips = new long[situation.vehicles().size()];
    busyHours = new double[situation.vehicles().size()];
  }

  void add(Movement movement) {
    int v = situation.vehicleIndex(movement.vehicle());
    int from = situation.centreIndex(movement.from());
    int to = situation.centreIndex(movement.to());
    Optional<String> unknown =
        Stream.concat(Stream.of(movement.cargo()), movement.loads().stream().map(Load::cargo))
            .flatMap(cargo -> cargo.keySet().stream())
            .filter(id -> situation.commodityIndex(id) < 0)
            .findFirst();
    if (v < 0) {
      fault(movement, "unknown vehicle");
    } else if (from < 0 || to < 0) {
      fault(movement, "unknown centre " + (from < 0 ? movement.from() : movement.to()));
    } else if (unknown.isPresent()) {
      fault(movement, "unknown commodity " + unknown.get());
    } else if (movement.trips() < 1) {
      fault(movement, movement.trips() + " trips cannot be made");
    } else if (from == to || Double.isInfinite(routes.travelHours(scenario, v, from, to))) {
      fault(movement, "the vehicle has no way there");
    } else if (checksWayBack && Double.isInfinite(routes.returnHours(scenario, v, from, to))) {
      fault(movement, "the vehicle has no way back");
    } else {
      Vehicle vehicle = situation.vehicles().get(v);
      double travel = routes.travelHours(scenario, v, from, to);
      double back = checksWayBack ? routes.returnHours(scenario, v, from, to) : travel;
      checkLoads(movement, vehicle);
      movement
          .cargo()
          .forEach(
              (id, quantity) -> {
                sent[from][situation.commodityIndex(id)] += quantity;
                received[to][situation.commodityIndex(id)] += quantity;
              });
      trips[v] += movement.trips();
      busyHours[v] += movement.trips() * vehicle.busyHours(travel, back);
      hours += movement.trips() * vehicle.tripHours(travel);
      cost += movement.trips() * vehicle.tripHours(travel) * vehicle.costPerHour();
    }
  }

  /** Checks the totals, once every movement is entered. */
  void finish(double[][] net) {
    for (int v = 0; v < trips.length; v++) {
      Vehicle vehicle = situation.vehicles().get(v);
      if ((double) trips[v] > vehicle.trips() || exceeds(busyHours[v], vehicle.hours())) {
        fault(
            "%s is overbooked: %d trips, %s hours"
                .formatted(vehicle.id(), trips[v], Amounts.of(busyHours[v])));
      }
    }
    for (int c = 0; c < net.length; c++) {
      Centre centre = situation.centres().get(c);
      for (int k = 0; k < net[c].length; k++) {
        String commodity = situation.commodities().get(k).id();
        double in = received[c][k];
        double out = sent[c][k];
        if (differs(in, out + net[c][k]) && differs(out, in - net[c][k])) {
          fault(
              "%s gets %s and sends %s %s, but its net is %s"
                  .formatted(
                      centre.id(),
                      Amounts.of(in),
                      Amounts.of(out),
                      commodity,
                      Amounts.of(net[c][k])));
        }
        if (Math.min(in, out) > Tolerance.SLACK && !centre.hub()) {
          fault("%s both sends and receives %s, and is no hub".formatted(centre.id(), commodity));
        }
      }
    }
  }

  double expectedHours() {
    return situation.roadScenarios().get(scenario).probability() * hours;
  }

  double expectedCost() {
    return situation.roadScenarios().get(scenario).probability() * cost;
  }

  private void checkLoads(Movement movement, Vehicle vehicle) {
    Map<String, Double> total = new HashMap<>();
    long loaded = 0;
    for (Load load : movement.tripLoads()) {
      checkLoad(movement, vehicle, load);
      load.cargo().forEach((id, quantity) -> total.merge(id, load.trips() * quantity, Double::sum));
      loaded += load.trips();
    }
    boolean cargoDiffers =
        situation.commodities().stream()
            .map(Commodity::id)
            .anyMatch(
                id -> differs(total.getOrDefault(id, 0.0), movement.cargo().getOrDefault(id, 0.0)));
    if (loaded != movement.trips() || cargoDiffers) {
      fault(movement, "its loads do not add up to it");
    }
  }

  private void checkLoad(Movement movement, Vehicle vehicle, Load load) {
    double kg = 0;
    double m3 = 0;
    for (Map.Entry<String, Double> item : load.cargo().entrySet()) {
      Commodity commodity = situation.commodities().get(situation.commodityIndex(item.getKey()));
      double quantity = item.getValue();
      kg += quantity * commodity.weightKg();
      m3 += quantity * commodity.volumeM3();
      boolean split =
          commodity.wholeUnits() && Math.abs(quantity - Math.rint(quantity)) > Tolerance.SLACK;
      if (quantity < 0 || split) {
        fault(movement, "a trip carries %s %s".formatted(Amounts.of(quantity), commodity.id()));
      }
    }
    if (load.trips() < 0) {
      fault(movement, "a load has " + load.trips() + " trips");
    }
    if (exceeds(kg, vehicle.payloadKg())) {
      fault(
          movement,
          "a trip weighs %s kg, above the payload of %s"
              .formatted(Amounts.of(kg), Amounts.of(vehicle.payloadKg())));
    }
    if (exceeds(m3, vehicle.volumeM3())) {
      fault(
          movement,
          "a trip takes %s m3, above the vehicle's %s"
              .formatted(Amounts.of(m3), Amounts.of(vehicle.volumeM3())));
    }
  }

  private void fault(Movement movement, String cause) {
    fault(
        "%s from %s to %s: %s"
            .formatted(movement.vehicle(), movement.from(), movement.to(), cause));
  }

  private void fault(String cause) {
    faults.add(situation.roadScenarios().get(scenario).id() + ": " + cause);
  }
}
