package org.fairlift.exchange.results;

import java.util.List;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.routing.Route;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Vehicle;

/**
 * The trips of one movement, with its ids looked up and its route worked out.
 *
 * @param cargo of all the trips together
 * @param firstTrip the place of its first trip among all those of its schedule, from 1
 */
public record Run(
    Movement movement,
    Centre from,
    Centre to,
    Vehicle vehicle,
    Route route,
    List<Item> cargo,
    long firstTrip) {
  public Run {
    cargo = List.copyOf(cargo);
  }

  public int trips() {
    return movement.trips();
  }

  /** The groups of trips that are loaded alike, in the order of their waybills. */
  public List<Load> loads() {
    return movement.tripLoads().stream().filter(load -> load.trips() > 0).toList();
  }

  public long lastTrip() {
    return firstTrip + trips() - 1;
  }

  /** The hours that all the trips are paid for. */
  public double hours() {
    return trips() * vehicle.tripHours(route.travelHours());
  }

  /** The hours that all the trips keep vehicles busy, the way back included. */
  public double busyHours() {
    return trips() * route.busyHours(vehicle);
  }

  public double cost() {
    return hours() * vehicle.costPerHour();
  }
}
