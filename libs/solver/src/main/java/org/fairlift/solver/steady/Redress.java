package org.fairlift.solver.steady;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.steady.Amendment.Licence;
import org.fairlift.solver.steady.Dues.Due;

/** Makes a steady plan deliver its {@link Dues}: on its own trips if it can, else on more. */
final class Redress {
  /** The share of what the dues would gain that is not worth a trip of its own. */
  private static final double NEAR_ENOUGH = 0.05;

  private final Network network;
  private final Level level;
  private final Dues dues;
  private final Schedule plan;
  private final Schedule cold;
  private final Deadline deadline;

  Redress(
      Network network, Level level, Dues dues, Schedule plan, Schedule cold, Deadline deadline) {
    this.network = network;
    this.level = level;
    this.dues = dues;
    this.plan = plan;
    this.cold = cold;
    this.deadline = deadline;
  }

  /** The plan itself where nothing is owed, and the cold plan where nothing less will serve. */
  Schedule schedule() {
    // A cold draft can be far less fair than the plan, and then speaks only for the unserved.
    List<Due> owed =
        only(
            dues.owedBy(plan, cold),
            due -> isFairEnough(cold) || plan.net(due.centre(), due.commodity()) == 0);
    if (owed.isEmpty()) {
      return plan;
    }
    List<Due> pressing = only(owed, Due::worthATrip);
    Schedule filled = amend(owed, Licence.CARGO).orElse(plan);
    if (pressing.isEmpty() || suffices(filled, pressing)) {
      return filled;
    }
    Schedule extended =
        amend(pressing, Licence.REPAIR)
            .filter(other -> servesBetter(other, filled, pressing))
            .orElse(filled);
    return passesOver(extended, pressing) && isFairEnough(cold) ? cold : extended;
  }

  /** Whether no due is delivered, and a centre with a substantial one gets no trip at all. */
  private boolean passesOver(Schedule amended, List<Due> pressing) {
    List<Due> firm = only(pressing, due -> due.personal() && due.substantial());
    return firm.stream().allMatch(due -> delivered(amended, due) <= 0)
        && firm.stream()
            .filter(due -> cold.net(due.centre(), due.commodity()) > 0)
            .anyMatch(due -> amended.lanes().stream().noneMatch(lane -> lane.to() == due.centre()));
  }

  private boolean suffices(Schedule filled, List<Due> pressing) {
    return missing(filled, pressing) < 1e-6
        && network.keeps(filled.shortfall(), aim(pressing) + NEAR_ENOUGH * gain(pressing));
  }

  private boolean servesBetter(Schedule one, Schedule other, List<Due> pressing) {
    double less = missing(other, pressing) - missing(one, pressing);
    return less > 1e-6
        || (less > -1e-6 && one.shortfall() < other.shortfall() - NEAR_ENOUGH * gain(pressing));
  }

  /** A slight due changes a plan only to make it fairer, and not to break a tie another way. */
  private Optional<Schedule> amend(List<Due> owed, Licence licence) {
    List<Due> personal = only(owed, Due::personal);
    return Amendment.of(
            network,
            plan.hauls(),
            Promises.withDues(network, plan, personal),
            licence == Licence.CARGO ? List.of() : cold.lanes(),
            licence,
            aim(owed),
            deadline)
        .filter(
            amended ->
                personal.stream().anyMatch(due -> due.substantial() && delivered(amended, due) > 0)
                    ? isFairEnough(amended)
                    : amended.shortfall() < plan.shortfall() - 1e-3 * gain(owed))
        .filter(amended -> new Incumbent(network, level.epsilon()).offer(amended));
  }

  /**
   * Dues come out of spare stock as far as the cold plan finds any, and else from other centres.
   */
  private double aim(List<Due> owed) {
    double gain = 0;
    // Where the cold plan misses the aim, the fleet is spent, and spare stock is of no use.
    boolean fleetToSpare = network.keeps(cold.shortfall(), level.epsilon());
    for (int k = 0; k < network.commodities && fleetToSpare; k++) {
      int commodity = k;
      List<Due> own = only(owed, due -> due.commodity() == commodity);
      if (!own.isEmpty()) {
        double spare = Math.max(0, dues.moreDelivered(k, plan, cold));
        gain += gain(own) * Math.min(1, spare / own.stream().mapToDouble(Due::quantity).sum());
      }
    }
    return Math.max(yardstick(), plan.shortfall() - gain);
  }

  private boolean isFairEnough(Schedule other) {
    return network.keeps(
        other.shortfall(), Math.max(plan.shortfall(), yardstick() + level.tolerance()));
  }

  /** The cold plan's shortfall, unless both the plan and the level's aim are lower. */
  private double yardstick() {
    return Math.min(cold.shortfall(), Math.max(plan.shortfall(), level.epsilon()));
  }

  private double gain(List<Due> owed) {
    double gain = 0;
    for (Due due : owed) {
      Leeway leeway = network.leeway(due.centre(), due.commodity());
      double net = plan.net(due.centre(), due.commodity());
      gain += leeway.change(net) - leeway.change(net + due.quantity());
    }
    return gain;
  }

  /** The shares of their personal dues that centres still lack, added up. */
  private double missing(Schedule amended, List<Due> owed) {
    return owed.stream()
        .filter(Due::personal)
        .mapToDouble(due -> Math.max(0, 1 - delivered(amended, due) / due.quantity()))
        .sum();
  }

  private double delivered(Schedule amended, Due due) {
    return amended.net(due.centre(), due.commodity()) - plan.net(due.centre(), due.commodity());
  }

  private static List<Due> only(List<Due> owed, Predicate<Due> kind) {
    return owed.stream().filter(kind).toList();
  }
}
