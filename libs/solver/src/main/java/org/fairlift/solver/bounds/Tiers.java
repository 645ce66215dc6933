package org.fairlift.solver.bounds;

import static org.fairlift.solver.bounds.BoundTuning.TIERS;

import java.util.Arrays;
import org.fairlift.solver.network.Curve;

/**
 * What one centre gives or takes of one commodity, cut into tiers that each have their own price. A
 * lane can then carry only one tier's worth at the best price, which is what makes the bound tight.
 */
final class Tiers {
  /** Where each tier starts, and where the last ends. */
  final double[] cuts;

  final int count;

  /** Where its prices start among the {@link Multipliers}, by scenario and then by tier. */
  final int first;

  /** Whether it is for giving. */
  final boolean gives;

  private final Curve curve;
  private final double must;
  private final double[] valueAtCut;

  Tiers(Curve curve, double must, boolean gives, double[] cuts, int first) {
    this.curve = curve;
    this.must = must;
    this.gives = gives;
    this.cuts = cuts;
    this.first = first;
    count = cuts.length - 1;
    valueAtCut = Arrays.stream(cuts).map(curve::value).toArray();
  }

  int place(int scenario, int tier) {
    return first + scenario * TIERS + tier;
  }

  /** How much of a tier the centre moves at a price, summed over the scenarios. */
  double moved(int tier, double price) {
    double wanted = Math.max(must, curve.quantityAtSlope(gives ? price : -price));
    return Math.max(0, Math.min(cuts[tier + 1], wanted) - cuts[tier]);
  }

  /** The rise in shortfall from moving so much of a tier, with what it pays or is paid. */
  double balance(int tier, double quantity, double price) {
    return quantity == 0
        ? 0
        : curve.value(cuts[tier] + quantity)
            - valueAtCut[tier]
            + (gives ? -price : price) * quantity;
  }

  /** The shortfall that a unit of a tier stands for, on average. */
  double worth(int tier) {
    return Math.abs(valueAtCut[tier + 1] - valueAtCut[tier]) / (cuts[tier + 1] - cuts[tier]);
  }
}
