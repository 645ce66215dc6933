package org.fairlift.benchmarks;

import static java.util.Objects.requireNonNull;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.Planner;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.transport.Transport;
import org.jspecify.annotations.Nullable;

/**
 * One method on one case, in a process of its own so that its peak memory can be told and a crash
 * costs only its row.
 *
 * @param fairness null for {@code auto}
 * @param epsilons the levels to solve one by one on one thread; none for a whole front on all cores
 * @param seconds the time limit of each level, or of the front; none for no limit
 */
record MethodRun(
    String name,
    Method method,
    @Nullable Fairness fairness,
    List<Double> epsilons,
    List<Double> seconds) {
  /** A plan's figures. The cost is infinite where there is none within the limit. */
  record Point(int level, double epsilon, double cost, double gap, double seconds) {}

  /** What a run gave. For a front, the seconds count from the situation in memory. */
  record Outcome(List<Point> points, double firstPlanSeconds, double seconds, long peakMiB) {}

  private static final int LONGEST_EXIT_SECONDS = 60;
  private static final ObjectMapper JSON = new ObjectMapper();

  Outcome run() throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process child =
        new ProcessBuilder(
                java,
                "-Xmx3g",
                "-XX:+UseSerialGC",
                "-Xms64m",
                "-cp",
                System.getProperty("java.class.path"),
                MethodRun.class.getName(),
                JSON.writeValueAsString(this))
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String answer = new String(child.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    if (!child.waitFor(LONGEST_EXIT_SECONDS, TimeUnit.SECONDS)) {
      child.destroyForcibly();
      throw new IOException(
          "The run of %s on %s closed its output, but did not end within %d s"
              .formatted(method.id(), name, LONGEST_EXIT_SECONDS));
    }
    return child.exitValue() == 0
        ? JSON.readValue(answer, Outcome.class)
        : new Outcome(List.of(), Double.NaN, Double.NaN, 0);
  }

  public static void main(String[] args) throws IOException {
    MethodRun methodRun = JSON.readValue(args[0], MethodRun.class);
    Situation situation = Cases.load(methodRun.name);
    System.out.println(
        JSON.writeValueAsString(
            methodRun.epsilons.isEmpty()
                ? methodRun.planFront(situation)
                : methodRun.solveLevels(situation)));
  }

  Outcome planFront(Situation situation) {
    Settings settings =
        Settings.DEFAULT.withFairness(fairness).withMethod(method).withTimeLimit(limit(0));
    long start = System.nanoTime();
    double[] first = {Double.POSITIVE_INFINITY};
    List<Plan> plans = List.of();
    try {
      Front front =
          Planner.plan(
              situation,
              settings,
              Deadline.none(),
              (soFar, done, levels) ->
                  first[0] = soFar.plans().isEmpty() ? first[0] : Math.min(first[0], since(start)));
      requireNone(PlanChecker.faultsOf(situation, front));
      plans = front.plans();
    } catch (NoPlanException e) {
      if (e.reason() != NoPlanException.Reason.OUT_OF_TIME) {
        throw e;
      }
    }
    List<Point> points =
        plans.stream()
            .map(
                plan ->
                    new Point(
                        plan.level(), requireNonNull(plan.epsilon()), plan.cost(), plan.gap(), 0))
            .toList();
    return new Outcome(points, first[0], since(start), ProcessMemory.peakMiB());
  }

  Outcome solveLevels(Situation situation) {
    long begun = System.nanoTime();
    Transport transport = new Transport(situation, requireNonNull(fairness), 1);
    List<Point> points = new ArrayList<>();
    for (double epsilon : epsilons) {
      long start = System.nanoTime();
      Plan plan =
          transport
              .solve(
                  method,
                  new Level(points.size() + 1, epsilon, false),
                  Deadline.none().within(limit(points.size())))
              .plan();
      points.add(
          new Point(
              points.size() + 1,
              epsilon,
              plan == null ? Double.POSITIVE_INFINITY : plan.cost(),
              plan == null ? 1 : plan.gap(),
              since(start)));
      requireNone(
          plan == null ? List.of() : new PlanChecker(situation, fairness).judge(plan).faults());
    }
    return new Outcome(points, Double.NaN, since(begun), ProcessMemory.peakMiB());
  }

  private @Nullable Duration limit(int position) {
    return seconds.isEmpty() ? null : Duration.ofMillis((long) (1000 * seconds.get(position)));
  }

  private static void requireNone(List<String> faults) {
    if (!faults.isEmpty()) {
      throw new IllegalStateException("An invalid plan: " + faults.get(0));
    }
  }

  private static double since(long start) {
    return (System.nanoTime() - start) / 1e9;
  }
}
