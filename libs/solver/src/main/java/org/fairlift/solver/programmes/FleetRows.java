package org.fairlift.solver.programmes;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.List;
import org.fairlift.solver.network.FleetPrices;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The fleet's limits in each road scenario: busy hours, and trips as in equations (44) and (45).
 */
public final class FleetRows {
  private final Network network;
  private final @Nullable MPConstraint[][] trips;
  private final @Nullable MPConstraint[][] hours;

  public FleetRows(Network network, Programme programme) {
    this.network = network;
    trips = new MPConstraint[network.scenarios][network.vehicles];
    hours = new MPConstraint[network.scenarios][network.vehicles];
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        trips[s][v] = limit(programme, Math.floor(network.vehicle(v).trips()));
        hours[s][v] = limit(programme, network.vehicle(v).hours());
      }
    }
  }

  /** Counts a variable's trips against the limits. */
  public void book(Lane lane, MPVariable variable) {
    book(lane, variable, 1);
  }

  /** The same, where each unit of the variable is so many trips: -1 for one that is withdrawn. */
  public void book(Lane lane, MPVariable variable, double tripsEach) {
    MPConstraint tripRow = trips[lane.scenario()][lane.vehicle()];
    if (tripRow != null) {
      tripRow.setCoefficient(variable, tripsEach);
    }
    MPConstraint hourRow = hours[lane.scenario()][lane.vehicle()];
    if (hourRow != null) {
      hourRow.setCoefficient(variable, tripsEach * network.busyHours(lane));
    }
  }

  /** Takes trips that are settled off the limits, which may leave those below 0. */
  public void spend(Lane lane, double count) {
    MPConstraint tripRow = trips[lane.scenario()][lane.vehicle()];
    if (tripRow != null) {
      tripRow.setUb(tripRow.ub() - count);
    }
    MPConstraint hourRow = hours[lane.scenario()][lane.vehicle()];
    if (hourRow != null) {
      hourRow.setUb(hourRow.ub() - count * network.busyHours(lane));
    }
  }

  /**
   * Lowers the limits by so many trips on each of these lanes, in place of any earlier lowering.
   */
  public void withhold(List<Lane> lanes, double tripsEach) {
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        int scenario = s;
        int vehicle = v;
        List<Lane> own =
            lanes.stream()
                .filter(lane -> lane.scenario() == scenario && lane.vehicle() == vehicle)
                .toList();
        lower(
            trips[s][v],
            Math.floor(network.vehicle(v).trips()),
            Math.floor(tripsEach * own.size()));
        lower(
            hours[s][v],
            network.vehicle(v).hours(),
            tripsEach * own.stream().mapToDouble(network::busyHours).sum());
      }
    }
  }

  /** The limits' shadow prices in a solved linear programme. */
  public FleetPrices prices() {
    FleetPrices prices = new FleetPrices(network);
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        prices.perTrip[s][v] = price(trips[s][v]);
        prices.perHour[s][v] = price(hours[s][v]);
      }
    }
    return prices;
  }

  private static @Nullable MPConstraint limit(Programme programme, double most) {
    return Double.isFinite(most) ? programme.row(-Programme.INFINITY, most) : null;
  }

  private static void lower(@Nullable MPConstraint row, double limit, double by) {
    if (row != null) {
      row.setUb(Math.max(0, limit - by));
    }
  }

  private static double price(@Nullable MPConstraint row) {
    return row == null ? 0 : Math.max(0, -row.dualValue());
  }
}
