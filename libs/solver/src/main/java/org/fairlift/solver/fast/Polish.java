package org.fairlift.solver.fast;

import static org.fairlift.solver.fast.FastTuning.ALL_SCENARIOS_DRAWS;
import static org.fairlift.solver.fast.FastTuning.DRAWS_PER_LANE;
import static org.fairlift.solver.fast.FastTuning.LEAST_POLISH_GAIN;
import static org.fairlift.solver.fast.FastTuning.POLISH_LANES;
import static org.fairlift.solver.fast.FastTuning.POLISH_NODES;
import static org.fairlift.solver.fast.FastTuning.POLISH_TURNS_IN_VAIN;
import static org.fairlift.solver.fast.FastTuning.SCOPE_DRAWS;
import static org.fairlift.solver.fast.FastTuning.UNRELATED_LANE_ONE_IN;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Lane;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Haul;
import org.fairlift.solver.schedules.Schedule;
import org.jspecify.annotations.Nullable;

/**
 * Improves whole trips a few lanes at a time, by branch and bound. The other lanes keep their
 * trips, but their cargo may shift. Unlike the search, it may serve a centre from other origins in
 * each scenario, and pool the loads of a hub.
 */
final class Polish {
  private final LaneProgramme lp;
  private final SplittableRandom random = new SplittableRandom(0);
  private final List<Lane> lanes;
  private double[] best;
  private double bestCost;
  private @Nullable List<Haul> improved;
  private int nodesLeft;

  /** The programme has all the lanes of the schedule to start from. */
  Polish(LaneProgramme lp, Schedule start) {
    this.lp = lp;
    lanes = lp.lanes;
    Map<Lane, Double> trips =
        start.hauls().stream().collect(Collectors.toMap(Haul::lane, Haul::trips));
    best = lanes.stream().mapToDouble(lane -> trips.getOrDefault(lane, 0.0)).toArray();
    bestCost = start.cost();
  }

  /**
   * The cheaper hauls that it finds. It stops at a cost that is good enough, when the effort (in
   * {@link Programme#work}) is spent, or when every lane has had a few turns in vain.
   */
  Optional<List<Haul>> run(double goodEnough, long effort, Deadline deadline) {
    long end = lp.work() + effort;
    for (int turnsInVain = 0;
        turnsInVain < POLISH_TURNS_IN_VAIN * lanes.size()
            && bestCost > goodEnough
            && lp.work() < end
            && !deadline.passed(); ) {
      double before = bestCost;
      int[] free = neighbourhood();
      for (int lane = 0; lane < best.length; lane++) {
        lp.bound(lane, best[lane], best[lane]);
      }
      for (int lane : free) {
        lp.bound(lane, 0, Network.MOST_TRIPS);
      }
      nodesLeft = POLISH_NODES;
      branch(free);
      turnsInVain = bestCost < before ? 0 : turnsInVain + free.length;
    }
    if (deadline.passed()) {
      deadline.noteHaste();
    }
    return Optional.ofNullable(improved);
  }

  private void branch(int[] free) {
    if (nodesLeft-- <= 0) {
      return;
    }
    double cost = lp.solve();
    if (cost >= bestCost * (1 - LEAST_POLISH_GAIN)) {
      return;
    }
    int chosen = -1;
    double trips = 0;
    double highest = 0;
    for (int lane : free) {
      double value = lp.trips(lane);
      double fraction = value - Math.floor(value);
      double score = Math.min(fraction, 1 - fraction) * lp.tripCost(lane) + Double.MIN_NORMAL;
      if (!LaneProgramme.isWhole(value) && score > highest) {
        highest = score;
        chosen = lane;
        trips = value;
      }
    }
    if (chosen < 0) {
      best = Arrays.stream(lp.trips()).map(Math::rint).toArray();
      bestCost = cost;
      improved = lp.hauls();
      return;
    }
    double least = lp.least(chosen);
    double most = lp.most(chosen);
    lp.bound(chosen, Math.ceil(trips), most);
    branch(free);
    lp.bound(chosen, least, Math.floor(trips));
    branch(free);

    lp.bound(chosen, least, most);
  }

  /** The lanes into centres that share origins, in all scenarios or in one. */
  private int[] neighbourhood() {
    int scenario =
        random.nextInt(SCOPE_DRAWS) < ALL_SCENARIOS_DRAWS
            ? -1
            : lanes.get(random.nextInt(lanes.size())).scenario();
    int[] candidates =
        IntStream.range(0, lanes.size())
            .filter(lane -> scenario < 0 || lanes.get(lane).scenario() == scenario)
            .toArray();
    BitSet free = new BitSet();
    BitSet origins = new BitSet();
    int size = POLISH_LANES / 2 + random.nextInt(POLISH_LANES);
    for (int tries = 0;
        tries < DRAWS_PER_LANE * POLISH_LANES && free.cardinality() < size;
        tries++) {
      Lane next = lanes.get(candidates[random.nextInt(candidates.length)]);
      if (free.isEmpty()
          || origins.get(next.from())
          || origins.get(next.to())
          || random.nextInt(UNRELATED_LANE_ONE_IN) == 0) {
        Arrays.stream(candidates)
            .filter(lane -> lanes.get(lane).to() == next.to())
            .forEach(
                lane -> {
                  free.set(lane);
                  origins.set(lanes.get(lane).from());
                });
      }
    }
    return free.stream().toArray();
  }
}
