package org.fairlift.solver.search;

import org.fairlift.solver.network.Network;

/** The direct trips between two centres in one road scenario. Immutable. */
final class Link {
  final int scenario;
  final int from;
  final int to;

  /** By vehicle, what a trip costs; infinite where it cannot be made. */
  final double[] cost;

  /** By vehicle, what a trip takes of the fleet's hours. */
  final double[] busyHours;

  Link(Network network, int scenario, int from, int to) {
    this.scenario = scenario;
    this.from = from;
    this.to = to;
    cost = new double[network.vehicles];
    busyHours = new double[network.vehicles];
    for (int v = 0; v < cost.length; v++) {
      double travel = network.travelHours(scenario, v, from, to);
      boolean possible = travel < Double.POSITIVE_INFINITY;
      cost[v] = possible ? network.tripCost(scenario, v, travel) : Double.POSITIVE_INFINITY;
      busyHours[v] = possible ? network.busyHours(scenario, v, from, to) : 0;
    }
  }
}
