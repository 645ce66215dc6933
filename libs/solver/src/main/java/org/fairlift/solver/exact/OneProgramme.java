package org.fairlift.solver.exact;

import static org.fairlift.solver.exact.ExactTuning.GAP;
import static org.fairlift.solver.exact.ExactTuning.LONGER_SEARCH_FACTOR;
import static org.fairlift.solver.exact.ExactTuning.MOST_CARGO_VARIABLES;
import static org.fairlift.solver.exact.ExactTuning.MOST_NODES;
import static org.fairlift.solver.exact.ExactTuning.QUICK_SLOTS;
import static org.fairlift.solver.exact.ExactTuning.SEARCH_SHARE;
import static org.fairlift.solver.exact.ExactTuning.WHOLE_UNITS_SEARCH_SHARE;
import static org.fairlift.solver.exact.ExactTuning.WIDE_GAP;

import java.util.List;
import java.util.function.Consumer;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.formulation.Scope;
import org.fairlift.solver.formulation.TransportModel;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/** Plans a level by solving one mixed-integer programme, a {@link TransportModel}, with SCIP. */
public final class OneProgramme {
  /** What a search found and proved. The bound holds for the slots that it had. */
  public record Found(Programme.Outcome outcome, List<Haul> hauls, double value, double bound) {
    static Found nothing(Programme.Outcome outcome) {
      return new Found(outcome, List.of(), Double.POSITIVE_INFINITY, 0);
    }
  }

  private OneProgramme() {}

  /** Whether a programme over every lane would fit in a few gigabytes. */
  public static boolean fits(Network network) {
    return network.lanes().count() * network.commodities <= MOST_CARGO_VARIABLES;
  }

  /** The cheapest trips within a limit on shortfall. */
  public static Found cheapest(Network network, Scope scope, double epsilon, Deadline deadline) {
    return search(
        network, scope, model -> model.minimiseCost(network.workingLimit(epsilon)), deadline);
  }

  /** The trips with the lowest shortfall. */
  public static Found fairest(Network network, Scope scope, Deadline deadline) {
    return search(network, scope, TransportModel::minimiseShortfall, deadline);
  }

  /** Sets a model its aim, and searches. Whole units that do not stow are given more room. */
  static Found search(
      Network network, Scope scope, Consumer<TransportModel> aim, Deadline deadline) {
    Found found =
        searchOnce(
            network,
            scope,
            aim,
            deadline.share(network.hasWholeUnits() ? WHOLE_UNITS_SEARCH_SHARE : SEARCH_SHARE));
    Incumbent judge = new Incumbent(network, Double.MAX_VALUE / 2);
    Found best = found;
    Found last = found;
    judge.offer(new Schedule(network, found.hauls()));
    for (int n = 0; n < Scope.ROOM_TO_STOW.size() && !stows(network, last.hauls()); n++) {
      last =
          searchOnce(
              network,
              scope.withRoomToStow(Scope.ROOM_TO_STOW.get(n)),
              aim,
              deadline.share(WHOLE_UNITS_SEARCH_SHARE));
      if (last.outcome().solved() && judge.offer(new Schedule(network, last.hauls()))) {
        best = new Found(Programme.Outcome.FEASIBLE, last.hauls(), last.value(), found.bound());
      }
    }
    return best;
  }

  private static boolean stows(Network network, List<Haul> hauls) {
    return !network.hasWholeUnits()
        || hauls.stream()
            .allMatch(
                haul ->
                    Stowage.tripsNeeded(network.hold(haul.lane().vehicle()), haul.cargo())
                        <= haul.trips());
  }

  private static Found searchOnce(
      Network network, Scope scope, Consumer<TransportModel> aim, Deadline deadline) {
    if (scope.slots().size() < QUICK_SLOTS) {
      return searchHere(network, scope, aim, deadline);
    }
    return DeadlineRunner.run(() -> searchHere(network, scope, aim, deadline), deadline)
        .orElse(Found.nothing(Programme.Outcome.UNKNOWN));
  }

  /** SCIP cannot be trusted to resume, so a longer search starts afresh. */
  private static Found searchHere(
      Network network, Scope scope, Consumer<TransportModel> aim, Deadline deadline) {
    if (deadline.remaining().isPresent() && scope.slots().size() >= QUICK_SLOTS) {
      return run(network, scope, aim, GAP, -1, deadline);
    }
    Found brief = run(network, scope, aim, GAP, MOST_NODES, deadline);
    boolean closeEnough =
        brief.outcome().solved()
            && brief.value() - brief.bound() <= WIDE_GAP * Math.abs(brief.value());
    if (closeEnough || brief.outcome() == Programme.Outcome.INFEASIBLE || deadline.passed()) {
      return brief;
    }
    Found longer = run(network, scope, aim, WIDE_GAP, LONGER_SEARCH_FACTOR * MOST_NODES, deadline);
    return longer.value() <= brief.value() ? longer : brief;
  }

  private static Found run(
      Network network,
      Scope scope,
      Consumer<TransportModel> aim,
      double gap,
      int nodes,
      Deadline deadline) {
    try (Programme programme = Programme.mixedInteger()) {
      TransportModel model = new TransportModel(network, programme, scope);
      aim.accept(model);
      programme.limitSearch(gap, "limits/totalnodes = " + nodes);
      Programme.Outcome outcome = model.solve(deadline);
      return outcome.solved()
          ? new Found(
              outcome,
              model.hauls(),
              programme.objective().value(),
              programme.objective().bestBound())
          : Found.nothing(outcome);
    }
  }
}
