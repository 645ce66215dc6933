package org.fairlift.solver.formulation;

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
  /** Beyond so many hauls, whole units take too long to count out by a mixed-integer programme. */
  private static final int MOST_COUNTED_HAULS = 400;

  private static final String BRIEFLY =
      "limits/totalnodes = 100\npresolving/maxrestarts = 0\nseparating/maxroundsroot = 3\nbranching/pscost/priority = 100000";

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
    return reload(network, hauls, roomToStow, 2, model -> model.minimiseCost(limit), deadline);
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
    Scope scope = new Scope(Slot.mixed(hauls.stream().map(Haul::lane).toList()), null, roomToStow);
    try (Programme programme = counted ? Programme.mixedInteger() : Programme.linearOnce()) {
      TransportModel model = new TransportModel(network, programme, scope);
      for (int slot = 0; slot < hauls.size(); slot++) {
        model.boundTrips(slot, hauls.get(slot).trips(), hauls.get(slot).trips() + moreTrips);
      }
      model.keepDirections(new Schedule(network, hauls));
      aim.accept(model);
      if (counted) {
        programme.limitSearch(moreTrips > 0 ? 2e-3 : 2e-4, BRIEFLY);
      }
      return model.solve(deadline).solved()
          ? Optional.of(new Schedule(network, model.hauls()))
          : Optional.empty();
    }
  }
}
