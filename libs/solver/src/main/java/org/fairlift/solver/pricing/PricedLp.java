package org.fairlift.solver.pricing;

import static org.fairlift.solver.pricing.PricingTuning.EFFORT;
import static org.fairlift.solver.pricing.PricingTuning.EXACT_PIECES;
import static org.fairlift.solver.pricing.PricingTuning.FIRST_PENALTY;
import static org.fairlift.solver.pricing.PricingTuning.LAST_PENALTY;
import static org.fairlift.solver.pricing.PricingTuning.LEAST_COST_SAVING;
import static org.fairlift.solver.pricing.PricingTuning.LEAST_SHORTFALL_SAVING;
import static org.fairlift.solver.pricing.PricingTuning.MOST_ROUNDS;
import static org.fairlift.solver.pricing.PricingTuning.NOISE;
import static org.fairlift.solver.pricing.PricingTuning.PENALTY_GROWTH;
import static org.fairlift.solver.pricing.PricingTuning.SEED_ORIGINS;

import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.BrokenBound;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Prices;
import org.fairlift.solver.network.Shipments;
import org.fairlift.solver.programmes.FleetRows;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.programmes.Scales;
import org.fairlift.solver.programmes.ShipmentRows;
import org.fairlift.solver.schedules.Haul;
import org.jspecify.annotations.Nullable;

/**
 * The transport model with fractional trips, solved by column generation. A column is one trip with
 * its load, so there is no row for a lane: only a balance for each scenario, centre and commodity,
 * the fleet's limits, and the limit on shortfall.
 */
public final class PricedLp {
  /** Balance rows up to which it takes about a second, and so is worth trying at every level. */
  public static final int QUICK_ROWS = 1500;

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Column(Lane lane, double[] load, MPVariable trips) {}

  private record BoundViolation(int centre, int commodity, int sign, MPVariable amount) {}

  private final Network network;
  private final Scales scales;
  private final Programme programme;
  private final boolean costed;
  private final TripPricer pricer;
  private final FleetRows fleet;
  private final ShipmentRows shipments;
  private final List<Column> columns = new ArrayList<>();
  private final List<BoundViolation> violations = new ArrayList<>();
  private final List<MPVariable> penalised = new ArrayList<>();
  private double typicalCost = 1;

  private PricedLp(Network network, Programme programme, boolean costed) {
    this.network = network;
    this.programme = programme;
    this.costed = costed;
    scales = new Scales(network);
    pricer = new TripPricer(network, costed);
    fleet = new FleetRows(network, programme);
    shipments = new ShipmentRows(network, programme, scales);
  }

  public static boolean isQuick(Network network) {
    return network.balanceRows() <= QUICK_ROWS;
  }

  /**
   * The lowest shortfall that fractional trips deliver.
   *
   * @param enough a shortfall that cannot be beaten, to stop at
   */
  public static Optional<Relaxation> fairest(Network network, double enough, Deadline deadline) {
    return fairest(network, enough, null, deadline);
  }

  /** The same with shortfall exact only near these shipments, if any, and overstated elsewhere. */
  public static Optional<Relaxation> fairest(
      Network network, double enough, @Nullable Shipments near, Deadline deadline) {
    try (Programme programme = Programme.linear()) {
      PricedLp lp = new PricedLp(network, programme, false);
      lp.formulate(near);
      lp.shipments.minimiseShortfall();
      return lp.solve(enough, deadline);
    }
  }

  /** The lowest cost of fractional trips within a limit on shortfall, or as near it as they get. */
  public static Optional<Relaxation> cheapest(Network network, double limit, Deadline deadline) {
    return cheapest(network, limit, null, deadline);
  }

  /** The same with shortfall exact only near these shipments, if any, and overstated elsewhere. */
  public static Optional<Relaxation> cheapest(
      Network network, double limit, @Nullable Shipments near, Deadline deadline) {
    return cheapest(network, limit, near, List.of(), deadline);
  }

  /** The same, with the loads of a good plan among the first columns. */
  public static Optional<Relaxation> cheapest(
      Network network, double limit, @Nullable Shipments near, List<Haul> good, Deadline deadline) {
    try (Programme programme = Programme.linear()) {
      PricedLp lp = new PricedLp(network, programme, true);
      lp.formulate(near);
      good.stream()
          .filter(haul -> network.hold(haul.lane().vehicle()).patterns().isEmpty())
          .forEach(lp::seedWith);
      lp.penalised.add(lp.shipments.limitShortfallSoftly(limit));
      return lp.solve(Double.NEGATIVE_INFINITY, deadline);
    }
  }

  /**
   * The fractional trips and cargo of the lowest cost, with the fleet for so many more trips on
   * each of some lanes held back. Empty where they miss the limit.
   */
  public static List<Haul> cheapestHauls(
      Network network,
      double limit,
      @Nullable Shipments near,
      List<Lane> lanes,
      double withheldEach,
      Deadline deadline) {
    try (Programme programme = Programme.linear()) {
      PricedLp lp = new PricedLp(network, programme, true);
      lp.formulate(near);
      lp.fleet.withhold(lanes, withheldEach);
      lp.penalised.add(lp.shipments.limitShortfallSoftly(limit));
      boolean solved =
          lp.solve(Double.NEGATIVE_INFINITY, deadline)
              .filter(
                  relaxed ->
                      relaxed.broken().isEmpty() && network.keeps(relaxed.shortfall(), limit))
              .isPresent();
      return solved ? lp.hauls() : List.of();
    }
  }

