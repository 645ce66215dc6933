package org.fairlift.solver.fast;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.bounds.CostBound;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.SpareRoom;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.pricing.Relaxation;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.search.Annealing;
import org.fairlift.solver.search.Geography;
import org.jspecify.annotations.Nullable;

/** The steps of the default method for one level, and the choice among them. */
final class LevelSearch {
  private static final int SCOUT_SWEEPS = 100;

  /** Moves of the long search. Small situations spend them on reheating, large ones need more. */
  private static final int MOVES = 200000;

  private static final int FIRST_SWEEPS = 800;
  private static final int REHEAT_SWEEPS = 300;

  /** The share of the expected gain from spare room that a reheating counts on. */
  private static final double TRUST = 0.7;

  /** A reheating goes on from a plan that is at most this share dearer than the best. */
  private static final double DRIFT = 0.003;

  private static final int LEAST_SWEEPS = 600;
  private static final int MOST_SWEEPS = 5000;

  /**
   * Lanes have many trips where the last trip of each makes up less than this share of the cost.
   */
  private static final double MANY_TRIPS = 0.3;

  /** Balance rows up to which a linear programme takes about a second, and a minute. */
  private static final int QUICK_ROWS = 1500;

  private static final int BEARABLE_ROWS = 4000;
  private static final long LP_EFFORT = 2_000_000_000L;

  /** A proved gap at which further work is not worth the wait. */
  private static final double SMALL_GAP = 0.002;

  private static final double EASIER = 0.08;

  /**
   * The search fills its trips itself. A programme adds a tenth of a percent, too slowly beyond
   * this.
   */
  private static final int MOST_HAULS_TO_FILL = 1200;

  private static final int DIVES = 3;
  private static final long POLISH_EFFORT_PER_PERCENT = 200_000_000L;
  private static final long MOST_POLISH_EFFORT = 60_000_000L;
  private static final int BOUND_STEPS = 400;
  private static final long BOUND_EFFORT = 60_000_000L;

  private final Network network;
  private final Geography geography;
  private final Level level;
  private final Incumbent incumbent;
  private final Deadline deadline;
  private final double limit;
  private final Set<Lane> pool = new TreeSet<>();
  private @Nullable Prices relaxedPrices;

  /** The room for whole units that gave the best dive. */
  private double roomToStow;

  LevelSearch(
      Network network, Geography geography, Level level, Incumbent incumbent, Deadline deadline) {
    this.network = network;
    this.geography = geography;
    this.level = level;
    this.incumbent = incumbent;
    this.deadline = deadline;
    limit = network.workingLimit(level.epsilon());
  }

  void run() {
    Annealing.Result found = scout(SCOUT_SWEEPS);
    Schedule scouted = found.schedule();
    boolean manyTrips =
        scouted.lanes().stream().mapToDouble(network::tripCost).sum() < MANY_TRIPS * scouted.cost();
    boolean relax = suitsRelaxation(manyTrips, found.fleetSpent());
    if (relax) {
      roundRelaxation(DIVES);
    }
    boolean outdone =
        relax
            && manyTrips
            && incumbent.isWithin(0.03)
            && (incumbent.isWithin(2 * SMALL_GAP)
                || !network.keeps(scouted.shortfall(), level.epsilon())
                || scouted.cost() > 1.05 * incumbent.bound());
    if (!outdone) {
      found = search();
    }
    if (!incumbent.meetsLimit()) {
      DirectDelivery.within(network, level.epsilon(), deadline).ifPresent(incumbent::offer);
    }
    if (relax && network.balanceRows() <= QUICK_ROWS) {
      polish();
    }
    proveBound(found::prices);
  }

  /** Proves a bound, and leaves the incumbent's schedule as it is. */
  void proveBoundAlone() {
    if (network.balanceRows() <= QUICK_ROWS && incumbent.meetsLimit()) {
      PricedLp.cheapest(network, limit, LP_EFFORT, deadline)
          .ifPresent(relaxed -> prove(relaxed.prices(), 0));
    }
    proveBound(() -> pricesAt(limit));
  }

