package org.fairlift.solver.formulation;

import static org.fairlift.solver.formulation.FormulationTuning.ADDED_TRIPS_GAP;
import static org.fairlift.solver.formulation.FormulationTuning.BRIEF_SEARCH;
import static org.fairlift.solver.formulation.FormulationTuning.FILL_GAP;
import static org.fairlift.solver.formulation.FormulationTuning.MOST_ADDED_TRIPS;
import static org.fairlift.solver.formulation.FormulationTuning.MOST_COUNTED_HAULS;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/** Uses the spare room on a schedule's trips to lower its shortfall. */
public final class SpareRoom {
  private SpareRoom() {}

  /** Hands in the hauls as they are, and with their spare room filled. */
  public static void offer(
      Network network, List<Haul> hauls, Incumbent incumbent, Deadline deadline) {
    incumbent.offer(new Schedule(network, hauls));
    fill(network, hauls, 0, deadline).ifPresent(incumbent::offer);
  }

  /**
   * The fairest cargo for the same trips. As a simplex solution it is also free of the small errors
   * that a mixed-integer solver leaves.
   */
  public static Optional<Schedule> fill(
      Network network, List<Haul> hauls, double roomToStow, Deadline deadline) {
    return reload(network, hauls, roomToStow, 0, TransportModel::minimiseShortfall, deadline);
  }

  /** The cheapest schedule within a limit that adds a trip or two to some of the hauls. */
  public static Optional<Schedule> withMoreTrips(
      Network network, List<Haul> hauls, double roomToStow, double limit, Deadline deadline) {
    return reload(
        network, hauls, roomToStow, MOST_ADDED_TRIPS, model -> model.minimiseCost(limit), deadline);
  }

  private static Optional<Schedule> reload(
      Network network,
      List<Haul> hauls,
      double roomToStow,
      int moreTrips,
      Consumer<TransportModel> aim,
      Deadline deadline) {
    boolean counted = network.hasWholeUnits();
    if (hauls.isEmpty() || (counted && hauls.size() > MOST_COUNTED_HAULS)) {
      return Optional.empty();
    }
    Schedule loaded = new Schedule(network, hauls);
    Scope scope =
        new Scope(
            Slot.mixed(hauls.stream().map(Haul::lane).toList()),
            network.hasManyPieces() ? loaded : null,
            roomToStow);
    try (Programme programme = counted ? Programme.mixedInteger() : Programme.linearOnce()) {
      TransportModel model = new TransportModel(network, programme, scope);
      for (int slot = 0; slot < hauls.size(); slot++) {
        model.boundTrips(slot, hauls.get(slot).trips(), hauls.get(slot).trips() + moreTrips);
      }
      model.keepDirections(loaded);
      aim.accept(model);
      if (counted) {
        programme.limitSearch(moreTrips > 0 ? ADDED_TRIPS_GAP : FILL_GAP, BRIEF_SEARCH);
      }
      return model.solve(deadline).solved()
          ? Optional.of(new Schedule(network, model.hauls()))
          : Optional.empty();
    }
  }
}
