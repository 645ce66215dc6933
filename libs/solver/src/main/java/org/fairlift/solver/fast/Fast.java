package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.TINY_CENTRES;
import static org.fairlift.solver.fast.FastTuning.TINY_LANES;
import static org.fairlift.solver.fast.FastTuning.TINY_SWEEPS;

import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.exact.ModelB;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.search.Geography;

/**
 * The default method, {@code fast}: heuristics that plan one level's trips and prove a bound on its
 * cost. It rounds the priced linear programme where lanes have many trips, and anneals where they
 * have few. All effort is counted in work, so the result is the same on every run.
 */
public final class Fast {
  private final Network network;
  private final Geography geography;
  private final boolean tiny;

  public Fast(Network network) {
    this.network = network;
    geography = new Geography(network);
    tiny = network.centres <= TINY_CENTRES && network.lanes().count() <= TINY_LANES;
  }

  /** Hands in a first schedule, quickly. */
  public void draft(Level level, Incumbent incumbent, Deadline deadline) {
    new LevelSearch(new LevelProblem(network, geography, level, incumbent, deadline)).draft();
    if (incumbent.best().isEmpty() && tiny) {
      ModelB.solve(network, level, incumbent, deadline);
    }
  }

  /**
   * Hands in the best schedule that it finds. Returns whether the limit was proved out of reach.
   */
  public boolean solve(Level level, Incumbent incumbent, Deadline deadline) {
    LevelSearch search =
        new LevelSearch(new LevelProblem(network, geography, level, incumbent, deadline));
    if (tiny) {
      search.searchAndOffer(TINY_SWEEPS);
      return ModelB.solve(network, level, incumbent, deadline);
    }
    search.run();
    return false;
  }

  /** Proves a bound for a schedule that another method found. */
  public void proveBound(Level level, Incumbent incumbent, Deadline deadline) {
    new BoundProver(new LevelProblem(network, geography, level, incumbent, deadline)).fromScratch();
  }
}