  /** A short search. */
  Annealing.Result scout(int sweeps) {
    Annealing.Result found =
        new Annealing(network, geography, limit, 0).run(sweeps, deadline.share(0.5));
    incumbent.offer(found.schedule());
    pool.addAll(found.schedule().lanes());
    return found;
  }

  /** Makes the trips of the priced linear programme whole, on its lanes and their near rivals. */
  void roundRelaxation(int dives) {
    Relaxation relaxed =
        PricedLp.cheapest(network, limit, LP_EFFORT, deadline.share(0.6)).orElse(null);
    if (relaxed == null
        || !relaxed.broken().isEmpty()
        || !network.keeps(relaxed.shortfall(), level.epsilon())) {
      return;
    }
    relaxedPrices = relaxed.prices();
    pool.addAll(relaxed.nearMisses());
    for (Lane used : relaxed.trips().keySet()) {
      network.lanesBetween(used.from(), used.to()).stream()
          .filter(lane -> lane.scenario() == used.scenario())
          .forEach(pool::add);
    }
    for (double room : Scope.ROOM_TO_STOW) {
      boolean better = dive(relaxed, room, dives);
      boolean pastTheBest = !better && roomToStow > 0;
      roomToStow = better ? room : roomToStow;
      if (pastTheBest || room >= unevenness()) {
        break;
      }
    }
  }

