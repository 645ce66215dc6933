package org.fairlift.solver.network;

import static org.fairlift.solver.network.NetworkTuning.RELATIVE_NOISE;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Vehicle;

/**
 * The cargo hold of one vehicle type: its capacity by weight and volume. Sizes are shares of one
 * trip, so a full load is 1.
 */
public final class Hold {
  /** Rounding noise that a load may exceed the hold by: a hundredth of what the checker allows. */
  public static final double SPILL = 1e-8;

  private final double[] weight;
  private final double[] volume;
  private final double[] fullLoad;
  private final boolean[] whole;
  private final Optional<LoadPatterns> patterns;

  Hold(Vehicle vehicle, List<Commodity> commodities) {
    int count = commodities.size();
    weight = new double[count];
    volume = new double[count];
    fullLoad = new double[count];
    whole = new boolean[count];
    for (int k = 0; k < count; k++) {
      Commodity commodity = commodities.get(k);
      double byWeight = share(commodity.weightKg(), vehicle.payloadKg());
      double byVolume = share(commodity.volumeM3(), vehicle.volumeM3());
      double most = 1 / Math.max(byWeight, byVolume);
      whole[k] = commodity.wholeUnits();
      fullLoad[k] = whole[k] ? Math.floor(most * (1 + RELATIVE_NOISE)) : most;
      weight[k] = fullLoad[k] > 0 ? byWeight : 0;
      volume[k] = fullLoad[k] > 0 ? byVolume : 0;
    }
    patterns = LoadPatterns.of(this, count);
  }

  /** Present where several kinds of large unit may share a trip. */
  public Optional<LoadPatterns> patterns() {
    return patterns;
  }

  /** The share of the payload that one unit takes. */
  public double weight(int commodity) {
    return weight[commodity];
  }

  /** The share of the volume that one unit takes. */
  public double volume(int commodity) {
    return volume[commodity];
  }

  /** The most that one trip carries of this commodity alone: 0 where not one unit fits. */
  public double fullLoad(int commodity) {
    return fullLoad[commodity];
  }

  public boolean carries(int commodity) {
    return fullLoad[commodity] > 0;
  }

  public boolean inWholeUnits(int commodity) {
    return whole[commodity];
  }

  /** The fractional trips that the cargo fills; infinite where some of it does not fit at all. */
  public double tripsFilled(double[] cargo) {
    double byWeight = 0;
    double byVolume = 0;
    double byUnits = 0;
    for (int k = 0; k < cargo.length; k++) {
      if (cargo[k] > 0) {
        byWeight += weight[k] * cargo[k];
        byVolume += volume[k] * cargo[k];
        if (whole[k] || fullLoad[k] == 0) {
          byUnits = Math.max(byUnits, cargo[k] / fullLoad[k]);
        }
      }
    }
    return Math.max(byUnits, Math.max(byWeight, byVolume));
  }

  /** The whole trips that so many fractional ones need. Even weightless cargo needs one. */
  public static double wholeTrips(double filled) {
    return Math.max(1, Math.ceil(filled * (1 - SPILL)));
  }

  private static double share(double size, double room) {
    return size == 0 ? 0 : size / room;
  }
}
