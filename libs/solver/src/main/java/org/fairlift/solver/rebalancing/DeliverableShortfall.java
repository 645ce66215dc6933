package org.fairlift.solver.rebalancing;

import static org.fairlift.solver.rebalancing.LadderTuning.ESTIMATE_SHARE;
import static org.fairlift.solver.rebalancing.LadderTuning.ESTIMATE_SWEEPS;
import static org.fairlift.solver.rebalancing.LadderTuning.FRACTIONAL_GAIN;
import static org.fairlift.solver.rebalancing.LadderTuning.PRICE_NOISE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.fast.DirectDelivery;
import org.fairlift.solver.network.BrokenBound;
import org.fairlift.solver.network.FleetPrices;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Shipments;
import org.fairlift.solver.pricing.PricedLp;
import org.fairlift.solver.pricing.Relaxation;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.search.Annealing;
import org.fairlift.solver.search.Geography;

/**
 * The lowest shortfall that the roads and the fleet can deliver, and what holds it there.
 *
 * @param proved whether no plan does better, as opposed to an estimate from a short search
 * @param spent the fleet limits that bind, in words
 * @param shipments those of the fairest plan
 * @param broken the bounds that even that plan misses
 */
record DeliverableShortfall(
    double shortfall,
    boolean proved,
    List<String> spent,
    Shipments shipments,
    List<BrokenBound> broken) {
  /**
   * What fractional trips deliver at best; nothing where that is all that is within reach.
   *
   * @param reachable the lowest shortfall with an unlimited fleet
   * @param nearEnough in a situation too large for the linear programme, a short search in whole
   *     trips stands in for it. If that gets below this shortfall, the fleet is taken to be enough.
   */
  static Optional<DeliverableShortfall> find(
      Network network, double reachable, double nearEnough, Deadline deadline) {
    if (DirectDelivery.fitsFleet(network, deadline)) {
      return Optional.empty();
    }
    Optional<DeliverableShortfall> exact =
        PricedLp.isQuick(network)
            ? inFractionalTrips(network, reachable, deadline)
            : Optional.empty();
    if (exact.isPresent()) {
      return exact;
    }
    DeliverableShortfall searched = inWholeTrips(network, reachable, deadline);
    if (!searched.broken.isEmpty()) {
      return inFractionalTrips(network, reachable, deadline);
    }

    double lowest = searched.shortfall - FRACTIONAL_GAIN * (searched.shortfall - reachable);
    return searched.shortfall < nearEnough || searched.spent.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new DeliverableShortfall(lowest, false, searched.spent, searched.shipments, List.of()));
  }

  private static Optional<DeliverableShortfall> inFractionalTrips(
      Network network, double reachable, Deadline deadline) {
    Shipments near =
        network.hasManyPieces() ? inWholeTrips(network, reachable, deadline).shipments : null;
    return PricedLp.fairest(network, reachable, near, deadline.share(ESTIMATE_SHARE))
        .filter(Relaxation::optimal)
        .map(
            fairest ->
                new DeliverableShortfall(
                    fairest.shortfall(),
                    near == null,
                    spent(network, fairest.prices().fleet),
                    (c, k) -> fairest.net()[c][k],
                    fairest.broken()));
  }

  /** The fairest plan that a short search finds. */
  static DeliverableShortfall inWholeTrips(Network network, double reachable, Deadline deadline) {
    Annealing.Result found =
        new Annealing(network, new Geography(network), reachable, 0)
            .run(ESTIMATE_SWEEPS, deadline.share(ESTIMATE_SHARE));
    Schedule schedule = found.schedule();
    return new DeliverableShortfall(
        schedule.shortfall(),
        false,
        spent(network, found.prices().fleet),
        schedule,
        BrokenBound.of(network, schedule));
  }

  private static List<String> spent(Network network, FleetPrices prices) {
    List<String> spent = new ArrayList<>();
    for (int v = 0; v < network.vehicles; v++) {
      Vehicle vehicle = network.vehicle(v);
      int type = v;
      TransportNotices.scenariosWhere(network, s -> prices.perHour[s][type] > PRICE_NOISE)
          .ifPresent(
              where ->
                  spent.add(
                      "%s uses all its %s hours in %s"
                          .formatted(vehicle.id(), Amounts.of(vehicle.hours()), where)));
      TransportNotices.scenariosWhere(network, s -> prices.perTrip[s][type] > PRICE_NOISE)
          .ifPresent(
              where ->
                  spent.add(
                      "%s uses all its %s trips in %s"
                          .formatted(vehicle.id(), Amounts.of(vehicle.trips()), where)));
    }
    return spent;
  }
}
