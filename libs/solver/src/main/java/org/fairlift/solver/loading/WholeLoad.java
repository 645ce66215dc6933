package org.fairlift.solver.loading;

import java.util.Arrays;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.network.LoadPatterns;
import org.fairlift.solver.network.Network;

/** The most valuable load of one trip in which large units are whole. Not safe to share. */
public final class WholeLoad {
  private final Network network;

  /** For the goods that fill the room between large units. */
  private final Knapsack filler;

  private final double[] rest;

  public WholeLoad(Network network) {
    this.network = network;
    filler = Knapsack.of(network);
    rest = new double[network.commodities];
  }

  /**
   * Writes the load, and returns a worth that no load exceeds. The vehicle must have patterns.
   *
   * @param worth of a unit of each commodity
   * @param most that the trip may carry of each: 0 for those that are worth nothing
   */
  public double fill(int vehicle, double[] worth, double[] most, double[] load) {
    LoadPatterns patterns = network.hold(vehicle).patterns().orElseThrow();
    Vehicle type = network.vehicle(vehicle);
    filler.clear();
    for (int k = 0; k < load.length; k++) {
      if (most[k] > 0 && !patterns.isLarge(k)) {
        filler.offer(k, worth[k], most[k]);
      }
    }
    double best = filler.fill(type.payloadKg(), type.volumeM3(), load);
    double mostFromFiller = filler.ceiling();
    double ceiling = mostFromFiller;
    for (LoadPatterns.Pattern pattern : patterns.all()) {
      double own = worthOf(pattern.units(), worth, most);
      if (own > 0 && own + mostFromFiller > best) {
        double total =
            own
                + filler.fill(
                    left(pattern.weightLeft(), type.payloadKg()),
                    left(pattern.volumeLeft(), type.volumeM3()),
                    rest);
        ceiling = Math.max(ceiling, own + filler.ceiling());
        if (total > best) {
          best = total;
          Arrays.setAll(load, k -> pattern.units()[k] + rest[k]);
        }
      }
    }
    return ceiling;
  }

  private static double left(double share, double room) {
    return Double.isInfinite(room) ? room : share * room;
  }

  /** Not above 0 where the units are more than may be carried. */
  private static double worthOf(double[] units, double[] worth, double[] most) {
    double total = 0;
    for (int k = 0; k < units.length; k++) {
      if (units[k] > most[k]) {
        return 0;
      }
      total += units[k] * worth[k];
    }
    return total;
  }
}
