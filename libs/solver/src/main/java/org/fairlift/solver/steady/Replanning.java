package org.fairlift.solver.steady;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.fast.Fast;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Plans one level from its earlier plan. It keeps that plan if it can, else shifts cargo, else
 * changes trips. A cold solve is the yardstick, so what is kept cannot drift away from the best.
 */
public final class Replanning {
  /** The share of its gain by which the fairest level's draft may miss an aim that is ideal. */
  private static final double FAIREST_MISS = 0.05;

  /** So many tolerances fairer than its aim, a plan may have trips to spare. */
  private static final double OVERSHOOT = 5;

  /**
   * Where the fairest level misses its aim, the search gives cost almost no weight, and two solves
   * differ in it by chance. A saving must then be so many times larger to count.
   */
  private static final double FAIREST_CAUTION = 4;

  private final Network network;
  private final Fast fast;
  private final Level level;
  private final double steadiness;
  private final Deadline deadline;
  private final Remainder remainder;
  private final Promises promises;
  private final boolean followed;
  private @Nullable Incumbent coldDraft;

  public Replanning(Network network, Fast fast, Level level, Baseline baseline, Deadline deadline) {
    this.network = network;
    this.fast = fast;
    this.level = level;
    this.deadline = deadline;
    steadiness = baseline.steadiness();
    remainder = new Remainder(network, baseline);
    promises = new Promises(network, remainder.promised, false);
    followed = remainder.followed && baseline.plan().level() == level.number();
  }

  /** The earlier plan with the repairs that it needs, or failing that a cold draft. */
  public Incumbent draft() {
    return carryOver().or(this::asFairAsADraft).map(this::adopt).orElseGet(this::coldDraft);
  }

  /**
   * The draft with its bound, unless a cold solve shows that other trips are worth it. A plan whose
   * own trips have just been dispatched is not put to that test.
   *
   * @param cold runs that solve
   */
  public Incumbent settle(Supplier<Incumbent> cold) {
    Schedule kept = carryOver().orElse(null);
    if (kept != null && (followed || (kept.cost() == 0 && isWithin(kept, level.epsilon())))) {
      return proved(adopt(kept));
    }
    kept = kept == null ? asFairAsADraft().orElse(null) : kept;
    Incumbent rival = cold.get();
    Schedule best = rival.best().orElse(null);
    if (best == null || !(rival.meetsLimit() || level.fairest())) {
      return kept == null ? rival : proved(adopt(kept));
    }
    double reach = rival.limit();
    double margin = rival.meetsLimit() ? steadiness : Math.min(1, FAIREST_CAUTION * steadiness);
    boolean fairEnough = kept != null && isWithin(kept, reach + level.tolerance());
    boolean fairer =
        kept != null && !network.keeps(reach, Math.max(kept.shortfall(), level.epsilon()));
    Optional<Schedule> chosen =
        Optional.ofNullable(kept)
            .filter(plan -> fairer || (fairEnough && costsLittleMore(plan, best, margin)));
    if (chosen.isEmpty()) {
      double accepted = fairEnough ? reach : reach + level.tolerance();
      // Half the margin, so that the next report does not tip it over again.
      chosen =
          Stream.of(Amendment.Licence.REPAIR, Amendment.Licence.ECONOMISE)
              .flatMap(licence -> amend(best.lanes(), licence, reach).stream())
              .filter(plan -> isWithin(plan, accepted) && costsLittleMore(plan, best, margin / 2))
              .findFirst();
    }
    if (chosen.isEmpty()) {
      return rival;
    }
    Incumbent steady = adopt(chosen.get());
    if (steady.limit() > reach) {
      return proved(steady);
    }
    steady.prove(rival.bound());
    return steady;
  }

  private Optional<Schedule> carryOver() {
    double aim = level.epsilon();
    double miss =
        level.fairest() ? FAIREST_MISS * Math.max(0, network.unmovedShortfall() - aim) : 0;
    return carryOver(aim, aim + Math.max(level.tolerance(), miss));
  }

  /** Where the fairest level's aim is far out of reach, a cold draft shows what is not. */
  private Optional<Schedule> asFairAsADraft() {
    if (!level.fairest() || coldDraft().meetsLimit()) {
      return Optional.empty();
    }
    double reach = coldDraft().limit();
    return carryOver(reach, reach + level.tolerance());
  }

