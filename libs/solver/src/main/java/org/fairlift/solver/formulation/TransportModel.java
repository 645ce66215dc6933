package org.fairlift.solver.formulation;

import static org.fairlift.solver.formulation.FormulationTuning.EXACT_FIT_NOISE;
import static org.fairlift.solver.formulation.FormulationTuning.EXACT_PIECES;
import static org.fairlift.solver.formulation.FormulationTuning.LEAST_SIZE_GAIN;
import static org.fairlift.solver.formulation.FormulationTuning.MOST_LARGE_UNITS;
import static org.fairlift.solver.formulation.FormulationTuning.NOISE;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Shipments;
import org.fairlift.solver.programmes.FleetRows;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.programmes.Scales;
import org.fairlift.solver.programmes.ShipmentRows;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * The transport model of Gao, Jin, Zheng and Cui, "Multi-modal transportation planning for
 * multi-commodity rebalancing under uncertainty in humanitarian logistics", on a choice of lanes.
 *
 * <p>With mixed slots on all lanes it is their model B, and with one commodity to a slot model H.
 * Unlike there, cargo belongs to one vehicle type: pooling the room of trucks and helicopters can
 * accept cargo that cannot be split between them.
 */
public final class TransportModel {
  private record CentreCommodity(int centre, int commodity) {}

  private final List<CentreCommodity> undecided = new ArrayList<>();
  private final Network network;
  private final Programme programme;
  private final Scope scope;
  private final Scales scales;
  private final ShipmentRows shipments;
  private final FleetRows fleet;
  private final MPVariable[] trips;
  private final @Nullable MPVariable[][] cargo;

  public TransportModel(Network network, Programme programme, Scope scope) {
    this.network = network;
    this.programme = programme;
    this.scope = scope;
    scales = new Scales(network);
    shipments = new ShipmentRows(network, programme, scales);
    fleet = new FleetRows(network, programme);
    trips = new MPVariable[scope.slots().size()];
    cargo = new MPVariable[trips.length][network.commodities];
    formulate();
  }

  private void formulate() {
    shipWithinBounds();
    for (int slot = 0; slot < trips.length; slot++) {
      chooseTripsAndCargo(slot);
      limitWeight(slot);
      limitVolume(slot);
      tieCargoToTrips(slot);
      countLargeUnits(slot);
    }
    limitFleet();
    giveOrTake();
  }

  /**
   * Minimises expected cost, equations (24) and (63), within a limit on shortfall, (64). In model H
   * they are (65) and (66).
   */
  public void minimiseCost(double limit) {
    shipments.limitShortfall(limit);
    priceTrips(1);
  }

  /** Minimises shortfall, equation (23), whatever the cost. */
  public void minimiseShortfall() {
    shipments.minimiseShortfall();
    priceTrips(0);
  }

  /**
   * Fixes what goes from one centre to another in each scenario, as model F does in equations (78),
   * (79), (80) and (81).
   */
  public void keepFlows(Schedule schedule) {
    Map<List<Integer>, MPConstraint> flows = new HashMap<>();
    for (int slot = 0; slot < trips.length; slot++) {
      for (int k = 0; k < network.commodities; k++) {
        MPVariable carried = cargo[slot][k];
        if (carried != null) {
          flows
              .computeIfAbsent(flow(lane(slot), k), key -> programme.row(0, 0))
              .setCoefficient(carried, unit(k) / scales.quantity(k));
        }
      }
    }
    for (Haul haul : schedule.hauls()) {
      for (int k = 0; k < network.commodities; k++) {
        MPConstraint row = flows.get(flow(haul.lane(), k));
        if (row != null) {
          double total = row.lb() + haul.cargo()[k] / scales.quantity(k);
          row.setBounds(total, total);
        }
      }
    }
  }

  /** Lets each undecided centre only give or only take, where it does so in the schedule. */
  public void keepDirections(Shipments schedule) {
    forUndecided(
        (c, k) -> {
          if (schedule.net(c, k) != 0) {
            shipments.decide(c, k, schedule.net(c, k) < 0);
          }
        });
  }

  public FleetRows fleet() {
    return fleet;
  }

  public void boundTrips(int slot, double least, double most) {
    trips[slot].setBounds(least, most);
  }

