package org.fairlift.solver.schedules;

import static org.fairlift.solver.schedules.ScheduleTuning.SAME_COST_NOISE;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.solver.network.BoundPrices;
import org.fairlift.solver.network.BrokenBound;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The best schedule so far for one level: the cheapest within its limit, or failing that the
 * fairest. Every method hands its schedules in here, and none is kept unless the checker passes it.
 */
public final class Incumbent {
  private static final System.Logger LOG = System.getLogger(Incumbent.class.getName());

  private final Network network;
  private final PlanChecker checker;
  private final double epsilon;
  private @Nullable Schedule best;
  private double bound;
  private @Nullable BoundPrices boundPrices;

  public Incumbent(Network network, double epsilon) {
    this.network = network;
    this.epsilon = epsilon;
    checker = new PlanChecker(network.situation(), network.fairness(), network.routes());
  }

  /** Keeps the schedule if it is valid and the best so far, and says whether it did. */
  public boolean offer(Schedule schedule) {
    if (best != null && !isBetter(schedule, best)) {
      return false;
    }
    return keepIfValid(schedule);
  }

  /**
   * Keeps a valid schedule that is a little less fair than the best, unless it breaks a limit that
   * the best keeps. A bound that was proved for a lower limit is given up.
   */
  public boolean settleFor(Schedule schedule) {
    boolean met = meetsLimit();
    if ((met && !network.keeps(schedule.shortfall(), epsilon)) || !keepIfValid(schedule)) {
      return false;
    }
    bound = met ? bound : 0;
    return true;
  }

  private boolean keepIfValid(Schedule schedule) {
    // The checker knows nothing of first deliveries.
    if (network.fairness() == Fairness.PROPORTIONAL
        && !BrokenBound.of(network, schedule).isEmpty()) {
      return false;
    }
    List<String> faults = checker.judge(schedule.toPlan(0, Double.MAX_VALUE, 0)).faults();
    if (faults.isEmpty()) {
      best = schedule;
    } else {
      LOG.log(System.Logger.Level.DEBUG, "Passed over a schedule: {0}", faults.get(0));
    }
    return faults.isEmpty();
  }

  public Optional<Schedule> best() {
    return Optional.ofNullable(best);
  }

  /** Whether there is a schedule within the level's limit. */
  public boolean meetsLimit() {
    return best != null && network.keeps(best.shortfall(), epsilon);
  }

  /** The level's limit, or the fairest schedule's own shortfall where that misses it. */
  public double limit() {
    return best == null || meetsLimit() ? epsilon : best.shortfall();
  }

  /** Records that no plan within {@link #limit} costs less. It stays true as the limit falls. */
  public void prove(double costBound) {
    bound = Math.max(bound, costBound);
  }

  /** The same, with the prices that prove it. */
  public void prove(double costBound, BoundPrices prices) {
    boundPrices = costBound >= bound ? prices : boundPrices;
    prove(costBound);
  }

  /** Those of the best bound that came with any. */
  public Optional<BoundPrices> boundPrices() {
    return Optional.ofNullable(boundPrices);
  }

  public double bound() {
    return bound;
  }

  /**
   * Whether the best schedule meets the limit and is proved to be within this share of the optimum.
   */
  public boolean isWithin(double gap) {
    return best != null && meetsLimit() && best.cost() - bound <= gap * best.cost();
  }

  private boolean isBetter(Schedule schedule, Schedule other) {
    double limit = limit();
    if (!network.keeps(schedule.shortfall(), limit)) {
      return false;
    }
    if (!meetsLimit()
        && (network.keeps(schedule.shortfall(), epsilon)
            || !network.keeps(limit, schedule.shortfall()))) {
      return true;
    }
    return schedule.cost() < other.cost() * (1 - SAME_COST_NOISE)
        || (schedule.cost() <= other.cost() * (1 + SAME_COST_NOISE)
            && schedule.shortfall() < other.shortfall());
  }
}
