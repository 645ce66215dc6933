package org.fairlift.solver.loading;

import static org.fairlift.solver.loading.LoadingTuning.WHOLE_TRIP_NOISE;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.LoadPatterns;
import org.fairlift.solver.programmes.Programme;

/** The linear programme of Gilmore and Gomory: how often to use each pattern for a lane's cargo. */
final class CuttingStock {
  /** A pattern, and its whole trips. */
  record Use(LoadPatterns.Pattern pattern, long trips) {}

  private CuttingStock() {}

  /** The uses of the fewest fractional trips, rounded down. So a few units are left to place. */
  static List<Use> solve(Hold hold, LoadPatterns patterns, double[] cargo) {
    try (Programme programme = Programme.linear()) {
      Map<Integer, MPConstraint> units = new TreeMap<>();
      double otherWeight = 0;
      double otherVolume = 0;
      for (int k = 0; k < cargo.length; k++) {
        if (patterns.isLarge(k)) {
          units.put(k, programme.row(Math.rint(cargo[k]), Math.rint(cargo[k])));
        } else {
          otherWeight += hold.weight(k) * cargo[k];
          otherVolume += hold.volume(k) * cargo[k];
        }
      }
      // Other goods go in one mix, so a pattern takes the share of them that fits both ways.
      double otherTrips = Math.max(otherWeight, otherVolume);
      MPConstraint others = programme.row(otherTrips, Programme.INFINITY);
      Map<LoadPatterns.Pattern, MPVariable> counts = new LinkedHashMap<>();
      for (LoadPatterns.Pattern pattern : patterns.all()) {
        if (units.keySet().stream().allMatch(k -> pattern.units()[k] <= Math.rint(cargo[k]))) {
          MPVariable count = programme.variable(0, Programme.INFINITY);
          programme.objective().setCoefficient(count, 1);
          units.forEach((k, row) -> row.setCoefficient(count, pattern.units()[k]));
          if (otherTrips > 0) {
            others.setCoefficient(
                count,
                otherTrips
                    * Math.min(
                        fits(pattern.weightLeft(), otherWeight),
                        fits(pattern.volumeLeft(), otherVolume)));
          }
          counts.put(pattern, count);
        }
      }
      if (!programme.solve(Deadline.none()).solved()) {
        return List.of();
      }
      return counts.entrySet().stream()
          .map(
              each ->
                  new Use(
                      each.getKey(), (long) (each.getValue().solutionValue() + WHOLE_TRIP_NOISE)))
          .filter(use -> use.trips() > 0)
          .toList();
    }
  }

  private static double fits(double room, double size) {
    return size == 0 ? Double.POSITIVE_INFINITY : room / size;
  }
}