  /**
   * Solves, and as long as the solution has centres that both give and take, settles them for the
   * side that is larger and solves again. A mixed-integer programme never has any.
   */
  public Programme.Outcome solve(Deadline deadline) {
    while (true) {
      Programme.Outcome outcome = programme.solve(deadline);
      List<Runnable> decisions = new ArrayList<>();
      if (outcome.solved() && !programme.isInteger()) {
        forUndecided(
            (c, k) -> {
              double given = shipments.given(c, k);
              double taken = shipments.taken(c, k);
              if (Math.min(given, taken) > NOISE * scales.quantity(k)) {
                decisions.add(() -> shipments.decide(c, k, given > taken));
              }
            });
      }
      if (decisions.isEmpty()) {
        return outcome;
      }
      decisions.forEach(Runnable::run);
    }
  }

  public double trips(int slot) {
    return trips[slot].solutionValue();
  }

  /** The solution, its trips rounded to whole ones. */
  public List<Haul> hauls() {
    List<Haul> hauls = new ArrayList<>();
    for (int slot = 0; slot < trips.length; slot++) {
      double count = Math.rint(trips[slot].solutionValue());
      double[] carried = new double[network.commodities];
      for (int k = 0; k < network.commodities && count > 0; k++) {
        MPVariable variable = cargo[slot][k];
        double value = variable == null ? 0 : variable.solutionValue();
        carried[k] = isCounted(k) ? Math.rint(value) : value > NOISE ? value * unit(k) : 0;
      }
      if (count > 0) {
        hauls.add(new Haul(lane(slot), count, carried));
      }
    }
    return hauls;
  }

