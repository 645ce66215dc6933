package org.fairlift.model.advice;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/** The trips and busy hours that a plan takes of each vehicle type, in each road scenario. */
final class FleetUse implements Reachability.Allowance {
  private final Situation situation;
  private final double[][] trips;
  private final double[][] hours;

  FleetUse(Situation situation, Routes routes, Plan plan) {
    this.situation = situation;
    trips = new double[situation.vehicles().size()][situation.roadScenarios().size()];
    hours = new double[situation.vehicles().size()][situation.roadScenarios().size()];
    for (Movement movement : plan.movements()) {
      int s = situation.roadScenarioIndex(movement.scenario());
      int v = situation.vehicleIndex(movement.vehicle());
      int from = situation.centreIndex(movement.from());
      int to = situation.centreIndex(movement.to());
      double travel = routes.travelHours(s, v, from, to);
      double back = routes.returnHours(s, v, from, to);
      trips[v][s] += movement.trips();
      hours[v][s] +=
          movement.trips()
              * situation
                  .vehicles()
                  .get(v)
                  .busyHours(travel, Double.isFinite(back) ? back : travel);
    }
  }

  /** Whether the plan leaves room for this trip too. */
  @Override
  public boolean allows(int scenario, int vehicle, double busyHours) {
    Vehicle type = situation.vehicles().get(vehicle);
    return trips[vehicle][scenario] + 1 <= type.trips()
        && !Tolerance.exceeds(hours[vehicle][scenario] + busyHours, type.hours());
  }

  /** The busy hours of the type's average trip; absent where it makes none. */
  OptionalDouble hoursATrip(int vehicle) {
    double all = Arrays.stream(trips[vehicle]).sum();
    return all > 0
        ? OptionalDouble.of(Arrays.stream(hours[vehicle]).sum() / all)
        : OptionalDouble.empty();
  }
}
