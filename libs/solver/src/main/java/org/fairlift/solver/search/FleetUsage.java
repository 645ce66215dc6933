package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.FLEET_PRICE_BASE;
import static org.fairlift.solver.search.SearchTuning.SPARE_FLEET_SHARE;
import static org.fairlift.solver.search.SearchTuning.SPARE_HOURS;
import static org.fairlift.solver.search.SearchTuning.SPARE_TRIPS;

import java.util.Arrays;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.network.FleetPrices;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Network;

/** The trips and hours that a search has booked, and what it charges for more. */
final class FleetUsage {
  /** How much shortfall one unit of cost is worth. */
  double costWeight;

  /** In shortfall. */
  final FleetPrices prices;

  private final Network network;
  private final double[][] hours;
  private final double[][] trips;
  private final double[][] mostHours;
  private final double[] mostTrips;

  FleetUsage(Network network, double costWeight) {
    this.network = network;
    this.costWeight = costWeight;
    prices = new FleetPrices(network);
    hours = new double[network.scenarios][network.vehicles];
    trips = new double[network.scenarios][network.vehicles];
    mostHours = new double[network.scenarios][network.vehicles];
    mostTrips = new double[network.vehicles];
    allowOverbooking(0);
    Arrays.setAll(mostTrips, v -> network.vehicle(v).trips());
  }

  /** What one trip is charged, in shortfall: its cost, and its share of a scarce fleet. */
  double charge(Link link, int v) {
    return costWeight * link.cost[v]
        + prices.perHour[link.scenario][v] * link.busyHours[v]
        + prices.perTrip[link.scenario][v];
  }

  double charge(Consignment consignment) {
    double total = 0;
    for (Consignment.Leg leg : consignment.legs()) {
      total += leg.trips() * charge(leg.link(), leg.vehicle());
    }
    return total;
  }

  /** Whether the fleet can make so many more such trips. */
  boolean allows(Link link, int v, double count) {
    return count <= Math.min(Network.MOST_TRIPS, mostTrips[v] - trips[link.scenario][v])
        && count * link.busyHours[v]
            <= Math.max(0, mostHours[link.scenario][v] - hours[link.scenario][v]);
  }

  /** How many more such trips the fleet can make. */
  double tripsLeft(Link link, int v) {
    double busy = link.busyHours[v];
    double byHours =
        busy == 0
            ? Network.MOST_TRIPS
            : (mostHours[link.scenario][v] - hours[link.scenario][v]) / busy;
    return Math.floor(
        Math.min(Network.MOST_TRIPS, Math.min(byHours, mostTrips[v] - trips[link.scenario][v])));
  }

  /** Books (1) or frees (-1) a leg's trips. */
  void book(Consignment.Leg leg, int sign) {
    int s = leg.link().scenario;
    trips[s][leg.vehicle()] += sign * leg.trips();
    hours[s][leg.vehicle()] += sign * leg.trips() * leg.link().busyHours[leg.vehicle()];
  }

  /** Lets each type be busy for so many typical trips beyond its hours. */
  void allowOverbooking(double count) {
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        double typicalHours = trips[s][v] > 0 ? hours[s][v] / trips[s][v] : 0;
        mostHours[s][v] = network.vehicle(v).hours() * (1 + Hold.SPILL) + count * typicalHours;
      }
    }
  }

  boolean overbooks(Consignment consignment) {
    for (Consignment.Leg leg : consignment.legs()) {
      if (hours[leg.link().scenario][leg.vehicle()]
          > mostHours[leg.link().scenario][leg.vehicle()]) {
        return true;
      }
    }
    return false;
  }

  /** Raises the price of a type that has hardly a trip to spare, and lowers it where it has. */
  void reprice(double step, double typicalTripCharge, double overbooked) {
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        Vehicle vehicle = network.vehicle(v);
        double typicalHours = trips[s][v] > 0 ? hours[s][v] / trips[s][v] : 0;
        double base = FLEET_PRICE_BASE * typicalTripCharge;
        prices.perTrip[s][v] =
            repriced(
                prices.perTrip[s][v],
                base,
                step,
                Math.floor(vehicle.trips()),
                trips[s][v],
                SPARE_TRIPS);
        prices.perHour[s][v] =
            repriced(
                prices.perHour[s][v],
                typicalHours > 0 ? base / typicalHours : 0,
                step,
                vehicle.hours() + overbooked * typicalHours,
                hours[s][v],
                SPARE_HOURS * typicalHours);
      }
    }
  }

  void takePrices(FleetUsage other) {
    costWeight = other.costWeight;
    Arrays.setAll(prices.perTrip, s -> other.prices.perTrip[s].clone());
    Arrays.setAll(prices.perHour, s -> other.prices.perHour[s].clone());
  }

  void scalePrices(double factor) {
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        prices.perTrip[s][v] *= factor;
        prices.perHour[s][v] *= factor;
      }
    }
  }

  private static double repriced(
      double price, double base, double step, double limit, double used, double margin) {
    if (Double.isInfinite(limit)) {
      return 0;
    }
    double wanted = Math.max(margin, SPARE_FLEET_SHARE * limit);
    double pressure = used <= 0 ? -1 : Math.max(-1, Math.min(1, 1 - (limit - used) / wanted));
    return Math.max(0, price + step * pressure * (price + base));
  }
}
