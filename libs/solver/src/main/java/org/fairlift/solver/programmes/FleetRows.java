package org.fairlift.solver.programmes;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import org.fairlift.solver.network.FleetPrices;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/** The fleet's limits in each road scenario: trips (equations 44 and 45) and busy hours. */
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
    forRows(lane, (row, each) -> row.setCoefficient(variable, each));
  }

  /** Takes trips that are already settled off the limits. */
  public void reserve(Lane lane, double settled) {
    forRows(lane, (row, each) -> row.setUb(row.ub() - each * settled));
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

  private void forRows(Lane lane, java.util.function.ObjDoubleConsumer<MPConstraint> action) {
    MPConstraint tripRow = trips[lane.scenario()][lane.vehicle()];
    if (tripRow != null) {
      action.accept(tripRow, 1);
    }
    MPConstraint hourRow = hours[lane.scenario()][lane.vehicle()];
    if (hourRow != null) {
      action.accept(hourRow, network.busyHours(lane));
    }
  }

  private static @Nullable MPConstraint limit(Programme programme, double most) {
    return Double.isFinite(most) ? programme.row(-Programme.INFINITY, most) : null;
  }

  private static double price(@Nullable MPConstraint row) {
    return row == null ? 0 : Math.max(0, -row.dualValue());
  }
}
