package org.fairlift.solver.programmes;

import static org.fairlift.solver.programmes.ProgrammeTuning.SHORTFALL_UNITS;

import org.fairlift.solver.network.Curve;
import org.fairlift.solver.network.Network;

/**
 * The scaling of a programme: the units that it counts quantities and shortfall in, chosen so that
 * their coefficients are near 1.
 */
public final class Scales {
  private final double[] quantity;
  private final double shortfall;

  public Scales(Network network) {
    quantity = new double[network.commodities];
    double gain = 0;
    for (int k = 0; k < network.commodities; k++) {
      double load = 0;
      for (int v = 0; v < network.vehicles; v++) {
        load = Math.max(load, network.hold(v).fullLoad(k));
      }
      double typical = Math.min(load, network.movable(k) / network.centres);
      quantity[k] = typical > 0 ? typical : 1;
      for (int c = 0; c < network.centres; c++) {
        Curve taking = network.leeway(c, k).taking();
        gain -= taking.value(taking.limit());
      }
    }
    shortfall = gain > 0 ? gain / SHORTFALL_UNITS : 1;
  }

  /** The units of a commodity that count as 1. */
  public double quantity(int commodity) {
    return quantity[commodity];
  }

  /** The shortfall that counts as 1. */
  public double shortfall() {
    return shortfall;
  }
}
