package org.fairlift.solver.search;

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

  private static final int STAGES = 12;

  private static final double ELASTIC_SHARE = 0.75;

  // Temperatures, as shares of the charge for a typical trip in all scenarios.
  private static final double FIRST_HEAT = 0.1;
  private static final double REHEAT = 0.2;
  private static final double LAST_HEAT = 0.008;
  private static final double FIRM_HEAT = 0.01;

  // The share of a store that may be overdrawn for each typical price that its price rises.
  private static final double FIRST_STRETCH = 1.4;
  private static final double LAST_STRETCH = 0.08;

  private static final double FIRST_ROUGHNESS = 0.2;
  private static final double LAST_ROUGHNESS = 0.05;

  // How far prices are steered after each sweep.
  private static final double DEBT_STEP = 0.1;
  private static final double THRIFT_STEP = 0.05;
  private static final double FLEET_STEP = 0.04;
  private static final double KINK = 0.4;

  private final Network network;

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
  private double typicalCharge;
  private double shortfall;
  private BestSeen latest;
  private List<Consignment> restartFrom = List.of();

  /** The same seed gives the same search, unless a deadline hurries it. */
  public Annealing(Network network, Geography geography, double limit, long seed) {
    this.network = network;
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
    movesPerSweep = geography.receivers.length == 0 ? 0 : Math.max(12, geography.receivers.length);
  }

  /** Searches from nothing, over so many sweeps. */
  public Result run(int sweeps, Deadline deadline) {
    Prices prices = cool(sweeps, FIRST_HEAT, deadline);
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
    cool(sweeps, REHEAT, deadline);
    return latest.toSchedule(network);
  }

  /** Makes the latest plan the one to reheat. */
  public void settle() {
    restartFrom = latest.consignments();
  }

  private Prices cool(int sweeps, double startTemperature, Deadline share) {
    Pace pace = new Pace(sweeps, share);
    double progress = 0;
    for (int stage = -1; progress < ELASTIC_SHARE; progress = pace.advance()) {
      double cooled = progress / ELASTIC_SHARE;
      if ((int) (cooled * STAGES) > stage) {
        stage = (int) (cooled * STAGES);
        builder.setRoughness(between(FIRST_ROUGHNESS, LAST_ROUGHNESS, cooled));
        setElasticities(between(FIRST_STRETCH, LAST_STRETCH, cooled * cooled));
      }
      sweep(between(startTemperature, LAST_HEAT, cooled) * typicalCharge, false);
      steer(Math.min(4, Math.max(1, 400.0 / sweeps)) * (1.2 - cooled));
    }
    Prices settled = currentPrices();
    turnFirm();
    double costWeight = fleet.costWeight;
    double faded = 1;
    for (; progress < 1; progress = pace.advance()) {
      double cooled = (progress - ELASTIC_SHARE) / (1 - ELASTIC_SHARE);
      sweep(between(FIRM_HEAT, FIRM_HEAT / 10, cooled) * typicalCharge, true);
      shortfall = state.shortfall();
      // Until the limit has been met, cost must give way ever faster.
      double extraCut = latest.meetsLimit() ? 0 : Math.min(0.5, cooled * cooled * 100 / sweeps);
      weighCost(shortfall <= limit ? 1.01 : 0.99 - extraCut);

      fleet.scalePrices(1 - Math.min(0.5, 10.0 / sweeps));
      faded *= 1 - Math.min(0.5, 10.0 / sweeps);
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
          prices.atOrigin[s][c][k] = share * stock.giving.slopeAfter(stock.given + stock.offset);
          prices.atDestination[s][c][k] = -share * stock.taking.slopeAfter(stock.taken);
        }
      }
    }
    return prices;
  }

  private void sweep(double temperature, boolean firm) {
    for (int n = 0; n < movesPerSweep; n++) {
      if (moves.attempt(temperature)
          && energyChange(firm) <= -temperature * StrictMath.log(1 - random.nextDouble())) {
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

  /** Once plans are kept, shortfall weighs more above the limit than below, to stay close to it. */
  private double energyChange(boolean firm) {
    double kink = Math.abs(shortfall + state.shortfallChange - limit) - Math.abs(shortfall - limit);
    return state.shortfallChange + (firm ? KINK * kink : 0) + state.chargeChange;
  }

  private void steer(double speed) {
    for (CentreStock[] centre : state.stocks) {
      for (CentreStock stock : centre) {
        stock.updateOffset(Math.min(0.5, DEBT_STEP * speed));
      }
    }
    double reach =
        Math.max(0, Math.min(limit - lowest, network.unmovedShortfall() - limit))
            + 0.02 * Math.abs(network.unmovedShortfall() - lowest)
            + Double.MIN_NORMAL;
    double excess = Math.max(-1, Math.min(1, 4 * (state.shortfall() - limit) / reach));
    weighCost(StrictMath.exp(-THRIFT_STEP * speed * excess));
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
    fleet.reprice(FLEET_STEP * speed, typicalCharge / network.scenarios);
  }

  private void weighCost(double factor) {
    fleet.costWeight =
        Math.max(
            1e-7 * firstCostWeight, Math.min(1e7 * firstCostWeight, fleet.costWeight * factor));
  }

  private void setElasticities(double share) {
    for (int k = 0; k < network.commodities; k++) {
      double value = 0;
      double quantity = 0;
      for (CentreStock[] centre : state.stocks) {
        value -= centre[k].taken * centre[k].taking.slopeAfter(centre[k].taken * 0.9);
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
