package org.fairlift.solver.formulation;

import java.util.List;
import java.util.Optional;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/** Uses the spare room on a schedule's trips to lower its shortfall. */
public final class SpareRoom {
  private SpareRoom() {}

  /**
   * The fairest cargo for the same trips. As a simplex solution it is also free of the small errors
   * that a mixed-integer solver leaves.
   */
  public static Optional<Schedule> fill(Network network, List<Haul> hauls, Deadline deadline) {
    Schedule before = new Schedule(network, hauls);
    boolean counted = network.hasWholeUnits();
    Scope scope =
        new Scope(Slot.mixed(hauls.stream().map(Haul::lane).toList()), List.of(), null, counted);
    try (Programme programme = counted ? Programme.mixedInteger() : Programme.linear()) {
      TransportModel model = new TransportModel(network, programme, scope);
      for (int slot = 0; slot < hauls.size(); slot++) {
        model.boundTrips(slot, hauls.get(slot).trips(), hauls.get(slot).trips());
      }
      model.keepDirections(before);
      model.minimiseShortfall();
      if (counted) {
        programme.limitSearch(1e-7, "limits/totalnodes = 50");
      }
      return model.solve(deadline).solved()
          ? Optional.of(new Schedule(network, model.hauls()))
          : Optional.empty();
    }
  }

  /**
   * Hands in the hauls as they are, and with their spare room filled. Says whether one was kept.
   */
  public static boolean offer(
      Network network, List<Haul> hauls, Incumbent incumbent, Deadline deadline) {
    boolean kept = incumbent.offer(new Schedule(network, hauls));
    return fill(network, hauls, deadline).map(incumbent::offer).orElse(false) || kept;
  }
}
