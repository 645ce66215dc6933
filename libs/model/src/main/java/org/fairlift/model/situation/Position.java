package org.fairlift.model.situation;

/** A point on the earth, in degrees. */
public record Position(double lat, double lon) {
  private static final double EARTH_RADIUS_KM = 6371.0088;

  /** The length of the great circle to another point. */
  public double kmTo(Position other) {
    double latA = Math.toRadians(lat);
    double latB = Math.toRadians(other.lat);
    // StrictMath gives the same digits on every machine, and so the same plans.
    double along = StrictMath.sin((latB - latA) / 2);
    double across = StrictMath.sin(Math.toRadians(other.lon - lon) / 2);
    double chord = along * along + StrictMath.cos(latA) * StrictMath.cos(latB) * across * across;
    return 2 * EARTH_RADIUS_KM * StrictMath.asin(Math.sqrt(Math.min(1, chord)));
  }
}
