package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.FAIREST_CAUTION;
import static org.fairlift.solver.steady.ReplanTuning.FAIREST_MISS;
import static org.fairlift.solver.steady.ReplanTuning.MOST_LANES_FOR_CHANGES;
import static org.fairlift.solver.steady.ReplanTuning.OVERSHOOT;
import static org.fairlift.solver.steady.ReplanTuning.REPAIR_MARGIN_DIVISOR;
import static org.fairlift.solver.steady.ReplanTuning.SAME_COST_NOISE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.Collectors;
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
 * changes trips. A cold solve, one that ignores the earlier plan, is the reference, so what is kept
 * cannot drift away from the best, nor pass over a centre whose need has changed.
 */
public final class Replanning {
  private final Network network;
  private final Fast fast;
  private final Level level;
  private final double steadiness;
  private final Deadline deadline;
  private final RemainingPlan remaining;
  private final PendingShipments pending;
  private final RoundingResidues residues;
  private final OwedDeliveries owedDeliveries;
  private final boolean followed;
  private @Nullable Incumbent coldDraft;

  public Replanning(Network network, Fast fast, Level level, Baseline baseline, Deadline deadline) {
    this.network = network;
    this.fast = fast;
    this.level = level;
    this.deadline = deadline;
    steadiness = baseline.steadiness();
    remaining = new RemainingPlan(network, baseline);
    pending = new PendingShipments(network, remaining.pendingNet, false);
    residues = new RoundingResidues(network);
    owedDeliveries =
        new OwedDeliveries(network, level, baseline.needChanges(), remaining.pendingNet, residues);
    followed = remaining.followed && baseline.plan().level() == level.number();
  }

  /** The earlier plan with the repairs that it needs, or failing that a cold draft. */
  public Incumbent draft() {
    return carryOver()
        .or(this::asFairAsADraft)
        .map(this::finishedAsADraft)
        .or(
            () ->
                coldDraft()
                    .best()
                    .map(this::withoutResidueTrips)
                    .filter(plan -> coldDraft().meetsLimit() || level.fairest()))
        .map(this::adopt)
        .orElseGet(this::coldDraft);
  }

  /**
   * The draft with its bound, unless a cold solve shows that other trips are worth it. A plan whose
   * own trips have just been dispatched is not put to that test.
   *
   * @param cold runs that solve
   */
  public Incumbent settle(Supplier<Incumbent> cold) {
    Optional<Schedule> carried = carryOver();
    Schedule kept = carried.or(this::asFairAsADraft).map(this::finishedAsADraft).orElse(null);
    boolean stands =
        kept != null && carried.isPresent() && (followed || (kept.cost() == 0 && needsNoTrips()));
    if (kept != null && stands && !owedDeliveries.mayBeOwedBy(kept)) {
      return proved(adopt(kept));
    }
    Incumbent coldResult = cold.get();
    Schedule best = coldResult.best().orElse(null);
    if (best == null || !(coldResult.meetsLimit() || level.fairest())) {
      return kept == null ? coldResult : proved(adopt(kept));
    }
    Schedule chosen = kept != null && stands ? kept : steadiest(kept, best, coldResult);
    Schedule served = withOwed(chosen, best);
    Schedule plan = withoutResidueTrips(served);
    // Of two results with one limit the cheaper is kept, which would be the draft that still owes
    // deliveries.
    boolean draftIsCheaper =
        kept != null
            && !served.equals(chosen)
            && plan.cost() > kept.cost()
            && plan.shortfall() < kept.shortfall();
    Incumbent steady = draftIsCheaper ? adopt(plan, Math.max(0, plan.shortfall())) : adopt(plan);
    if (steady.limit() > coldResult.limit()) {
      return proved(steady);
    }
    steady.prove(coldResult.bound());
    return steady;
  }

