package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.BUDGET_GAIN;
import static org.fairlift.solver.search.SearchTuning.COST_WEIGHT_FALL;
import static org.fairlift.solver.search.SearchTuning.COST_WEIGHT_RISE;
import static org.fairlift.solver.search.SearchTuning.COST_WEIGHT_STEP;
import static org.fairlift.solver.search.SearchTuning.ELASTIC_SHARE;
import static org.fairlift.solver.search.SearchTuning.EXCESS_GAIN;
import static org.fairlift.solver.search.SearchTuning.EXTRA_CUT_RATE;
import static org.fairlift.solver.search.SearchTuning.FIRM_COOLING;
import static org.fairlift.solver.search.SearchTuning.FIRM_TEMPERATURE;
import static org.fairlift.solver.search.SearchTuning.FIRST_ELASTICITY;
import static org.fairlift.solver.search.SearchTuning.FIRST_ROUGHNESS;
import static org.fairlift.solver.search.SearchTuning.FIRST_STEERING_SPEED;
import static org.fairlift.solver.search.SearchTuning.FIRST_TEMPERATURE;
import static org.fairlift.solver.search.SearchTuning.FLEET_PRICE_FADE;
import static org.fairlift.solver.search.SearchTuning.FLEET_STEP;
import static org.fairlift.solver.search.SearchTuning.LAST_ELASTICITY;
import static org.fairlift.solver.search.SearchTuning.LAST_ROUGHNESS;
import static org.fairlift.solver.search.SearchTuning.LAST_TEMPERATURE;
import static org.fairlift.solver.search.SearchTuning.LEAST_COST_WEIGHT;
import static org.fairlift.solver.search.SearchTuning.LEAST_MOVES_PER_SWEEP;
import static org.fairlift.solver.search.SearchTuning.LEAST_REACH;
import static org.fairlift.solver.search.SearchTuning.LIMIT_KINK;
import static org.fairlift.solver.search.SearchTuning.MOST_COST_WEIGHT;
import static org.fairlift.solver.search.SearchTuning.MOST_FALL_PER_SWEEP;
import static org.fairlift.solver.search.SearchTuning.MOST_OFFSET_STEP;
import static org.fairlift.solver.search.SearchTuning.MOST_STEERING_SPEED;
import static org.fairlift.solver.search.SearchTuning.MOST_TOLERATED_RISE;
import static org.fairlift.solver.search.SearchTuning.OFFSET_STEP;
import static org.fairlift.solver.search.SearchTuning.OVERBOOKED_AIM;
import static org.fairlift.solver.search.SearchTuning.OVERBOOKED_TRIPS;
import static org.fairlift.solver.search.SearchTuning.OVERBOOKED_UNTIL;
import static org.fairlift.solver.search.SearchTuning.REHEAT_TEMPERATURE;
import static org.fairlift.solver.search.SearchTuning.STAGES;
import static org.fairlift.solver.search.SearchTuning.STEERING_SWEEPS;
import static org.fairlift.solver.search.SearchTuning.WORTH_READ_AT;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.control.Pace;
import org.fairlift.solver.network.FleetPrices;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.schedules.Schedule;

/**
 * Searches for cheap consignments within a limit on shortfall, by simulated annealing. It is made
 * for situations with few trips a lane, where rounding a linear programme does badly.
 *
 * <p>It lowers shortfall plus the trips' charge, and between sweeps steers the weight of cost so
 * that shortfall ends at the limit. At first the stock limits are elastic: a centre may be
 * overdrawn at a price. Then they turn firm, every state is a valid plan, and the best is kept.
 */
public final class Annealing {
  /**
   * What a search ended with.
   *
   * @param schedule the cheapest within the limit, else the fairest. It may miss a centre's bounds.
   * @param prices those that the search settled on while the stock limits were elastic
   */
  public record Result(Schedule schedule, Prices prices) {
    /** Whether some vehicle type had no trip to spare. */
    public boolean fleetSpent() {
      return prices.fleet.ofFleet() > 0;
    }
  }

  private final Network network;

  private final Geography geography;
  private final double lowest;

  private final SplittableRandom random;
  private final FleetUsage fleet;
  private final SearchState state;
  private final ConsignmentBuilder builder;
  private final SearchMoves moves;
  private final int movesPerSweep;
  private final double firstCostWeight;
  private final double[] typicalPrice;

  private double limit;

  /** Where this is finite, cost is steered towards it, and the limit plays no part. */
  private double budget = Double.POSITIVE_INFINITY;

  private double typicalCharge;
  private double overbooked;
  private double shortfall;
  private BestSeen latest;
  private List<Consignment> restartFrom = List.of();

