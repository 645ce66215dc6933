package org.fairlift.solver.network;

import static org.fairlift.solver.network.NetworkTuning.ACCEPTED_SLACK_SHARE;
import static org.fairlift.solver.network.NetworkTuning.LEAST_SLACK_BASE;
import static org.fairlift.solver.network.NetworkTuning.MANY_PIECES;
import static org.fairlift.solver.network.NetworkTuning.WORKING_SLACK_SHARE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairlift.model.check.Tolerance;
import org.fairlift.model.routing.Routes;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Scenario;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.Vehicle;

/**
 * A situation as the solvers see it: who can give and take what, and what each trip costs. Centres,
 * commodities, vehicles and road scenarios are positions in the situation's lists. Safe to share.
 */
public final class Network {
  /** A round number just below the most that a movement's 32-bit count of trips can hold. */
  public static final double MOST_TRIPS = 2e9;

  public final int centres;
  public final int commodities;
  public final int vehicles;
  public final int scenarios;

  private final Situation situation;
  private final Fairness fairness;
  private final Routes routes;
  private final Vehicle[] fleet;
  private final Hold[] holds;
  private final boolean[] hub;
  private final double[] probability;
  private final double[][][][] travel;
  private final double[][][][] back;
  private final Leeway[][] leeway;
  private final double[] movable;
  private final double unmoved;
  private final boolean manyPieces;

  public Network(Situation situation, Fairness fairness) {
    this.situation = situation;
    this.fairness = fairness;
    routes = new Routes(situation);
    centres = situation.centres().size();
    commodities = situation.commodities().size();
    vehicles = situation.vehicles().size();
    scenarios = situation.roadScenarios().size();
    fleet = situation.vehicles().toArray(Vehicle[]::new);
    holds =
        Arrays.stream(fleet)
            .map(vehicle -> new Hold(vehicle, situation.commodities()))
            .toArray(Hold[]::new);
    probability = situation.roadScenarios().stream().mapToDouble(Scenario::probability).toArray();
    hub = new boolean[centres];
    for (int c = 0; c < centres; c++) {
      hub[c] = situation.centres().get(c).hub();
    }
    unmoved = new Shortfall(situation, fairness).unmoved();
    leeway = Leeway.of(situation, fairness);
    travel = new double[scenarios][vehicles][centres][];
    back = new double[scenarios][vehicles][centres][];
    movable = new double[commodities];
    findTravelHours();
    for (int k = 0; k < commodities; k++) {
      narrowLeeway(k);
    }
    manyPieces = countsManyPieces();
  }

  /** The same with other leeway. */
  Network(Network other, Leeway[][] leeway) {
    centres = other.centres;
    commodities = other.commodities;
    vehicles = other.vehicles;
    scenarios = other.scenarios;
    situation = other.situation;
    fairness = other.fairness;
    routes = other.routes;
    fleet = other.fleet;
    holds = other.holds;
    hub = other.hub;
    probability = other.probability;
    travel = other.travel;
    back = other.back;
    movable = other.movable;
    unmoved = other.unmoved;
    this.leeway = leeway;
    manyPieces = countsManyPieces();
  }

  /**
   * The network in which each centre that holds nothing must get something, as far as that costs
   * hardly any shortfall. It is for the fairest level under {@code proportional}; else it is empty.
   */
  public Optional<Network> withFirstDeliveries() {
    return fairness == Fairness.PROPORTIONAL
        ? FirstDeliveries.of(this).map(obliged -> new Network(this, obliged))
        : Optional.empty();
  }

  /** Whether a programme should have its curves exact only near the shipments that it expects. */
  public boolean hasManyPieces() {
    return manyPieces;
  }

  private boolean countsManyPieces() {
    return fairness == Fairness.PROPORTIONAL
        && Arrays.stream(leeway)
                .flatMap(Arrays::stream)
                .mapToLong(room -> room.giving().pieces() + room.taking().pieces())
                .sum()
            > MANY_PIECES;
  }

  public Situation situation() {
    return situation;
  }

