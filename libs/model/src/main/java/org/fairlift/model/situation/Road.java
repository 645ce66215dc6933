package org.fairlift.model.situation;

import java.util.List;

/**
 * A road between two centres or junctions.
 *
 * @param speedKmh the highest speed that it allows; infinite where none is known
 * @param estimated whether it was guessed from the positions of its ends
 * @param bends the points that it passes between its ends, for maps only
 */
public record Road(
    String id,
    String from,
    String to,
    double km,
    double speedKmh,
    boolean oneWay,
    boolean estimated,
    List<Position> bends) {
  public Road {
    bends = List.copyOf(bends);
  }

  public Road(String id, String from, String to, double km, double speedKmh, boolean oneWay) {
    this(id, from, to, km, speedKmh, oneWay, false, List.of());
  }
}
