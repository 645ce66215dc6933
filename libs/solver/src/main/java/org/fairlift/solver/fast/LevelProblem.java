package org.fairlift.solver.fast;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.pricing.Relaxation;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.search.Annealing;
import org.fairlift.solver.search.Geography;
import org.jspecify.annotations.Nullable;

/** One level to plan, with what its steps share. */
record LevelProblem(
    Network network,
    Geography geography,
    Level level,
    Incumbent incumbent,
    Deadline deadline,
    SideBySide cores,
    SharedColumns columns) {
  /** The limit on shortfall that the steps aim for. */
  double limit() {
    return network.workingLimit(level.epsilon());
  }

  /** The priced programme, which starts from some hauls. They need not be a valid plan. */
  Optional<Relaxation> relax(List<Haul> start, Deadline time) {
    List<Haul> first = Stream.concat(start.stream(), columns.hauls(time).stream()).toList();
    return PricedLp.cheapest(network, limit(), near(), first, time);
  }

  /**
   * The shipments near which a programme needs its curves exact, or null for everywhere. With few
   * pieces, that is so for a level whose limit is in doubt.
   */
  @Nullable Schedule near() {
    boolean near = network.hasManyPieces() || (!level.fairest() && incumbent.meetsLimit());
    return near ? incumbent.best().orElse(null) : null;
  }

  /** A short search, whose schedule is not handed in. */
  Annealing.Result searchBriefly(double limit, int sweeps, double shareOfTime) {
    return new Annealing(network, geography, limit, 0).run(sweeps, deadline.share(shareOfTime));
  }
}
