package org.fairlift.solver.programmes;

import static java.util.Objects.requireNonNull;

import com.google.ortools.linearsolver.MPConstraint;
import com.google.ortools.linearsolver.MPVariable;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairlift.solver.network.Curve;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Leeway;
import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/**
 * The part of a programme that every method shares: what each centre gives and takes, the shortfall
 * that follows, and the rows that tie it to the cargo of each road scenario.
 *
 * <p>Shortfall is convex, so it is a sum of straight pieces that fill in order by themselves. That
 * replaces the paper's equations (53), (54), (55), (56), (57), (58) and (59), and their binaries
 * (48), (49) and (50).
 */
public final class ShipmentRows {
  /** Giving or taking at one centre, of one commodity. */
  private final class Side {
    final MPVariable total;
    final MPConstraint[] balance;

    Side(Curve curve, int commodity, double must, MPConstraint[] balance, double sign) {
      double unit = scales.quantity(commodity);
      this.balance = balance;
      total = programme.variable(must / unit, Math.max(must, curve.limit()) / unit);
      MPConstraint sum = programme.row(0, 0);
      sum.setCoefficient(total, -1);
      for (int p = 0; p < curve.pieces(); p++) {
        MPVariable piece = programme.variable(0, curve.length(p) / unit);
        sum.setCoefficient(piece, 1);
        pieces.add(new Piece(piece, curve.slope(p) * unit / scales.shortfall()));
      }
      for (MPConstraint row : balance) {
        row.setCoefficient(total, sign);
      }
    }
  }

  private record Piece(MPVariable quantity, double slope) {}

  private final Network network;
  private final Programme programme;
  private final Scales scales;
  private final @Nullable Side[][] giving;
  private final @Nullable Side[][] taking;
  private final List<Piece> pieces = new ArrayList<>();
  private final MPConstraint shortfallRow;

  public ShipmentRows(Network network, Programme programme, Scales scales) {
    this.network = network;
    this.programme = programme;
    this.scales = scales;
    giving = new Side[network.centres][network.commodities];
    taking = new Side[network.centres][network.commodities];
    shortfallRow = programme.row(-Programme.INFINITY, Programme.INFINITY);
  }

  /**
   * Adds a centre's shipment of a commodity, within its bounds, equations (26), (27) and (28), and
   * not below 0, (30). In every scenario it sends what it gives, (31) and (33), and receives what
   * it takes, (32) and (34). A hub has one balance for both, so cargo can pass through. The overall
   * balances (25) and (35) follow, and need no rows.
   */
  public void add(int c, int k, Curve gives, Curve takes) {
    Leeway leeway = network.leeway(c, k);
    MPConstraint[] shared = network.isHub(c) ? balanceRows() : null;
    if (shared != null || gives.limit() + leeway.mustGive() > 0) {
      giving[c][k] =
          new Side(gives, k, leeway.mustGive(), shared != null ? shared : balanceRows(), 1);
    }
    if (shared != null || takes.limit() + leeway.mustTake() > 0) {
      taking[c][k] =
          new Side(takes, k, leeway.mustTake(), shared != null ? shared : balanceRows(), -1);
    }
  }

  /** Lets each unit of a variable carry so much of a commodity along a lane. */
  public void carry(Lane lane, int k, MPVariable variable, double scaledQuantity) {
    requireNonNull(giving[lane.from()][k])
        .balance[lane.scenario()]
        .setCoefficient(variable, -scaledQuantity);
    requireNonNull(taking[lane.to()][k])
        .balance[lane.scenario()]
        .setCoefficient(variable, scaledQuantity);
  }

  /** A variable for the amount by which a centre misses the bound that it starts outside of. */
  public MPVariable meetBoundsSoftly(int c, int k) {
    Leeway leeway = network.leeway(c, k);
    Side side = requireNonNull(leeway.mustTake() > 0 ? taking[c][k] : giving[c][k]);
    MPVariable missed = programme.variable(0, Programme.INFINITY);
    MPConstraint bound = programme.row(side.total.lb(), Programme.INFINITY);
    side.total.setLb(0);
    bound.setCoefficient(side.total, 1);
    bound.setCoefficient(missed, 1);
    return missed;
  }

