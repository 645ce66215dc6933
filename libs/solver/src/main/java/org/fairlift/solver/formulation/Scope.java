package org.fairlift.solver.formulation;

import java.util.List;
import org.fairlift.solver.network.Shipments;
import org.jspecify.annotations.Nullable;

/**
 * The trip variables that a {@link TransportModel} has, and how closely it models shortfall and
 * loading.
 *
 * @param near shipments that solutions will be close to, so that shortfall needs fewer pieces far
 *     from them; null to be exact everywhere
 * @param roomToStow the largest share of each trip to leave free for whole units that do not share
 *     out evenly
 */
public record Scope(List<Slot> slots, @Nullable Shipments near, double roomToStow) {
  /**
   * The room to try, from least to most, until whole units stow. Each try is a solve, so the steps
   * are wide.
   */
  public static final List<Double> ROOM_TO_STOW = List.of(0.02, 0.06, 0.15, 0.5);

  /** These slots, exactly. */
  public static Scope of(List<Slot> slots) {
    return new Scope(slots, null, 0);
  }

  public Scope withRoomToStow(double share) {
    return new Scope(slots, near, share);
  }
}
