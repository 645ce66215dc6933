package org.fairlift.model.situation;

/**
 * The state of a road in one scenario.
 *
 * @param availability the share of the usual speed that can be kept; 0 is closed
 * @param maxPayloadKg closes the road to vehicles with a larger payload; infinite for no limit
 */
public record RoadCondition(double availability, double maxPayloadKg) {
  /** Whether the vehicle may use the road. */
  public boolean admits(Vehicle vehicle) {
    return availability > 0 && vehicle.payloadKg() <= maxPayloadKg;
  }
}
