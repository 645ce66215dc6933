package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.DIVE_BATCHES;
import static org.fairlift.solver.fast.FastTuning.DIVE_TRIPS_WITHHELD;
import static org.fairlift.solver.fast.FastTuning.MOST_STEPS_A_LANE;
import static org.fairlift.solver.fast.FastTuning.SPARE_ROUNDINGS_DOWN;
import static org.fairlift.solver.fast.FastTuning.WITHHELD_AFTER_RELEASE;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;

/**
 * Makes fractional trips whole. It rounds up the lanes that are closest to their next trip, solves
 * again so that cargo moves into the room just paid for, and repeats.
 *
 * <p>Rounding up uses fleet that the last lanes may need. So some is withheld at the start, and
 * released as the lanes become whole.
 */
final class Dive {
  static final int ATTEMPTS = DIVE_TRIPS_WITHHELD.length;

  private final LaneProgramme lp;
  private List<Lane> fractionalAtFirst = List.of();
  private double withheld;

  private Dive(LaneProgramme lp) {
    this.lp = lp;
  }

  /** Leaves the programme solved with whole trips, unless the fleet runs out; says which. */
  static boolean makeWhole(LaneProgramme lp, int attempt) {
    lp.withhold(List.of(), 0);
    IntStream.range(0, lp.lanes.size()).forEach(lane -> lp.bound(lane, 0, Network.MOST_TRIPS));
    return Double.isFinite(lp.solve())
        && new Dive(lp).attempt(DIVE_TRIPS_WITHHELD[attempt], DIVE_BATCHES[attempt]);
  }

  private boolean attempt(double tripsWithheld, int batch) {
    fractionalAtFirst = fractional(lp.trips()).stream().map(lp.lanes::get).toList();
    withhold(tripsWithheld);
    boolean solved = solve();
    int roundingsDown = 0;
    for (int step = 0; solved; step++) {
      if (step > MOST_STEPS_A_LANE * lp.lanes.size()) {
        return false;
      }
      double[] trips = lp.trips();
      List<Integer> open = fractional(trips);
      if (open.isEmpty()) {
        break;
      }
      withhold(
          Math.min(
              withheld, tripsWithheld * (open.size() - 1) / Math.max(1, fractionalAtFirst.size())));
      int first = open.get(0);
      solved =
          (open.size() >= batch && roundUp(open.subList(0, 1 + open.size() / batch), trips))
              || roundUp(List.of(first), trips);
      if (!solved && roundingsDown++ < SPARE_ROUNDINGS_DOWN + fractionalAtFirst.size() / 2) {
        lp.bound(first, lp.least(first), Math.floor(trips[first]));
        solved = solve();
      }
    }

    return solved;
  }

  private boolean roundUp(List<Integer> lanes, double[] trips) {
    double[] before = lanes.stream().mapToDouble(lp::least).toArray();
    lanes.forEach(lane -> lp.bound(lane, Math.ceil(trips[lane]), lp.most(lane)));
    boolean solved = Double.isFinite(lp.solve());
    for (int n = 0; n < before.length && !solved; n++) {
      lp.bound(lanes.get(n), before[n], lp.most(lanes.get(n)));
    }
    return solved;
  }

  /** Solves, releasing as much of the fleet as that takes. */
  private boolean solve() {
    while (!Double.isFinite(lp.solve())) {
      if (withheld == 0) {
        return false;
      }
      withhold(withheld * fractionalAtFirst.size() < 1 ? 0 : withheld * WITHHELD_AFTER_RELEASE);
    }
    return true;
  }

  private void withhold(double tripsEach) {
    withheld = tripsEach;
    lp.withhold(fractionalAtFirst, tripsEach);
  }

  /** The lanes whose trips are not whole, those closest to their next trip first. */
  private static List<Integer> fractional(double[] trips) {
    return IntStream.range(0, trips.length)
        .filter(lane -> !LaneProgramme.isWhole(trips[lane]))
        .boxed()
        .sorted(Comparator.comparingDouble(lane -> Math.ceil(trips[lane]) - trips[lane]))
        .toList();
  }
}
