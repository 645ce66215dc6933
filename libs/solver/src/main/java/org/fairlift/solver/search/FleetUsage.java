package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.FLEET_PRICE_BASE;
import static org.fairlift.solver.search.SearchTuning.SPARE_FLEET_SHARE;
import static org.fairlift.solver.search.SearchTuning.SPARE_HOURS;
import static org.fairlift.solver.search.SearchTuning.SPARE_TRIPS;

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

  FleetUsage(Network network, double costWeight) {
    this.network = network;
    this.costWeight = costWeight;
    prices = new FleetPrices(network);
    hours = new double[network.scenarios][network.vehicles];
    trips = new double[network.scenarios][network.vehicles];
  }

  /** What one trip is charged, in shortfall: its cost, and its share of a scarce fleet. */
  double charge(int s, int v, int from, int to) {
    return costWeight * network.tripCost(s, v, network.travelHours(s, v, from, to))
        + prices.ofTrip(s, v, from, to);
  }

  double charge(Consignment consignment) {
    double total = 0;
    for (Consignment.Leg leg : consignment.legs()) {
      total += leg.trips() * charge(leg.scenario(), leg.vehicle(), leg.from(), leg.to());
    }
    return total;
  }

  /** How many more such trips the fleet can make. */
  double tripsLeft(int s, int v, int from, int to) {
    Vehicle vehicle = network.vehicle(v);
    double busy = network.busyHours(s, v, from, to);
    double byHours =
        busy == 0 ? Network.MOST_TRIPS : (vehicle.hours() * (1 + Hold.SPILL) - hours[s][v]) / busy;
    return Math.floor(
        Math.min(Network.MOST_TRIPS, Math.min(byHours, vehicle.trips() - trips[s][v])));
  }

  /** Books trips, or with a count below 0 frees them. */
  void book(int s, int v, int from, int to, double count) {
    trips[s][v] += count;
    hours[s][v] += count * network.busyHours(s, v, from, to);
  }

  /** Raises the price of a type that has hardly a trip to spare, and lowers it where it has. */
  void reprice(double step, double typicalTripCharge) {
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
                vehicle.hours(),
                hours[s][v],
                SPARE_HOURS * typicalHours);
      }
    }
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
    double pressure = used <= 0 ? -1 : Math.max(-1, 1 - (limit - used) / wanted);
    return Math.max(0, price + step * pressure * (price + base));
  }
}
