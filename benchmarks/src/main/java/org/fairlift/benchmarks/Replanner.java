package org.fairlift.benchmarks;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.FrontDiff;
import org.fairlift.model.plan.Ladder;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.Tables;
import org.fairlift.solver.Planner;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.steady.Likeness;
import org.jspecify.annotations.Nullable;

/** Plans one situation after another in this process, each from the front before. */
final class Replanner {
  private @Nullable Precedent precedent;
  private List<Level> aims = List.of();

  private double seconds;

  /** What the last front took to plan. */
  double seconds() {
    return seconds;
  }

  /** The next front, checked. */
  Front next(Tables tables) {
    Situation situation = tables.toSituation();
    Planner.Progress progress =
        new Planner.Progress() {
          @Override
          public void update(Front soFar, int levelsDone, int levels) {}

          @Override
          public void settled(Ladder ladder) {
            aims = ladder.levels();
          }
        };
    int threads = Runtime.getRuntime().availableProcessors();
    long start = System.nanoTime();
    Front front =
        Planner.replan(situation, tables.settings(), precedent, Deadline.none(), progress, threads);
    seconds = (System.nanoTime() - start) / 1e9;
    List<String> faults = PlanChecker.faultsOf(situation, front);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("A front failed the check: " + faults);
    }
    precedent = new Precedent(situation, front, List.of(), aims);
    return front;
  }

  /** For each level of the earlier front. One that the later leaves out has nothing unchanged. */
  static List<Likeness> likeness(Tables then, Front before, Tables now, Front after) {
    return FrontDiff.between(then.toSituation(), before, now.toSituation(), after).levels().stream()
        .filter(level -> level.before() != null)
        .map(Replanner::likeness)
        .toList();
  }

  /** A rerouted trip counts as a change. */
  private static Likeness likeness(FrontDiff.OfLevel level) {
    Plan after = level.after();
    if (after == null) {
      return new Likeness(0, 0);
    }
    double kept = after.movements().stream().mapToDouble(Movement::trips).sum() - level.added();
    double all = kept + Math.max(level.added(), level.dropped());
    return all == 0
        ? new Likeness(1, 1)
        : new Likeness((kept - level.rerouted()) / all, level.unchanged() / all);
  }

  static Optional<Plan> find(Front front, int level) {
    return front.plans().stream().filter(plan -> plan.level() == level).findFirst();
  }
}
