package org.fairlift.solver.fast;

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

  /** By attempt: one in so many of the fractional lanes is rounded at each step. */
  private static final int[] BATCH = {12, 5, 30, 8, 12};

  /** By attempt: the trips to withhold for each fractional lane. */
  private static final double[] CAUTION = {0.3, 0.6, 0.1, 1.2, 3};

  private static final int MOST_STEPS_A_LANE = 10;

  static final int ATTEMPTS = CAUTION.length;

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
    return Double.isFinite(lp.solve()) && new Dive(lp).attempt(CAUTION[attempt], BATCH[attempt]);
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
      if (!solved && roundingsDown++ < 10 + fractionalAtFirst.size() / 2) {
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
      withhold(withheld * fractionalAtFirst.size() < 1 ? 0 : withheld * 0.6);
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
