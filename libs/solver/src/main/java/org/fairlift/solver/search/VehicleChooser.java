package org.fairlift.solver.search;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/** Chooses the vehicles that carry a cargo between two centres in each scenario. */
final class VehicleChooser {
  private final Network network;
  private final Geography geography;
  private final FleetUsage fleet;
  private final boolean wholeUnits;

  /** For the cargo in hand, by vehicle: the fractional trips that it fills, and the whole ones. */
  private final double[] filled;

  private final double[] needed;
  private final double[] charge;
  private final double[] left;
  private final List<Consignment.Leg> legs = new ArrayList<>();
  private boolean recording;

  VehicleChooser(Network network, Geography geography, FleetUsage fleet) {
    this.network = network;
    this.geography = geography;
    this.fleet = fleet;
    wholeUnits = network.hasWholeUnits();
    filled = new double[network.vehicles];
    needed = new double[network.vehicles];
    charge = new double[network.vehicles];
    left = new double[network.vehicles];
  }

  /** The charge for carrying the cargo; infinite where the fleet that is left cannot. */
  double quote(int from, int to, double[] cargo) {
    for (int v = 0; v < filled.length; v++) {
      filled[v] = network.hold(v).tripsFilled(cargo);
      needed[v] =
          wholeUnits ? Stowage.tripsNeeded(network.hold(v), cargo) : Hold.wholeTrips(filled[v]);
    }
    double total = 0;
    for (int s = 0; s < network.scenarios && total < Double.POSITIVE_INFINITY; s++) {
      int[] hubs = geography.relay(s, from, to);
      total += hubs.length == 0 ? leg(s, from, to) : directOrRelayed(s, from, hubs, to);
    }
    return total;
  }

  /**
   * The cargo with the vehicles of its quote; null where the fleet that is left cannot carry it.
   */
  @Nullable Consignment consign(int from, int to, double[] cargo) {
    legs.clear();
    recording = true;
    double total = quote(from, to, cargo);
    recording = false;
    double cost = 0;
    for (Consignment.Leg leg : legs) {
      cost += leg.trips() * network.tripCost(leg.scenario(), leg.vehicle(), leg.travelHours());
      fleet.book(leg.scenario(), leg.vehicle(), leg.from(), leg.to(), -leg.trips());
    }
    return total < Double.POSITIVE_INFINITY
        ? new Consignment(from, to, cargo.clone(), legs.toArray(Consignment.Leg[]::new), cost)
        : null;
  }

  private double directOrRelayed(int s, int from, int[] hubs, int to) {
    boolean record = recording;
    recording = false;
    boolean direct = leg(s, from, to) <= relayed(s, from, hubs, to);
    recording = record;
    return direct ? leg(s, from, to) : relayed(s, from, hubs, to);
  }

  private double relayed(int s, int from, int[] hubs, int to) {
    double total = 0;
    int here = from;
    for (int hub : hubs) {
      total += leg(s, here, hub);
      here = hub;
    }
    return total + leg(s, here, to);
  }

  /** The cheapest trips of one type, or full trips of one type with the rest on another. */
  private double leg(int s, int from, int to) {
    double cheapest = Double.POSITIVE_INFINITY;
    int main = -1;
    int second = -1;
    double mainTrips = 0;
    double secondTrips = 0;
    for (int v = 0; v < filled.length; v++) {
      double travel = network.travelHours(s, v, from, to);
      left[v] = travel < Double.POSITIVE_INFINITY ? fleet.tripsLeft(s, v, from, to) : 0;
      charge[v] = left[v] > 0 ? fleet.charge(s, v, from, to) : 0;
      if (needed[v] <= left[v] && needed[v] * charge[v] < cheapest) {
        cheapest = needed[v] * charge[v];
        main = v;
        mainTrips = needed[v];
      }
    }
    // Whole units cannot be split between types by shares.
    for (int v = 0; v < filled.length && !wholeUnits; v++) {
      double full = Math.min(needed[v] - 1, left[v]);
      if (full >= 1 && full * charge[v] < cheapest && filled[v] < Double.POSITIVE_INFINITY) {
        for (int w = 0; w < filled.length; w++) {
          double more = Hold.wholeTrips((1 - full / filled[v]) * filled[w]);
          if (w != v && more <= left[w] && full * charge[v] + more * charge[w] < cheapest) {
            cheapest = full * charge[v] + more * charge[w];
            main = v;
            mainTrips = full;
            second = w;
            secondTrips = more;
          }
        }
      }
    }
    if (recording && main >= 0) {
      double share =
          second < 0 ? 1 : 1 / (1 + secondTrips / filled[second] * filled[main] / mainTrips);
      record(s, main, from, to, mainTrips, share);
      if (second >= 0) {
        record(s, second, from, to, secondTrips, 1 - share);
      }
    }
    return cheapest;
  }

  /** Trips stay booked until all legs are chosen, since two legs of a relay may use one type. */
  private void record(int s, int v, int from, int to, double trips, double share) {
    double travel = network.travelHours(s, v, from, to);
    legs.add(new Consignment.Leg(s, v, from, to, trips, share, travel));
    fleet.book(s, v, from, to, trips);
  }
}
