package org.fairlift.model.situation;

/**
 * A type of vehicle. A limit that does not apply is infinite.
 *
 * @param trips the most trips of the whole type in one road scenario
 * @param hours the most busy hours of the whole type in one road scenario
 * @param rangeKm the furthest that an aircraft can fly and come back from
 */
public record Vehicle(
    String id,
    Mode mode,
    double payloadKg,
    double volumeM3,
    double speedKmh,
    double handlingHours,
    double trips,
    double hours,
    double rangeKm,
    double costPerHour) {
  /** How a vehicle travels. */
  public enum Mode {
    ROAD,
    AIR
  }

  /** The hours that one trip is paid for. */
  public double tripHours(double travelHours) {
    return handlingHours + travelHours;
  }

  /** The hours that one trip keeps the vehicle busy, the way back included. */
  public double busyHours(double travelHours) {
    return handlingHours + 2 * travelHours;
  }
}
