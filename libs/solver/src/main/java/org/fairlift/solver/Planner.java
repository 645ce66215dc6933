package org.fairlift.solver;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.ObjIntConsumer;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Fronts;
import org.fairlift.model.plan.Holes;
import org.fairlift.model.plan.Ladder;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.LevelResult;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.programmes.Programme;
import org.fairlift.solver.rebalancing.Rebalancing;
import org.fairlift.solver.rebalancing.SituationChanges;
import org.fairlift.solver.steady.Baseline;
import org.fairlift.solver.steady.NeedChange;
import org.fairlift.solver.transport.Transport;
import org.jspecify.annotations.Nullable;

/** Plans a whole front in this process, with its levels spread over the cores. */
public final class Planner {
  /** Hears of the front as it grows and improves. Calls come from any thread, one at a time. */
  @FunctionalInterface
  public interface Progress {
    Progress NONE = (soFar, levelsDone, levels) -> {};

    /** The front so far is valid, though it may have no plan yet. */
    void update(Front soFar, int levelsDone, int levels);

    /**
     * Hears of the ladder before any front, and again if {@link Holes} moves its levels. They are
     * the aims of the next precedent.
     */
    default void settled(Ladder ladder) {}
  }

  private final Ladder ladder;
  private final Method method;
  private final String assumed;
  private final double steadiness;
  private final @Nullable Precedent precedent;
  private final List<NeedChange> needChanges;
  private final Transport transport;
  private final Deadline deadline;
  private final Progress progress;
  private final int threads;
  private final Map<Integer, LevelResult> results = new HashMap<>();
  private int done;

  private Planner(
      Situation situation,
      Ladder ladder,
      Settings settings,
      @Nullable Precedent precedent,
      Deadline deadline,
      Progress progress,
      int threads) {
    this.ladder = ladder;
    this.method = settings.method();
    assumed = situation.assumed();
    this.steadiness = settings.steadiness();
    this.precedent = precedent;
    needChanges =
        precedent == null ? List.of() : SituationChanges.needChanges(precedent, situation);
    this.deadline = deadline;
    this.progress = progress;
    this.threads = Math.min(threads, ladder.levels().size());
    transport = new Transport(situation, ladder.fairness(), threads);
  }

  /**
   * The front, of which every plan has passed the checker. Where the deadline or the settings' time
   * limit passes, it is the front so far, and a notice says so.
   *
   * @throws NoPlanException where not one level has a plan
   */
  public static Front plan(
      Situation situation, Settings settings, Deadline deadline, Progress progress) {
    return plan(
        situation, settings, deadline, progress, Runtime.getRuntime().availableProcessors());
  }

  /** The same on so many threads. Their number does not change the front. */
  public static Front plan(
      Situation situation, Settings settings, Deadline deadline, Progress progress, int threads) {
    return replan(situation, settings, null, deadline, progress, threads);
  }

  /**
   * The front that starts from an earlier one. Each level keeps its number and meaning, and its
   * trips unless they must change or the settings' steadiness says that others are worth it. With
   * no precedent it is a cold plan.
   */
  public static Front replan(
      Situation situation,
      Settings settings,
      @Nullable Precedent precedent,
      Deadline deadline,
      Progress progress,
      int threads) {
    // OR-Tools loads while the ladder is set. A failure shows where a programme is first made.
    CompletableFuture<Void> loading =
        threads > 1
            ? CompletableFuture.runAsync(() -> Programme.load())
            : CompletableFuture.completedFuture(null);
    try {
      Deadline limited = deadline.within(settings.timeLimit());
      Situation assumed = situation.assuming(settings.assume());
      Ladder ladder = Rebalancing.ladder(assumed, settings, precedent, limited);
      progress.settled(ladder);
      return new Planner(assumed, ladder, settings, precedent, limited, progress, threads)
          .planLevels();
    } finally {
      // A process that ended now would leave the unpacked files behind.
      loading.exceptionally(failure -> null).join();
    }
  }

  private Front planLevels() {
    progress.update(front(), 0, ladder.levels().size());
    if (method == Method.FAST) {
      // The last levels are the quickest to draft.
      List<Level> quickestFirst = new ArrayList<>(ladder.levels());
      Collections.reverse(quickestFirst);
      forEach(
          quickestFirst,
          (level, left) ->
              record(transport.draft(method, level, baseline(level), deadline), false));
    }
    forEach(
        ladder.levels(),
        (level, left) ->
            record(
                transport.solve(
                    method,
                    level,
                    baseline(level),
                    deadline.share(1 / Math.ceil((double) left / threads))),
                true));
    closeHoles();
    Front front = front();
    if (front.plans().isEmpty()) {
      boolean late = results.values().stream().anyMatch(LevelResult::cutShort);
      throw new NoPlanException(
          late ? NoPlanException.Reason.OUT_OF_TIME : NoPlanException.Reason.IMPOSSIBLE,
          front.notices());
    }
    return front;
  }

  private void closeHoles() {
    Holes holes = new Holes(ladder, results.values());
    if (holes.budgets().isEmpty()) {
      return;
    }
    while (!holes.budgets().isEmpty()) {
      Collection<LevelResult> forBudgets = new ConcurrentLinkedQueue<>();
      forEach(
          List.copyOf(holes.budgets().entrySet()),
          (budget, left) ->
              forBudgets.add(transport.solveWithin(budget.getKey(), budget.getValue(), deadline)));
      holes = holes.after(forBudgets);
    }
    holes.results().forEach(result -> results.put(result.level(), result));
    progress.settled(new Ladder(ladder.fairness(), holes.aims(), ladder.notices()));
    progress.update(front(), done, ladder.levels().size());
  }

  private @Nullable Baseline baseline(Level level) {
    return precedent == null
        ? null
        : precedent
            .planFor(level.number())
            .map(plan -> new Baseline(plan, precedent.departed(), steadiness, needChanges))
            .orElse(null);
  }

  /** Runs a task for each level, and tells it how many levels are left, its own included. */
  private <T> void forEach(List<T> levels, ObjIntConsumer<T> task) {
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      List<Future<?>> running = new ArrayList<>();
      for (T level : levels) {
        int left = levels.size() - running.size();
        running.add(pool.submit(() -> task.accept(level, left)));
      }
      for (Future<?> each : running) {
        each.get();
      }
    } catch (InterruptedException e) {
      deadline.cancel();
      Thread.currentThread().interrupt();
      throw new CancellationException("Planning was interrupted");
    } catch (ExecutionException e) {
      deadline.cancel();
      throw new IllegalStateException("Planning a level failed: " + e.getCause(), e);
    } finally {
      pool.shutdownNow();
    }
  }

  private synchronized void record(LevelResult result, boolean last) {
    results.merge(result.level(), result, LevelResult::improvedBy);
    done += last ? 1 : 0;
    progress.update(front(), done, ladder.levels().size());
  }

  private synchronized Front front() {
    return Fronts.assemble(ladder, method, results.values()).assuming(assumed);
  }
}