  /**
   * Of the kept plan, its amendments and the cold solve's best, the first that is fair and cheap
   * enough.
   */
  private Schedule steadiest(@Nullable Schedule kept, Schedule best, Incumbent coldResult) {
    double reach = coldResult.limit();
    double margin =
        coldResult.meetsLimit() ? steadiness : Math.min(1, FAIREST_CAUTION * steadiness);
    boolean fairEnough = kept != null && isWithin(kept, reach + level.tolerance());
    boolean fairer =
        kept != null && !network.keeps(reach, Math.max(kept.shortfall(), level.epsilon()));
    Optional<Schedule> chosen =
        Optional.ofNullable(kept)
            .filter(plan -> fairer || (fairEnough && costsLittleMore(plan, best, margin)));
    if (chosen.isEmpty()) {
      double accepted = fairEnough ? reach : reach + level.tolerance();
      chosen =
          Stream.of(
                  LeastChangeProgramme.AllowedChange.REPAIR,
                  LeastChangeProgramme.AllowedChange.ECONOMISE)
              .flatMap(allowed -> amend(best.lanes(), allowed, reach).stream())
              .filter(
                  plan ->
                      isWithin(plan, accepted)
                          && costsLittleMore(plan, best, margin / REPAIR_MARGIN_DIVISOR))
              .findFirst();
    }
    return chosen.orElse(best);
  }

  private Schedule finishedAsADraft(Schedule plan) {
    return withoutResidueTrips(withPressingOwed(plan));
  }

  private Schedule withPressingOwed(Schedule plan) {
    return owedDeliveries.mayNeedATripIn(plan)
        ? coldDraft().best().map(cold -> withOwed(plan, cold)).orElse(plan)
        : plan;
  }

  private Schedule withOwed(Schedule plan, Schedule cold) {
    return new OwedDeliveryRepair(network, level, owedDeliveries, plan, cold, deadline).schedule();
  }

  /**
   * Drops the new lanes that carry only rounding residues, unless a centre's bounds demand those.
   */
  private Schedule withoutResidueTrips(Schedule plan) {
    Set<Lane> planned = remaining.hauls.stream().map(Haul::lane).collect(Collectors.toSet());
    List<Haul> worthwhile =
        plan.hauls().stream()
            .filter(haul -> planned.contains(haul.lane()) || !residues.makeUpAllOf(haul))
            .toList();
    if (worthwhile.size() == plan.hauls().size()) {
      return plan;
    }
    double limit = plan.shortfall() + residues.worth();
    PendingShipments owed = PendingShipments.withOwed(network, plan, List.of());
    return Optional.of(new Schedule(network, worthwhile))
        .filter(this::isValid)
        .or(
            () ->
                LeastChangeProgramme.of(
                        network,
                        worthwhile,
                        owed,
                        List.of(),
                        LeastChangeProgramme.AllowedChange.CARGO,
                        limit,
                        deadline)
                    .filter(this::isValid))
        .filter(lean -> isWithin(lean, limit))
        .orElse(plan);
  }

