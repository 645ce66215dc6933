package org.fairlift.solver.steady;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.plan.Movement;

/**
 * The similarity of two plans: the shares of trips and of loads that they have in common. Both
 * shares are of the trips of whichever plan has more, so an added trip counts as a change too.
 *
 * @param trips the share with the same scenario, origin, destination and vehicle
 * @param loads the share that also carries the same cargo
 */
public record Likeness(double trips, double loads) {
  public static Likeness of(List<Movement> before, List<Movement> after) {
    Map<List<String>, Movement> earlier = new HashMap<>();
    before.forEach(movement -> earlier.put(lane(movement), movement));
    double sameTrips = 0;
    double sameLoads = 0;
    for (Movement movement : after) {
      Movement old = earlier.get(lane(movement));
      if (old != null) {
        int shared = Math.min(old.trips(), movement.trips());
        sameTrips += shared;
        sameLoads += carryTheSame(old, movement) ? shared : 0;
      }
    }
    double all = Math.max(count(before), count(after));
    return all == 0 ? new Likeness(1, 1) : new Likeness(sameTrips / all, sameLoads / all);
  }

  private static boolean carryTheSame(Movement one, Movement other) {
    return Stream.concat(one.cargo().keySet().stream(), other.cargo().keySet().stream())
        .noneMatch(
            id ->
                Tolerance.differs(
                    one.cargo().getOrDefault(id, 0.0) / one.trips(),
                    other.cargo().getOrDefault(id, 0.0) / other.trips()));
  }

  private static double count(List<Movement> movements) {
    return movements.stream().mapToDouble(Movement::trips).sum();
  }

  private static List<String> lane(Movement movement) {
    return List.of(movement.scenario(), movement.from(), movement.to(), movement.vehicle());
  }
}
