package org.fairlift.services.plan.operations;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Settlement;
import org.fairlift.model.reports.WaybillRounding;
import org.fairlift.model.routing.Route;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.tables.Problem;
import org.fairlift.v1.Waybill;

/**
 * The waybills of one call. Each takes its cargo and its trip from what those before it have left.
 */
final class WaybillBatch {

  /** A trip may leave with this share less than planned, since earlier waybills were rounded. */
  private static final double SHORT_LOAD = 0.01;

  private final Settlement settlement;
  private final Situation situation;
  private final Routes routes;
  private final int most;
  private final List<Waybill.Builder> waybills = new ArrayList<>();
  private final Map<String, String> heldBack = new LinkedHashMap<>();
  private final Map<List<String>, BigDecimal> taken = new HashMap<>();
  private final Map<List<String>, Double> roundedOff = new HashMap<>();
  private final Map<String, Double> tripsUsed = new HashMap<>();
  private final Map<String, Double> hoursUsed = new HashMap<>();

  /** The situation is the settlement's. */
  WaybillBatch(Settlement settlement, Situation situation, int most) {
    this.settlement = settlement;
    this.situation = situation;
    this.most = most;
    routes = new Routes(situation);
  }

  /** Without their numbers. */
  List<Waybill.Builder> waybills() {
    return waybills;
  }

  /** Why, by the movement's id, for each that has trips which could not be issued. */
  Map<String, String> heldBack() {
    return heldBack;
  }

  boolean isFull() {
    return waybills.size() >= most;
  }

  /** A hub's trips may wait for cargo that later ones bring, so they are tried again. */
  void add(List<Movement> movements) {
    List<Movement> waiting = movements;
    for (int before = -1; before < waybills.size() && !isFull(); ) {
      before = waybills.size();
      heldBack.clear();
      List<Movement> rest = new ArrayList<>();
      waiting.forEach(movement -> addTrips(movement).ifPresent(rest::add));
      waiting = rest;
    }
  }

  /** Returns the trips that are held back. */
  private Optional<Movement> addTrips(Movement movement) {
    Optional<Route> route = route(situation, routes, movement.scenario(), movement);
    for (int trip = 0; trip < movement.trips() && !isFull(); trip++) {
      Movement one = movement.part(trip, 1);
      Optional<String> obstacle =
          route.isEmpty() ? Optional.of("it has no open way there") : lack(one, route.get());
      if (obstacle.isPresent()) {
        heldBack.put(movement.id(), obstacle.get());
        return Optional.of(movement.part(trip, movement.trips() - trip));
      }
      book(one, route.orElseThrow());
    }
    return Optional.empty();
  }

  /** The quickest way that is open, if its scenario, vehicle type and centres are all there. */
  static Optional<Route> route(Situation situation, Routes routes, String scenario, Movement trip) {
    int[] at = {
      situation.roadScenarioIndex(scenario),
      situation.vehicleIndex(trip.vehicle()),
      situation.centreIndex(trip.from()),
      situation.centreIndex(trip.to())
    };
    return Arrays.stream(at).anyMatch(index -> index < 0)
        ? Optional.empty()
        : routes.route(at[0], at[1], at[2], at[3]);
  }

  private Optional<String> lack(Movement trip, Route route) {
    Vehicle vehicle = vehicle(trip);
    if (!route.hasWayBack()) {
      return Optional.of("it has no way back");
    }
    if (Tolerance.exceeds(tripsUsed.getOrDefault(vehicle.id(), 0.0) + 1, vehicle.trips())
        || Tolerance.exceeds(
            hoursUsed.getOrDefault(vehicle.id(), 0.0) + route.busyHours(vehicle),
            vehicle.hours())) {
      return Optional.of("its vehicle type has no trips or hours left");
    }
    for (var item : trip.cargo().entrySet()) {
      if (situation.commodityIndex(item.getKey()) < 0) {
        return Optional.of(Problem.show(item.getKey()) + " is no longer a commodity");
      }
      double free = free(trip.from(), item.getKey()).doubleValue();
      if (item.getValue() - free > Math.max(SHORT_LOAD * item.getValue(), SHORT_LOAD)) {
        return Optional.of(
            "it needs %s of %s, and the store has %s that is on no waybill"
                .formatted(
                    Amounts.of(item.getValue(), 4),
                    Problem.show(item.getKey()),
                    Amounts.of(free, 4)));
      }
    }
    return Optional.empty();
  }

  private void book(Movement trip, Route route) {
    Map<String, Double> cargo = new TreeMap<>();
    trip.cargo()
        .forEach(
            (commodity, planned) -> {
              BigDecimal quantity = rounded(trip.from(), commodity, planned);
              if (quantity.signum() > 0) {
                cargo.put(commodity, quantity.doubleValue());
                taken.merge(List.of(trip.from(), commodity), quantity, BigDecimal::add);
                if (situation.centres().get(situation.centreIndex(trip.to())).hub()) {
                  taken.merge(List.of(trip.to(), commodity), quantity.negate(), BigDecimal::add);
                }
              }
            });
    if (cargo.isEmpty()) {
      return;
    }
    double hours = route.busyHours(vehicle(trip));
    tripsUsed.merge(trip.vehicle(), 1.0, Double::sum);
    hoursUsed.merge(trip.vehicle(), hours, Double::sum);
    waybills.add(
        Waybill.newBuilder()
            .setFrom(trip.from())
            .setTo(trip.to())
            .setVehicle(trip.vehicle())
            .putAllCargo(cargo)
            .setEdition(1)
            .addAllRoute(route.roads().stream().map(road -> road.id()).toList())
            .setScenario(trip.scenario())
            .setHours(hours)
            .setMovement(trip.id()));
  }

  /**
   * What is rounded off one waybill is made up on the store's next, so that its total is as
   * planned.
   */
  private BigDecimal rounded(String centre, String id, double planned) {
    Commodity commodity = situation.commodities().get(situation.commodityIndex(id));
    int decimals = commodity.wholeUnits() ? 0 : WaybillRounding.decimals(commodity.weightKg());
    BigDecimal quantity = BigDecimal.valueOf(planned).setScale(decimals, RoundingMode.HALF_EVEN);
    if (Math.abs(quantity.doubleValue() - planned) > Tolerance.SLACK) {
      double wanted = planned + roundedOff.getOrDefault(List.of(centre, id), 0.0);
      quantity =
          BigDecimal.valueOf(wanted)
              .setScale(decimals, RoundingMode.HALF_EVEN)
              .max(BigDecimal.ZERO);
      roundedOff.put(List.of(centre, id), wanted - quantity.doubleValue());
    }
    BigDecimal free = free(centre, id).add(BigDecimal.valueOf(Tolerance.SLACK));
    return quantity.min(free.setScale(decimals, RoundingMode.FLOOR));
  }

  private BigDecimal free(String centre, String commodity) {
    return BigDecimal.valueOf(settlement.issuable(centre, commodity))
        .subtract(taken.getOrDefault(List.of(centre, commodity), BigDecimal.ZERO));
  }

  private Vehicle vehicle(Movement trip) {
    return situation.vehicles().get(situation.vehicleIndex(trip.vehicle()));
  }
}
