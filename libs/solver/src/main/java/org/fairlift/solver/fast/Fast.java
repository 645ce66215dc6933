package org.fairlift.solver.fast;

import java.util.Set;
import java.util.TreeSet;
import org.fairlift.model.plan.Level;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.Slot;
import org.fairlift.solver.formulation.SpareRoom;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.search.Annealing;
import org.fairlift.solver.search.Geography;

/** The default method. */
public final class Fast {
  private static final int DRAFT_SWEEPS = 50;
  private static final int SWEEPS = 1000;
  private static final long LP_EFFORT = 400_000_000L;

  private final Network network;
  private final Geography geography;

  public Fast(Network network) {
    this.network = network;
    geography = new Geography(network);
  }

  /** Hands in a first schedule, quickly. */
  public void draft(Level level, Incumbent incumbent, Deadline deadline) {
    double limit = network.workingLimit(level.epsilon());
    incumbent.offer(new Annealing(network, geography, limit, 0, deadline).run(DRAFT_SWEEPS));
    if (!incumbent.meetsLimit() && network.fairness() == Fairness.PAPER) {
      roundRelaxation(level, incumbent, deadline);
    }
  }

  /**
   * Hands in the best schedule that it finds. Returns whether the limit was proved out of reach.
   */
  public boolean solve(Level level, Incumbent incumbent, Deadline deadline) {
    double limit = network.workingLimit(level.epsilon());
    incumbent.offer(new Annealing(network, geography, limit, 0, deadline.share(0.6)).run(SWEEPS));
    if (network.centres <= 70) {
      roundRelaxation(level, incumbent, deadline);
    }
    return false;
  }

  private void roundRelaxation(Level level, Incumbent incumbent, Deadline deadline) {
    double limit = network.workingLimit(level.epsilon());
    PricedLp.cheapest(network, limit, LP_EFFORT, deadline)
        .ifPresent(
            relaxed -> {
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
              if (relaxed.trips().values().stream().mapToDouble(trips -> trips).average().orElse(0)
                      > 2
                  || network.centres < 20) {
                Dive.round(network, Scope.of(Slot.mixed(lanes)), limit, 12, deadline)
                    .ifPresent(hauls -> SpareRoom.offer(network, hauls, incumbent, deadline));
              }
              incumbent.prove(
                  relaxed.optimal() && incumbent.meetsLimit() ? relaxed.cost() * (1 - 1e-4) : 0);
            });
  }
}
