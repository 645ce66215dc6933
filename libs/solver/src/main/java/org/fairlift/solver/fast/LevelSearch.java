package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.BEARABLE_ROWS;
import static org.fairlift.solver.fast.FastTuning.DIVES;
import static org.fairlift.solver.fast.FastTuning.DRAFT_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.FAIR_GAP;
import static org.fairlift.solver.fast.FastTuning.FAR_BEHIND;
import static org.fairlift.solver.fast.FastTuning.GOOD_ENOUGH_GAP;
import static org.fairlift.solver.fast.FastTuning.MANY_TRIPS;
import static org.fairlift.solver.fast.FastTuning.SHORT_SEARCH_SHARE;
import static org.fairlift.solver.fast.FastTuning.SHORT_SEARCH_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.SMALL_ROWS;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.search.Annealing;

/** Chooses the steps of the default method for one level, from what a short search shows. */
final class LevelSearch {
  private final LevelProblem problem;
  private final Network network;
  private final Incumbent incumbent;

  /** The lanes that any step has found promising. */
  private final Set<Lane> pool = new TreeSet<>();

  private final Rounding rounding;

  LevelSearch(LevelProblem problem) {
    this.problem = problem;
    network = problem.network();
    incumbent = problem.incumbent();
    rounding = new Rounding(problem, pool);
  }

  void draft() {
    searchAndOffer(DRAFT_SWEEPS);
    deliverDirectlyIfShort();
    if (incumbent.best().isEmpty()) {
      rounding.round(1);
    }
  }

  void run() {
    Annealing.Result found = searchAndOffer(SHORT_SEARCH_SWEEPS);
    Schedule searched = found.schedule();
    boolean manyTrips =
        searched.lanes().stream().mapToDouble(network::tripCost).sum()
            < MANY_TRIPS * searched.cost();
    boolean round = suitsRounding(manyTrips, found.fleetSpent());
    Optional<Prices> duals = round ? rounding.round(DIVES) : Optional.empty();
    if (!(round && manyTrips && searchCannotCatchUp(searched))) {
      found = new LongSearch(problem, pool).run();
    }
    deliverDirectlyIfShort();
    if (round && PricedLp.isQuick(network)) {
      rounding.polish();
    }
    new BoundProver(problem).tighten(duals, found::prices);
  }

  Annealing.Result searchAndOffer(int sweeps) {
    Annealing.Result found = problem.searchBriefly(problem.limit(), sweeps, SHORT_SEARCH_SHARE);
    incumbent.offer(found.schedule());
    pool.addAll(found.schedule().lanes());
    return found;
  }

  /** The linear programme is a poor guide to few trips, but exact where the search cannot be. */
  private boolean suitsRounding(boolean manyTrips, boolean fleetSpent) {
    if (incumbent.best().isEmpty()) {
      return true;
    }
    if (manyTrips) {
      return network.balanceRows() <= BEARABLE_ROWS;
    }
    boolean hubs = IntStream.range(0, network.centres).anyMatch(network::isHub);
    boolean small = network.balanceRows() <= SMALL_ROWS;
    return small || (PricedLp.isQuick(network) && !fleetSpent && (hubs || !incumbent.meetsLimit()));
  }

  /** Whether rounding has done so well that a longer search would not catch up. */
  private boolean searchCannotCatchUp(Schedule searched) {
    boolean farBehind =
        !network.keeps(searched.shortfall(), problem.level().epsilon())
            || searched.cost() > FAR_BEHIND * incumbent.bound();
    return incumbent.isWithin(GOOD_ENOUGH_GAP) || (incumbent.isWithin(FAIR_GAP) && farBehind);
  }

  private void deliverDirectlyIfShort() {
    if (!incumbent.meetsLimit()) {
      DirectDelivery.within(network, problem.level().epsilon(), problem.deadline())
          .ifPresent(incumbent::offer);
    }
  }
}
