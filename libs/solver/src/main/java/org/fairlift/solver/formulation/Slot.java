package org.fairlift.solver.formulation;

import java.util.Collection;
import java.util.List;
import org.fairlift.solver.network.Lane;

/**
 * One trip variable of a {@link TransportModel}: the number of trips on a lane, for any cargo or
 * for one commodity.
 *
 * @param only the one commodity, or {@link #MIXED}
 */
public record Slot(Lane lane, int only) {
  public static final int MIXED = -1;

  public static List<Slot> mixed(Collection<Lane> lanes) {
    return lanes.stream().map(lane -> new Slot(lane, MIXED)).toList();
  }

  boolean takes(int commodity) {
    return only == MIXED || only == commodity;
  }
}
