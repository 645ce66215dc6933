package org.fairlift.solver.transport;

import static org.fairlift.solver.transport.TransportTuning.COLD_SOLVE_SHARE;
import static org.fairlift.solver.transport.TransportTuning.MODELS_HF_SHARE;
import static org.fairlift.solver.transport.TransportTuning.OPTIMAL_GAP;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.LevelResult;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.exact.ModelB;
import org.fairlift.solver.exact.ModelsHF;
import org.fairlift.solver.exact.OneProgramme;
import org.fairlift.solver.fast.Fast;
import org.fairlift.solver.network.Network;
import org.fairlift.solver.schedules.Incumbent;
import org.fairlift.solver.schedules.Schedule;
import org.fairlift.solver.steady.Baseline;
import org.fairlift.solver.steady.Replanning;
import org.jspecify.annotations.Nullable;

/**
 * Plans the trips of one situation, a level at a time. Safe to share, and worth sharing: the levels
 * use the same routes. A cold result depends on nothing but its arguments, unless the deadline
 * passes.
 */
public final class Transport {
  private record Replan(Level level, Baseline baseline) {}

  private final Network network;
  private final Fast fast;

  /** The re-plans that have been drafted, and not yet settled. */
  private final Map<Replan, Replanning> drafted = new ConcurrentHashMap<>();

  /** A level uses two cores, if the machine has them. */
  public Transport(Situation situation, Fairness fairness) {
    this(situation, fairness, Runtime.getRuntime().availableProcessors());
  }

  /** A level uses at most two of so many threads. */
  public Transport(Situation situation, Fairness fairness, int threads) {
    network = new Network(situation, fairness);
    fast = new Fast(network, threads);
  }

  /** A first valid plan, quickly. It is found as {@code fast} does, and may be missing. */
  public LevelResult draft(Method method, Level level, Deadline deadline) {
    Incumbent incumbent = start(level);
    if (!incumbent.isWithin(0) && !deadline.passed()) {
      fast.draft(level, incumbent, deadline);
    }
    NegligibleTrips.drop(network, level, incumbent);
    return draftResult(level, incumbent, deadline);
  }

  /** The same from an earlier plan, if there is one, with only the repairs that it needs. */
  public LevelResult draft(
      Method method, Level level, @Nullable Baseline baseline, Deadline deadline) {
    if (baseline == null) {
      return draft(method, level, deadline);
    }
    Replanning replanning = new Replanning(network, fast, level, baseline, deadline.within(null));
    LevelResult result = draftResult(level, replanning.draft(), deadline);
    planOf(result).ifPresent(replanning::remember);
    drafted.put(new Replan(level, baseline), replanning);
    return result;
  }

  /** The best plan that is worth its changes to an earlier one. Only {@code fast} heeds that. */
  public LevelResult solve(
      Method method, Level level, @Nullable Baseline baseline, Deadline deadline) {
    if (baseline == null || method != Method.FAST) {
      return solve(method, level, deadline);
    }
    Deadline watched = deadline.within(null);
    Replanning draft = drafted.remove(new Replan(level, baseline));
    Replanning replanning =
        draft == null
            ? new Replanning(network, fast, level, baseline, watched)
            : draft.until(watched);
    Incumbent incumbent =
        replanning.settle(
            () -> {
              Incumbent cold = start(level);
              if (!cold.isWithin(0) && !watched.passed()) {
                fast.solve(level, cold, watched.share(COLD_SOLVE_SHARE));
                dropNegligibleTrips(level, cold, watched);
              }
              return cold;
            });
    LevelResult result = result(level, incumbent, watched, false);
    planOf(result).ifPresent(replanning::remember);
    return result;
  }

