package org.fairlift.solver.search;

import java.util.Arrays;
import java.util.List;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.schedules.Haul;

/**
 * Cargo that goes from one centre to another in every road scenario, with the trips that carry it
 * in each. Plans made of consignments deliver the same shipments in all scenarios by construction.
 */
@SuppressWarnings("ArrayRecordComponent")
record Consignment(int from, int to, double[] cargo, Leg[] legs, double cost) {
  /** Trips of one vehicle type, with the share of the consignment that they carry. */
  record Leg(Link link, int vehicle, double trips, double share) {}

  List<Haul> hauls() {
    return Arrays.stream(legs)
        .map(
            leg ->
                new Haul(
                    new Lane(leg.link.scenario, leg.vehicle, leg.link.from, leg.link.to),
                    leg.trips,
                    Arrays.stream(cargo).map(quantity -> quantity * leg.share).toArray()))
        .toList();
  }
}
