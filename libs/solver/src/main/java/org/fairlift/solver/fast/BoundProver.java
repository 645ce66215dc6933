package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.BOUND_EFFORT;
import static org.fairlift.solver.fast.FastTuning.BOUND_STEPS;
import static org.fairlift.solver.fast.FastTuning.EASIER_LIMIT_SHARE;
import static org.fairlift.solver.fast.FastTuning.NARROW_GAP;
import static org.fairlift.solver.fast.FastTuning.PRICE_SEARCH_SHARE;
import static org.fairlift.solver.fast.FastTuning.RESUMED_BOUND_STEPS;
import static org.fairlift.solver.fast.FastTuning.SWEEPS_FOR_PRICES;

import java.util.Optional;
import java.util.function.Supplier;
import org.fairlift.solver.bounds.CostBound;
import org.fairlift.solver.network.BoundPrices;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/** Gives a level's best schedule its bound, from the best prices that are at hand. */
final class BoundProver {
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
      problem.relax(problem.deadline()).ifPresent(relaxed -> fromDuals(relaxed.prices()));
    }
    fromSearch();
  }

  /** A bound from the prices of a short search, with no linear programme. */
  void fromSearch() {
    tighten(Optional.empty(), () -> pricesAt(problem.limit()));
  }

  /** Climbs from the programme's duals where there are any, else from the search's prices. */
  void tighten(Optional<Prices> duals, Supplier<Prices> searched) {
    boolean fairest = problem.level().fairest();
    if (incumbent.best().isEmpty()
        || incumbent.isWithin(NARROW_GAP)
        || !(incumbent.meetsLimit() || fairest)) {
      return;
    }
    // At the fairest level the search gives cost almost no weight, so its prices mislead.
    double easier =
        incumbent.limit() + EASIER_LIMIT_SHARE * (network.unmovedShortfall() - incumbent.limit());
    ascend(
        duals
            .filter(unused -> incumbent.meetsLimit())
            .orElseGet(() -> fairest ? pricesAt(easier) : searched.get()),
        BOUND_STEPS);
  }

  private Prices pricesAt(double limit) {
    return problem.searchBriefly(limit, SWEEPS_FOR_PRICES, PRICE_SEARCH_SHARE).prices();
  }

  private void ascend(Prices start, int steps) {
    Schedule best = incumbent.best().orElseThrow();
    if (best.cost() > 0) {
      prove(new CostBound(network, best, network.workingLimit(incumbent.limit()), start), steps);
    }
  }

  /** A bound from the prices of one for nearly the same situation. */
  void resume(BoundPrices earlier) {
    Schedule best = incumbent.best().orElseThrow();
    prove(
        CostBound.resuming(network, best, network.workingLimit(incumbent.limit()), earlier),
        RESUMED_BOUND_STEPS);
  }

  private void prove(CostBound ascent, int steps) {
    double bound = ascent.prove(steps, BOUND_EFFORT, problem.deadline());
    incumbent.prove(bound, ascent.prices());
  }
}
