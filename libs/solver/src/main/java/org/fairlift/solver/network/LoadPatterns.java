package org.fairlift.solver.network;

import static org.fairlift.solver.network.NetworkTuning.MOST_LARGE_UNITS_A_TRIP;
import static org.fairlift.solver.network.NetworkTuning.MOST_PATTERNS;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Every way to put large whole units on one trip. Units are large where so few fit that the room
 * which is left between them matters. Immutable.
 */
public final class LoadPatterns {
  /** The units of each commodity, and the shares of the trip that they leave free. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  public record Pattern(double[] units, double weightLeft, double volumeLeft) {}

  private final Hold hold;
  private final boolean[] large;
  private final List<Pattern> patterns = new ArrayList<>();

  private LoadPatterns(Hold hold, int commodities) {
    this.hold = hold;
    large = new boolean[commodities];
    for (int k = 0; k < commodities; k++) {
      large[k] =
          hold.inWholeUnits(k) && hold.carries(k) && hold.fullLoad(k) <= MOST_LARGE_UNITS_A_TRIP;
    }
    addFrom(0, new double[commodities], 1, 1);
  }

  /** Empty where fewer than two kinds of unit are large, or there are too many patterns to list. */
  static Optional<LoadPatterns> of(Hold hold, int commodities) {
    LoadPatterns all = new LoadPatterns(hold, commodities);
    return IntStream.range(0, commodities).filter(all::isLarge).count() > 1
            && all.patterns.size() <= MOST_PATTERNS
        ? Optional.of(all)
        : Optional.empty();
  }

  public boolean isLarge(int commodity) {
    return large[commodity];
  }

  /** With the empty one. */
  public List<Pattern> all() {
    return Collections.unmodifiableList(patterns);
  }

  private void addFrom(int k, double[] units, double weightLeft, double volumeLeft) {
    if (k == units.length) {
      patterns.add(new Pattern(units.clone(), Math.max(0, weightLeft), Math.max(0, volumeLeft)));
      return;
    }
    for (int n = 0;
        n <= (large[k] ? hold.fullLoad(k) : 0) && patterns.size() <= MOST_PATTERNS;
        n++) {
      double weight = weightLeft - n * hold.weight(k);
      double volume = volumeLeft - n * hold.volume(k);
      if (Math.min(weight, volume) >= -Hold.SPILL) {
        units[k] = n;
        addFrom(k + 1, units, weight, volume);
      }
    }
  }
}
