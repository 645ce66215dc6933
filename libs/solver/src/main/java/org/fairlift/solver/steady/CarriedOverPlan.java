package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.FAIREST_MISS;
import static org.fairlift.solver.steady.ReplanTuning.MOST_LANES_FOR_CHANGES;
import static org.fairlift.solver.steady.ReplanTuning.OVERSHOOT;
import static org.fairlift.solver.steady.ReplanTuning.SAME_COST_NOISE;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.IntPredicate;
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
 * A level's earlier plan with the repairs that it needs. It stays as it is if it can, else its
 * cargo shifts, else its trips change.
 */
final class CarriedOverPlan {
  /**
   * @param schedule null where no repair is fair enough
   * @param reachesAim as opposed to being only as fair as a cold draft
   */
  record Repaired(@Nullable Schedule schedule, boolean reachesAim) {}

  final OwedDeliveries owedDeliveries;

  /** Whether the level's own trips have just been dispatched. */
  final boolean followed;

  private final Network network;
  private final Fast fast;
  private final Level level;
  private final double steadiness;
  private final Deadline deadline;
  private final RemainingPlan remaining;
  private final PendingShipments pending;
  private final RoundingResidues residues;
  private @Nullable Incumbent coldDraft;
  private @Nullable Repaired repaired;

  CarriedOverPlan(Network network, Fast fast, Level level, Baseline baseline, Deadline deadline) {
    this.network = network;
    this.fast = fast;
    this.level = level;
    this.deadline = deadline;
    steadiness = baseline.steadiness();
    remaining = new RemainingPlan(network, baseline);
    pending = new PendingShipments(network, remaining.pendingNet, false).at(level);
    residues = new RoundingResidues(network);
    owedDeliveries =
        new OwedDeliveries(network, level, baseline.needChanges(), remaining.pendingNet, residues);
    followed = remaining.followed && baseline.plan().level() == level.number();
  }

  /** Saves the work that another has done on the same plan, unless time cut that short. */
  void takeOver(CarriedOverPlan other) {
    if (!other.deadline.cutWorkShort()) {
      coldDraft = other.coldDraft;
      repaired = other.repaired;
    }
  }

  Repaired repaired() {
    if (repaired == null) {
      Optional<Schedule> carried = carryOver();
      repaired =
          new Repaired(
              carried.or(this::asFairAsADraft).map(this::finishedAsADraft).orElse(null),
              carried.isPresent());
    }
    return repaired;
  }

  private Schedule finishedAsADraft(Schedule plan) {
    return withoutResidueTrips(withPressingOwed(plan));
  }

  private Schedule withPressingOwed(Schedule plan) {
    return owedDeliveries.mayNeedATripIn(plan)
        ? coldDraft().best().map(cold -> withOwed(plan, cold)).orElse(plan)
        : plan;
  }

  Schedule withOwed(Schedule plan, Schedule cold) {
    return new OwedDeliveryRepair(network, level, owedDeliveries, plan, cold, deadline).schedule();
  }

  /**
   * Drops the new lanes that carry only rounding residues, unless a centre's bounds demand those.
   */
  Schedule withoutResidueTrips(Schedule plan) {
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
  boolean needsNoTrips() {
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
  Optional<Schedule> amend(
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
    double working = network.workingLimit(limit);
    Function<IntPredicate, Optional<Schedule>> into =
        free ->
            LeastChangeProgramme.into(
                    free, network, remaining.hauls, owed, others, allowed, working, deadline)
                .filter(this::isValid);
    return Optional.of(allowed)
        .filter(change -> change != LeastChangeProgramme.AllowedChange.ECONOMISE)
        .flatMap(change -> AffectedCentres.of(network, remaining.hauls, owed, others, List.of()))
        .flatMap(centres -> into.apply(centres::get))
        .filter(plan -> isWithin(plan, limit))
        .or(() -> into.apply(centre -> true));
  }

  private List<Lane> draftLanes() {
    return coldDraft().best().map(Schedule::lanes).orElse(List.of());
  }

  Incumbent coldDraft() {
    if (coldDraft == null) {
      coldDraft = new Incumbent(network, level.epsilon());
      coldDraft.offer(new Schedule(network, List.of()));
      if (!coldDraft.isWithin(0) && !deadline.passed()) {
        fast.draft(level, coldDraft, deadline);
      }
    }
    return coldDraft;
  }

  private boolean isValid(Schedule schedule) {
    return new Incumbent(network, level.epsilon()).offer(schedule);
  }

  private boolean isWithin(Schedule schedule, double limit) {
    return network.keeps(schedule.shortfall(), limit);
  }

  static boolean costsLittleMore(Schedule plan, Schedule other, double share) {
    return plan.cost() * (1 - share) <= other.cost() * (1 + SAME_COST_NOISE);
  }
}