  /** Whether the centre could both give and take, which only a hub may: see {@link #giveOrTake}. */
  public boolean isUndecided(int c, int k) {
    Side gives = giving[c][k];
    Side takes = taking[c][k];
    return !network.isHub(c)
        && gives != null
        && takes != null
        && gives.total.ub() > 0
        && takes.total.ub() > 0;
  }

  /**
   * A centre gives or takes, never both: equation (29), made linear as in (60), (61) and (62). One
   * binary does the work of the two in (51) and (52).
   */
  public void giveOrTake(int c, int k) {
    MPVariable given = requireNonNull(giving[c][k]).total;
    MPVariable taken = requireNonNull(taking[c][k]).total;
    MPVariable gives = programme.wholeVariable(0, 1);
    MPConstraint onlyIfGiving = programme.row(-Programme.INFINITY, 0);
    onlyIfGiving.setCoefficient(given, 1);
    onlyIfGiving.setCoefficient(gives, -given.ub());
    MPConstraint onlyIfNot = programme.row(-Programme.INFINITY, taken.ub());
    onlyIfNot.setCoefficient(taken, 1);
    onlyIfNot.setCoefficient(gives, taken.ub());
  }

  /** Settles that a centre only gives, or only takes. */
  public void decide(int c, int k, boolean gives) {
    requireNonNull(gives ? taking[c][k] : giving[c][k]).total.setUb(0);
  }

  /** Shortfall is at most the limit: equation (64). */
  public void limitShortfall(double limit) {
    for (Piece piece : pieces) {
      shortfallRow.setCoefficient(piece.quantity(), piece.slope());
      programme.objective().setCoefficient(piece.quantity(), 0);
    }
    shortfallRow.setUb((limit - network.unmovedShortfall()) / scales.shortfall());
  }

  /** {@link #limitShortfall}, with a variable for the amount by which it is missed. */
  public MPVariable limitShortfallSoftly(double limit) {
    limitShortfall(limit);
    MPVariable excess = programme.variable(0, Programme.INFINITY);
    shortfallRow.setCoefficient(excess, -1);
    return excess;
  }

  /** Makes shortfall the objective: equation (23). */
  public void minimiseShortfall() {
    shortfallRow.setUb(Programme.INFINITY);
    pieces.forEach(piece -> programme.objective().setCoefficient(piece.quantity(), piece.slope()));
  }

  /** What the centre gives in the solution. */
  public double given(int c, int k) {
    return quantity(giving[c][k], k);
  }

  /** What the centre takes in the solution. */
  public double taken(int c, int k) {
    return quantity(taking[c][k], k);
  }

  /** The solution's net changes, by centre and commodity. */
  public double[][] net() {
    double[][] net = new double[network.centres][network.commodities];
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        net[c][k] = taken(c, k) - given(c, k);
      }
    }
    return net;
  }

  /** The solution's shortfall. */
  public double shortfall() {
    double total = network.unmovedShortfall();
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        Leeway leeway = network.leeway(c, k);
        total += leeway.giving().value(given(c, k)) + leeway.taking().value(taken(c, k));
      }
    }
    return total;
  }

  public double priceOfShortfall() {
    return Math.max(0, -shortfallRow.dualValue()) / scales.shortfall();
  }

  /**
   * Writes the balances' shadow prices, for one natural unit, by scenario, centre and commodity.
   */
  public void readPrices(double[][][] atOrigin, double[][][] atDestination) {
    for (int s = 0; s < network.scenarios; s++) {
      for (int c = 0; c < network.centres; c++) {
        for (int k = 0; k < network.commodities; k++) {
          atOrigin[s][c][k] = price(giving[c][k], s, k);
          atDestination[s][c][k] = price(taking[c][k], s, k);
        }
      }
    }
  }

  private MPConstraint[] balanceRows() {
    return Stream.generate(() -> programme.row(0, 0))
        .limit(network.scenarios)
        .toArray(MPConstraint[]::new);
  }

  private double quantity(@Nullable Side side, int k) {
    return side == null ? 0 : side.total.solutionValue() * scales.quantity(k);
  }

  private double price(@Nullable Side side, int scenario, int k) {
    return side == null ? 0 : side.balance[scenario].dualValue() / scales.quantity(k);
  }
}
