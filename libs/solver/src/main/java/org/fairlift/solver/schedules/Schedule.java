package org.fairlift.solver.schedules;

import static org.fairlift.solver.schedules.ScheduleTuning.BOUND_NOISE;
import static org.fairlift.solver.schedules.ScheduleTuning.HUB_TRACE;
import static org.fairlift.solver.schedules.ScheduleTuning.HUB_TRACE_SHARE;
import static org.fairlift.solver.schedules.ScheduleTuning.MOST_BOUND_OVER_COST;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.loading.Stowage;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Shipments;

/** A plan in the solvers' terms: whole trips and their cargo, by lane. Immutable. */
public final class Schedule implements Shipments {
  private static final System.Logger LOG = System.getLogger(Schedule.class.getName());

  private final Network network;
  private final List<Haul> hauls;
  private final double[][] net;
  private final double cost;
  private final double shortfall;

  /** Joins the hauls of each lane, and gives it just the trips that its cargo needs. */
  public Schedule(Network network, Collection<Haul> parts) {
    this.network = network;
    Map<Lane, Haul> byLane = new TreeMap<>();
    parts.stream()
        .filter(haul -> Arrays.stream(haul.cargo()).anyMatch(quantity -> quantity > 0))
        .forEach(haul -> byLane.merge(haul.lane(), haul, Haul::plus));
    hauls =
        byLane.values().stream()
            .map(
                haul ->
                    new Haul(
                        haul.lane(),
                        Stowage.fewestTrips(
                            network.hold(haul.lane().vehicle()), haul.cargo(), haul.trips()),
                        haul.cargo()))
            .toList();
    net = new double[network.centres][network.commodities];
    for (Haul haul : hauls) {
      for (int k = 0; k < network.commodities && haul.lane().scenario() == 0; k++) {
        net[haul.lane().from()][k] -= haul.cargo()[k];
        net[haul.lane().to()][k] += haul.cargo()[k];
      }
    }
    double total = network.unmovedShortfall();
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        net[c][k] = withoutRounding(c, k, net[c][k]);

        total += network.leeway(c, k).change(net[c][k]);
      }
    }
    shortfall = total;
    cost = hauls.stream().mapToDouble(haul -> haul.trips() * network.tripCost(haul.lane())).sum();
  }

  /** Sums of large quantities miss a bound by their last digit, and leave a trace at a hub. */
  private double withoutRounding(int c, int k, double sum) {
    if (network.isHub(c)
        && Math.abs(sum) < Math.min(HUB_TRACE, HUB_TRACE_SHARE * network.movable(k))) {
      return 0;
    }
    Leeway leeway = network.leeway(c, k);
    double possible = Math.max(-leeway.giving().limit(), Math.min(leeway.taking().limit(), sum));
    double allowed =
        leeway.mustTake() > 0
            ? Math.max(leeway.mustTake(), possible)
            : leeway.mustGive() > 0 ? Math.min(-leeway.mustGive(), possible) : possible;
    return Math.abs(allowed - sum) <= BOUND_NOISE * Math.abs(sum) ? allowed : sum;
  }

  /** In the order of their lanes. */
  public List<Haul> hauls() {
    return hauls;
  }

  public List<Lane> lanes() {
    return hauls.stream().map(Haul::lane).toList();
  }

  @Override
  public double net(int centre, int commodity) {
    return net[centre][commodity];
  }

  public double cost() {
    return cost;
  }

  public double shortfall() {
    return shortfall;
  }

  /** The same with names, unchecked. */
  public Plan toPlan(int level, double epsilon, double costBound) {
    Situation situation = network.situation();
    List<Shipment> shipments = new ArrayList<>();
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        if (net[c][k] != 0) {
          shipments.add(
              new Shipment(
                  situation.centres().get(c).id(), situation.commodities().get(k).id(), net[c][k]));
        }
      }
    }
    double hours =
        hauls.stream()
            .mapToDouble(
                haul ->
                    haul.trips()
                        * situation.roadScenarios().get(haul.lane().scenario()).probability()
                        * network
                            .vehicle(haul.lane().vehicle())
                            .tripHours(network.travelHours(haul.lane())))
            .sum();
    double exact = new Shortfall(situation, network.fairness()).after(net);
    return new Plan(
        level,
        epsilon,
        exact,
        hours,
        cost,
        sound(costBound, level),
        shipments,
        hauls.stream().map(this::movement).toList());
  }

  /**
   * A bound may pass the cost by rounding. One that is further above is a fault of the solver: with
   * assertions on, as in tests, that fails, and otherwise the plan goes out with no bound.
   */
  private double sound(double costBound, int level) {
    if (costBound <= MOST_BOUND_OVER_COST * cost + BOUND_NOISE) {
      return Math.max(0, Math.min(costBound, cost));
    }
    String fault =
        "The bound %s of level %d is above its plan's cost %s, and is withdrawn"
            .formatted(costBound, level, cost);
    assert false : fault;
    LOG.log(System.Logger.Level.WARNING, fault);
    return 0;
  }

  private Movement movement(Haul haul) {
    Situation situation = network.situation();
    Lane lane = haul.lane();
    Hold hold = network.hold(lane.vehicle());
    int trips = (int) haul.trips();
    boolean equalShares =
        IntStream.range(0, network.commodities)
            .allMatch(k -> !hold.inWholeUnits(k) || haul.cargo()[k] % trips == 0);
    List<Load> loads =
        equalShares
            ? List.of()
            : Stowage.of(hold, haul.cargo(), trips).orElse(List.of()).stream()
                .map(batch -> new Load((int) batch.trips(), named(batch::load)))
                .toList();
    return new Movement(
        situation.roadScenarios().get(lane.scenario()).id(),
        situation.centres().get(lane.from()).id(),
        situation.centres().get(lane.to()).id(),
        network.vehicle(lane.vehicle()).id(),
        trips,
        named(k -> haul.cargo()[k]),
        loads);
  }

  private Map<String, Double> named(IntToDoubleFunction quantity) {
    Map<String, Double> cargo = new TreeMap<>();
    for (int k = 0; k < network.commodities; k++) {
      if (quantity.applyAsDouble(k) > 0) {
        cargo.put(network.situation().commodities().get(k).id(), quantity.applyAsDouble(k));
      }
    }
    return cargo;
  }
}
