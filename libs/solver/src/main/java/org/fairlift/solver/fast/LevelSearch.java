package org.fairlift.solver.fast;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.bounds.CostBound;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.SpareRoom;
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
  private static final int MOVES = 160000;

  private static final int LEAST_SWEEPS = 600;
  private static final int MOST_SWEEPS = 4000;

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
        new Annealing(network, geography, limit, 0, deadline.share(0.5)).run(sweeps, 0);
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
    try (LaneProgramme lp =
        new LaneProgramme(network, pool, (c, k) -> relaxed.net()[c][k], limit, deadline)) {
      int successes = 0;
      for (int attempt = 0;
          attempt < Dive.ATTEMPTS && successes < dives && !incumbent.isWithin(2 * SMALL_GAP);
          attempt++) {
        if (Dive.makeWhole(lp, attempt)) {
          successes += relaxed.prices().fleet.ofFleet() > 0 ? 1 : dives;
          offerFractionalCargo(lp.hauls());
          prove(relaxed.prices(), 0);
        }
      }
    }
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

  private Annealing.Result search() {
    int sweeps = Math.max(LEAST_SWEEPS, Math.min(MOST_SWEEPS, MOVES / network.centres));
    int first = Math.min(sweeps, 1000);
    Annealing.Result found =
        new Annealing(network, geography, limit, 1, deadline.share(0.75))
            .run(first, sweeps - first);
    SpareRoom.offer(network, found.schedule().hauls(), incumbent, deadline);
    pool.addAll(found.schedule().lanes());
    return found;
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
        new LaneProgramme(network, pool, best, Math.max(best.shortfall(), limit), share)) {
      lp.keepDirections(best);
      new Polish(lp, best)
          .run(incumbent.bound() / (1 - SMALL_GAP), effort, share)
          .ifPresent(this::offerFractionalCargo);
    }
  }

  /**
   * A linear programme splits whole units. Making them whole may take a trip more here and there.
   */
  private void offerFractionalCargo(List<Haul> hauls) {
    SpareRoom.offer(network, hauls, incumbent, deadline);
    if (network.hasWholeUnits() && !incumbent.meetsLimit()) {
      SpareRoom.withMoreTrips(network, hauls, limit, deadline).ifPresent(incumbent::offer);
    }
  }

  private void proveBound(Supplier<Prices> searched) {
    if (incumbent.meetsLimit() && !incumbent.isWithin(0.02)) {
      prove(relaxedPrices != null ? relaxedPrices : searched.get(), BOUND_STEPS);
    } else if (!incumbent.meetsLimit() && level.fairest() && incumbent.best().isPresent()) {
      // A search that missed its limit gave cost no weight, so its prices say nothing of cost.
      prove(
          pricesAt(incumbent.limit() + EASIER * (network.unmovedShortfall() - incumbent.limit())),
          BOUND_STEPS);
    }
  }

  private Prices pricesAt(double shortfall) {
    return new Annealing(network, geography, shortfall, 0, deadline.share(0.3))
        .run(2 * SCOUT_SWEEPS, 0)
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
