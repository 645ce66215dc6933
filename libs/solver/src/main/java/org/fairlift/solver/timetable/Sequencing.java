package org.fairlift.solver.timetable;

import static org.fairlift.solver.timetable.TimetableTuning.HOURS_PER_RELUCTANCE;
import static org.fairlift.solver.timetable.TimetableTuning.MOST_SEQUENCING_MOVES;
import static org.fairlift.solver.timetable.TimetableTuning.MOVES_PER_LOOK;
import static org.fairlift.solver.timetable.TimetableTuning.NOISE;
import static org.fairlift.solver.timetable.TimetableTuning.SEQUENCING_MOVES_PER_DROP;
import static org.fairlift.solver.timetable.TimetableTuning.SUM_NOISE;

import java.util.Arrays;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.SplittableRandom;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.network.Curve;
import org.jspecify.annotations.Nullable;

/**
 * Brings the cargo of most worth soonest, by changes that cost nothing: tours go to other places
 * and to idle vehicles, and drops change places in a tour. A tour of an earlier timetable changes
 * only to bring cargo much sooner.
 */
final class Sequencing {
  private final Roster[] rosters;
  private final SplittableRandom random;
  private final IdentityHashMap<Drop, Double> worths = new IdentityHashMap<>();

  /** By roster, the sum of its drops' worths times their hours. */
  private final double[] delays;

  /** The delay that changing an earlier tour must save. */
  private final double priceOfChange;

  /**
   * @param reluctance see {@link EarlierTours#reluctance}
   */
  Sequencing(Workload workload, Roster[] start, double reluctance, SplittableRandom random) {
    this.random = random;
    rosters = start.clone();
    double[][] received = new double[workload.centres][workload.goods.count];
    Workload.dropsOf(start)
        .sorted(Comparator.comparingDouble(drop -> -workload.goods.bulkOf(drop.cargo)))
        .forEachOrdered(
            drop -> {
              double worth = 0;
              for (int k = 0; k < drop.cargo.length; k++) {
                Curve curve = workload.taking[drop.centre][k];
                double before = received[drop.centre][k];
                worth += curve.value(before) - curve.value(before + drop.cargo[k]);
              }
              Quantities.add(received[drop.centre], drop.cargo);
              worths.put(drop, worth);
            });
    delays = Arrays.stream(rosters).mapToDouble(this::delay).toArray();
    double worth =
        Workload.dropsOf(start).mapToDouble(drop -> worths.getOrDefault(drop, 0.0)).sum();
    int tours = Arrays.stream(start).mapToInt(roster -> roster.tours.length).sum();
    priceOfChange = reluctance * HOURS_PER_RELUCTANCE * worth / Math.max(1, tours);
  }

  Roster[] neediestFirst(double effort, Deadline deadline) {
    double moves =
        Math.min(
            MOST_SEQUENCING_MOVES * Math.sqrt(effort),
            SEQUENCING_MOVES_PER_DROP * (double) worths.size());
    for (int move = 0; move < moves && (move % MOVES_PER_LOOK != 0 || !deadline.passed()); ) {
      int r = random.nextInt(rosters.length);
      if (rosters[r].tours.length > 0) {
        int t = random.nextInt(rosters[r].tours.length);
        if (rosters[r].tours[t].drops.length > 1 && random.nextBoolean()) {
          reorderDrops(r, t);
        } else {
          moveTour(r, t);
        }
        move++;
      }
    }
    return rosters;
  }

  private void reorderDrops(int r, int t) {
    Tour tour = rosters[r].tours[t];
    Drop[] drops = tour.drops;
    int one = random.nextInt(drops.length);
    int other = random.nextInt(drops.length);
    Drop[] reordered =
        switch (random.nextInt(3)) {
          case 0 -> Copies.reversing(drops, 0, drops.length);
          case 1 -> Copies.reversing(drops, Math.min(one, other), Math.max(one, other) + 1);
          default -> Copies.inserting(Copies.removing(drops, one), other, drops[one]);
        };
    Roster changed = rosters[r].replacing(t, tour.withDrops(reordered));
    keepIfBetter(r, changed, r, changed);
  }

  private void moveTour(int r, int t) {
    Tour[] own = rosters[r].tours;
    int o = random.nextBoolean() ? r : random.nextInt(rosters.length);
    Tour[] others = rosters[o].tours;
    int place = random.nextInt(o == r ? own.length : others.length + 1);
    boolean swaps = place < others.length && random.nextBoolean();
    Tour moved = own[t].moved();
    if (o == r) {
      Roster changed =
          Roster.of(
              rosters[r].duty,
              swaps
                  ? Copies.replacing(Copies.replacing(own, t, own[place].moved()), place, moved)
                  : Copies.inserting(Copies.removing(own, t), place, moved));
      keepIfBetter(r, changed, r, changed);
    } else if (rosters[o].duty.type.index == moved.type.index) {
      keepIfBetter(
          r,
          rosters[r].replacing(t, swaps ? others[place].moved() : null),
          o,
          swaps ? rosters[o].replacing(place, moved) : rosters[o].inserting(place, moved));
    }
  }

  /** The two may be one and the same. */
  private void keepIfBetter(int r, @Nullable Roster one, int o, @Nullable Roster other) {
    if (one == null
        || other == null
        || one.hire() + other.hire() > rosters[r].hire() + rosters[o].hire()) {
      return;
    }
    double saved = rosters[r].hours + rosters[o].hours - one.hours - other.hours;
    if (saved < -SUM_NOISE) {
      return;
    }
    double oneDelay = delay(one);
    double otherDelay = o == r ? oneDelay : delay(other);
    double change =
        priceOfChange
            * (rosters[r].keptTours()
                + rosters[o].keptTours()
                - one.keptTours()
                - other.keptTours());
    if ((saved > NOISE && change == 0) || oneDelay + otherDelay + change < delays[r] + delays[o]) {
      rosters[r] = one;
      rosters[o] = other;
      delays[r] = oneDelay;
      delays[o] = otherDelay;
    }
  }

  private double delay(Roster roster) {
    double[] delay = {0};
    Journey journey = new Journey(roster.duty);
    for (Tour tour : roster.tours) {
      journey.drive(tour, (drop, time) -> delay[0] += time * worths.getOrDefault(drop, 0.0));
    }
    return delay[0];
  }
}
