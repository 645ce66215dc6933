package org.fairlift.solver.fast;

import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.search.Annealing;
import org.fairlift.solver.search.Geography;

/** One level to plan, with what its steps share. */
record LevelProblem(
    Network network, Geography geography, Level level, Incumbent incumbent, Deadline deadline) {
  /** The limit on shortfall that the steps aim for. */
  double limit() {
    return network.workingLimit(level.epsilon());
  }

  /** A short search, whose schedule is not handed in. */
  Annealing.Result searchBriefly(double limit, int sweeps, double shareOfTime) {
    return new Annealing(network, geography, limit, 0).run(sweeps, deadline.share(shareOfTime));
  }
}