  public Fairness fairness() {
    return fairness;
  }

  public Routes routes() {
    return routes;
  }

  public Vehicle vehicle(int vehicle) {
    return fleet[vehicle];
  }

  public Hold hold(int vehicle) {
    return holds[vehicle];
  }

  public boolean isHub(int centre) {
    return hub[centre];
  }

  public boolean inWholeUnits(int commodity) {
    return situation.commodities().get(commodity).wholeUnits();
  }

  public boolean hasWholeUnits() {
    return situation.commodities().stream().anyMatch(Commodity::wholeUnits);
  }

  /** Whether some vehicle type has {@link Hold#patterns}. */
  public boolean hasLargeUnits() {
    return Arrays.stream(holds).anyMatch(hold -> hold.patterns().isPresent());
  }

  /** What the centre can do, leaving out what no vehicle could carry in some road scenario. */
  public Leeway leeway(int centre, int commodity) {
    return leeway[centre][commodity];
  }

  /** The shortfall of moving nothing. */
  public double unmovedShortfall() {
    return unmoved;
  }

  /** The most of a commodity that any plan ships. */
  public double movable(int commodity) {
    return movable[commodity];
  }

  /**
   * Whether the commodity could fill more trips than {@link #MOST_TRIPS}, on the largest vehicle.
   */
  public boolean outnumbersTrips(int commodity) {
    return movable[commodity]
        > MOST_TRIPS
            * Arrays.stream(holds).mapToDouble(hold -> hold.fullLoad(commodity)).max().orElse(0);
  }

  /** The most that leaves a centre in one scenario, with what passes through a hub. */
  public double mostSent(int centre, int commodity) {
    return hub[centre] ? movable[commodity] : leeway[centre][commodity].giving().limit();
  }

  /** The most that reaches a centre in one scenario, with what passes through a hub. */
  public double mostReceived(int centre, int commodity) {
    return hub[centre] ? movable[commodity] : leeway[centre][commodity].taking().limit();
  }

  /** The most of a commodity that all the trips of a lane carry together. */
  public double mostCarried(int vehicle, int from, int to, int commodity) {
    return holds[vehicle].carries(commodity)
        ? Math.min(mostSent(from, commodity), mostReceived(to, commodity))
        : 0;
  }

  /** Hours under way; infinite where the fleet cannot make even one such trip. */
  public double travelHours(int scenario, int vehicle, int from, int to) {
    return travel[scenario][vehicle][from][to];
  }

  public double travelHours(Lane lane) {
    return travel[lane.scenario()][lane.vehicle()][lane.from()][lane.to()];
  }

  /** What one trip adds to a plan's expected cost: a term of equation (24). */
  public double tripCost(int scenario, int vehicle, double travelHours) {
    return probability[scenario]
        * fleet[vehicle].costPerHour()
        * fleet[vehicle].tripHours(travelHours);
  }

  public double tripCost(Lane lane) {
    return tripCost(lane.scenario(), lane.vehicle(), travelHours(lane));
  }

  public double busyHours(Lane lane) {
    return busyHours(lane.scenario(), lane.vehicle(), lane.from(), lane.to());
  }

  /** What one trip takes of the fleet's hours: handling, the way out and the way back. */
  public double busyHours(int scenario, int vehicle, int from, int to) {
    return fleet[vehicle].busyHours(
        travel[scenario][vehicle][from][to], back[scenario][vehicle][from][to]);
  }

  /** Whether the trip can be made, and there is anything to carry. */
  public boolean isOpen(int scenario, int vehicle, int from, int to) {
    if (travel[scenario][vehicle][from][to] < Double.POSITIVE_INFINITY) {
      for (int k = 0; k < commodities; k++) {
        if (mostCarried(vehicle, from, to, k) > 0) {
          return true;
        }
      }
    }
    return false;
  }

  /** The open lanes from one centre to another, in all scenarios. */
  public List<Lane> lanesBetween(int from, int to) {
    List<Lane> lanes = new ArrayList<>();
    for (int s = 0; s < scenarios; s++) {
      for (int v = 0; v < vehicles; v++) {
        if (isOpen(s, v, from, to)) {
          lanes.add(new Lane(s, v, from, to));
        }
      }
    }
    return lanes;
  }

