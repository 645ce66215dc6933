package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.EXACT_KINKS;
import static org.fairlift.solver.steady.ReplanTuning.KEPT_OF_FIRST_DELIVERY;

import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.solver.network.Allocation;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Shipments;

/**
 * The net changes that an earlier plan has yet to bring, cut to what each centre may now do. A
 * centre that is no hub keeps to giving or to taking.
 */
final class PendingShipments implements Shipments {
  private final Network network;
  private final boolean firm;
  private final double[][] net;
  private final double[][] least;
  private final double[][] most;
  private final boolean[][] owed;

  /**
   * @param firm whether they must be kept exactly
   */
  PendingShipments(Network network, double[][] pendingNet, boolean firm) {
    this.network = network;
    this.firm = firm;
    net = new double[network.centres][network.commodities];
    least = new double[network.centres][network.commodities];
    most = new double[network.centres][network.commodities];
    owed = new boolean[network.centres][network.commodities];
    for (int k = 0; k < network.commodities; k++) {
      Allocation allocation = Allocation.within(network, k);
      double[] ideal = allocation.shipments(allocation.idealTotal());
      for (int c = 0; c < network.centres; c++) {
        Leeway leeway = network.leeway(c, k);
        double low = leeway.mustTake() > 0 ? leeway.mustTake() : -leeway.giving().limit();
        double high = leeway.mustGive() > 0 ? -leeway.mustGive() : leeway.taking().limit();
        net[c][k] = Math.max(low, Math.min(high, pendingNet[c][k]));
        double leaning = net[c][k] != 0 ? net[c][k] : ideal[c] != 0 ? ideal[c] : low + high;
        least[c][k] = network.isHub(c) || leaning < 0 ? low : Math.max(0, low);
        most[c][k] = network.isHub(c) || leaning >= 0 ? high : Math.min(0, high);
      }
    }
  }

  /**
   * A plan's net changes with the owed deliveries added, for which the stock is yet to be found.
   */
  static PendingShipments withOwed(
      Network network, Shipments plan, List<OwedDeliveries.OwedDelivery> deliveries) {
    double[][] net = new double[network.centres][network.commodities];
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        net[c][k] = plan.net(c, k);
      }
    }
    deliveries.forEach(each -> net[each.centre()][each.commodity()] += each.quantity());
    PendingShipments shipments = new PendingShipments(network, net, false);
    deliveries.forEach(each -> shipments.owed[each.centre()][each.commodity()] = true);
    return shipments;
  }

  /**
   * At the fairest level under {@code proportional}, lets no centre that holds nothing lose all
   * that it was to get: see {@link Network#withFirstDeliveries}.
   */
  PendingShipments at(Level level) {
    boolean obliged = level.fairest() && network.fairness() == Fairness.PROPORTIONAL;
    for (int c = 0; c < network.centres && obliged; c++) {
      int k = 0;
      for (int other = 1; other < network.commodities; other++) {
        k = net[c][other] > net[c][k] ? other : k;
      }
      if (net[c][k] > 0 && holdsNothing(c)) {
        double first = network.inWholeUnits(k) ? 1 : KEPT_OF_FIRST_DELIVERY * net[c][k];
        least[c][k] = Math.max(least[c][k], Math.min(net[c][k], first));
      }
    }
    return this;
  }

  private boolean holdsNothing(int centre) {
    return IntStream.range(0, network.commodities)
        .mapToObj(k -> network.situation().holding(centre, k))
        .noneMatch(holding -> holding.stock() > 0 && holding.highestDemand() > 0);
  }

  /** How much less the centre may get. */
  double spare(int centre, int commodity) {
    return net[centre][commodity] - least[centre][commodity];
  }

  /** Whether the shipment is owed, and so to be kept before all others. */
  boolean isOwed(int centre, int commodity) {
    return owed[centre][commodity];
  }

  @Override
  public double net(int centre, int commodity) {
    return net[centre][commodity];
  }

  /** The shortfall, were they all kept. */
  double shortfall() {
    double total = network.unmovedShortfall();
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        total += network.leeway(c, k).change(net[c][k]);
      }
    }
    return total;
  }

  boolean mayCarry(Lane lane, int k) {
    return network.mostCarried(lane.vehicle(), lane.from(), lane.to(), k) > 0
        && (network.isHub(lane.from()) || least[lane.from()][k] < 0)
        && (network.isHub(lane.to()) || most[lane.to()][k] > 0);
  }

  /**
   * The net changes beyond the pending one, up (1) or down (-1), at which to bend the shortfall: at
   * each of the nearest kinks, then ever more rarely, and at the end.
   */
  List<Double> bends(int c, int k, int direction) {
    if (firm) {
      return List.of();
    }
    Leeway leeway = network.leeway(c, k);
    NavigableSet<Double> kinks = new TreeSet<>(List.of(least[c][k], most[c][k], 0.0));
    IntStream.range(0, leeway.giving().pieces()).forEach(p -> kinks.add(-leeway.giving().end(p)));
    IntStream.range(0, leeway.taking().pieces()).forEach(p -> kinks.add(leeway.taking().end(p)));
    double end = direction > 0 ? most[c][k] : least[c][k];
    List<Double> ahead =
        (direction > 0 ? kinks : kinks.descendingSet())
            .stream()
                .filter(kink -> direction * (kink - net[c][k]) > 0 && direction * (end - kink) >= 0)
                .toList();
    return IntStream.rangeClosed(1, ahead.size())
        .filter(n -> n <= EXACT_KINKS || Integer.bitCount(n) == 1 || n == ahead.size())
        .mapToObj(n -> ahead.get(n - 1))
        .toList();
  }
}
