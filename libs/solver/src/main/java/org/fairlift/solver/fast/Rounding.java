package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.FAIR_GAP;
import static org.fairlift.solver.fast.FastTuning.FIRST_NEAR_MISSES;
import static org.fairlift.solver.fast.FastTuning.GOOD_ENOUGH_GAP;
import static org.fairlift.solver.fast.FastTuning.MANY_PIECES_POLISH_DIVISOR;
import static org.fairlift.solver.fast.FastTuning.MOST_LANES_TO_POLISH;
import static org.fairlift.solver.fast.FastTuning.MOST_POLISH_EFFORT;
import static org.fairlift.solver.fast.FastTuning.POLISH_EFFORT_PER_PERCENT;
import static org.fairlift.solver.fast.FastTuning.POLISH_SHARE;
import static org.fairlift.solver.fast.FastTuning.PRICED_LP_SHARE;
import static org.fairlift.solver.fast.FastTuning.SMALL_GAP;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.SpareRoom;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.pricing.Relaxation;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/** Gets whole trips out of linear programmes: by diving from the priced one, and by polishing. */
final class Rounding {
  private final LevelProblem problem;
  private final Network network;
  private final Incumbent incumbent;
  private final Set<Lane> pool;

  /** The room for whole units that gave the best dive. */
  private double roomToStow;

  /**
   * It works on the pool's lanes, and adds those of the priced programme and those that it nearly
   * uses.
   */
  Rounding(LevelProblem problem, Set<Lane> pool) {
    this.problem = problem;
    this.pool = pool;
    network = problem.network();
    incumbent = problem.incumbent();
  }

  /** Hands in up to so many dives. Returns the programme's duals, if it reached the limit. */
  Optional<Prices> round(Schedule searched, int dives) {
    Relaxation relaxed =
        problem.relax(searched.hauls(), problem.deadline().share(PRICED_LP_SHARE)).orElse(null);
    if (relaxed == null
        || !relaxed.broken().isEmpty()
        || !network.keeps(relaxed.shortfall(), problem.level().epsilon())) {
      return Optional.empty();
    }
    pool.addAll(relaxed.nearMisses());
    for (Lane used : relaxed.trips().keySet()) {
      network.lanesBetween(used.from(), used.to()).stream()
          .filter(lane -> lane.scenario() == used.scenario())
          .forEach(pool::add);
    }
    if (network.hasLargeUnits()) {
      new PatternRounding(problem).round(List.copyOf(relaxed.trips().keySet()));
      new BoundProver(problem).fromDuals(relaxed.prices());
      if (incumbent.isWithin(FAIR_GAP)) {
        return Optional.of(relaxed.prices());
      }
    }
    if (!network.hasWholeUnits()
        && diveOnFewLanes(relaxed)
        && (dives == 1 || incumbent.isWithin(GOOD_ENOUGH_GAP))) {
      return Optional.of(relaxed.prices());
    }
    for (double room : Scope.ROOM_TO_STOW) {
      boolean better = dive(relaxed, room, dives);
      boolean pastTheBest = !better && roomToStow > 0;
      roomToStow = better ? room : roomToStow;
      if (pastTheBest || room >= unevenness()) {
        break;
      }
    }
    return Optional.of(relaxed.prices());
  }

  /** Improves the best schedule, with an effort that grows with its gap. */
  void polish() {
    Schedule best = incumbent.best().orElse(null);
    if (best == null
        || best.cost() == 0
        || incumbent.isWithin(network.hasLargeUnits() ? FAIR_GAP : SMALL_GAP)) {
      return;
    }
    pool.addAll(best.lanes());
    if (pool.size() > MOST_LANES_TO_POLISH) {
      return;
    }
    double percentToGain = 100 * (1 - incumbent.bound() / best.cost() - SMALL_GAP);
    long effort = Math.min(MOST_POLISH_EFFORT, (long) (percentToGain * POLISH_EFFORT_PER_PERCENT));
    effort /= network.hasManyPieces() ? MANY_PIECES_POLISH_DIVISOR : 1;
    Deadline time = problem.deadline().share(POLISH_SHARE);
    try (LaneProgramme lp =
        new LaneProgramme(
            network, pool, best, roomToStow, Math.max(best.shortfall(), problem.limit()), time)) {
      lp.keepDirections(best);
      new Polish(lp, best)
          .run(incumbent.bound() / (1 - SMALL_GAP), effort, time)
          .ifPresent(hauls -> offer(hauls, roomToStow));
    }
  }

  /** A dive on hardly more lanes than the priced programme uses: far quicker, and mostly enough. */
  private boolean diveOnFewLanes(Relaxation relaxed) {
    Set<Lane> lanes = new TreeSet<>(relaxed.trips().keySet());
    lanes.addAll(
        relaxed.nearMisses().subList(0, (int) (FIRST_NEAR_MISSES * relaxed.nearMisses().size())));
    try (LaneProgramme lp = programmeOn(lanes, relaxed, 0)) {
      if (Dive.makeWhole(lp, 0)) {
        offer(lp.hauls(), 0);
        new BoundProver(problem).fromDuals(relaxed.prices());
        return incumbent.meetsLimit();
      }
    }
    return false;
  }

  private LaneProgramme programmeOn(Set<Lane> lanes, Relaxation relaxed, double room) {
    return new LaneProgramme(
        network, lanes, (c, k) -> relaxed.net()[c][k], room, problem.limit(), problem.deadline());
  }

  /** Says whether it found a better schedule. Counting out whole units is too slow to repeat. */
  private boolean dive(Relaxation relaxed, double room, int dives) {
    Optional<Schedule> before = incumbent.best();
    try (LaneProgramme lp = programmeOn(pool, relaxed, room)) {
      int successes = 0;
      for (int attempt = 0;
          attempt < Dive.ATTEMPTS && successes < dives && !incumbent.isWithin(GOOD_ENOUGH_GAP);
          attempt++) {
        if (Dive.makeWhole(lp, attempt)) {
          successes += network.hasWholeUnits() ? dives : 1;
          offer(lp.hauls(), room);
          new BoundProver(problem).fromDuals(relaxed.prices());
        }
      }
    }
    return !incumbent.best().equals(before);
  }

  /**
   * A linear programme splits whole units. Making them whole may take a trip more here and there.
   */
  private void offer(List<Haul> hauls, double room) {
    Optional<Schedule> filled = SpareRoom.fill(network, hauls, room, problem.deadline());
    incumbent.offer(new Schedule(network, hauls));
    filled.ifPresent(incumbent::offer);
    if (network.hasWholeUnits()
        && filled
            .filter(schedule -> network.keeps(schedule.shortfall(), incumbent.limit()))
            .isEmpty()) {
      SpareRoom.withMoreTrips(
              network, hauls, room, network.workingLimit(incumbent.limit()), problem.deadline())
          .ifPresent(incumbent::offer);
    }
  }

  /** The most room that whole units could need on any trip. */
  private double unevenness() {
    double[] everything = new double[network.commodities];
    Arrays.fill(everything, 1);
    return IntStream.range(0, network.vehicles)
        .mapToDouble(v -> Stowage.unevenness(network.hold(v), everything))
        .max()
        .orElse(0);
  }
}
