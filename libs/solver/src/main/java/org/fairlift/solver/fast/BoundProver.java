package org.fairlift.solver.fast;

import java.util.Optional;
import java.util.function.Supplier;
import org.fairlift.solver.bounds.CostBound;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/** Gives a level's best schedule its bound, from the best prices that are at hand. */
final class BoundProver {
  private static final int STEPS = 400;
  private static final long EFFORT = 60_000_000L;
  private static final int SWEEPS_FOR_PRICES = 200;

  /** A gap that climbing would hardly narrow. */
  private static final double NARROW = 0.02;

  /** How far towards moving nothing to go for prices that suit the fairest level. */
  private static final double EASIER = 0.08;

  private final LevelProblem problem;
  private final Network network;
  private final Incumbent incumbent;

  BoundProver(LevelProblem problem) {
    this.problem = problem;
    network = problem.network();
    incumbent = problem.incumbent();
  }

  /** The linear programme's own bound. */
  void fromDuals(Prices duals) {
    if (incumbent.meetsLimit()) {
      ascend(duals, 0);
    }
  }

  /** A bound with no prices at hand, for a schedule that another method found. */
  void fromScratch() {
    if (PricedLp.isQuick(network) && incumbent.meetsLimit()) {
      PricedLp.cheapest(network, problem.limit(), problem.deadline())
          .ifPresent(relaxed -> fromDuals(relaxed.prices()));
    }
    tighten(Optional.empty(), () -> pricesAt(problem.limit()));
  }

  /** Climbs from the programme's duals where there are any, else from the search's prices. */
  void tighten(Optional<Prices> duals, Supplier<Prices> searched) {
    boolean fairest = problem.level().fairest();
    if (incumbent.best().isEmpty()
        || incumbent.isWithin(NARROW)
        || !(incumbent.meetsLimit() || fairest)) {
      return;
    }
    // At the fairest level the search gives cost almost no weight, so its prices mislead.
    double easier = incumbent.limit() + EASIER * (network.unmovedShortfall() - incumbent.limit());
    ascend(
        duals
            .filter(unused -> incumbent.meetsLimit())
            .orElseGet(() -> fairest ? pricesAt(easier) : searched.get()),
        STEPS);
  }

  private Prices pricesAt(double limit) {
    return problem.searchBriefly(limit, SWEEPS_FOR_PRICES, 0.3).prices();
  }

  private void ascend(Prices start, int steps) {
    Schedule best = incumbent.best().orElseThrow();
    if (best.cost() > 0) {
      incumbent.prove(
          new CostBound(network, best, network.workingLimit(incumbent.limit()), start)
              .prove(steps, EFFORT, problem.deadline()));
    }
  }
}
