package org.fairlift.solver.schedules;

import java.util.Arrays;
import org.fairlift.solver.network.Lane;

/** The trips of one lane, and what they carry together by commodity. Never changed once made. */
@SuppressWarnings("ArrayRecordComponent")
public record Haul(Lane lane, double trips, double[] cargo) {
  /** Two hauls of one lane as one. */
  public Haul plus(Haul other) {
    double[] sum = new double[cargo.length];
    Arrays.setAll(sum, k -> cargo[k] + other.cargo[k]);
    return new Haul(lane, trips + other.trips, sum);
  }
}
