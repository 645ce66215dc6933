package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.BEARABLE_ROWS;
import static org.fairlift.solver.fast.FastTuning.DIVES;
import static org.fairlift.solver.fast.FastTuning.DRAFT_OVERSHOOT;
import static org.fairlift.solver.fast.FastTuning.DRAFT_RETRIES;
import static org.fairlift.solver.fast.FastTuning.DRAFT_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.EXPECTED_MISS;
import static org.fairlift.solver.fast.FastTuning.FAIR_GAP;
import static org.fairlift.solver.fast.FastTuning.FAR_BEHIND;
import static org.fairlift.solver.fast.FastTuning.GLANCE_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.MANY_TRIPS;
import static org.fairlift.solver.fast.FastTuning.MOST_EXPECTED_MISS;
import static org.fairlift.solver.fast.FastTuning.NO_SEARCH_GAP;
import static org.fairlift.solver.fast.FastTuning.SHORT_SEARCH_SHARE;
import static org.fairlift.solver.fast.FastTuning.SHORT_SEARCH_SWEEPS;
import static org.fairlift.solver.fast.FastTuning.SMALL_ROWS;

import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairlift.model.shortfall.Fairness;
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
    Schedule found = searchAndOffer(DRAFT_SWEEPS).schedule();
    if (network.fairness() == Fairness.PROPORTIONAL && !problem.level().fairest()) {
      aimLowerWhileShort(found);
    }
    deliverDirectlyIfShort();
    if (incumbent.best().isEmpty()) {
      rounding.round(found, 1);
    }
  }

  void run() {
    search(true);
  }

  /** The same without the bound. */
  void improve() {
    search(false);
  }

  private void search(boolean withBound) {
    Annealing.Result found = searchAndOffer(mayRoundSoon() ? SHORT_SEARCH_SWEEPS : GLANCE_SWEEPS);
    Schedule searched = found.schedule();
    boolean manyTrips =
        searched.lanes().stream().mapToDouble(network::tripCost).sum()
            < MANY_TRIPS * searched.cost();
    boolean round = suitsRounding(manyTrips, found.fleetSpent());
    boolean roundLast = round && suitsRoundingOnlyAsALastResort(manyTrips);
    round &= !roundLast;
    // With few trips on many lanes, nearly all are fractional, and a dive on more lanes is slow.
    int dives = manyTrips || network.balanceRows() <= SMALL_ROWS ? DIVES : 1;
    Optional<Prices> duals = round ? rounding.round(searched, dives) : Optional.empty();
    BoundProver prover = new BoundProver(problem);
    Optional<BoundProver.Proof> proof = Optional.empty();
    if (!(round && manyTrips && searchCannotCatchUp(searched))) {
      boolean inAdvance = withBound && duals.isEmpty();
      double expected = expectedLimit();
      proof =
          new LongSearch(problem, pool)
              .runBeside(() -> inAdvance ? prover.inAdvance(expected) : Optional.empty());
    }
    if (roundLast && !incumbent.meetsLimit()) {
      duals = rounding.round(searched, dives);
    }
    deliverDirectlyIfShort();
    if (round && PricedLp.isQuick(network)) {
      rounding.polish();
    }
    if (withBound && proof.isPresent()) {
      prover.complete(proof.get());
    } else if (withBound) {
      prover.tighten(duals);
    }
  }

  /**
   * Whether a poor short search would lead to a linear programme that a good one makes needless.
   */
  private boolean mayRoundSoon() {
    return !network.hasLargeUnits()
        && (network.fairness() == Fairness.PAPER || PricedLp.isQuick(network));
  }

  /** The level's own, unless it is the fairest and seems out of reach. */
  private double expectedLimit() {
    double miss = problem.level().fairest() ? incumbent.limit() - problem.level().epsilon() : 0;
    double gain = network.unmovedShortfall() - problem.level().epsilon();
    return problem.limit() + Math.min(EXPECTED_MISS * miss, MOST_EXPECTED_MISS * gain);
  }

  Annealing.Result searchAndOffer(int sweeps) {
    Annealing.Result found = problem.searchBriefly(problem.limit(), sweeps, SHORT_SEARCH_SHARE);
    incumbent.offer(found.schedule());
    pool.addAll(found.schedule().lanes());
    return found;
  }

  /**
   * A draft that only just misses its limit would fall back on direct delivery. Under {@code
   * proportional} that visits every centre, and costs as much as level 1.
   */
  private void aimLowerWhileShort(Schedule first) {
    double aim = problem.limit();
    Schedule last = first;
    for (int attempt = 0; attempt < DRAFT_RETRIES && !incumbent.meetsLimit(); attempt++) {
      double gain = network.unmovedShortfall() - problem.limit();
      aim -= Math.max(0, last.shortfall() - problem.limit()) + DRAFT_OVERSHOOT * gain;
      last = problem.searchBriefly(aim, DRAFT_SWEEPS, SHORT_SEARCH_SHARE).schedule();
      incumbent.offer(last);
    }
  }

  /** The linear programme is a poor guide to few trips, but exact where the search cannot be. */
  private boolean suitsRounding(boolean manyTrips, boolean fleetSpent) {
    if (incumbent.best().isEmpty()) {
      return true;
    }
    if (manyTrips) {
      return network.balanceRows() <= BEARABLE_ROWS;
    }
    boolean small = network.balanceRows() <= SMALL_ROWS;
    return small
        || (PricedLp.isQuick(network)
            && (hasHubs() || !incumbent.meetsLimit())
            && !isShortOfFleet(fleetSpent));
  }

  /**
   * With many pieces the programme is slow, so a long search gets its chance at the limit first.
   */
  private boolean suitsRoundingOnlyAsALastResort(boolean manyTrips) {
    return network.hasManyPieces() && !manyTrips && !hasHubs() && incumbent.best().isPresent();
  }

  /** A search that misses its limit spends the fleet on the last gains, however ample it is. */
  private boolean isShortOfFleet(boolean spentBySearch) {
    double limit = problem.level().epsilon();
    return spentBySearch
        && DirectDelivery.within(network, limit, problem.deadline())
            .filter(direct -> network.keeps(direct.shortfall(), limit))
            .isEmpty();
  }

  private boolean hasHubs() {
    return IntStream.range(0, network.centres).anyMatch(network::isHub);
  }

  /** Whether rounding has done so well that a longer search would not catch up. */
  private boolean searchCannotCatchUp(Schedule searched) {
    boolean farBehind =
        !network.keeps(searched.shortfall(), problem.level().epsilon())
            || searched.cost() > FAR_BEHIND * incumbent.bound();
    return incumbent.isWithin(NO_SEARCH_GAP)
        || (incumbent.isWithin(FAIR_GAP) && (farBehind || network.hasLargeUnits()));
  }

  private void deliverDirectlyIfShort() {
    if (!incumbent.meetsLimit()) {
      DirectDelivery.within(network, problem.level().epsilon(), problem.deadline())
          .ifPresent(incumbent::offer);
    }
  }
}
