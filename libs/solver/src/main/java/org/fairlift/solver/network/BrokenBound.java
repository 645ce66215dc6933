package org.fairlift.solver.network;

import java.util.ArrayList;
import java.util.List;
import org.fairlift.model.check.Tolerance;

/** What a centre still lacks to its lower bound, or if below 0, still holds above its upper. */
public record BrokenBound(int centre, int commodity, double lacking) {
  /** The bounds that shipments miss. */
  public static List<BrokenBound> of(Network network, Shipments shipments) {
    List<BrokenBound> broken = new ArrayList<>();
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        Leeway leeway = network.leeway(c, k);
        double must = leeway.mustTake() - leeway.mustGive();
        double done = Math.signum(must) * shipments.net(c, k);
        if (Tolerance.exceeds(Math.abs(must), done)) {
          broken.add(new BrokenBound(c, k, must - shipments.net(c, k)));
        }
      }
    }
    return broken;
  }
}
