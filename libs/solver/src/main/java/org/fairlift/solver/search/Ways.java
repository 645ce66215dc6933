package org.fairlift.solver.search;

import org.fairlift.solver.network.Network;
import org.jspecify.annotations.Nullable;

/** How cargo can get from one centre to another. Immutable. */
final class Ways {
  private static final Link[] NO_RELAY = new Link[0];

  /** By scenario. */
  final Link[] direct;

  /** By scenario, the links of the most promising relay through hubs; none if there is none. */
  final Link[][] relay;

  Ways(Network network, @Nullable HubRoutes hubRoutes, int from, int to) {
    direct = new Link[network.scenarios];
    relay = new Link[network.scenarios][];
    for (int s = 0; s < direct.length; s++) {
      direct[s] = new Link(network, s, from, to);
      int[] hubs = hubRoutes == null ? new int[0] : hubRoutes.hubs(s, from, to);
      relay[s] = hubs.length == 0 ? NO_RELAY : new Link[hubs.length + 1];
      for (int n = 0; n < relay[s].length; n++) {
        relay[s][n] =
            new Link(network, s, n == 0 ? from : hubs[n - 1], n < hubs.length ? hubs[n] : to);
      }
    }
  }
}
