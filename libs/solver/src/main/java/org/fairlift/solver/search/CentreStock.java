package org.fairlift.solver.search;

import static org.fairlift.solver.search.SearchTuning.LEAST_STEP_DIVISOR;
import static org.fairlift.solver.search.SearchTuning.OVERDRAFT_PIECES;
import static org.fairlift.solver.search.SearchTuning.PRICE_STEP;

import org.fairlift.solver.network.Curve;
import org.fairlift.solver.network.Leeway;

/**
 * One commodity at one centre, as a search sees it: what it has given and taken so far, and what
 * more would do to shortfall.
 *
 * <p>Stock is scarce, so a good plan empties most centres, and no single move could then draw on
 * them. While the stock is <em>elastic</em> it may be overdrawn at a rising price. An offset along
 * its curve lifts that price until the overdraft is gone: the method of multipliers.
 */
final class CentreStock {
  /** With a steep reward for what the centre's bounds demand. */
  final Curve taking;

  final double mostGiven;
  Curve giving;
  double given;
  double taken;
  int outgoing;
  int incoming;
  double offset;

  /** The curve {@link #taking} in fewer pieces, for choosing loads. */
  Curve roughTaking;

  /** The piece of {@link #giving} that the next unit falls in. */
  int givingPiece;

  /** The two parts of what the search is to lower. Only their changes mean anything. */
  double givingValue;

  double takingValue;

  private final Curve firm;

  /** For each piece of the elastic curve, the part of its end that is really in stock. */
  private double[] inStock = new double[0];

  private double elasticity;

  /** What the offset adds to the price. It is remembered while the stock is firm. */
  private double multiplier;

  /** Unmet bounds count as shortfall, at {@code boundPenalty} a unit. */
  CentreStock(Leeway leeway, double boundPenalty) {
    taking = penalised(leeway.taking(), leeway.mustTake(), boundPenalty);
    firm = penalised(leeway.giving(), leeway.mustGive(), boundPenalty);
    roughTaking = taking;
    giving = firm;
    mostGiven = firm.limit();
  }

  /** Adds (1) or takes away (-1) a cargo that leaves. Returns the change in penalised shortfall. */
  double give(double quantity, int sign) {
    double before = givingValue;
    outgoing += sign;
    given = outgoing == 0 ? 0 : given + sign * quantity;
    revalue();
    return givingValue - before;
  }

  /** The same for one that arrives. */
  double take(double quantity, int sign) {
    double before = takingValue;
    incoming += sign;
    taken = incoming == 0 ? 0 : taken + sign * quantity;
    takingValue = taking.value(taken);
    return takingValue - before;
  }

  /** The change in shortfall, with any overdraft valued at its price. */
  double change() {
    if (giving == firm) {
      return givingValue + takingValue;
    }
    double real = drawnFromStock();
    return firm.value(real) + price() * (given - real) + takingValue;
  }

  /** What the next unit to be given costs in shortfall. */
  double price() {
    return giving.pieces() == 0 ? 0 : giving.slope(Math.min(givingPiece, giving.pieces() - 1));
  }

  private void revalue() {
    double position = given + offset;
    int piece = Math.min(givingPiece, giving.pieces());
    while (piece > 0 && giving.end(piece - 1) > position) {
      piece--;
    }
    while (piece < giving.pieces() && giving.end(piece) <= position) {
      piece++;
    }
    givingPiece = piece;
    givingValue = position <= 0 ? 0 : giving.value(position, piece);
  }

  /**
   * Lets this share of the stock be overdrawn for each {@code typicalPrice} that the price rises.
   */
  void setElasticity(double share, double typicalPrice) {
    double next = firm.pieces() == 0 ? 0 : share * mostGiven / typicalPrice;
    multiplier = elasticity > 0 ? offset / elasticity : multiplier;
    offset = multiplier * next;
    elasticity = next;
    giving = next > 0 ? elastic(typicalPrice) : firm;
    revalue();
  }

  /** Both must be firm. */
  void takePrice(CentreStock other) {
    multiplier = other.multiplier;
  }

  void updateOffset(double step) {
    if (giving != firm && given + offset > 0) {
      offset = Math.max(0, offset + step * (given - drawnFromStock()));
      revalue();
    }
  }

  private double drawnFromStock() {
    double position = given + offset;
    int piece = Math.min(givingPiece, giving.pieces() - 1);
    double before = piece == 0 ? 0 : inStock[piece - 1];
    return before
        + (inStock[piece] - before)
            * Math.min(1, (position - giving.start(piece)) / giving.length(piece));
  }

  /**
   * The firm pieces, merged by price with pieces of overdraft. Those grow, so that a few reach any
   * price.
   */
  private Curve elastic(double typicalPrice) {
    double[] ends = new double[firm.pieces() + OVERDRAFT_PIECES];
    double[] slopes = new double[ends.length];
    inStock = new double[ends.length];
    double price = Math.max(0, firm.slope(0));
    double overdrawn = 0;
    int piece = 0;
    for (int n = 0; n < ends.length; n++) {
      double step = PRICE_STEP * Math.max(typicalPrice / LEAST_STEP_DIVISOR, price);
      if (piece < firm.pieces()
          && (firm.slope(piece) <= price + step / 2 || n - piece == OVERDRAFT_PIECES)) {
        slopes[n] = firm.slope(piece++);
      } else {
        slopes[n] = price + step / 2;
        price += step;
        overdrawn += step * elasticity;
      }
      inStock[n] = firm.start(piece);
      ends[n] = inStock[n] + overdrawn;
    }
    return new Curve(ends, slopes);
  }

  private static Curve penalised(Curve curve, double must, double boundPenalty) {
    if (must == 0) {
      return curve;
    }
    Curve.Builder penalised = new Curve.Builder();
    for (int p = 0; p < curve.pieces(); p++) {
      penalised.add(Math.min(must, curve.end(p)), curve.slope(p) - boundPenalty);
      penalised.add(curve.end(p), curve.slope(p));
    }
    return penalised.build();
  }
}
