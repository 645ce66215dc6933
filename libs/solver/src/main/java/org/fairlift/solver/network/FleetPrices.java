package org.fairlift.solver.network;

/**
 * What an hour and a trip of each vehicle type are worth beyond their cost, where they are scarce.
 */
public final class FleetPrices {
  /** By scenario and vehicle. */
  public final double[][] perHour;

  /** By scenario and vehicle. */
  public final double[][] perTrip;

  private final Network network;

  public FleetPrices(Network network) {
    this.network = network;
    perHour = new double[network.scenarios][network.vehicles];
    perTrip = new double[network.scenarios][network.vehicles];
  }

  /** The worth of the fleet that one trip takes up. */
  public double ofTrip(int scenario, int vehicle, int from, int to) {
    return perHour[scenario][vehicle] * network.busyHours(scenario, vehicle, from, to)
        + perTrip[scenario][vehicle];
  }

  /** The same for a trip whose way back takes as long as its way out. */
  public double ofTrip(int scenario, int vehicle, double travelHours) {
    return perHour[scenario][vehicle] * network.vehicle(vehicle).busyHours(travelHours)
        + perTrip[scenario][vehicle];
  }

  /** The worth of the whole fleet. */
  public double ofFleet() {
    double total = 0;
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        total += perHour[s][v] > 0 ? perHour[s][v] * network.vehicle(v).hours() : 0;
        total += perTrip[s][v] > 0 ? perTrip[s][v] * network.vehicle(v).trips() : 0;
      }
    }
    return total;
  }
}
