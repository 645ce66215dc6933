package org.fairlift.solver.network;

import static org.fairlift.solver.network.NetworkTuning.RELATIVE_NOISE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The paper's model A for one commodity: the fairest shipments for any total shipped, with no
 * thought of transport. The curves are convex, so moving stock from the giver who loses least to
 * the taker who gains most solves it exactly.
 */
public final class Allocation {
  /** A piece of a centre's curve. Those that its bounds force come first. */
  private record Lot(int centre, double quantity, double slope, boolean forced) {}

  private final int centres;
  private final List<Lot> supplies;
  private final List<Lot> needs;
  private final double least;

  /** Takes each centre's leeway for the commodity. */
  public Allocation(List<Leeway> leeway) {
    centres = leeway.size();
    supplies = lots(leeway, Leeway::giving, Leeway::mustGive);
    needs = lots(leeway, Leeway::taking, Leeway::mustTake);
    least =
        Math.max(
            leeway.stream().mapToDouble(Leeway::mustGive).sum(),
            leeway.stream().mapToDouble(Leeway::mustTake).sum());
  }

  /** The allocation of what vehicles can reach. */
  public static Allocation within(Network network, int commodity) {
    return new Allocation(
        IntStream.range(0, network.centres).mapToObj(c -> network.leeway(c, commodity)).toList());
  }

  /** The least total that meets every centre's bounds: equation (83). */
  public double leastTotal() {
    return least;
  }

  /** The least total that reaches the lowest shortfall: equation (82). */
  public double idealTotal() {
    int supply = 0;
    int need = 0;
    double givenBefore = 0;
    double takenBefore = 0;
    while (supply < supplies.size() && need < needs.size()) {
      Lot from = supplies.get(supply);
      Lot to = needs.get(need);
      if (!from.forced() && !to.forced() && -to.slope() <= from.slope() * (1 + RELATIVE_NOISE)) {
        break;
      }
      if (givenBefore + from.quantity() <= takenBefore + to.quantity()) {
        givenBefore += from.quantity();
        supply++;
      } else {
        takenBefore += to.quantity();
        need++;
      }
    }
    return Math.max(givenBefore, takenBefore);
  }

  /** Whether there is enough to give, and room to take it, for every centre's bounds. */
  public boolean meetsBounds() {
    return idealTotal() >= least * (1 - RELATIVE_NOISE);
  }

  /** The total that lies this share of the way from the least to the ideal. */
  public double totalAt(double share) {
    double ideal = idealTotal();
    return ideal - (1 - share) * (ideal - least);
  }

  /** The change in shortfall where this total is shipped in the fairest way. */
  public double change(double total) {
    return spend(supplies, total, new double[centres]) + spend(needs, total, new double[centres]);
  }

  /**
   * Each centre's net change where this total is shipped in the fairest way. As much is given as is
   * taken: equation (25).
   */
  public double[] shipments(double total) {
    double[] given = new double[centres];
    double[] net = new double[centres];
    spend(supplies, total, given);
    spend(needs, total, net);
    Arrays.setAll(net, c -> net[c] - given[c]);
    return net;
  }

  private static double spend(List<Lot> lots, double total, double[] byCentre) {
    double left = total;
    double change = 0;
    for (int i = 0; i < lots.size() && left > 0; i++) {
      Lot lot = lots.get(i);
      double quantity = Math.min(left, lot.quantity());
      byCentre[lot.centre()] += quantity;
      change += quantity * lot.slope();
      left -= quantity;
    }
    return change;
  }

  private static List<Lot> lots(
      List<Leeway> leeway, Function<Leeway, Curve> side, ToDoubleFunction<Leeway> must) {
    List<Lot> lots = new ArrayList<>();
    for (int c = 0; c < leeway.size(); c++) {
      Curve curve = side.apply(leeway.get(c));
      double forced = must.applyAsDouble(leeway.get(c));
      for (int p = 0; p < curve.pieces(); p++) {
        double split = Math.min(Math.max(forced, curve.start(p)), curve.end(p));
        lots.add(new Lot(c, split - curve.start(p), curve.slope(p), true));
        lots.add(new Lot(c, curve.end(p) - split, curve.slope(p), false));
      }
    }
    lots.removeIf(lot -> lot.quantity() <= 0);
    lots.sort(Comparator.comparing((Lot lot) -> !lot.forced()).thenComparingDouble(Lot::slope));
    return lots;
  }
}
