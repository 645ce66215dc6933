package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.LEAST_GAIN;
import static org.fairlift.solver.steady.ReplanTuning.MISSING_NOISE;
import static org.fairlift.solver.steady.ReplanTuning.NEAR_ENOUGH;

import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.steady.LeastChangeProgramme.AllowedChange;
import org.fairlift.solver.steady.OwedDeliveries.OwedDelivery;

/**
 * Makes a steady plan carry its {@link OwedDeliveries}: on its own trips if it can, else on more.
 */
final class OwedDeliveryRepair {
  private final Network network;
  private final Level level;
  private final OwedDeliveries owedDeliveries;
  private final Schedule plan;
  private final Schedule cold;
  private final Deadline deadline;

  OwedDeliveryRepair(
      Network network,
      Level level,
      OwedDeliveries owedDeliveries,
      Schedule plan,
      Schedule cold,
      Deadline deadline) {
    this.network = network;
    this.level = level;
    this.owedDeliveries = owedDeliveries;
    this.plan = plan;
    this.cold = cold;
    this.deadline = deadline;
  }

  /** The plan itself where nothing is owed, and the cold plan where nothing less will serve. */
  Schedule schedule() {
    // A cold draft can be far less fair than the plan, and then speaks only for the unserved.
    List<OwedDelivery> owed =
        only(
            owedDeliveries.owedBy(plan, cold),
            delivery ->
                isFairEnough(cold) || plan.net(delivery.centre(), delivery.commodity()) == 0);
    if (owed.isEmpty()) {
      return plan;
    }
    List<OwedDelivery> pressing = only(owed, OwedDelivery::worthATrip);
    Schedule filled = amend(owed, AllowedChange.CARGO).orElse(plan);
    if (pressing.isEmpty() || suffices(filled, pressing)) {
      return filled;
    }
    Schedule extended =
        amend(pressing, AllowedChange.REPAIR)
            .filter(other -> servesBetter(other, filled, pressing))
            .orElse(filled);
    return passesOver(extended, pressing) && isFairEnough(cold) ? cold : extended;
  }

  /** Whether nothing owed is delivered, and a centre that is owed much gets no trip at all. */
  private boolean passesOver(Schedule amended, List<OwedDelivery> pressing) {
    List<OwedDelivery> firm =
        only(pressing, delivery -> delivery.centreSpecific() && delivery.substantial());
    return firm.stream().allMatch(delivery -> delivered(amended, delivery) <= 0)
        && firm.stream()
            .filter(delivery -> cold.net(delivery.centre(), delivery.commodity()) > 0)
            .anyMatch(
                delivery ->
                    amended.lanes().stream().noneMatch(lane -> lane.to() == delivery.centre()));
  }

  private boolean suffices(Schedule filled, List<OwedDelivery> pressing) {
    return missing(filled, pressing) < MISSING_NOISE
        && network.keeps(filled.shortfall(), aim(pressing) + NEAR_ENOUGH * gain(pressing));
  }

  private boolean servesBetter(Schedule one, Schedule other, List<OwedDelivery> pressing) {
    double less = missing(other, pressing) - missing(one, pressing);
    return less > MISSING_NOISE
        || (less > -MISSING_NOISE
            && one.shortfall() < other.shortfall() - NEAR_ENOUGH * gain(pressing));
  }

  /**
   * A slight delivery changes a plan only to make it fairer, and not to break a tie another way.
   */
  private Optional<Schedule> amend(List<OwedDelivery> owed, AllowedChange allowed) {
    List<OwedDelivery> centreSpecific = only(owed, OwedDelivery::centreSpecific);
    PendingShipments pending = PendingShipments.withOwed(network, plan, centreSpecific).at(level);
    List<Lane> others = allowed == AllowedChange.CARGO ? List.of() : cold.lanes();
    IntPredicate free =
        AffectedCentres.of(network, plan.hauls(), pending, others, owed)
            .<IntPredicate>map(centres -> centres::get)
            .orElse(centre -> true);
    return LeastChangeProgramme.into(
            free, network, plan.hauls(), pending, others, allowed, aim(owed), deadline)
        .filter(
            amended ->
                centreSpecific.stream()
                        .anyMatch(
                            delivery -> delivery.substantial() && delivered(amended, delivery) > 0)
                    ? isFairEnough(amended)
                    : amended.shortfall() < plan.shortfall() - LEAST_GAIN * gain(owed))
        .filter(amended -> new Incumbent(network, level.epsilon()).offer(amended));
  }

  /**
   * Owed deliveries come out of spare stock as far as the cold plan finds any, and else from other
   * centres.
   */
  private double aim(List<OwedDelivery> owed) {
    double gain = 0;
    // Where the cold plan misses the aim, the fleet is spent, and spare stock is of no use.
    boolean fleetToSpare = network.keeps(cold.shortfall(), level.epsilon());
    for (int k = 0; k < network.commodities && fleetToSpare; k++) {
      int commodity = k;
      List<OwedDelivery> own = only(owed, delivery -> delivery.commodity() == commodity);
      if (!own.isEmpty()) {
        double spare = Math.max(0, owedDeliveries.moreDelivered(k, plan, cold));
        gain +=
            gain(own) * Math.min(1, spare / own.stream().mapToDouble(OwedDelivery::quantity).sum());
      }
    }
    return Math.max(referenceShortfall(), plan.shortfall() - gain);
  }

  private boolean isFairEnough(Schedule other) {
    return network.keeps(
        other.shortfall(), Math.max(plan.shortfall(), referenceShortfall() + level.tolerance()));
  }

  /** The cold plan's shortfall, unless both the plan and the level's aim are lower. */
  private double referenceShortfall() {
    return Math.min(cold.shortfall(), Math.max(plan.shortfall(), level.epsilon()));
  }

  private double gain(List<OwedDelivery> owed) {
    double gain = 0;
    for (OwedDelivery delivery : owed) {
      Leeway leeway = network.leeway(delivery.centre(), delivery.commodity());
      double net = plan.net(delivery.centre(), delivery.commodity());
      gain += leeway.change(net) - leeway.change(net + delivery.quantity());
    }
    return gain;
  }

  /** The shares of the centre-specific deliveries that are still missing, added up. */
  private double missing(Schedule amended, List<OwedDelivery> owed) {
    return owed.stream()
        .filter(OwedDelivery::centreSpecific)
        .mapToDouble(
            delivery -> Math.max(0, 1 - delivered(amended, delivery) / delivery.quantity()))
        .sum();
  }

  private double delivered(Schedule amended, OwedDelivery delivery) {
    return amended.net(delivery.centre(), delivery.commodity())
        - plan.net(delivery.centre(), delivery.commodity());
  }

  private static List<OwedDelivery> only(List<OwedDelivery> owed, Predicate<OwedDelivery> kind) {
    return owed.stream().filter(kind).toList();
  }
}