  /** The same seed gives the same search, unless a deadline hurries it. */
  public Annealing(Network network, Geography geography, double limit, long seed) {
    this.network = network;
    this.geography = geography;
    this.limit = limit;
    latest = new BestSeen(limit);
    random = new SplittableRandom(seed);
    InitialPrices initial = new InitialPrices(network, geography, limit);
    lowest = initial.lowest;
    typicalPrice = initial.typicalPrice;
    firstCostWeight = initial.costWeight;
    fleet = new FleetUsage(network, firstCostWeight);
    state = new SearchState(network, fleet);
    builder = new ConsignmentBuilder(network, geography, state, random);
    moves = new SearchMoves(geography, state, builder, random);
    movesPerSweep =
        geography.receivers.length == 0
            ? 0
            : Math.max(LEAST_MOVES_PER_SWEEP, geography.receivers.length);
  }

  /** A search for the fairest consignments that cost no more than a budget, which is above 0. */
  public static Annealing withinBudget(Network network, Geography geography, double budget) {
    Annealing search = new Annealing(network, geography, 0, 1);
    search.budget = budget;
    search.latest = BestSeen.withinBudget(budget);
    return search;
  }

  /** Searches from nothing, over so many sweeps. */
  public Result run(int sweeps, Deadline deadline) {
    Prices prices = cool(sweeps, FIRST_TEMPERATURE, deadline);
    settle();
    return new Result(latest.toSchedule(network), prices);
  }

  /** Warms the plan that it last settled on, and cools it again towards this limit. */
  public Schedule reheat(double newLimit, int sweeps, Deadline deadline) {
    limit = newLimit;
    latest = new BestSeen(limit);
    state.all().forEach(state::remove);
    restartFrom.forEach(state::add);
    state.commit();
    cool(sweeps, REHEAT_TEMPERATURE, deadline);
    return latest.toSchedule(network);
  }

  /** Makes the latest plan the one to reheat. */
  public void settle() {
    restartFrom = latest.consignments();
  }

  /** The same, for another search too. */
  public void settleWith(Annealing other) {
    settle();
    other.restartFrom = restartFrom;
  }

