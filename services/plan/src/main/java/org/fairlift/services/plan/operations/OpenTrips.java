package org.fairlift.services.plan.operations;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.reports.Departure;
import org.fairlift.model.reports.Waybill;

/** What is left of one plan once the loads that its front does not know of are taken off. */
final class OpenTrips {
  private final Map<String, Movement> open = new LinkedHashMap<>();
  private final Set<String> servedOtherwise = new HashSet<>();

  /** Takes the loads that have left or got a waybill since the front was planned. */
  OpenTrips(List<Movement> planned, List<Departure> booked) {
    planned.forEach(movement -> open.put(movement.id(), movement));
    for (Departure load : booked) {
      Movement movement = open.get(load.movement());
      if (movement == null || movement.trips() < load.trips()) {
        servedOtherwise.add(load.to());
      }
      if (movement != null && movement.trips() <= load.trips()) {
        open.remove(load.movement());
      } else if (movement != null) {
        open.put(load.movement(), without(movement, load));
      }
    }
  }

  /** In one road scenario, in the order of the plan. */
  List<Movement> in(String scenario) {
    return open.values().stream().filter(movement -> movement.scenario().equals(scenario)).toList();
  }

  Optional<Movement> find(String movement) {
    return Optional.ofNullable(open.get(movement));
  }

  /**
   * Whether a load that is no trip of this plan has been sent there since. It may need less now.
   */
  boolean isServedOtherwise(String centre) {
    return servedOtherwise.contains(centre);
  }

  /**
   * Trips are booked in order, but a void can free any of them. So one trip is known by its cargo.
   */
  private static Movement without(Movement movement, Departure load) {
    if (load.trips() > 1 || movement.loads().isEmpty()) {
      return movement.part(load.trips(), movement.trips() - load.trips());
    }
    Waybill waybill = load.waybill();
    Map<String, Double> cargo = waybill == null ? load.cargo() : waybill.cargo();
    List<Load> loads =
        new ArrayList<>(movement.loads().stream().filter(each -> each.trips() > 0).toList());
    Load nearest =
        Collections.min(loads, Comparator.comparingDouble(each -> distance(each.cargo(), cargo)));
    loads.set(loads.indexOf(nearest), new Load(nearest.trips() - 1, nearest.cargo()));
    return new Movement(
            movement.scenario(),
            movement.from(),
            movement.to(),
            movement.vehicle(),
            movement.trips(),
            movement.cargo(),
            loads)
        .part(0, movement.trips() - 1);
  }

  private static double distance(Map<String, Double> one, Map<String, Double> other) {
    return Stream.concat(one.keySet().stream(), other.keySet().stream())
        .distinct()
        .mapToDouble(id -> Math.abs(one.getOrDefault(id, 0.0) - other.getOrDefault(id, 0.0)))
        .sum();
  }
}
