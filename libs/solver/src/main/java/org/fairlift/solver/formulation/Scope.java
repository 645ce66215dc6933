package org.fairlift.solver.formulation;

import java.util.List;
import org.fairlift.solver.network.Shipments;
import org.jspecify.annotations.Nullable;

/**
 * What a transport model may choose from.
 *
 * @param near shipments that solutions will be close to, so that shortfall needs fewer pieces far
 *     from them; null to be exact everywhere
 * @param roomToStow whether to leave room on each trip for whole units that do not share out evenly
 */
public record Scope(List<Slot> slots, @Nullable Shipments near, boolean roomToStow) {
  /** These slots, exactly. */
  public static Scope of(List<Slot> slots) {
    return new Scope(slots, null, false);
  }

  public Scope withRoomToStow() {
    return new Scope(slots, near, true);
  }
}
