package org.fairlift.solver.steady;

import static org.fairlift.solver.steady.ReplanTuning.MOST_OF_A_NEED;
import static org.fairlift.solver.steady.ReplanTuning.MOST_OF_A_TRIP;
import static org.fairlift.solver.steady.ReplanTuning.SPARE_WAYBILLS;
import static org.fairlift.solver.steady.ReplanTuning.WAYBILL_ROUNDING;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.fairlift.solver.network.Hold;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Haul;

/** The quantities that the rounding of waybills can leave behind. They are worth no trip. */
final class RoundingResidues {
  private final Network network;
  private final double[][] largest;

  RoundingResidues(Network network) {
    this.network = network;
    largest = new double[network.centres][network.commodities];
    for (int c = 0; c < network.centres; c++) {
      double rounding = WAYBILL_ROUNDING * (SPARE_WAYBILLS + loadsHeld(c));
      for (int k = 0; k < network.commodities; k++) {
        double need =
            network.isHub(c)
                ? network.situation().expectedDemand(k)
                : network.situation().holding(c, k).highestDemand();
        largest[c][k] = network.inWholeUnits(k) ? 0 : Math.min(rounding, MOST_OF_A_NEED * need);
      }
    }
  }

  boolean isResidue(int centre, int commodity, double quantity) {
    return quantity <= largest[centre][commodity];
  }

  boolean makeUpAllOf(Haul haul) {
    return network.hold(haul.lane().vehicle()).tripsFilled(haul.cargo()) < MOST_OF_A_TRIP
        && IntStream.range(0, network.commodities)
            .allMatch(k -> isResidue(haul.lane().to(), k, haul.cargo()[k]));
  }

  /** The most shortfall that they can account for. */
  double worth() {
    double worth = 0;
    for (int c = 0; c < network.centres; c++) {
      for (int k = 0; k < network.commodities; k++) {
        if (network.situation().holding(c, k).stock() > 0) {
          double quantity = Math.min(largest[c][k], network.leeway(c, k).taking().limit());
          worth -= network.leeway(c, k).change(quantity);
        }
      }
    }
    return worth;
  }

  /** How many waybills the centre's stock may have come on: its loads of the smallest vehicle. */
  private double loadsHeld(int c) {
    double most = 0;
    for (int v = 0; v < network.vehicles; v++) {
      Hold hold = network.hold(v);
      double[] stock = new double[network.commodities];
      Arrays.setAll(stock, k -> hold.carries(k) ? network.situation().holding(c, k).stock() : 0);
      most = Math.max(most, hold.tripsFilled(stock));
    }
    return most;
  }
}
