package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.FEW_CENTRES;
import static org.fairlift.solver.bounds.BoundTuning.FINE_TIER_ENDS;
import static org.fairlift.solver.bounds.BoundTuning.LAST_TIER_NOISE;
import static org.fairlift.solver.bounds.BoundTuning.TIERS;
import static org.fairlift.solver.bounds.BoundTuning.TIER_ENDS;
import static org.fairlift.solver.bounds.BoundTuning.UNSERVED_SHARE;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.solver.network.BoundPrices;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.network.Shipments;

/**
 * Prices for the rules that the relaxation lets go of, in shortfall, with how far each rule is from
 * holding. They lie in flat arrays so that one step can move them all.
 *
 * <p>The relaxation relies on three things: no fleet price is below 0, no tier that is taken is
 * dearer than the one before, and none that is given is cheaper.
 */
final class Multipliers {
  final double[] price;

  /** By how much raising the price raises the bound. */
  final double[] slope;

  /** By centre and commodity. A hub has one tier, and one price for both. */
  final Tiers[][] giving;

  final Tiers[][] taking;

  /** How much shortfall one unit of cost is worth. */
  double costWeight;

  private final Network network;
  private final int fleetStart;
  private final double[][] around;

  /** The tiers are cut around what the centres move in a good plan. Any cut gives a true bound. */
  Multipliers(Network network, Shipments good) {
    this.network = network;
    int side = network.scenarios * TIERS;
    fleetStart = network.centres * network.commodities * 2 * side;
    price = new double[fleetStart + 2 * network.scenarios * network.vehicles];
    slope = new double[price.length];
    around = new double[network.centres][network.commodities];
    giving = new Tiers[network.centres][network.commodities];
    taking = new Tiers[network.centres][network.commodities];
    double[] unserved =
        IntStream.range(0, network.commodities)
            .mapToDouble(k -> UNSERVED_SHARE * servedShare(good, k))
            .toArray();
    for (int c = 0; c < network.centres; c++) {
      boolean hub = network.isHub(c);
      for (int k = 0; k < network.commodities; k++) {
        Leeway leeway = network.leeway(c, k);
        around[c][k] = good.net(c, k);
        int first = (c * network.commodities + k) * 2 * side;
        boolean flat = hub || leeway.giving().pieces() <= 1;
        double[] given = cuts(network.mostSent(c, k), -good.net(c, k), unserved[k], flat);
        double[] taken = cuts(network.mostReceived(c, k), good.net(c, k), unserved[k], hub);
        giving[c][k] = new Tiers(leeway.giving(), leeway.mustGive(), true, given, first);
        taking[c][k] =
            new Tiers(leeway.taking(), leeway.mustTake(), false, taken, hub ? first : first + side);
      }
    }
  }

  int perHour(int s, int v) {
    return fleetStart + 2 * (s * network.vehicles + v);
  }

  int perTrip(int s, int v) {
    return perHour(s, v) + 1;
  }

  BoundPrices saved() {
    return new BoundPrices(price.clone(), costWeight, around);
  }

  /** Takes prices that were saved for any cuts, and puts them in order for these. */
  void restore(BoundPrices saved) {
    System.arraycopy(saved.values(), 0, price, 0, price.length);
    costWeight = saved.costWeight();
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        putInOrder(giving[c][k]);
        putInOrder(taking[c][k]);
      }
    }
  }

  private void putInOrder(Tiers tiers) {
    for (int s = 0; s < network.scenarios; s++) {
      for (int place = tiers.place(s, 1); place < tiers.place(s, tiers.count); place++) {
        price[place] =
            tiers.gives
                ? Math.max(price[place], price[place - 1])
                : Math.min(price[place], price[place - 1]);
      }
    }
  }

  /** Of what they could take, the share that the centres which get any of a commodity get. */
  private double servedShare(Shipments good, int k) {
    double taken = 0;
    double most = 0;
    for (int c = 0; c < network.centres; c++) {
      taken += Math.max(0, good.net(c, k));
      most += good.net(c, k) > 0 ? network.leeway(c, k).taking().limit() : 0;
    }
    return most > 0 ? taken / most : 1;
  }

  /** A centre that the good plan leaves out is taken to move a share of the most that it could. */
  private double[] cuts(double most, double moved, double shareIfNone, boolean single) {
    double usual = moved > 0 ? moved : shareIfNone * most;
    boolean fine = network.fairness() == Fairness.PROPORTIONAL || network.centres <= FEW_CENTRES;
    double[] inner = single ? new double[0] : fine ? FINE_TIER_ENDS : TIER_ENDS;
    return DoubleStream.concat(
            Arrays.stream(inner).map(share -> share * usual), DoubleStream.of(0, most))
        .map(cut -> cut > most * (1 - LAST_TIER_NOISE) ? most : cut)
        .sorted()
        .distinct()
        .toArray();
  }
}
