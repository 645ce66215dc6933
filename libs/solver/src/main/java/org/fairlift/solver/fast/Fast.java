package org.fairlift.solver.fast;

import java.util.Set;
import java.util.TreeSet;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.Slot;
import org.fairlift.solver.formulation.SpareRoom;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.schedules.Incumbent;

/** The default method. */
public final class Fast {
  private final Network network;

  public Fast(Network network) {
    this.network = network;
  }

  /** Hands in a first schedule, quickly. */
  public void draft(Level level, Incumbent incumbent, Deadline deadline) {
    solve(level, incumbent, deadline);
  }

  /**
   * Hands in the best schedule that it finds. Returns whether the limit was proved out of reach.
   */
  public boolean solve(Level level, Incumbent incumbent, Deadline deadline) {
    double limit = network.workingLimit(level.epsilon());
    PricedLp.cheapest(network, limit, 400_000_000L, deadline)
        .ifPresent(
            relaxed -> {
              incumbent.prove(
                  relaxed.optimal() && network.keeps(relaxed.shortfall(), level.epsilon())
                      ? relaxed.cost() * (1 - 1e-4)
                      : 0);
              Set<Lane> lanes = new TreeSet<>(relaxed.trips().keySet());
              lanes.addAll(
                  relaxed
                      .nearMisses()
                      .subList(0, Math.min(relaxed.nearMisses().size(), lanes.size())));
              relaxed
                  .trips()
                  .keySet()
                  .forEach(
                      lane ->
                          network.lanesBetween(lane.from(), lane.to()).stream()
                              .filter(other -> other.scenario() == lane.scenario())
                              .forEach(lanes::add));
              Dive.round(network, Scope.of(Slot.mixed(lanes)), limit, 12, deadline)
                  .ifPresent(hauls -> SpareRoom.offer(network, hauls, incumbent, deadline));
            });
    return false;
  }
}
