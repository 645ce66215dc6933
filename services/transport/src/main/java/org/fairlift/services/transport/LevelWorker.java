package org.fairlift.services.transport;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Outcome;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Unavailable;
import org.fairlift.solver.control.Deadline;
import org.fairlift.v1.LevelRequest;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Solve;
import org.fairlift.v1.SolveResult;

/** Plans the levels that it is asked for, until their solve ends. Safe to share. */
final class LevelWorker {
  private static final int ENDINGS_REMEMBERED = 100_000;

  /** A solve's ending clears its workbench. This is for one whose ending never comes. */
  private static final Duration LONGEST_IDLE = Duration.ofDays(1);

  private final Publisher publisher;
  private final int threads;
  private final Deadline running = Deadline.none();
  private final Cache<Solve, Workbench> benches =
      Caffeine.newBuilder().expireAfterAccess(LONGEST_IDLE).build();

  /** By age, not by use: it is the latest endings whose levels may still be queued. */
  private final Set<Solve> ended = new LinkedHashSet<>();

  LevelWorker(Publisher publisher, int threads) {
    this.publisher = publisher;
    this.threads = threads;
  }

  void plan(LevelRequest request) {
    Optional<LevelResult> result;
    try {
      result = benchFor(request).flatMap(bench -> bench.plan(request));
    } catch (RuntimeException | Error fault) {
      // Plan hears of it, so that no client waits. The request goes on to the dead letters.
      tellPlan(request.getSolve(), failed(request, fault));
      throw fault;
    }
    result.ifPresent(planned -> tellPlan(request.getSolve(), planned));
  }

  /** Cancels the levels of a solve: those under way, and those yet to come. */
  synchronized void end(Solve solve) {
    if (ended.add(solve) && ended.size() > ENDINGS_REMEMBERED) {
      ended.remove(ended.iterator().next());
    }
    Workbench bench = benches.asMap().remove(solve);
    if (bench != null) {
      bench.cancel();
    }
  }

  /** Ends the work under way without an answer, so that its requests come again. */
  void stop() {
    running.cancel();
  }

  private synchronized boolean hasEnded(Solve solve) {
    return ended.contains(solve);
  }

  private synchronized Optional<Workbench> benchFor(LevelRequest request) {
    return hasEnded(request.getSolve())
        ? Optional.empty()
        : Optional.of(
            benches.get(
                request.getSolve(), solve -> new Workbench(request.getLadder(), threads, running)));
  }

  private static LevelResult failed(LevelRequest request, Throwable fault) {
    int level = request.getLevel().getNumber();
    return LevelResult.newBuilder()
        .setLevel(level)
        .setPhase(request.getPhase())
        .setFailed(true)
        .addNotices(Outcome.faultIn("Level " + level, fault.toString()))
        .build();
  }

  private void tellPlan(Solve solve, LevelResult level) {
    if (running.passed()) {
      throw new Unavailable("The service is stopping", null);
    }
    if (!hasEnded(solve)) {
      SolveResult result = SolveResult.newBuilder().setSolve(solve).setLevel(level).build();
      publisher.publish(
          "transport", List.of(Envelope.of(Topic.RESULTS, solve.getOperation(), result)));
    }
  }
}
