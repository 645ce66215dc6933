package org.fairlift.solver.network;

import java.util.Comparator;

/** Direct trips of one vehicle type from one centre to another in one road scenario. */
public record Lane(int scenario, int vehicle, int from, int to) implements Comparable<Lane> {
  private static final Comparator<Lane> ORDER =
      Comparator.comparingInt(Lane::scenario)
          .thenComparingInt(Lane::from)
          .thenComparingInt(Lane::to)
          .thenComparingInt(Lane::vehicle);

  @Override
  public int compareTo(Lane other) {
    return ORDER.compare(this, other);
  }
}
