package org.fairlift.model.situation;

import java.util.List;

/**
 * A road between two centres or junctions.
 *
 * @param speedKmh the highest speed that it allows; infinite where none is known
 * @param estimated whether it was guessed from the positions of its ends
 * @param bends the points that it passes between its ends, for maps only
 * @param partOf the longer road that it is a stretch of, or empty
 */
public record Road(
    String id,
    String from,
    String to,
    double km,
    double speedKmh,
    boolean oneWay,
    boolean estimated,
    List<Position> bends,
    String partOf) {
  public Road {
    bends = List.copyOf(bends);
  }

  /** A road that is no stretch of another. */
  public Road(
      String id,
      String from,
      String to,
      double km,
      double speedKmh,
      boolean oneWay,
      boolean estimated,
      List<Position> bends) {
    this(id, from, to, km, speedKmh, oneWay, estimated, bends, "");
  }

  public Road(String id, String from, String to, double km, double speedKmh, boolean oneWay) {
    this(id, from, to, km, speedKmh, oneWay, false, List.of());
  }
}
