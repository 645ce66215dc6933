package org.fairlift.solver.exact;

import static org.fairlift.solver.exact.ExactTuning.FAIREST_LEVEL_SHARE;
import static org.fairlift.solver.exact.ExactTuning.LOWEST_SHORTFALL_SHARE;

import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.Slot;
import org.fairlift.solver.formulation.SpareRoom;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.schedules.Incumbent;

/**
 * The paper's model B: a level as one mixed-integer programme over every lane. Other methods are
 * measured against it.
 */
public final class ModelB {
  private ModelB() {}

  /** Hands in what it finds. Returns whether the level's limit was proved to be out of reach. */
  public static boolean solve(
      Network network, Level level, Incumbent incumbent, Deadline deadline) {
    Scope scope = Scope.of(Slot.mixed(network.lanes().toList()));
    OneProgramme.Found found =
        OneProgramme.cheapest(
            network,
            scope,
            level.epsilon(),
            level.fairest() ? deadline.share(FAIREST_LEVEL_SHARE) : deadline);
    boolean impossible =
        found.outcome() == Programme.Outcome.INFEASIBLE
            && IntStream.range(0, network.commodities).noneMatch(network::outnumbersTrips);
    if (!found.outcome().solved() && level.fairest()) {
      offer(
          network,
          OneProgramme.fairest(network, scope, deadline.share(LOWEST_SHORTFALL_SHARE)),
          incumbent,
          deadline);
      found =
          incumbent.best().isPresent()
              ? OneProgramme.cheapest(network, scope, incumbent.limit(), deadline)
              : found;
    }
    offer(network, found, incumbent, deadline);
    incumbent.prove(incumbent.meetsLimit() || impossible ? found.bound() : 0);
    return impossible;
  }

  private static void offer(
      Network network, OneProgramme.Found found, Incumbent incumbent, Deadline deadline) {
    if (found.outcome().solved()) {
      SpareRoom.offer(network, found.hauls(), incumbent, deadline);
    }
  }
}
