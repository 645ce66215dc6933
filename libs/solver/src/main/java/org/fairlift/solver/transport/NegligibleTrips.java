package org.fairlift.solver.transport;

import static org.fairlift.solver.transport.TransportTuning.CARGO_NOISE;
import static org.fairlift.solver.transport.TransportTuning.NEGLIGIBLE_LOAD;
import static org.fairlift.solver.transport.TransportTuning.VISIBLE_SHARE;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Level;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;

/**
 * Drops the trips that are nearly empty and change nobody's share visibly. They arise where a level
 * is the fairest plan found, since any gain then counts, whatever it costs.
 */
final class NegligibleTrips {
  private final Network network;
  private final Incumbent incumbent;

  /** By centre and commodity, what the trips dropped so far would have brought. */
  private final double[][] lost;

  private NegligibleTrips(Network network, Incumbent incumbent) {
    this.network = network;
    this.incumbent = incumbent;
    lost = new double[network.centres][network.commodities];
  }

  /** Drops those that the level's limit allows, and says whether there were any. */
  static boolean drop(Network network, Level level, Incumbent incumbent) {
    if (incumbent.best().isEmpty() || !(incumbent.meetsLimit() || level.fairest())) {
      return false;
    }
    NegligibleTrips trips = new NegligibleTrips(network, incumbent);
    boolean any = false;
    for (Lane lane : incumbent.best().orElseThrow().lanes()) {
      any |= trips.dropIfNegligible(lane);
    }
    return any;
  }

  private boolean dropIfNegligible(Lane lane) {
    List<Haul> hauls = incumbent.best().orElseThrow().hauls();
    Haul haul = hauls.stream().filter(one -> one.lane().equals(lane)).findFirst().orElse(null);
    if (haul == null
        || !isNegligible(haul)
        || without(hauls, haul).filter(incumbent::settleFor).isEmpty()) {
      return false;
    }
    for (int k = 0; k < network.commodities; k++) {
      lost[lane.to()][k] += haul.cargo()[k];
    }
    return true;
  }

  private boolean isNegligible(Haul haul) {
    int to = haul.lane().to();
    return network.hold(haul.lane().vehicle()).tripsFilled(haul.cargo()) <= NEGLIGIBLE_LOAD
        && IntStream.range(0, network.commodities)
            .allMatch(
                k ->
                    lost[to][k] + haul.cargo()[k]
                        <= VISIBLE_SHARE * network.situation().holding(to, k).expectedDemand());
  }

  /**
   * The schedule less that cargo in every road scenario. Empty where one of them does not carry it
   * between the same two centres.
   */
  private Optional<Schedule> without(List<Haul> hauls, Haul dropped) {
    double[][] left = new double[network.scenarios][];
    for (int s = 0; s < left.length; s++) {
      left[s] = s == dropped.lane().scenario() ? new double[0] : dropped.cargo().clone();
    }
    List<Haul> kept = new ArrayList<>();
    for (Haul haul : hauls) {
      Lane lane = haul.lane();
      if (lane.from() != dropped.lane().from() || lane.to() != dropped.lane().to()) {
        kept.add(haul);
      } else if (!lane.equals(dropped.lane())) {
        kept.add(less(haul, left[lane.scenario()]));
      }
    }
    for (double[] ofScenario : left) {
      for (int k = 0; k < ofScenario.length; k++) {
        if (ofScenario[k] > CARGO_NOISE * dropped.cargo()[k]) {
          return Optional.empty();
        }
      }
    }
    return Optional.of(new Schedule(network, kept));
  }

  /** Takes off the haul as much of what is left as it has. */
  private static Haul less(Haul haul, double[] left) {
    double[] cargo = haul.cargo().clone();
    for (int k = 0; k < left.length; k++) {
      double taken = cargo[k] <= left[k] * (1 + CARGO_NOISE) ? cargo[k] : left[k];
      cargo[k] -= taken;
      left[k] = Math.max(0, left[k] - taken);
    }
    return new Haul(haul.lane(), haul.trips(), cargo);
  }
}
