package org.fairlift.model.situation;

import java.time.Instant;
import org.jspecify.annotations.Nullable;

/**
 * One vehicle of the fleet.
 *
 * @param vehicle the id of its type
 * @param base the centre where it ends
 * @param at the centre where it starts
 * @param readyTime it starts no sooner; null where it is ready from the start
 * @param flownKm how far an aircraft has flown since its last fuel
 */
public record Asset(
    String id,
    String vehicle,
    String base,
    String at,
    @Nullable Instant readyTime,
    boolean outOfService,
    double flownKm) {
  /** One with full tanks. */
  public Asset(
      String id,
      String vehicle,
      String base,
      String at,
      @Nullable Instant readyTime,
      boolean outOfService) {
    this(id, vehicle, base, at, readyTime, outOfService, 0);
  }

  /** As it leaves the centre where it starts, at which it refuels if it can. */
  public double kmSinceFuel(Situation situation) {
    return refuelsAt(situation.centres().get(situation.centreIndex(at))) ? 0 : flownKm;
  }

  public boolean refuelsAt(Centre centre) {
    return centre.fuel() || centre.id().equals(base);
  }

  /** One that stands ready at its base. */
  public static Asset atBase(String id, String vehicle, String base) {
    return new Asset(id, vehicle, base, base, null, false);
  }
}