  /**
   * Centres stay within their bounds, and each scenario delivers the shipments: see {@link
   * ShipmentRows#add}.
   */
  private void shipWithinBounds() {
    Shipments near = scope.near();
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        Leeway leeway = network.leeway(c, k);
        if (near == null) {
          shipments.add(c, k, leeway.giving(), leeway.taking());
        } else {
          shipments.add(
              c,
              k,
              leeway.giving().sharpNear(-near.net(c, k), EXACT_PIECES),
              leeway.taking().sharpNear(near.net(c, k), EXACT_PIECES));
        }
        if (shipments.isUndecided(c, k)) {
          undecided.add(new CentreCommodity(c, k));
        }
      }
    }
  }

  /** Cargo is not below 0, equation (46), and trips are whole, (47); in model H, (77). */
  private void chooseTripsAndCargo(int slot) {
    Hold hold = network.hold(lane(slot).vehicle());
    double enough = 1;
    for (int k = 0; k < network.commodities; k++) {
      double most = mostCarried(scope.slots().get(slot), k);
      if (most > 0) {
        MPVariable carried =
            isCounted(k) ? programme.wholeVariable(0, most) : programme.variable(0, most / unit(k));
        shipments.carry(lane(slot), k, carried, unit(k) / scales.quantity(k));
        cargo[slot][k] = carried;
        enough += Math.ceil(most / hold.fullLoad(k));
      }
    }
    trips[slot] = programme.wholeVariable(0, Math.min(enough, Network.MOST_TRIPS));
  }

  /**
   * Cargo fits its trips by weight, Σ weight · cargo ≤ payload · trips: equations (36), (38), (40)
   * and (42), which the paper writes once for each kind of origin and destination. In model H they
   * are (67), (69), (71) and (73).
   */
  private void limitWeight(int slot) {
    fitHold(slot, network.hold(lane(slot).vehicle())::weight, scope.roomToStow());
  }

  /**
   * Cargo fits its trips by volume: equations (37), (39), (41) and (43). In model H they are (68),
   * (70), (72) and (74).
   */
  private void limitVolume(int slot) {
    Hold hold = network.hold(lane(slot).vehicle());
    if (IntStream.range(0, network.commodities)
        .anyMatch(k -> cargo[slot][k] != null && hold.volume(k) > hold.weight(k))) {
      fitHold(slot, hold::volume, scope.roomToStow());
    }
  }

  /**
   * Each trip carries at most what the origin can give and the destination can use, and at most the
   * whole units that fit. Not in the paper: it stops a sliver of a trip from serving a small
   * centre.
   */
  private void tieCargoToTrips(int slot) {
    Hold hold = network.hold(lane(slot).vehicle());
    for (int k = 0; k < network.commodities; k++) {
      MPVariable carried = cargo[slot][k];
      double most = mostCarried(scope.slots().get(slot), k);
      if (carried != null && (most < hold.fullLoad(k) || hold.inWholeUnits(k))) {
        MPConstraint row = programme.row(-Programme.INFINITY, 0);
        row.setCoefficient(carried, unit(k) / Math.min(most, hold.fullLoad(k)));
        row.setCoefficient(trips[slot], -1);
      }
    }
  }

  /**
   * At most n units that each take more than 1/(n+1) of a trip share one. Not in the paper: these
   * are the dual feasible functions of Fekete and Schepers, for small n.
   */
  private void countLargeUnits(int slot) {
    Hold hold = network.hold(lane(slot).vehicle());
    for (IntToDoubleFunction size : List.<IntToDoubleFunction>of(hold::weight, hold::volume)) {
      for (int n = 1; n <= MOST_LARGE_UNITS; n++) {
        int sharing = n;
        IntToDoubleFunction rounded =
            k -> hold.inWholeUnits(k) ? roundedSize(size.applyAsDouble(k), sharing) : 0;
        if (IntStream.range(0, network.commodities)
                    .filter(k -> cargo[slot][k] != null && rounded.applyAsDouble(k) > 0)
                    .count()
                > 1
            && IntStream.range(0, network.commodities)
                .anyMatch(
                    k ->
                        cargo[slot][k] != null
                            && rounded.applyAsDouble(k)
                                > size.applyAsDouble(k) + LEAST_SIZE_GAIN)) {
          fitHold(slot, rounded, 0);
        }
      }
    }
  }

  /**
   * Each vehicle type keeps to its hours and its trips: equations (44) and (45). In model H they
   * are (75) and (76).
   */
  private void limitFleet() {
    for (int slot = 0; slot < trips.length; slot++) {
      fleet.book(lane(slot), trips[slot]);
    }
  }

  /** A centre that is no hub gives a commodity or takes it, never both: equation (29). */
  private void giveOrTake() {
    if (programme.isInteger()) {
      forUndecided(shipments::giveOrTake);
    }
  }

  private void fitHold(int slot, IntToDoubleFunction size, double mostRoom) {
    double uneven = 0;
    MPConstraint row = programme.row(-Programme.INFINITY, 0);
    for (int k = 0; k < network.commodities; k++) {
      MPVariable carried = cargo[slot][k];
      if (carried != null) {
        row.setCoefficient(carried, size.applyAsDouble(k) * unit(k));
        uneven += network.inWholeUnits(k) ? size.applyAsDouble(k) : 0;
      }
    }
    // Every trip but the first leaves room for one unit of each kind.
    double room = Math.min(uneven, mostRoom);
    row.setCoefficient(trips[slot], room - 1);
    if (room > 0) {
      MPVariable firstTrip = programme.variable(0, 1);
      MPConstraint made = programme.row(-Programme.INFINITY, 0);
      made.setCoefficient(firstTrip, 1);
      made.setCoefficient(trips[slot], -1);
      row.setCoefficient(firstTrip, -room);
    }
  }

  private static double roundedSize(double size, int n) {
    double scaled = size * (n + 1);
    return Math.abs(scaled - Math.rint(scaled)) < EXACT_FIT_NOISE
        ? Math.rint(scaled) / (n + 1)
        : Math.floor(scaled) / n;
  }

  private void priceTrips(double weight) {
    for (int slot = 0; slot < trips.length; slot++) {
      programme.objective().setCoefficient(trips[slot], weight * network.tripCost(lane(slot)));
    }
  }

  private void forUndecided(BiConsumer<Integer, Integer> action) {
    undecided.stream()
        .filter(item -> shipments.isUndecided(item.centre(), item.commodity()))
        .forEach(item -> action.accept(item.centre(), item.commodity()));
  }

  private double mostCarried(Slot slot, int k) {
    return slot.takes(k)
        ? network.mostCarried(slot.lane().vehicle(), slot.lane().from(), slot.lane().to(), k)
        : 0;
  }

  private boolean isCounted(int k) {
    return programme.isInteger() && network.inWholeUnits(k);
  }

  /** The quantity that 1 of a cargo variable stands for. */
  private double unit(int k) {
    return isCounted(k) ? 1 : scales.quantity(k);
  }

  private Lane lane(int slot) {
    return scope.slots().get(slot).lane();
  }

  private static List<Integer> flow(Lane lane, int k) {
    return List.of(lane.scenario(), lane.from(), lane.to(), k);
  }
}