  /** How many balances a linear programme has: a measure of its size. */
  public long balanceRows() {
    return scenarios
        * Arrays.stream(leeway)
            .flatMap(Arrays::stream)
            .flatMap(room -> Stream.of(room.giving(), room.taking()))
            .filter(curve -> curve.limit() > 0)
            .count();
  }

  /** Every open lane. */
  public Stream<Lane> lanes() {
    return IntStream.range(0, centres * centres)
        .mapToObj(pair -> lanesBetween(pair / centres, pair % centres))
        .flatMap(List::stream);
  }

  /** The limit that models are given: a little of the allowed slack, against rounding. */
  public double workingLimit(double epsilon) {
    return epsilon + WORKING_SLACK_SHARE * slack(epsilon);
  }

  /** Whether a shortfall keeps a limit. */
  public boolean keeps(double shortfall, double epsilon) {
    return shortfall <= epsilon + ACCEPTED_SLACK_SHARE * slack(epsilon);
  }

  private double slack(double epsilon) {
    return Tolerance.SLACK * Math.max(epsilon, LEAST_SLACK_BASE * Math.min(1, unmoved));
  }

  private void findTravelHours() {
    double[] nowhere = new double[centres];
    Arrays.fill(nowhere, Double.POSITIVE_INFINITY);
    for (int from = 0; from < centres; from++) {
      boolean sends =
          hub[from] || Arrays.stream(leeway[from]).anyMatch(room -> room.giving().limit() > 0);
      for (int v = 0; v < vehicles; v++) {
        for (int s = 0; s < scenarios; s++) {
          if (!sends || fleet[v].trips() < 1) {
            travel[s][v][from] = nowhere;
            back[s][v][from] = nowhere;
          } else if (s > 0 && fleet[v].mode() == Vehicle.Mode.AIR) {
            travel[s][v][from] = travel[0][v][from];
            back[s][v][from] = back[0][v][from];
          } else {
            findPossibleTrips(s, v, from);
          }
        }
      }
    }
  }

  private void findPossibleTrips(int scenario, int vehicle, int from) {
    double[] out = routes.travelHoursFrom(scenario, vehicle, from);
    double[] home = routes.returnHoursTo(scenario, vehicle, from);
    travel[scenario][vehicle][from] = out;
    // Without one-way roads the two are equal, and one array serves for both.
    back[scenario][vehicle][from] = Arrays.equals(out, home) ? out : home;
    for (int to = 0; to < centres; to++) {
      double busy = fleet[vehicle].busyHours(out[to], home[to]);
      if (to == from
          || Double.isInfinite(busy)
          || busy > fleet[vehicle].hours() * (1 + Hold.SPILL)) {
        out[to] = Double.POSITIVE_INFINITY;
      }
    }
  }

  /** Takes away the leeway that no plan can use, which also keeps the models well scaled. */
  private void narrowLeeway(int k) {
    if (inWholeUnits(k)) {
      for (int c = 0; c < centres; c++) {
        leeway[c][k] = leeway[c][k].inWholeUnits();
      }
    }
    for (int s = 0; s < scenarios; s++) {
      Reach reach = new Reach(this, s, k);
      for (int c = 0; c < centres; c++) {
        leeway[c][k] =
            leeway[c][k].within(
                reach.canGive(c) ? Double.MAX_VALUE : 0, reach.canTake(c) ? Double.MAX_VALUE : 0);
      }
    }
    double given = Arrays.stream(leeway).mapToDouble(row -> row[k].giving().limit()).sum();
    double taken = Arrays.stream(leeway).mapToDouble(row -> row[k].taking().limit()).sum();
    movable[k] = Math.min(given, taken);
    for (int c = 0; c < centres; c++) {
      leeway[c][k] = leeway[c][k].within(movable[k], movable[k]);
    }
  }
}
