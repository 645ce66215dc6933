package org.fairlift.solver.rebalancing;

import static org.fairlift.solver.rebalancing.LadderTuning.RELATIVE_NOISE;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.network.Allocation;
import org.fairlift.solver.network.Leeway;

/**
 * The fairest shipments if transport were unlimited (the first objective on its own), and the
 * ladder of limits on shortfall.
 */
public final class Ideal {
  private final Fairness fairness;
  private final Leeway[][] leeway;
  private final List<Allocation> allocations;
  private final double unmoved;

  public Ideal(Situation situation, Fairness fairness) {
    this.fairness = fairness;
    Leeway[][] all = Leeway.of(situation, fairness);
    leeway = all;
    allocations =
        IntStream.range(0, situation.commodities().size())
            .mapToObj(k -> new Allocation(Arrays.stream(all).map(centre -> centre[k]).toList()))
            .toList();
    unmoved = new Shortfall(situation, fairness).unmoved();
  }

  /** What a centre could do if transport were no object. */
  Leeway leeway(int centre, int commodity) {
    return leeway[centre][commodity];
  }

  /** Each centre's net change of a commodity at the lowest shortfall. */
  public double[] shipments(int commodity) {
    Allocation allocation = allocations.get(commodity);
    return allocation.shipments(allocation.idealTotal());
  }

  /** Whether the stock already lies where it should. */
  boolean movesNothing() {
    return allocations.stream().allMatch(allocation -> allocation.idealTotal() == 0);
  }

  /** The limits on shortfall of so many levels, from the lowest shortfall upwards. */
  public double[] ladder(int levels) {
    return fairness == Fairness.PROPORTIONAL ? inSquareSteps(levels) : inEqualTotals(levels);
  }

  /** Cost rises steeply with the last of the fairness, so the levels lie closest at the top. */
  private double[] inSquareSteps(int levels) {
    double lowest = inEqualTotals(1)[0];
    return IntStream.range(0, levels)
        .mapToDouble(n -> lowest + (unmoved - lowest) * n * n / levels / levels)
        .toArray();
  }

  /**
   * The lowest shortfall as the totals shipped fall in equal steps, from the ideal to the least.
   */
  private double[] inEqualTotals(int levels) {
    double[] epsilons = new double[levels];
    Arrays.fill(epsilons, unmoved);
    for (Allocation allocation : allocations) {
      double most = allocation.idealTotal();
      double least = fairness == Fairness.PAPER ? allocation.leastTotal() : most / levels;
      for (int level = 0; level < levels; level++) {
        double share = level == 0 ? 0 : level / (levels - 1.0);
        epsilons[level] += allocation.change(most - share * (most - least));
      }
    }
    return Arrays.stream(epsilons)
        .map(epsilon -> epsilon < RELATIVE_NOISE * unmoved ? 0 : epsilon)
        .toArray();
  }
}
