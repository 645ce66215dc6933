package org.fairlift.solver.search;

import org.fairlift.solver.network.Curve;
import org.fairlift.solver.network.Leeway;

/**
 * One commodity at one centre, as a search sees it: what it has given and taken so far, and what
 * more would do to shortfall.
 *
 * <p>Stock is scarce, so a good plan empties most stores, and no single move could then draw on
 * them. While a store is <em>elastic</em> it may be overdrawn at a rising price. A standing debt
 * lifts that price until the overdraft is gone: the method of multipliers.
 */
final class Store {
  private static final double PRICE_STEP = 0.08;

  /** With a steep reward for what the centre's bounds demand. */
  final Curve taking;

  final double mostGiven;
  Curve giving;
  double given;
  double taken;
  int gifts;
  int receipts;
  double debt;

  private final Curve firm;

  /** For each piece of the elastic curve, the part of its end that is really in stock. */
  private double[] inStock = new double[0];

  private double elasticity;

  /** What the debt adds to the price. It is remembered while the store is firm. */
  private double standingPrice;

  /** Unmet bounds count as shortfall, at {@code urgency} a unit. */
  Store(Leeway leeway, double urgency) {
    taking = urged(leeway.taking(), leeway.mustTake(), urgency);
    firm = urged(leeway.giving(), leeway.mustGive(), urgency);
    giving = firm;
    mostGiven = firm.limit();
  }

  /** What the search is to lower. Only its changes mean anything. */
  double burden() {
    return giving.value(given + debt) + taking.value(taken);
  }

  /** The change in shortfall, with any overdraft valued at its price. */
  double change() {
    double real = giving == firm ? given : drawnFromStock();
    return firm.value(real)
        + giving.slopeAfter(given + debt) * (given - real)
        + taking.value(taken);
  }

  /**
   * Lets this share of the stock be overdrawn for each {@code typicalPrice} that the price rises.
   */
  void stretch(double share, double typicalPrice) {
    double next = firm.pieces() == 0 ? 0 : share * mostGiven / typicalPrice;
    standingPrice = elasticity > 0 ? debt / elasticity : standingPrice;
    debt = standingPrice * next;
    elasticity = next;
    giving = next > 0 ? elastic(typicalPrice) : firm;
  }

  void adjustDebt(double step) {
    if (giving != firm) {
      debt = Math.max(0, debt + step * (given - drawnFromStock()));
    }
  }

  private double drawnFromStock() {
    double position = given + debt;
    int piece = Math.min(giving.pieceAfter(position), giving.pieces() - 1);
    double before = piece == 0 ? 0 : inStock[piece - 1];
    return before
        + (inStock[piece] - before)
            * Math.min(1, (position - giving.start(piece)) / giving.length(piece));
  }

  /** The firm pieces, merged by price with loans. Loans grow, so that a few reach any price. */
  private Curve elastic(double typicalPrice) {
    int loans = 60;
    double[] ends = new double[firm.pieces() + loans];
    double[] slopes = new double[ends.length];
    inStock = new double[ends.length];
    double price = Math.max(0, firm.slope(0));
    double lent = 0;
    int piece = 0;
    for (int n = 0; n < ends.length; n++) {
      double step = PRICE_STEP * Math.max(typicalPrice / 2, price);
      if (piece < firm.pieces() && (firm.slope(piece) <= price + step / 2 || n - piece == loans)) {
        slopes[n] = firm.slope(piece++);
      } else {
        slopes[n] = price + step / 2;
        price += step;
        lent += step * elasticity;
      }
      inStock[n] = firm.start(piece);
      ends[n] = inStock[n] + lent;
    }
    return new Curve(ends, slopes);
  }

  private static Curve urged(Curve curve, double must, double urgency) {
    if (must == 0) {
      return curve;
    }
    Curve.Builder urged = new Curve.Builder();
    for (int p = 0; p < curve.pieces(); p++) {
      urged.add(Math.min(must, curve.end(p)), curve.slope(p) - urgency);
      urged.add(curve.end(p), curve.slope(p));
    }
    return urged.build();
  }
}