  /** One for each column in use, so a lane may have several. */
  private List<Haul> hauls() {
    List<Haul> hauls = new ArrayList<>();
    for (Column column : columns) {
      double count = column.trips().solutionValue();
      if (count > NOISE) {
        hauls.add(
            new Haul(
                column.lane(),
                count,
                Arrays.stream(column.load()).map(each -> each * count).toArray()));
      }
    }
    return hauls;
  }

  private void formulate(@Nullable Shipments near) {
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
        if (leeway.mustGive() + leeway.mustTake() > 0) {
          MPVariable amount = shipments.meetBoundsSoftly(c, k);
          violations.add(new BoundViolation(c, k, leeway.mustTake() > 0 ? 1 : -1, amount));
          penalised.add(amount);
        }
      }
    }
    for (int s = 0; s < network.scenarios; s++) {
      for (int v = 0; v < network.vehicles; v++) {
        for (int k = 0; k < network.commodities; k++) {
          seedWithNearestOrigins(s, v, k);
        }
      }
    }
    typicalCost =
        costed
            ? columns.stream()
                .mapToDouble(column -> network.tripCost(column.lane()))
                .filter(cost -> cost > 0)
                .average()
                .orElse(1)
            : 1;
  }

  private void seedWithNearestOrigins(int s, int v, int k) {
    for (int c = 0; c < network.centres; c++) {
      int to = c;
      IntStream.range(0, network.centres)
          .filter(
              from ->
                  network.mostCarried(v, from, to, k) > 0
                      && Double.isFinite(network.travelHours(s, v, from, to)))
          .boxed()
          .sorted(
              Comparator.comparingDouble(
                  from -> network.travelHours(s, v, from, to) / pricer.mostPerTrip(v, from, to, k)))
          .limit(SEED_ORIGINS)
          .forEach(
              from -> {
                double[] load = new double[network.commodities];
                load[k] = pricer.mostPerTrip(v, from, to, k);
                addColumn(new Lane(s, v, from, to), load);
              });
    }
  }

  private void seedWith(Haul haul) {
    Lane lane = haul.lane();
    double trips = network.hold(lane.vehicle()).tripsFilled(haul.cargo());
    double[] load = new double[network.commodities];
    Arrays.setAll(
        load,
        k ->
            haul.cargo()[k] == 0
                ? 0
                : Math.min(
                    haul.cargo()[k] / trips,
                    pricer.mostPerTrip(lane.vehicle(), lane.from(), lane.to(), k)));
    addColumn(lane, load);
  }

  private void addColumn(Lane lane, double[] load) {
    MPVariable trips = programme.variable(0, Programme.INFINITY);
    for (int k = 0; k < load.length; k++) {
      if (load[k] > 0) {
        shipments.carry(lane, k, trips, load[k] / scales.quantity(k));
      }
    }
    fleet.book(lane, trips);
    if (costed) {
      programme.objective().setCoefficient(trips, network.tripCost(lane));
    }
    columns.add(new Column(lane, load, trips));
  }

  /** Breaking a limit is allowed at a price, which rises until it is not worth paying. */
  private Optional<Relaxation> solve(double enough, Deadline deadline) {
    double penalty = FIRST_PENALTY * typicalCost;
    setPenalty(penalty);
    for (int round = 1; programme.solve(deadline).solved(); round++) {
      programme.useDualSimplex(false);
      boolean violated = penalised.stream().anyMatch(amount -> amount.solutionValue() > NOISE);
      Prices prices = readPrices();
      if (!violated && network.keeps(shipments.shortfall(), enough)) {
        return Optional.of(read(true, prices));
      }
      List<TripPricer.Trip> trips =
          pricer.improving(
              prices,
              (costed ? LEAST_COST_SAVING : LEAST_SHORTFALL_SAVING) * typicalCost,
              deadline);
      if (deadline.passed()) {
        deadline.noteHaste();
        break;
      } else if (trips.isEmpty() && violated && penalty < LAST_PENALTY * typicalCost) {
        penalty *= PENALTY_GROWTH;
        setPenalty(penalty);
      } else if (trips.isEmpty() || round == MOST_ROUNDS || programme.work() > EFFORT) {
        return Optional.of(read(trips.isEmpty(), prices));
      } else {
        trips.forEach(trip -> addColumn(trip.lane(), trip.load()));
      }
    }
    return Optional.empty();
  }

  private void setPenalty(double penalty) {
    penalised.forEach(amount -> programme.objective().setCoefficient(amount, penalty));
  }

  private Prices readPrices() {
    Prices prices =
        new Prices(
            network,
            fleet.prices(),
            costed ? shipments.priceOfShortfall() : 1 / scales.shortfall());
    shipments.readPrices(prices.atOrigin, prices.atDestination);
    return prices;
  }

  private Relaxation read(boolean optimal, Prices prices) {
    Map<Lane, Double> trips = new TreeMap<>();

    for (Column column : columns) {
      double count = column.trips().solutionValue();
      if (count > 0) {
        trips.merge(column.lane(), count, Double::sum);
      }
    }
    List<BrokenBound> broken =
        violations.stream()
            .filter(violation -> violation.amount().solutionValue() > NOISE)
            .map(
                violation ->
                    new BrokenBound(
                        violation.centre(),
                        violation.commodity(),
                        violation.sign()
                            * violation.amount().solutionValue()
                            * scales.quantity(violation.commodity())))
            .toList();
    List<Lane> nearMisses =
        costed ? pricer.nearMisses(prices, trips.keySet(), trips.size()) : List.of();
    return new Relaxation(
        optimal, shipments.shortfall(), shipments.net(), trips, nearMisses, broken, prices);
  }
}
