package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.ACCEPTED_COST_RISE;
import static org.fairlift.solver.fast.FastTuning.FIRST_COOLING_SHARE;
import static org.fairlift.solver.fast.FastTuning.FIRST_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.LEAST_FILL_GAIN;
import static org.fairlift.solver.fast.FastTuning.LEAST_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.LONG_SEARCH_MOVES;
import static org.fairlift.solver.fast.FastTuning.LONG_SEARCH_SHARE;
import static org.fairlift.solver.fast.FastTuning.MANY_PIECES_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.MOST_HAULS_TO_FILL;
import static org.fairlift.solver.fast.FastTuning.MOST_HAULS_TO_FILL_BELOW_FAIREST;
import static org.fairlift.solver.fast.FastTuning.MOST_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.REHEAT_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.SMALL_GAP;
import static org.fairlift.solver.fast.FastTuning.SPARE_ROOM_COUNTED_ON;

import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.SpareRoom;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.search.Annealing;

/**
 * Anneals at length, and reheats the best plan with what effort is left. Filling spare room lowers
 * shortfall a little, so each reheating aims that much beyond the limit.
 */
final class LongSearch {
  private final LevelProblem problem;
  private final Network network;
  private final Incumbent incumbent;
  private final Set<Lane> pool;

  /** By how much filling spare room has lowered shortfall lately. */
  private double expectedGain;

  /** Whether that is enough to be worth a programme for each reheating. */
  private boolean fillsPay;

  /** It adds the lanes of its plans to the pool. */
  LongSearch(LevelProblem problem, Set<Lane> pool) {
    this.problem = problem;
    this.pool = pool;
    network = problem.network();
    incumbent = problem.incumbent();
  }

  /** Hands in its plans. A task that leaves the incumbent alone runs beside the first cooling. */
  <T> T runBeside(Supplier<T> task) {
    int sweeps = allSweeps(network);
    int rounds = Math.max(0, sweeps - FIRST_SWEEPS) / (2 * REHEAT_SWEEPS);
    int first = sweeps - rounds * 2 * REHEAT_SWEEPS;
    Deadline time = problem.deadline().share(LONG_SEARCH_SHARE);
    Deadline firstTime =
        time.share(problem.cores().shareOfFirst(FIRST_COOLING_SHARE) * first / sweeps);
    Annealing annealing = new Annealing(network, problem.geography(), problem.limit(), 1);
    SideBySide.Both<Annealing.Result, T> both =
        problem.cores().run(() -> annealing.run(first, firstTime), task);
    Annealing.Result found = both.first();
    expectedGain = offer(found.schedule(), filled(found.schedule()));
    fillsPay =
        expectedGain * found.prices().ofShortfall > LEAST_FILL_GAIN * found.schedule().cost();
    if (rounds > 0) {
      reheat(annealing, annealing.twin(2), rounds, time);
    }
    return both.second();
  }

  /** Two searches at a time reheat the plan that was last accepted. */
  private void reheat(Annealing one, Annealing other, int rounds, Deadline time) {
    Optional<Schedule> before = incumbent.best();
    for (int left = rounds;
        left > 0 && !incumbent.isWithin(SMALL_GAP) && !problem.deadline().passed();
        left--) {
      double aim = problem.limit() + (fillsPay ? SPARE_ROOM_COUNTED_ON * expectedGain : 0);
      Deadline round = time.share(1.0 / left);
      Deadline firstTime = round.share(problem.cores().shareOfFirst(0.5));
      SideBySide.Both<Schedule, Schedule> next =
          problem
              .cores()
              .run(
                  () -> one.reheat(aim, REHEAT_SWEEPS, firstTime),
                  () -> other.reheat(aim, REHEAT_SWEEPS, round));
      boolean second = isBetter(next.second(), next.first(), aim);
      if (accept(second ? next.second() : next.first())) {
        (second ? other : one).settleWith(second ? one : other);
      }
    }
    if (!fillsPay && !incumbent.best().equals(before)) {
      incumbent.best().flatMap(this::filled).ifPresent(incumbent::offer);
    }
  }

  private static boolean isBetter(Schedule one, Schedule other, double limit) {
    return Math.max(one.shortfall(), other.shortfall()) <= limit
        ? one.cost() < other.cost()
        : one.shortfall() < other.shortfall();
  }

  /** Hands the schedule in, unless it is clearly dearer, and says whether to go on from it. */
  private boolean accept(Schedule next) {
    if (incumbent.meetsLimit()
        && next.cost() >= incumbent.best().orElseThrow().cost() * (1 + ACCEPTED_COST_RISE)) {
      return false;
    }
    expectedGain = (expectedGain + offer(next, fillsPay ? filled(next) : Optional.empty())) / 2;
    return next.shortfall() <= incumbent.limit() + expectedGain;
  }

  /** For a search that is not reheated. */
  static int sweepsOfOneCooling(Network network) {
    return Math.min(allSweeps(network), FIRST_SWEEPS + REHEAT_SWEEPS);
  }

  /** The schedule with its spare room filled, where that is worth its time. */
  static Optional<Schedule> filled(Network network, Schedule schedule, Deadline deadline) {
    return network.hasWholeUnits() || schedule.hauls().size() > MOST_HAULS_TO_FILL
        ? Optional.empty()
        : SpareRoom.fill(network, schedule.hauls(), 0, deadline);
  }

  private static int allSweeps(Network network) {
    int sweeps = Math.min(MOST_SWEEPS, LONG_SEARCH_MOVES / network.centres);
    return Math.max(
        LEAST_SWEEPS, network.hasManyPieces() ? (int) (MANY_PIECES_SWEEPS * sweeps) : sweeps);
  }

  private Optional<Schedule> filled(Schedule schedule) {
    return problem.level().fairest() || schedule.hauls().size() <= MOST_HAULS_TO_FILL_BELOW_FAIREST
        ? filled(network, schedule, problem.deadline())
        : Optional.empty();
  }

  /** Returns by how much filling its spare room lowered the schedule's shortfall. */
  private double offer(Schedule schedule, Optional<Schedule> filled) {
    incumbent.offer(schedule);
    pool.addAll(schedule.lanes());
    filled.ifPresent(incumbent::offer);
    return filled.map(fairer -> Math.max(0, schedule.shortfall() - fairer.shortfall())).orElse(0.0);
  }
}