  /** Says whether it found a better schedule. Dives differ only where the fleet is scarce. */
  private boolean dive(Relaxation relaxed, double room, int dives) {
    Optional<Schedule> before = incumbent.best();
    try (LaneProgramme lp =
        new LaneProgramme(network, pool, (c, k) -> relaxed.net()[c][k], room, limit, deadline)) {
      int successes = 0;
      for (int attempt = 0;
          attempt < Dive.ATTEMPTS && successes < dives && !incumbent.isWithin(2 * SMALL_GAP);
          attempt++) {
        if (Dive.makeWhole(lp, attempt)) {
          successes += relaxed.prices().fleet.ofFleet() > 0 && !network.hasWholeUnits() ? 1 : dives;
          offerFractionalCargo(lp.hauls(), room);
          prove(relaxed.prices(), 0);
        }
      }
    }
    return !incumbent.best().equals(before);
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

  /** The linear programme is a poor guide to few trips, but exact where the search cannot be. */
  private boolean suitsRelaxation(boolean manyTrips, boolean fleetSpent) {
    if (incumbent.best().isEmpty()) {
      return true;
    }
    if (manyTrips) {
      return network.balanceRows() <= BEARABLE_ROWS;
    }
    boolean hubs = IntStream.range(0, network.centres).anyMatch(network::isHub);
    return network.balanceRows() <= QUICK_ROWS / 4
        || (network.balanceRows() <= QUICK_ROWS
            && !fleetSpent
            && (hubs || !incumbent.meetsLimit()));
  }

  /**
   * The long search. Filling spare room lowers shortfall a little, so each reheating aims that much
   * beyond the limit.
   */
  private Annealing.Result search() {
    int sweeps = Math.max(LEAST_SWEEPS, Math.min(MOST_SWEEPS, MOVES / network.centres));
    int reheatings = Math.max(0, sweeps - FIRST_SWEEPS) / REHEAT_SWEEPS;
    int first = sweeps - reheatings * REHEAT_SWEEPS;
    Deadline share = deadline.share(0.75);
    Annealing annealing = new Annealing(network, geography, limit, 1);
    Annealing.Result found = annealing.run(first, share.share((double) first / sweeps));
    double bonus = offerFilled(found.schedule());
    for (int left = reheatings;
        left > 0 && !incumbent.isWithin(SMALL_GAP) && !deadline.passed();
        left--) {
      Schedule before = incumbent.best().orElse(null);
      Schedule next =
          annealing.reheat(limit + TRUST * bonus, REHEAT_SWEEPS, share.share(1.0 / left));
      if (before == null || !incumbent.meetsLimit() || next.cost() < before.cost() * (1 + DRIFT)) {
        bonus = (bonus + offerFilled(next)) / 2;
        if (next.shortfall() <= incumbent.limit() + bonus) {
          annealing.settle();
        }
      }
    }
    return found;
  }

  /** Returns by how much filling its spare room lowered the schedule's shortfall. */
  private double offerFilled(Schedule schedule) {
    incumbent.offer(schedule);
    pool.addAll(schedule.lanes());
    Schedule filled =
        network.hasWholeUnits() || schedule.hauls().size() > MOST_HAULS_TO_FILL
            ? schedule
            : SpareRoom.fill(network, schedule.hauls(), 0, deadline).orElse(schedule);
    incumbent.offer(filled);
    return Math.max(0, schedule.shortfall() - filled.shortfall());
  }

  private void polish() {
    Schedule best = incumbent.best().orElse(null);
    if (best == null || incumbent.isWithin(SMALL_GAP)) {
      return;
    }
    pool.addAll(best.lanes());
    double gap = 1 - incumbent.bound() / best.cost();
    long effort =
        Math.min(MOST_POLISH_EFFORT, (long) (100 * (gap - SMALL_GAP) * POLISH_EFFORT_PER_PERCENT));
    Deadline share = deadline.share(0.8);
    try (LaneProgramme lp =
        new LaneProgramme(
            network, pool, best, roomToStow, Math.max(best.shortfall(), limit), share)) {
      lp.keepDirections(best);
      new Polish(lp, best)
          .run(incumbent.bound() / (1 - SMALL_GAP), effort, share)
          .ifPresent(hauls -> offerFractionalCargo(hauls, roomToStow));
    }
  }

  /**
   * A linear programme splits whole units. Making them whole may take a trip more here and there.
   */
  private void offerFractionalCargo(List<Haul> hauls, double room) {
    Optional<Schedule> filled = SpareRoom.fill(network, hauls, room, deadline);
    incumbent.offer(new Schedule(network, hauls));
    filled.ifPresent(incumbent::offer);
    if (network.hasWholeUnits()
        && filled
            .filter(schedule -> network.keeps(schedule.shortfall(), incumbent.limit()))
            .isEmpty()) {
      SpareRoom.withMoreTrips(
              network, hauls, room, network.workingLimit(incumbent.limit()), deadline)
          .ifPresent(incumbent::offer);
    }
  }

  private void proveBound(Supplier<Prices> searched) {
    if (incumbent.best().isEmpty()
        || incumbent.isWithin(0.02)
        || !(incumbent.meetsLimit() || level.fairest())) {
      return;
    }
    Prices start = relaxedPrices;
    if (start == null || !incumbent.meetsLimit()) {
      // At the fairest level the search gives cost almost no weight, so its prices mislead.
      start =
          level.fairest()
              ? pricesAt(
                  incumbent.limit() + EASIER * (network.unmovedShortfall() - incumbent.limit()))
              : searched.get();
    }
    prove(start, BOUND_STEPS);
  }

  private Prices pricesAt(double shortfall) {
    return new Annealing(network, geography, shortfall, 0)
        .run(2 * SCOUT_SWEEPS, deadline.share(0.3))
        .prices();
  }

  private void prove(Prices start, int steps) {
    incumbent
        .best()
        .filter(best -> best.cost() > 0 && (steps > 0 || incumbent.meetsLimit()))
        .ifPresent(
            best ->
                incumbent.prove(
                    new CostBound(network, best, network.workingLimit(incumbent.limit()), start)
                        .prove(steps, BOUND_EFFORT, deadline)));
  }
}