  /** The method's best plan. Where the deadline passes, it is the best so far. */
  public LevelResult solve(Method method, Level level, Deadline deadline) {
    Incumbent incumbent = start(level);
    if (method != Method.FAST && !incumbent.isWithin(0) && !OneProgramme.fits(network)) {
      return new LevelResult(
          level.number(),
          null,
          List.of(
              new Notice(
                  "too-large",
                  "The situation has too many lanes for method %s. Plan it with fast."
                      .formatted(method.id()))),
          false);
    }
    Deadline watched = deadline.within(null);
    boolean impossible = false;
    if (!incumbent.isWithin(0) && !deadline.passed()) {
      switch (method) {
        case FAST -> impossible = fast.solve(level, incumbent, watched);
        case B -> impossible = ModelB.solve(network, level, incumbent, watched);
        case HF -> {
          ModelsHF.solve(network, level, incumbent, watched.share(MODELS_HF_SHARE));
          fast.proveBound(level, incumbent, watched);
        }
      }
    }
    dropNegligibleTrips(level, incumbent, watched);
    return coldResult(level, incumbent, watched, impossible);
  }

  /**
   * The fairest plan found for a budget, with its own shortfall for a limit. It has no plan where
   * none was found.
   */
  public LevelResult solveWithin(int level, double budget, Deadline deadline) {
    Deadline watched = deadline.within(null);
    return (watched.passed() ? Optional.<Incumbent>empty() : fast.fairestFor(budget, watched))
        .map(found -> coldResult(new Level(level, found.limit(), false), found, watched, false))
        .orElseGet(() -> new LevelResult(level, null, List.of(), watched.passed()));
  }

  private void dropNegligibleTrips(Level level, Incumbent incumbent, Deadline deadline) {
    if (NegligibleTrips.drop(network, level, incumbent) && !incumbent.meetsLimit()) {
      incumbent
          .boundPrices()
          .ifPresentOrElse(
              prices -> fast.proveBound(level, incumbent, prices, deadline),
              () -> fast.proveBound(level, incumbent, deadline));
    }
  }

  private LevelResult draftResult(Level level, Incumbent incumbent, Deadline deadline) {
    Plan plan = plan(level, incumbent, deadline.passed());
    return new LevelResult(
        level.number(), plan, aboutLoads(level, incumbent, plan), deadline.passed());
  }

  /** Said of one level only, since the others would repeat it. */
  private List<Notice> aboutLoads(Level level, Incumbent incumbent, @Nullable Plan plan) {
    return level.number() == 1 && plan != null
        ? LoadNotices.nearlyEmpty(network, incumbent.best().orElseThrow())
        : List.of();
  }

  private LevelResult coldResult(
      Level level, Incumbent incumbent, Deadline watched, boolean impossible) {
    LevelResult result = result(level, incumbent, watched, impossible);
    planOf(result)
        .filter(plan -> !result.cutShort())
        .ifPresent(plan -> Replanning.remember(plan, network, level, incumbent));
    return result;
  }

  private static Optional<Plan> planOf(LevelResult result) {
    return Optional.ofNullable(result.plan());
  }

  private LevelResult result(
      Level level, Incumbent incumbent, Deadline watched, boolean impossible) {
    boolean done = incumbent.isWithin(OPTIMAL_GAP) && !standsStill(level, incumbent);
    boolean cutShort = !done && watched.cutWorkShort();
    Plan plan = plan(level, incumbent, cutShort);
    List<Notice> notices =
        new ArrayList<>(LevelNotices.of(level, incumbent, plan, cutShort, impossible));
    notices.addAll(aboutLoads(level, incumbent, plan));
    return new LevelResult(level.number(), plan, notices, cutShort);
  }

  private Incumbent start(Level level) {
    Incumbent incumbent = new Incumbent(network, level.epsilon());
    incumbent.offer(new Schedule(network, List.of()));
    return incumbent;
  }

  /** Whether the best plan moves nothing, though the level aims lower. */
  private boolean standsStill(Level level, Incumbent incumbent) {
    return incumbent.best().filter(best -> best.hauls().isEmpty()).isPresent()
        && !network.keeps(network.unmovedShortfall(), level.epsilon() + level.tolerance());
  }

  /** Moving nothing does not pass for the fairest plan where there was no time to look further. */
  private @Nullable Plan plan(Level level, Incumbent incumbent, boolean cutShort) {
    return incumbent
        .best()
        .filter(best -> incumbent.meetsLimit() || level.fairest())
        .filter(best -> !(cutShort && standsStill(level, incumbent)))
        .map(best -> best.toPlan(level.number(), incumbent.limit(), incumbent.bound()))
        .orElse(null);
  }
}
