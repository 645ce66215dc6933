package org.fairlift.solver.timetable;

import static org.fairlift.solver.timetable.TimetableTuning.FIT_NOISE;
import static org.fairlift.solver.timetable.TimetableTuning.NOISE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Loadings at one store or more, and then the drops that empty the vehicle. Immutable. */
final class Tour {
  /** Whether its vehicle had this very tour in an earlier timetable. */
  final boolean kept;

  final VehicleType type;
  final Store[] stores;
  final Drop[] drops;

  /** Those of the stores, and then those of the drops. */
  final int[] centres;

  /** The hours from each of the centres to the next. */
  final double[] legs;

  /** From the start of its first loading to the end of its last drop, waiting left out. */
  final double hours;

  final double roomKg;
  final double roomM3;

  /** Takes over the arrays. Stores that no drop draws on are left out. */
  Tour(VehicleType type, Store[] loadings, Drop[] drops) {
    this(type, loadings, drops, false);
  }

  Tour(VehicleType type, Store[] loadings, Drop[] drops, boolean kept) {
    this.kept = kept;
    this.type = type;
    this.drops = drops;
    stores = loadings.length == 1 ? loadings : drawnOn(loadings, drops);
    centres = new int[stores.length + drops.length];
    for (int s = 0; s < stores.length; s++) {
      centres[s] = stores[s].centre();
    }
    double kg = 0;
    double m3 = 0;
    for (int d = 0; d < drops.length; d++) {
      centres[stores.length + d] = drops[d].centre;
      kg += drops[d].kg;
      m3 += drops[d].m3;
    }
    roomKg = type.vehicle.payloadKg() - kg;
    roomM3 = type.vehicle.volumeM3() - m3;
    legs = new double[centres.length - 1];
    double total = type.handling;
    for (int p = 0; p < legs.length; p++) {
      legs[p] = type.legs.hours(centres[p], centres[p + 1]);
      boolean sameHandling = centres[p] == centres[p + 1] && p + 1 != stores.length;
      total += legs[p] + (sameHandling ? 0 : type.handling);
    }
    hours = total;
  }

  int first() {
    return centres[0];
  }

  int last() {
    return centres[centres.length - 1];
  }

  boolean hasRoom(Goods goods) {
    return roomKg >= goods.leastKg * (1 - FIT_NOISE) - NOISE
        && roomM3 >= goods.leastM3 * (1 - FIT_NOISE) - NOISE;
  }

  boolean loadsAt(Store store) {
    for (Store own : stores) {
      if (own.index() == store.index()) {
        return true;
      }
    }
    return false;
  }

  boolean waitsForCargo() {
    for (Store store : stores) {
      if (store.release() > 0) {
        return true;
      }
    }
    return false;
  }

  /** Null where there are none. */
  @Nullable Tour withDrops(Drop[] others) {
    return others.length == 0 ? null : new Tour(type, stores, others);
  }

  /** The same at another place among the tours, where it no longer counts as kept. */
  Tour moved() {
    return kept ? new Tour(type, stores, drops) : this;
  }

  private static Store[] drawnOn(Store[] stores, Drop[] drops) {
    Store[] used = new Store[stores.length];
    int count = 0;
    for (Store store : stores) {
      for (Drop drop : drops) {
        if (drop.store.index() == store.index()) {
          used[count++] = store;
          break;
        }
      }
    }
    return count == used.length ? stores : Arrays.copyOf(used, count);
  }
}
