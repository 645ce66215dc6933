package org.fairlift.solver.network;

/** The net change of each commodity at each centre: above 0 where the centre receives. */
@FunctionalInterface
public interface Shipments {
  double net(int centre, int commodity);
}
