package org.fairlift.solver.steady;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Haul;

/** What is left of an earlier plan in a new situation. It need not be a valid plan. */
final class Remainder {
  /** A dispatch that takes all but this share of a cargo takes all of it. */
  private static final double CRUMB = 1e-6;

  /** The hauls that can still be made. */
  final List<Haul> hauls = new ArrayList<>();

  /** The lanes of those that cannot, for their vehicle has no way there or is gone. */
  final List<Lane> lost = new ArrayList<>();

  /** The net changes that the plan has yet to bring, by centre and commodity. */
  final double[][] promised;

  /** Whether there were dispatches, and each was of the plan's own trips. */
  final boolean followed;

  private final Network network;

  Remainder(Network network, Baseline baseline) {
    this.network = network;
    promised = new double[network.centres][network.commodities];
    Map<String, List<Movement>> byScenario = new TreeMap<>();
    for (Movement movement : baseline.plan().movements()) {
      byScenario.computeIfAbsent(movement.scenario(), id -> new ArrayList<>()).add(movement);
    }
    List<Movement> departed = baseline.departed();
    // The scenario that the dispatches fit best speaks for the shipments, and for new scenarios.
    List<Movement> leading =
        byScenario.values().stream()
            .max(Comparator.comparingLong(movements -> countPlanned(departed, movements)))
            .orElse(List.of());
    followed = !departed.isEmpty() && countPlanned(departed, leading) == departed.size();
    without(departed, leading).forEach(this::promise);
    for (int s = 0; s < network.scenarios; s++) {
      String id = network.situation().roadScenarios().get(s).id();
      for (Movement movement : without(departed, byScenario.getOrDefault(id, leading))) {
        place(s, movement);
      }
    }
  }

  private static long countPlanned(List<Movement> departed, List<Movement> movements) {
    return departed.stream()
        .filter(gone -> movements.stream().anyMatch(planned -> isOf(gone, planned)))
        .count();
  }

  private static boolean isOf(Movement gone, Movement planned) {
    return sameEnds(gone, planned)
        && gone.vehicle().equals(planned.vehicle())
        && gone.cargo().entrySet().stream()
            .allMatch(
                item ->
                    item.getValue() * (1 - CRUMB)
                        <= planned.cargo().getOrDefault(item.getKey(), 0.0));
  }

  private static boolean sameEnds(Movement one, Movement other) {
    return one.from().equals(other.from()) && one.to().equals(other.to());
  }

  /** Takes each dispatch's cargo off the movements between its centres, its own vehicle's first. */
  private static List<Movement> without(List<Movement> departed, List<Movement> movements) {
    List<Movement> left = new ArrayList<>(movements);
    for (Movement gone : departed) {
      Map<String, Double> toTake = new TreeMap<>(gone.cargo());
      for (boolean sameVehicle : new boolean[] {true, false}) {
        left.replaceAll(
            planned ->
                sameEnds(gone, planned) && gone.vehicle().equals(planned.vehicle()) == sameVehicle
                    ? unloaded(planned, toTake)
                    : planned);
      }
    }
    return left;
  }

  private static Movement unloaded(Movement planned, Map<String, Double> toTake) {
    Map<String, Double> cargo = new TreeMap<>();
    planned
        .cargo()
        .forEach(
            (commodity, quantity) -> {
              double rest = quantity - toTake.getOrDefault(commodity, 0.0);
              toTake.put(commodity, Math.max(0, -rest));
              if (rest > CRUMB * quantity) {
                cargo.put(commodity, rest);
              }
            });
    return new Movement(
        planned.scenario(),
        planned.from(),
        planned.to(),
        planned.vehicle(),
        planned.trips(),
        cargo,
        List.of());
  }

  private void promise(Movement movement) {
    int from = network.situation().centreIndex(movement.from());
    int to = network.situation().centreIndex(movement.to());
    double[] cargo = cargo(movement);
    for (int k = 0; k < cargo.length && from >= 0 && to >= 0; k++) {
      promised[from][k] -= cargo[k];
      promised[to][k] += cargo[k];
    }
  }

  private void place(int scenario, Movement movement) {
    Situation situation = network.situation();
    int vehicle = situation.vehicleIndex(movement.vehicle());
    int from = situation.centreIndex(movement.from());
    int to = situation.centreIndex(movement.to());
    double[] cargo = cargo(movement);
    if (from < 0 || to < 0 || Arrays.stream(cargo).allMatch(quantity -> quantity == 0)) {
      return;
    }
    Lane lane = new Lane(scenario, vehicle, from, to);
    if (vehicle < 0 || Double.isInfinite(network.travelHours(lane))) {
      lost.add(lane);
      return;
    }
    Hold hold = network.hold(vehicle);
    Arrays.setAll(cargo, k -> hold.carries(k) ? cargo[k] : 0);
    hauls.add(new Haul(lane, Math.min(movement.trips(), Stowage.tripsNeeded(hold, cargo)), cargo));
  }

  private double[] cargo(Movement movement) {
    double[] cargo = new double[network.commodities];
    for (int k = 0; k < cargo.length; k++) {
      double quantity =
          movement.cargo().getOrDefault(network.situation().commodities().get(k).id(), 0.0);
      cargo[k] = network.inWholeUnits(k) ? Math.floor(quantity + CRUMB) : quantity;
    }
    return cargo;
  }
}
