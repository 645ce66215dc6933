package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.FAIREST_CAUTION;
import static org.fairlift.solver.steady.ReplanTuning.REPAIR_MARGIN_DIVISOR;

import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Plan;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.fast.Fast;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Plans one level from its earlier plan. A cold solve, one that ignores the earlier plan, is the
 * reference, so what is kept cannot drift away from the best, nor pass over a centre whose need has
 * changed. That solve is run only where its {@link ColdEstimate} leaves the choice in doubt.
 */
public final class Replanning {
  private final Network network;
  private final Fast fast;
  private final Level level;
  private final Baseline baseline;
  private final Deadline deadline;
  private final CarriedOverPlan carried;
  private final @Nullable ColdEstimate earlier;
  private @Nullable ColdEstimate estimate;

  public Replanning(Network network, Fast fast, Level level, Baseline baseline, Deadline deadline) {
    this.network = network;
    this.fast = fast;
    this.level = level;
    this.baseline = baseline;
    this.deadline = deadline;
    carried = new CarriedOverPlan(network, fast, level, baseline, deadline);
    earlier = ColdEstimates.of(baseline.plan(), network);
    estimate = earlier;
  }

  /** The same work under another deadline, with nothing done twice. */
  public Replanning until(Deadline other) {
    Replanning next = new Replanning(network, fast, level, baseline, other);
    next.carried.takeOver(carried);
    return next;
  }

  /** The earlier plan with the repairs that it needs, or failing that a cold draft. */
  public Incumbent draft() {
    Schedule kept = carried.repaired().schedule();
    if (kept != null) {
      return adopt(kept);
    }
    estimate = null;
    Incumbent cold = carried.coldDraft();
    return cold.best()
        .map(carried::withoutResidueTrips)
        .filter(plan -> cold.meetsLimit() || level.fairest())
        .map(this::adopt)
        .orElse(cold);
  }

  /**
   * The draft with its bound, unless a cold solve shows that other trips are worth it. A plan whose
   * own trips have just been dispatched is not put to that test.
   *
   * @param cold runs that solve
   */
  public Incumbent settle(Supplier<Incumbent> cold) {
    Schedule kept = carried.repaired().schedule();
    if (kept == null) {
      return comparedWith(cold.get(), null, false);
    }
    boolean stands =
        carried.repaired().reachesAim()
            && (carried.followed || (kept.cost() == 0 && carried.needsNoTrips()));
    boolean owes = carried.owedDeliveries.mayBeOwedBy(kept);
    if (stands && !owes) {
      return proved(adopt(kept));
    }
    if (earlier != null && baseline.steadiness() > 0) {
      Schedule reference = owes ? carried.coldDraft().best().orElse(kept) : kept;
      Incumbent steady = proved(served(kept, kept, reference));
      if (stands || earlier.confirms(steady, level, margin(earlier.metLimit()))) {
        return steady;
      }
    }
    return comparedWith(cold.get(), kept, stands);
  }

  /** Lets the re-plan that starts from this plan do without a cold solve. */
  public void remember(Plan plan) {
    if (estimate != null) {
      ColdEstimates.keep(plan, estimate);
    }
  }

  /** The same for a plan that is itself the result of a cold solve. */
  public static void remember(Plan plan, Network network, Level level, Incumbent cold) {
    ColdEstimate.from(network, level, cold).ifPresent(found -> ColdEstimates.keep(plan, found));
  }

  private Incumbent comparedWith(Incumbent cold, @Nullable Schedule kept, boolean stands) {
    Schedule best = cold.best().orElse(null);
    if (best == null || !(cold.meetsLimit() || level.fairest())) {
      estimate = null;
      return kept == null ? cold : proved(adopt(kept));
    }
    Schedule chosen = kept != null && stands ? kept : steadiest(kept, best, cold);
    Incumbent steady = served(chosen, kept, best);
    estimate =
        deadline.cutWorkShort() ? null : ColdEstimate.from(network, level, cold).orElse(null);
    if (steady.limit() > cold.limit()) {
      return proved(steady);
    }
    steady.prove(cold.bound());
    return steady;
  }

  /** The chosen plan with the deliveries that the reference shows it to owe. */
  private Incumbent served(Schedule chosen, @Nullable Schedule kept, Schedule reference) {
    Schedule served = carried.withOwed(chosen, reference);
    Schedule plan = carried.withoutResidueTrips(served);
    // Of two results with one limit the cheaper is kept, which would be the draft that still owes
    // deliveries.
    boolean draftIsCheaper =
        kept != null
            && !served.equals(chosen)
            && plan.cost() > kept.cost()
            && plan.shortfall() < kept.shortfall();
    return draftIsCheaper ? adopt(plan, Math.max(0, plan.shortfall())) : adopt(plan);
  }

  /**
   * Of the kept plan, its amendments and the cold solve's best, the first that is fair and cheap
   * enough.
   */
  private Schedule steadiest(@Nullable Schedule kept, Schedule best, Incumbent coldResult) {
    double reach = coldResult.limit();
    double margin = margin(coldResult.meetsLimit());
    boolean fairEnough = kept != null && isWithin(kept, reach + level.tolerance());
    boolean fairer =
        kept != null && !network.keeps(reach, Math.max(kept.shortfall(), level.epsilon()));
    Optional<Schedule> chosen =
        Optional.ofNullable(kept)
            .filter(
                plan ->
                    fairer || (fairEnough && CarriedOverPlan.costsLittleMore(plan, best, margin)));
    if (chosen.isEmpty()) {
      double accepted = fairEnough ? reach : reach + level.tolerance();
      chosen =
          Stream.of(
                  LeastChangeProgramme.AllowedChange.REPAIR,
                  LeastChangeProgramme.AllowedChange.ECONOMISE)
              .flatMap(allowed -> carried.amend(best.lanes(), allowed, reach).stream())
              .filter(
                  plan ->
                      isWithin(plan, accepted)
                          && CarriedOverPlan.costsLittleMore(
                              plan, best, margin / REPAIR_MARGIN_DIVISOR))
              .findFirst();
    }
    return chosen.orElse(best);
  }

  /** The share of its cost that a cold plan must save. */
  private double margin(boolean meetsLimit) {
    return meetsLimit
        ? baseline.steadiness()
        : Math.min(1, FAIREST_CAUTION * baseline.steadiness());
  }

  /** A schedule beyond the aim has its own shortfall for a limit. */
  private Incumbent adopt(Schedule schedule) {
    return adopt(
        schedule, isWithin(schedule, level.epsilon()) ? level.epsilon() : schedule.shortfall());
  }

  private Incumbent adopt(Schedule schedule, double limit) {
    Incumbent incumbent = new Incumbent(network, limit);
    incumbent.offer(schedule);
    return incumbent;
  }

  /** With a bound, from the last one's prices where those still prove nearly as much. */
  private Incumbent proved(Incumbent incumbent) {
    if (incumbent.isWithin(0) || deadline.passed()) {
      return incumbent;
    }
    Level own = new Level(level.number(), incumbent.limit(), level.fairest());
    if (estimate != null) {
      fast.proveBound(own, incumbent, estimate.prices(), deadline);
    }
    if (estimate == null || estimate.isLoose(incumbent)) {
      fast.proveBound(own, incumbent, deadline);
    }
    estimate = estimate == null ? null : estimate.after(incumbent);
    return incumbent;
  }

  private boolean isWithin(Schedule schedule, double limit) {
    return network.keeps(schedule.shortfall(), limit);
  }
}
