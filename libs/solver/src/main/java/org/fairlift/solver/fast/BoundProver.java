package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.BOUND_EFFORT;
import static org.fairlift.solver.fast.FastTuning.BOUND_STEPS_BY_CENTRES;
import static org.fairlift.solver.fast.FastTuning.COMPLETING_BOUND_STEPS;
import static org.fairlift.solver.fast.FastTuning.EASIER_LIMIT_SHARE;
import static org.fairlift.solver.fast.FastTuning.LEAST_BOUND_STEPS;
import static org.fairlift.solver.fast.FastTuning.MOST_BOUND_STEPS;
import static org.fairlift.solver.fast.FastTuning.NARROW_GAP;
import static org.fairlift.solver.fast.FastTuning.PRICE_SEARCH_SHARE;
import static org.fairlift.solver.fast.FastTuning.RESUMED_BOUND_STEPS;
import static org.fairlift.solver.fast.FastTuning.SWEEPS_FOR_PRICES;

import java.util.Optional;
import java.util.function.Function;
import org.fairlift.solver.bounds.CostBound;
import org.fairlift.solver.network.BoundPrices;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.search.Annealing;

/** Gives a level's best schedule its bound, from the best prices that are at hand. */
final class BoundProver {
  /** No plan within the limit costs less than the bound. */
  record Proof(double limit, double bound, BoundPrices prices) {}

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
      ascend(best -> new CostBound(network, best, limit(), duals), 0);
    }
  }

  /** A bound with no prices at hand, for a schedule that another method found. */
  void fromScratch() {
    if (PricedLp.isQuick(network) && incumbent.meetsLimit()) {
      problem
          .relax(incumbent.best().orElseThrow().hauls(), problem.deadline())
          .ifPresent(relaxed -> fromDuals(relaxed.prices()));
    }
    fromSearch();
  }

  /** A bound from the prices of a short search, with no linear programme. */
  void fromSearch() {
    tighten(Optional.empty());
  }

  /** Climbs from the programme's duals where there are any, else from a search's prices. */
  void tighten(Optional<Prices> duals) {
    if (!isWanted()) {
      return;
    }
    if (duals.isPresent() && incumbent.meetsLimit()) {
      ascend(best -> new CostBound(network, best, limit(), duals.get()), steps());
    } else {
      Prices rough = search(incumbent.limit()).prices();
      ascend(best -> CostBound.fromRoughPrices(network, best, limit(), rough), steps());
    }
  }

  /**
   * A bound that needs no schedule, and so can be proved while one is searched for.
   *
   * @param limit the one that the schedule is expected to have
   */
  Optional<Proof> inAdvance(double limit) {
    Annealing.Result found = search(limit);
    return Optional.of(found.schedule())
        .filter(good -> good.cost() > 0)
        .map(good -> CostBound.fromRoughPrices(network, good, limit, found.prices()))
        .map(
            ascent ->
                new Proof(
                    limit,
                    ascent.prove(steps(), BOUND_EFFORT, problem.deadline()),
                    ascent.prices()));
  }

  /** Hands in that bound, or goes on from its prices where the schedule has another limit. */
  void complete(Proof proof) {
    if (proof.limit() == limit()) {
      incumbent.prove(proof.bound(), proof.prices());
    } else if (isWanted()) {
      ascend(
          best -> CostBound.resuming(network, best, limit(), proof.prices()),
          COMPLETING_BOUND_STEPS);
    }
  }

  /** A bound from the prices of one for nearly the same situation and limit. */
  void resume(BoundPrices earlier) {
    ascend(best -> CostBound.resuming(network, best, limit(), earlier), RESUMED_BOUND_STEPS);
  }

  private boolean isWanted() {
    return incumbent.best().isPresent()
        && !incumbent.isWithin(NARROW_GAP)
        && (incumbent.meetsLimit() || problem.level().fairest());
  }

  private double limit() {
    return network.workingLimit(incumbent.limit());
  }

  private int steps() {
    return Math.max(
        LEAST_BOUND_STEPS, Math.min(MOST_BOUND_STEPS, BOUND_STEPS_BY_CENTRES / network.centres));
  }

  /** At the fairest level a search gives cost almost no weight, so its prices would mislead. */
  private Annealing.Result search(double limit) {
    double easier =
        problem.level().fairest() ? EASIER_LIMIT_SHARE * (network.unmovedShortfall() - limit) : 0;
    return problem.searchBriefly(limit + easier, SWEEPS_FOR_PRICES, PRICE_SEARCH_SHARE);
  }

  private void ascend(Function<Schedule, CostBound> start, int steps) {
    Schedule best = incumbent.best().orElseThrow();
    if (best.cost() > 0) {
      CostBound ascent = start.apply(best);
      double bound = ascent.prove(steps, BOUND_EFFORT, problem.deadline());
      incumbent.prove(bound, ascent.prices());
    }
  }
}
