package org.fairlift.solver.fast;

import java.util.Optional;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.pricing.Relaxation;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.search.Annealing;
import org.fairlift.solver.search.Geography;

/** One level to plan, with what its steps share. */
record LevelProblem(
    Network network, Geography geography, Level level, Incumbent incumbent, Deadline deadline) {
  /** The limit on shortfall that the steps aim for. */
  double limit() {
    return network.workingLimit(level.epsilon());
  }

  /** The priced programme. Where curves have many pieces, it expects the best schedule so far. */
  Optional<Relaxation> relax(Deadline time) {
    Schedule near = network.hasManyPieces() ? incumbent.best().orElse(null) : null;
    return PricedLp.cheapest(network, limit(), near, time);
  }

  /** A short search, whose schedule is not handed in. */
  Annealing.Result searchBriefly(double limit, int sweeps, double shareOfTime) {
    return new Annealing(network, geography, limit, 0).run(sweeps, deadline.share(shareOfTime));
  }
}