  private Optional<Schedule> carryOver(double aim, double accepted) {
    Optional<Schedule> asItWas =
        Optional.of(new Schedule(network, remainder.hauls))
            .filter(plan -> remainder.lost.isEmpty() && isWithin(plan, accepted) && isValid(plan));
    if (asItWas.isPresent()) {
      return asItWas.map(this::withoutSpareTrips);
    }
    double promised = promises.shortfall();
    if (followed && promised <= accepted) {
      // With the same shipments, only the scenarios that the dispatches do not fit have to adapt.
      Promises firm = new Promises(network, remainder.promised, true);
      Optional<Schedule> adapted =
          amend(firm, List.of(), Amendment.Licence.CARGO, accepted)
              .or(() -> amend(firm, draftLanes(), Amendment.Licence.REPAIR, accepted))
              .filter(plan -> isWithin(plan, accepted));
      if (adapted.isPresent()) {
        return adapted;
      }
    }
    double from = promised <= accepted ? Math.max(aim, promised) : aim;
    double limit = Math.min(accepted + from, 2 * from + level.tolerance()) / 2;
    Optional<Schedule> reloaded =
        remainder.lost.isEmpty()
            ? amend(List.of(), Amendment.Licence.CARGO, limit)
            : Optional.empty();
    return reloaded
        .filter(plan -> isWithin(plan, from + level.tolerance()))
        .or(
            () ->
                amend(draftLanes(), Amendment.Licence.REPAIR, limit)
                    .filter(plan -> isWithin(plan, accepted)))
        .or(() -> reloaded.filter(plan -> isWithin(plan, accepted)))
        .map(this::withoutSpareTrips);
  }

  /** Where needs have fallen, or other trips have met them, a draft need not wait to shed trips. */
  private Schedule withoutSpareTrips(Schedule plan) {
    if (followed || plan.cost() == 0) {
      return plan;
    }
    Schedule nothing = new Schedule(network, List.of());
    if (isWithin(nothing, level.epsilon()) && isValid(nothing)) {
      return nothing;
    }
    double spare =
        Math.max(
            OVERSHOOT * level.tolerance(),
            steadiness * (network.unmovedShortfall() - level.epsilon()));
    return plan.shortfall() >= level.epsilon() - spare
        ? plan
        : Amendment.of(
                network,
                remainder.hauls,
                promises,
                List.of(),
                Amendment.Licence.ECONOMISE,
                level.epsilon(),
                deadline)
            .filter(
                lean ->
                    isWithin(lean, level.epsilon())
                        && !costsLittleMore(plan, lean, steadiness)
                        && isValid(lean))
            .orElse(plan);
  }

  /** Where trips may be added, it is on these lanes, or between centres that had trips before. */
  private Optional<Schedule> amend(List<Lane> suggested, Amendment.Licence licence, double limit) {
    return amend(promises, suggested, licence, limit);
  }

  private Optional<Schedule> amend(
      Promises owed, List<Lane> suggested, Amendment.Licence licence, double limit) {
    Set<Lane> others = new TreeSet<>(suggested);
    if (licence != Amendment.Licence.CARGO) {
      Stream.concat(remainder.hauls.stream().map(Haul::lane), remainder.lost.stream())
          .map(lane -> List.of(lane.from(), lane.to()))
          .distinct()
          .forEach(ends -> others.addAll(network.lanesBetween(ends.get(0), ends.get(1))));
    }
    return Amendment.of(
            network, remainder.hauls, owed, others, licence, network.workingLimit(limit), deadline)
        .filter(this::isValid);
  }

  private List<Lane> draftLanes() {
    return coldDraft().best().map(Schedule::lanes).orElse(List.of());
  }

  private Incumbent coldDraft() {
    if (coldDraft == null) {
      coldDraft = adopt(new Schedule(network, List.of()), level.epsilon());
      if (!coldDraft.isWithin(0) && !deadline.passed()) {
        fast.draft(level, coldDraft, deadline);
      }
    }
    return coldDraft;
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

  private Incumbent proved(Incumbent incumbent) {
    if (!incumbent.isWithin(0) && !deadline.passed()) {
      fast.proveBound(
          new Level(level.number(), incumbent.limit(), level.fairest()), incumbent, deadline);
    }
    return incumbent;
  }

  private boolean isValid(Schedule schedule) {
    return new Incumbent(network, level.epsilon()).offer(schedule);
  }

  private boolean isWithin(Schedule schedule, double limit) {
    return network.keeps(schedule.shortfall(), limit);
  }

  private static boolean costsLittleMore(Schedule plan, Schedule other, double share) {
    return plan.cost() * (1 - share) <= other.cost() * (1 + 1e-9);
  }
}
