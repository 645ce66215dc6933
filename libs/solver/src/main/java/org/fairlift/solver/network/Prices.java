package org.fairlift.solver.network;

/** Shadow prices: what goods, fairness and the fleet are worth at the margin, in cost. */
public final class Prices {
  /** What one unit is worth where it is loaded, by scenario, centre and commodity. */
  public final double[][][] atOrigin;

  /** What one unit is worth where it is unloaded. At a hub the two are the same. */
  public final double[][][] atDestination;

  public final FleetPrices fleet;

  /** What one unit less of shortfall is worth. */
  public final double ofShortfall;

  public Prices(Network network, FleetPrices fleet, double ofShortfall) {
    atOrigin = new double[network.scenarios][network.centres][network.commodities];
    atDestination = new double[network.scenarios][network.centres][network.commodities];
    this.fleet = fleet;
    this.ofShortfall = ofShortfall;
  }
}
