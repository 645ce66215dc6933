package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.LONG_SEARCH_SHARE;
import static org.fairlift.solver.fast.FastTuning.TINY_CENTRES;
import static org.fairlift.solver.fast.FastTuning.TINY_LANES;
import static org.fairlift.solver.fast.FastTuning.TINY_SWEEPS;

import java.util.Optional;
import java.util.function.Consumer;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.exact.ModelB;
import org.fairlift.solver.network.BoundPrices;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.search.Annealing;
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

  private final SideBySide cores;
  private final SharedColumns columns;

  /** A level uses two cores, if the machine has them. */
  public Fast(Network network) {
    this(network, Runtime.getRuntime().availableProcessors());
  }

  /** A level uses at most two of so many threads. Their number does not change its plan. */
  public Fast(Network network, int threads) {
    this.network = network;
    cores = new SideBySide(threads);
    columns = new SharedColumns(network);
    geography = new Geography(network);
    tiny =
        network.centres <= TINY_CENTRES
            && network.lanes().count() <= TINY_LANES
            && !network.hasManyPieces();
  }

  /** Hands in a first schedule, quickly. */
  public void draft(Level level, Incumbent incumbent, Deadline deadline) {
    LevelProblem problem = problem(level, incumbent, deadline);
    if (searchWithFirstDeliveries(problem, obliged -> new LevelSearch(obliged).draft())) {
      return;
    }
    new LevelSearch(problem).draft();
    if (incumbent.best().isEmpty() && tiny) {
      ModelB.solve(network, level, incumbent, deadline);
    }
  }

  /**
   * Hands in the best schedule that it finds. Returns whether the limit was proved out of reach.
   */
  public boolean solve(Level level, Incumbent incumbent, Deadline deadline) {
    return cores.onACore(() -> solve(problem(level, incumbent, deadline)));
  }

  private boolean solve(LevelProblem problem) {
    if (tiny) {
      return solveTiny(problem);
    }
    if (searchWithFirstDeliveries(problem, obliged -> new LevelSearch(obliged).improve())) {
      new BoundProver(problem).fromSearch();
    } else {
      new LevelSearch(problem).run();
    }
    return false;
  }

  /**
   * The fairest schedule that it finds for a budget, with its own shortfall for a limit. Near the
   * top of a front, a limit on shortfall says little of the cost that will come of it.
   */
  public Optional<Incumbent> fairestFor(double budget, Deadline deadline) {
    Schedule found =
        Annealing.withinBudget(network, geography, budget)
            .run(LongSearch.sweepsOfOneCooling(network), deadline.share(LONG_SEARCH_SHARE))
            .schedule();
    Incumbent fairest = new Incumbent(network, 0);
    fairest.offer(found);
    LongSearch.filled(network, found, deadline).ifPresent(fairest::offer);
    return fairest
        .best()
        .map(
            best -> {
              Level level = new Level(0, Math.max(0, best.shortfall()), true);
              Incumbent incumbent = new Incumbent(network, level.epsilon());
              incumbent.offer(best);
              new BoundProver(problem(level, incumbent, deadline)).fromSearch();
              return incumbent;
            });
  }

  /**
   * The bound must hold for every plan within the limit, so it comes from a solve without first
   * deliveries.
   */
  private boolean solveTiny(LevelProblem problem) {
    if (!searchWithFirstDeliveries(problem, Fast::solveExactly)) {
      return solveExactly(problem);
    }
    Incumbent free = new Incumbent(network, problem.level().epsilon());
    free.offer(problem.incumbent().best().orElseThrow());
    ModelB.solve(network, problem.level(), free, problem.deadline());
    problem.incumbent().prove(free.bound());
    return false;
  }

  private static boolean solveExactly(LevelProblem problem) {
    new LevelSearch(problem).searchAndOffer(TINY_SWEEPS);
    return ModelB.solve(
        problem.network(), problem.level(), problem.incumbent(), problem.deadline());
  }

  /**
   * Searches for the fairest level among the plans with {@link Network#withFirstDeliveries}, if the
   * fleet plainly has the trips for them. Says whether it did.
   */
  private boolean searchWithFirstDeliveries(LevelProblem problem, Consumer<LevelProblem> steps) {
    Level level = problem.level();
    Network obliged = level.fairest() ? network.withFirstDeliveries().orElse(null) : null;
    if (obliged == null) {
      return false;
    }
    Incumbent own = new Incumbent(obliged, level.epsilon());
    DirectDelivery.within(obliged, level.epsilon(), problem.deadline()).ifPresent(own::offer);
    if (!own.meetsLimit()) {
      return false;
    }
    steps.accept(
        new LevelProblem(
            obliged, geography, level, own, problem.deadline(), cores, new SharedColumns(obliged)));
    return problem.incumbent().offer(new Schedule(network, own.best().orElseThrow().hauls()));
  }

  /** Proves a bound for a schedule that another method found. */
  public void proveBound(Level level, Incumbent incumbent, Deadline deadline) {
    new BoundProver(problem(level, incumbent, deadline)).fromScratch();
  }

  /** The same, quickly, from the prices of a bound for nearly the same situation. */
  public void proveBound(Level level, Incumbent incumbent, BoundPrices earlier, Deadline deadline) {
    new BoundProver(problem(level, incumbent, deadline)).resume(earlier);
  }

  private LevelProblem problem(Level level, Incumbent incumbent, Deadline deadline) {
    return new LevelProblem(network, geography, level, incumbent, deadline, cores, columns);
  }
}
