package org.fairlift.solver.timetable;

import static org.fairlift.solver.timetable.TimetableTuning.HOPELESSLY_MISSING;
import static org.fairlift.solver.timetable.TimetableTuning.HOT;
import static org.fairlift.solver.timetable.TimetableTuning.MOST_WORK;
import static org.fairlift.solver.timetable.TimetableTuning.REHEAT;
import static org.fairlift.solver.timetable.TimetableTuning.SEED;
import static org.fairlift.solver.timetable.TimetableTuning.SIZE_AT_USUAL_WORK;
import static org.fairlift.solver.timetable.TimetableTuning.SIZE_FROM_MORE_WORK;
import static org.fairlift.solver.timetable.TimetableTuning.SIZE_OF_FURTHER_DROP;
import static org.fairlift.solver.timetable.TimetableTuning.TIME_BEFORE_REHEATING;
import static org.fairlift.solver.timetable.TimetableTuning.TIME_TO_FINISH;
import static org.fairlift.solver.timetable.TimetableTuning.USUAL_WORK;
import static org.fairlift.solver.timetable.TimetableTuning.WARM;
import static org.fairlift.solver.timetable.TimetableTuning.WORK_ON_COST;
import static org.fairlift.solver.timetable.TimetableTuning.WORK_ON_REHEATING;
import static org.fairlift.solver.timetable.TimetableTuning.WORK_ON_SHORTFALL;
import static org.fairlift.solver.timetable.TimetableTuning.WORK_TO_COMPLETE;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.Function;
import org.fairlift.solver.control.Deadline;

/**
 * Finds the tours of one stage. If the first tours do not deliver everything, it searches for the
 * lowest shortfall. Then it searches for the cheapest way to deliver the same.
 */
final class TourSearch {
  private final Workload workload;
  private final Deadline deadline;
  private final Consumer<Roster[]> soFar;
  private final SplittableRandom random = new SplittableRandom(SEED);
  private final FirstTours first;
  private final Cooling cooling;
  private final Reheating reheating;
  private final EarlierTours earlier;
  private final Function<double[][], Roster[]> restore;

  TourSearch(Workload workload, Attempt attempt, Deadline deadline, Consumer<Roster[]> soFar) {
    this.workload = workload;
    this.deadline = deadline;
    this.soFar = soFar;
    earlier = attempt.earlier;
    restore = most -> earlier.restored(workload, most, attempt);
    first = new FirstTours(workload, random, deadline);
    reheating = new Reheating(workload, attempt.theatre.workers, random);
    cooling = new Cooling(workload, attempt.theatre.workers, random);
  }

  /**
   * Amounts are by centre and commodity.
   *
   * @param shares what to deliver if all of it fits
   * @param most what a centre may get otherwise
   * @param effort as a share of the usual
   */
  Roster[] run(double[][] shares, double[][] most, double effort) {
    if (workload.duties.isEmpty() || workload.stores.isEmpty() || Quantities.isEmpty(shares)) {
      return workload.idleRosters();
    }
    Roster[] rosters = earlier.isEmpty() ? firstTours(shares) : resumed(shares, most);
    soFar.accept(rosters);
    if (effort == 0) {
      return rosters;
    }
    double work = effort * usualWork(rosters);
    double missing = workload.missing(shares, rosters);
    if (missing > 0
        && missing < HOPELESSLY_MISSING * workload.missing(shares, workload.idleRosters())
        && workload.isWithin(shares, rosters)) {
      rosters =
          lowerShortfall(
              rosters, shares, WORK_TO_COMPLETE * work, deadline.share(WORK_TO_COMPLETE));
    }
    if (workload.missing(shares, rosters) == 0) {
      rosters =
          earlier.isEmpty() ? cheapest(rosters, work) : lowerCost(rosters, work, WARM, deadline);
    } else {
      rosters =
          lowerShortfall(
              rosters, most, WORK_ON_SHORTFALL * work, deadline.share(WORK_ON_SHORTFALL));
      rosters = filled(lowerCost(rosters, WORK_ON_COST * work, WARM, deadline), most);
    }
    return new Sequencing(workload, rosters, earlier.reluctance, random)
        .neediestFirst(effort, deadline);
  }

  private Roster[] firstTours(double[][] shares) {
    Roster[] rosters = first.inFull(workload.idleRosters(), shares, Prices.inMoney(workload));
    if (workload.missing(shares, rosters) == 0) {
      return rosters;
    }
    soFar.accept(rosters);
    Prices byScarcity = Prices.byScarcity(workload);
    rosters = workload.fairer(rosters, first.inFull(workload.idleRosters(), shares, byScarcity));
    if (workload.missing(shares, rosters) == 0) {
      return rosters;
    }
    Roster[] choosy =
        first.worthwhile(shares, byScarcity, ShortfallAim.evenPrice(workload, rosters));
    return workload.fairer(rosters, first.neediestFirst(choosy, shares, byScarcity));
  }

  /** The earlier tours, with what they lack. Where not all fits, they keep what they had beyond. */
  private Roster[] resumed(double[][] shares, double[][] most) {
    Roster[] kept = restore.apply(shares);
    Roster[] completed =
        first.inFull(kept, shares, Prices.inMoney(workload).withChangeAt(earlier.reluctance, kept));
    return workload.missing(shares, completed) == 0 ? completed : filled(restore.apply(most), most);
  }

  private Roster[] lowerShortfall(Roster[] start, double[][] most, double work, Deadline time) {
    return filled(
        cooling.run(start, new ShortfallAim(workload, most, start, earlier), work, time, soFar),
        most);
  }

  private Roster[] cheapest(Roster[] start, double work) {
    if (Reheating.districtsFor(start) < 2) {
      return lowerCost(start, work, HOT, deadline);
    }
    Roster[] cooled =
        lowerCost(
            start, (1 - WORK_ON_REHEATING) * work, HOT, deadline.share(TIME_BEFORE_REHEATING));
    return reheating.run(
        cooled,
        new CostAim(workload, cooled, REHEAT, earlier),
        WORK_ON_REHEATING * work,
        deadline.share(1 - TIME_TO_FINISH),
        soFar);
  }

  private Roster[] lowerCost(Roster[] start, double work, double heat, Deadline time) {
    return cooling.run(
        start,
        new CostAim(workload, start, heat, earlier),
        work,
        time.share(1 - TIME_TO_FINISH),
        soFar);
  }

  /** With whatever else fits. */
  private Roster[] filled(Roster[] rosters, double[][] most) {
    if (workload.missing(most, rosters) == 0) {
      return rosters;
    }
    boolean steady = earlier.reluctance > 0;
    Prices prices = new ShortfallAim(workload, most, rosters, earlier).prices(1);
    return first.reloaded(
        first.neediestFirst(first.reloaded(rosters, most, steady), most, prices), most, steady);
  }

  /** Grows quickly up to the size at which a search takes as long as a person will wait. */
  private static double usualWork(Roster[] rosters) {
    double centres =
        (double) Workload.dropsOf(rosters).mapToInt(drop -> drop.centre).distinct().count();
    double size =
        1
            + centres
            + SIZE_OF_FURTHER_DROP
                * (Arrays.stream(rosters).mapToInt(Roster::drops).sum() - centres);
    double small = size / SIZE_AT_USUAL_WORK;
    return USUAL_WORK
        * (small < 1
            ? small * small
            : Math.max(1, Math.min(size / SIZE_FROM_MORE_WORK, MOST_WORK)));
  }
}
