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
  private final FleetUsage fleet;
  private final boolean wholeUnits;

  /** For the cargo in hand, by vehicle: the fractional trips that it fills, and the whole ones. */
  private final double[] filled;

  private final double[] needed;
  private final double[] charge;
  private final List<Consignment.Leg> legs = new ArrayList<>();
  private boolean recording;

  VehicleChooser(Network network, FleetUsage fleet) {
    this.network = network;
    this.fleet = fleet;
    wholeUnits = network.hasWholeUnits();
    filled = new double[network.vehicles];
    needed = new double[network.vehicles];
    charge = new double[network.vehicles];
  }

  /** The charge for carrying the cargo; infinite where the fleet that is left cannot. */
  double quote(Ways ways, double[] cargo) {
    for (int v = 0; v < filled.length; v++) {
      filled[v] = network.hold(v).tripsFilled(cargo);
      needed[v] =
          wholeUnits ? Stowage.tripsNeeded(network.hold(v), cargo) : Hold.wholeTrips(filled[v]);
    }
    double total = 0;
    for (int s = 0; s < network.scenarios && total < Double.POSITIVE_INFINITY; s++) {
      Link[] relay = ways.relay[s];
      total += relay.length == 0 ? leg(ways.direct[s]) : directOrRelayed(ways.direct[s], relay);
    }
    return total;
  }

  /**
   * The cargo with the vehicles of its quote; null where the fleet that is left cannot carry it.
   */
  @Nullable Consignment consign(Ways ways, double[] cargo) {
    legs.clear();
    recording = true;
    double total = quote(ways, cargo);
    recording = false;
    double cost = 0;
    Consignment.Leg[] chosen = new Consignment.Leg[legs.size()];
    for (int n = 0; n < chosen.length; n++) {
      chosen[n] = legs.get(n);
      cost += chosen[n].trips() * chosen[n].link().cost[chosen[n].vehicle()];
      fleet.book(chosen[n], -1);
    }
    return total < Double.POSITIVE_INFINITY
        ? new Consignment(ways.direct[0].from, ways.direct[0].to, cargo.clone(), chosen, cost)
        : null;
  }

  private double directOrRelayed(Link direct, Link[] relay) {
    boolean record = recording;
    recording = false;
    double directly = leg(direct);
    double relayed = relayed(relay);
    recording = record;
    if (!record) {
      return Math.min(directly, relayed);
    }
    return directly <= relayed ? leg(direct) : relayed(relay);
  }

  private double relayed(Link[] relay) {
    double total = 0;
    for (Link link : relay) {
      total += leg(link);
    }
    return total;
  }

  /** The cheapest trips of one type, or full trips of one type with the rest on another. */
  private double leg(Link link) {
    double cheapest = Double.POSITIVE_INFINITY;
    int main = -1;
    int second = -1;
    double mainTrips = 0;
    double secondTrips = 0;
    for (int v = 0; v < filled.length; v++) {
      charge[v] = fleet.charge(link, v);
      if (needed[v] * charge[v] < cheapest && fleet.allows(link, v, needed[v])) {
        cheapest = needed[v] * charge[v];
        main = v;
        mainTrips = needed[v];
      }
    }
    // Whole units cannot be split between types by shares.
    for (int v = 0; v < filled.length && !wholeUnits; v++) {
      double full = needed[v] - 1;
      if (full < 1 || charge[v] >= cheapest || filled[v] == Double.POSITIVE_INFINITY) {
        continue;
      }
      full = fleet.allows(link, v, full) ? full : fleet.tripsLeft(link, v);
      double saved = cheapest - full * charge[v];
      for (int w = 0; w < filled.length && full >= 1; w++) {
        if (w != v && charge[w] < saved) {
          double more = Hold.wholeTrips((1 - full / filled[v]) * filled[w]);
          if (full * charge[v] + more * charge[w] < cheapest && fleet.allows(link, w, more)) {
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
      record(new Consignment.Leg(link, main, mainTrips, share));
      if (second >= 0) {
        record(new Consignment.Leg(link, second, secondTrips, 1 - share));
      }
    }
    return cheapest;
  }

  /** Trips stay booked until all legs are chosen, since two legs of a relay may use one type. */
  private void record(Consignment.Leg leg) {
    legs.add(leg);
    fleet.book(leg, 1);
  }
}