  /** Another search, which has this one's prices and the plan that it settled on. */
  public Annealing twin(long seed) {
    Annealing twin = new Annealing(network, geography, limit, seed);
    twin.restartFrom = restartFrom;
    twin.typicalCharge = typicalCharge;
    System.arraycopy(typicalPrice, 0, twin.typicalPrice, 0, typicalPrice.length);
    twin.fleet.takePrices(fleet);
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        twin.state.stocks[c][k].takePrice(state.stocks[c][k]);
      }
    }
    return twin;
  }

  private Prices cool(int sweeps, double startTemperature, Deadline share) {
    Pace pace = new Pace(sweeps, share);
    double progress = 0;
    for (int stage = -1; progress < ELASTIC_SHARE; progress = pace.advance()) {
      double cooled = progress / ELASTIC_SHARE;
      if ((int) (cooled * STAGES) > stage) {
        stage = (int) (cooled * STAGES);
        builder.setRoughness(between(FIRST_ROUGHNESS, LAST_ROUGHNESS, cooled));
        setElasticities(between(FIRST_ELASTICITY, LAST_ELASTICITY, cooled * cooled));
      }
      overbooked = OVERBOOKED_TRIPS * Math.max(0, 1 - cooled / OVERBOOKED_UNTIL);
      fleet.allowOverbooking(overbooked);
      sweep(between(startTemperature, LAST_TEMPERATURE, cooled) * typicalCharge, false);
      steer(
          Math.min(MOST_STEERING_SPEED, Math.max(1, STEERING_SWEEPS / sweeps))
              * (FIRST_STEERING_SPEED - cooled));
    }
    Prices settled = currentPrices();
    turnFirm();
    double costWeight = fleet.costWeight;
    double faded = 1;
    for (; progress < 1; progress = pace.advance()) {
      double cooled = (progress - ELASTIC_SHARE) / (1 - ELASTIC_SHARE);
      sweep(
          between(FIRM_TEMPERATURE, FIRM_TEMPERATURE / FIRM_COOLING, cooled) * typicalCharge, true);
      shortfall = state.shortfall();
      // Until the limit has been met, cost must give way ever faster.
      double extraCut =
          latest.meetsLimit()
              ? 0
              : Math.min(MOST_FALL_PER_SWEEP, cooled * cooled * EXTRA_CUT_RATE / sweeps);
      if (hasBudget()) {
        weighCost(state.cost > budget ? COST_WEIGHT_RISE + extraCut : COST_WEIGHT_FALL);
      } else {
        weighCost(shortfall <= limit ? COST_WEIGHT_RISE : COST_WEIGHT_FALL - extraCut);
      }

      fleet.scalePrices(1 - Math.min(MOST_FALL_PER_SWEEP, FLEET_PRICE_FADE / sweeps));
      faded *= 1 - Math.min(MOST_FALL_PER_SWEEP, FLEET_PRICE_FADE / sweeps);
    }
    fleet.costWeight = costWeight;
    fleet.scalePrices(1 / faded);
    return settled;
  }

  private Prices currentPrices() {
    Prices prices = new Prices(network, new FleetPrices(network), 1 / fleet.costWeight);
    for (int s = 0; s < network.scenarios; s++) {
      double share = network.situation().roadScenarios().get(s).probability() / fleet.costWeight;
      for (int v = 0; v < network.vehicles; v++) {
        prices.fleet.perHour[s][v] = fleet.prices.perHour[s][v] / fleet.costWeight;
        prices.fleet.perTrip[s][v] = fleet.prices.perTrip[s][v] / fleet.costWeight;
      }
      for (int c = 0; c < network.centres; c++) {
        for (int k = 0; k < network.commodities; k++) {
          CentreStock stock = state.stocks[c][k];
          prices.atOrigin[s][c][k] = share * stock.price();
          prices.atDestination[s][c][k] = -share * stock.taking.slopeAfter(stock.taken);
        }
      }
    }
    return prices;
  }

  private void sweep(double temperature, boolean firm) {
    for (int n = 0; n < movesPerSweep; n++) {
      if (moves.attempt(temperature) && passes(energyChange(firm), temperature)) {
        shortfall += state.shortfallChange;
        state.commit();
        if (firm) {
          latest.consider(state, shortfall);
        }
      } else {
        state.rollBack();
      }
    }
  }

  private boolean passes(double rise, double temperature) {
    return rise <= 0
        || (rise < MOST_TOLERATED_RISE * temperature
            && random.nextDouble() < StrictMath.exp(-rise / temperature));
  }

  /** Once plans are kept, shortfall weighs more above the limit than below, to stay close to it. */
  private double energyChange(boolean firm) {
    double kink = Math.abs(shortfall + state.shortfallChange - limit) - Math.abs(shortfall - limit);
    return state.shortfallChange
        + (firm && !hasBudget() ? LIMIT_KINK * kink : 0)
        + state.chargeChange;
  }

  private void steer(double speed) {
    for (CentreStock[] centre : state.stocks) {
      for (CentreStock stock : centre) {
        stock.updateOffset(Math.min(MOST_OFFSET_STEP, OFFSET_STEP * speed));
      }
    }
    double reach =
        Math.max(0, Math.min(limit - lowest, network.unmovedShortfall() - limit))
            + LEAST_REACH * Math.abs(network.unmovedShortfall() - lowest)
            + Double.MIN_NORMAL;
    double miss =
        hasBudget()
            ? BUDGET_GAIN * (budget - state.cost) / budget
            : EXCESS_GAIN * (state.shortfall() - limit) / reach;
    double excess = Math.max(-1, Math.min(1, miss));
    weighCost(StrictMath.exp(-COST_WEIGHT_STEP * speed * excess));
    List<Consignment> all = state.all();
    double charge = 0;
    for (Consignment consignment : all) {
      double own = fleet.charge(consignment);
      double count = 0;
      for (Consignment.Leg leg : consignment.legs()) {
        count += leg.trips();
      }
      charge += own / count;
    }
    typicalCharge = all.isEmpty() ? 0 : network.scenarios * charge / all.size();
    fleet.reprice(
        FLEET_STEP * speed, typicalCharge / network.scenarios, OVERBOOKED_AIM * overbooked);
  }

  private boolean hasBudget() {
    return budget < Double.POSITIVE_INFINITY;
  }

  private void weighCost(double factor) {
    fleet.costWeight =
        Math.max(
            LEAST_COST_WEIGHT * firstCostWeight,
            Math.min(MOST_COST_WEIGHT * firstCostWeight, fleet.costWeight * factor));
  }

  private void setElasticities(double share) {
    for (int k = 0; k < network.commodities; k++) {
      double value = 0;
      double quantity = 0;
      for (CentreStock[] centre : state.stocks) {
        value -= centre[k].taken * centre[k].taking.slopeAfter(centre[k].taken * WORTH_READ_AT);
        quantity += centre[k].taken;
      }
      typicalPrice[k] = value > 0 ? (typicalPrice[k] + value / quantity) / 2 : typicalPrice[k];
      for (CentreStock[] centre : state.stocks) {
        centre[k].setElasticity(share, typicalPrice[k]);
      }
    }
  }

  /** Takes every overdraft back from the consignments that drew on it. */
  private void turnFirm() {
    setElasticities(0);
    fleet.allowOverbooking(0);
    for (Consignment each : state.all()) {
      if (fleet.overbooks(each)) {
        state.remove(each);
      }
    }
    for (int c = 0; c < network.centres; c++) {
      double[] kept =
          Arrays.stream(state.stocks[c])
              .mapToDouble(
                  stock -> stock.given > stock.mostGiven ? stock.mostGiven / stock.given : 1)
              .toArray();
      for (Consignment old : List.copyOf(state.outOf(c))) {
        double[] cargo = new double[kept.length];
        Arrays.setAll(
            cargo,
            k ->
                network.inWholeUnits(k)
                    ? Math.floor(old.cargo()[k] * kept[k])
                    : old.cargo()[k] * kept[k]);
        state.remove(old);
        state.add(new Consignment(old.from(), old.to(), cargo, old.legs(), old.cost()));
      }
    }
    state.commit();
    shortfall = state.shortfall();
    latest.consider(state, shortfall);
  }

  private static double between(double first, double last, double progress) {
    return first * StrictMath.pow(last / first, progress);
  }
}
