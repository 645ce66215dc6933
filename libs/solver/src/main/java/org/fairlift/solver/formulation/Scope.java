package org.fairlift.solver.formulation;

import java.util.List;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * What a transport model may change.
 *
 * @param settled hauls that stay as they are
 * @param near a schedule that solutions will be close to, so that shortfall needs fewer pieces far
 *     from it; null to be exact everywhere
 * @param roomToStow whether to leave room on each trip for whole units that do not share out evenly
 */
public record Scope(
    List<Slot> slots, List<Haul> settled, @Nullable Schedule near, boolean roomToStow) {
  /** These slots from scratch, exactly. */
  public static Scope of(List<Slot> slots) {
    return new Scope(slots, List.of(), null, false);
  }

  public Scope withRoomToStow() {
    return new Scope(slots, settled, near, true);
  }
}