  /** Whether moving nothing reaches the aim, but for rounding residues. */
  private boolean needsNoTrips() {
    return network.keeps(network.unmovedShortfall(), level.epsilon() + residues.worth());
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
        Optional.of(new Schedule(network, remaining.hauls))
            .filter(plan -> remaining.lost.isEmpty() && isValid(plan));
    // Owed deliveries come first, so that no other trip changes to make up for a centre that is
    // passed over.
    Optional<Schedule> nearlyAsItWas =
        asItWas
            .filter(plan -> isWithin(plan, accepted) || (plan.cost() == 0 && needsNoTrips()))
            .or(
                () ->
                    asItWas
                        .filter(plan -> plan.hauls().isEmpty())
                        .flatMap(nothing -> forChangedCentresAlone(nothing, accepted)))
            .or(() -> asItWas.map(this::withPressingOwed).filter(plan -> isWithin(plan, accepted)));
    if (nearlyAsItWas.isPresent()) {
      return nearlyAsItWas.map(this::withoutSpareTrips);
    }
    double pendingShortfall = pending.shortfall();
    if (followed && pendingShortfall <= accepted) {
      // With the same shipments, only the scenarios that the dispatches do not fit have to adapt.
      PendingShipments firm = new PendingShipments(network, remaining.pendingNet, true);
      Optional<Schedule> adapted =
          amend(firm, List.of(), LeastChangeProgramme.AllowedChange.CARGO, accepted)
              .or(
                  () ->
                      amend(
                          firm, draftLanes(), LeastChangeProgramme.AllowedChange.REPAIR, accepted))
              .filter(plan -> isWithin(plan, accepted));
      if (adapted.isPresent()) {
        return adapted;
      }
    }
    double from = pendingShortfall <= accepted ? Math.max(aim, pendingShortfall) : aim;
    double limit = Math.min(accepted + from, 2 * from + level.tolerance()) / 2;
    Optional<Schedule> reloaded =
        remaining.lost.isEmpty()
            ? amend(List.of(), LeastChangeProgramme.AllowedChange.CARGO, limit)
            : Optional.empty();
    return reloaded
        .filter(plan -> isWithin(plan, from + level.tolerance()))
        .or(
            () ->
                amend(draftLanes(), LeastChangeProgramme.AllowedChange.REPAIR, limit)
                    .filter(plan -> isWithin(plan, accepted)))
        .or(() -> reloaded.filter(plan -> isWithin(plan, accepted)))
        .map(this::withoutSpareTrips);
  }

  /**
   * A level that was carried out regains its aim at the centres whose need has changed, if it can.
   * A cold plan might pick any others that are as needy.
   */
  private Optional<Schedule> forChangedCentresAlone(Schedule nothing, double accepted) {
    List<OwedDeliveries.OwedDelivery> owed = owedDeliveries.inFull(nothing);
    if (owed.isEmpty()) {
      return Optional.empty();
    }
    Set<Lane> lanes = new TreeSet<>();
    for (int to :
        owed.stream().mapToInt(OwedDeliveries.OwedDelivery::centre).distinct().toArray()) {
      for (int from = 0; from < network.centres; from++) {
        lanes.addAll(network.lanesBetween(from, to));
      }
    }
    return lanes.size() > MOST_LANES_FOR_CHANGES
        ? Optional.empty()
        : amend(
                PendingShipments.withOwed(network, nothing, owed),
                List.copyOf(lanes),
                LeastChangeProgramme.AllowedChange.REPAIR,
                accepted)
            .filter(plan -> isWithin(plan, accepted));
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
        : LeastChangeProgramme.of(
                network,
                remaining.hauls,
                pending,
                List.of(),
                LeastChangeProgramme.AllowedChange.ECONOMISE,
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
  private Optional<Schedule> amend(
      List<Lane> suggested, LeastChangeProgramme.AllowedChange allowed, double limit) {
    return amend(pending, suggested, allowed, limit);
  }

  private Optional<Schedule> amend(
      PendingShipments owed,
      List<Lane> suggested,
      LeastChangeProgramme.AllowedChange allowed,
      double limit) {
    Set<Lane> others = new TreeSet<>(suggested);
    if (allowed != LeastChangeProgramme.AllowedChange.CARGO) {
      Stream.concat(remaining.hauls.stream().map(Haul::lane), remaining.lost.stream())
          .map(lane -> List.of(lane.from(), lane.to()))
          .distinct()
          .forEach(ends -> others.addAll(network.lanesBetween(ends.get(0), ends.get(1))));
    }
    return LeastChangeProgramme.of(
            network, remaining.hauls, owed, others, allowed, network.workingLimit(limit), deadline)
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
    return plan.cost() * (1 - share) <= other.cost() * (1 + SAME_COST_NOISE);
  }
}
