package org.fairlift.model.situation;

/**
 * A kind of relief goods. Weight and volume are those of one unit.
 *
 * @param name what people call it; the id where it has no other name
 * @param unit the name of one unit, or empty
 * @param wholeUnits whether each trip must carry a whole number of units
 */
public record Commodity(
    String id, String name, String unit, double weightKg, double volumeM3, boolean wholeUnits) {
  /** A commodity that may be split freely. */
  public static Commodity bulk(String id, double weightKg, double volumeM3) {
    return new Commodity(id, id, "", weightKg, volumeM3, false);
  }
}
