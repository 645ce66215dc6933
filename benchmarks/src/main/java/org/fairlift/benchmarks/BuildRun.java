package org.fairlift.benchmarks;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.fairlift.model.advice.Diagnosis;
import org.fairlift.model.advice.Focus;
import org.fairlift.model.advice.Remedies;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.tables.Tables;
import org.fairlift.solver.Planner;
import org.fairlift.solver.control.Deadline;
import org.jspecify.annotations.Nullable;

/**
 * One case on one build, in a new process. It calls only what every release has.
 *
 * @param epsilons the limits to plan for; none for the build's own ladder
 * @param reports how many slight reports to plan again after
 * @param advice whether to time a what-if and remedies too, on one thread as a worker does
 */
record BuildRun(
    String file, Fairness fairness, List<Double> epsilons, int reports, boolean advice) {
  /** A plan's figures. */
  record Point(int level, double epsilon, double cost, double gap) {}

  /** Times are in seconds, from the situation in memory. */
  record Outcome(List<Point> points, double front, double replan, double whatIf, double remedies) {}

  private static final int LEVELS = 10;
  private static final int LONGEST_EXIT_SECONDS = 60;
  private static final ObjectMapper JSON = new ObjectMapper();

  /** This build gets the options of its launcher. Another is its folder {@code quarkus-app}. */
  Outcome run(@Nullable Path other) throws IOException, InterruptedException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    String classPath = System.getProperty("java.class.path");
    if (other == null) {
      command.addAll(List.of("-XX:FreqInlineSize=100", "-XX:InlineSmallCode=1000"));
    } else {
      // The first entry has the benchmarks' own classes.
      classPath =
          classPath.split(File.pathSeparator, -1)[0]
              + File.pathSeparator
              + other.resolve("lib/main/*");
    }
    command.addAll(
        List.of("-cp", classPath, BuildRun.class.getName(), JSON.writeValueAsString(this)));
    Process child =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    byte[] answer = child.getInputStream().readAllBytes();
    if (!child.waitFor(LONGEST_EXIT_SECONDS, TimeUnit.SECONDS) || child.exitValue() != 0) {
      child.destroyForcibly();
      throw new IOException(
          "The run of %s failed on %s".formatted(file, other == null ? "this build" : other));
    }
    return JSON.readValue(answer, Outcome.class);
  }

  public static void main(String[] args) throws IOException {
    System.out.println(JSON.writeValueAsString(JSON.readValue(args[0], BuildRun.class).measure()));
  }

  Outcome measure() throws IOException {
    ReportGenerator generator = new ReportGenerator(Path.of(file), LEVELS);
    Replanner fronts = new Replanner();
    Tables first = inMeasure(generator.tables());
    Front cold = fronts.next(first);
    double front = fronts.seconds();
    double whatIf = Double.NaN;
    double remedies = Double.NaN;
    if (advice) {
      ReportGenerator supposed = new ReportGenerator(Path.of(file), LEVELS);
      supposed.closure();
      Precedent precedent = new Precedent(first.toSituation(), cold, List.of());
      whatIf = seconds(() -> onOneThread(inMeasure(supposed.tables()), precedent));
      Diagnosis diagnosis = new Diagnosis(first.toSituation(), cold);
      remedies =
          seconds(
              () ->
                  Remedies.find(first, diagnosis, Focus.ALL, tables -> onOneThread(tables, null)));
    }
    double replan =
        IntStream.range(0, reports)
            .mapToDouble(
                report -> {
                  generator.slightDemand();
                  fronts.next(inMeasure(generator.tables()));
                  return fronts.seconds();
                })
            .average()
            .orElse(Double.NaN);
    List<Point> points =
        cold.plans().stream()
            .map(
                plan ->
                    new Point(
                        plan.level(),
                        Objects.requireNonNull(plan.epsilon()),
                        plan.cost(),
                        plan.gap()))
            .toList();
    return new Outcome(points, front, replan, whatIf, remedies);
  }

  private Tables inMeasure(Tables tables) {
    return tables.withSettings(tables.settings().withFairness(fairness).withEpsilons(epsilons));
  }

  private static Front onOneThread(Tables tables, @Nullable Precedent precedent) {
    return Planner.replan(
        tables.toSituation(),
        tables.settings(),
        precedent,
        Deadline.none(),
        Planner.Progress.NONE,
        1);
  }

  private static double seconds(Runnable work) {
    long start = System.nanoTime();
    work.run();
    return (System.nanoTime() - start) / 1e9;
  }
}
