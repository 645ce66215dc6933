package org.fairlift.solver.fast;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.TransportModel;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.schedules.Haul;

/**
 * Makes fractional trips whole. It rounds up the lanes that are closest to their next trip, solves
 * again so that cargo moves into the room just paid for, and repeats.
 */
final class Dive {
  private static final double WHOLE = 1e-6;

  private Dive() {}

  /** Whole trips on the scope's lanes within the limit, unless the fleet runs out on the way. */
  static Optional<List<Haul>> round(
      Network network, Scope scope, double limit, int batch, Deadline deadline) {
    try (Programme programme = Programme.linear()) {
      TransportModel model = new TransportModel(network, programme, scope);
      model.minimiseCost(limit);
      double[] least = new double[scope.slots().size()];
      double[] most = new double[least.length];
      Arrays.fill(most, Network.MOST_TRIPS);
      boolean solved = model.solve(deadline).solved();
      boolean careful = false;
      while (solved) {
        double[] trips = model.trips();
        List<Integer> open =
            IntStream.range(0, trips.length)
                .filter(slot -> Math.abs(trips[slot] - Math.rint(trips[slot])) > WHOLE)
                .boxed()
                .sorted(Comparator.comparingDouble(slot -> Math.ceil(trips[slot]) - trips[slot]))
                .toList();
        if (open.isEmpty()) {
          return Optional.of(model.hauls());
        }
        List<Integer> chosen = open.subList(0, careful ? 1 : 1 + open.size() / batch);
        chosen.forEach(slot -> model.boundTrips(slot, Math.ceil(trips[slot]), most[slot]));
        solved = model.solve(deadline).solved();
        for (int slot : chosen) {
          if (solved) {
            least[slot] = Math.ceil(trips[slot]);
          } else {
            most[slot] = chosen.size() == 1 ? Math.floor(trips[slot]) : most[slot];
            model.boundTrips(slot, least[slot], most[slot]);
          }
        }
        careful = !solved && chosen.size() > 1;
        solved = solved || model.solve(deadline).solved();
      }
      return Optional.empty();
    }
  }
}
