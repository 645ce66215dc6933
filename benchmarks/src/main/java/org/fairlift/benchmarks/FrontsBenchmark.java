package org.fairlift.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairlift.model.plan.Method;
import org.fairlift.model.shortfall.Fairness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Compares how soon the methods have a whole front, and what it costs. */
@Command(name = "fronts", description = "Plans whole fronts at the default settings, on all cores.")
final class FrontsBenchmark implements Callable<Integer> {
  @Mixin private ComparisonOptions comparison = new ComparisonOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Rows rows =
        new Rows(
            "case",
            "method",
            "plans",
            "first plan, s",
            "front, s",
            "peak MiB",
            "levels as cheap as fast",
            "% over fast, mean");
    for (String name : comparison.cases) {
      Fairness fairness =
          Fairness.find(comparison.reference(name).path("fairness").asText()).orElse(null);
      MethodRun.Outcome ours =
          new MethodRun(name, Method.FAST, fairness, List.of(), List.of()).run();
      print(rows, name, Method.FAST, ours, "", "");
      for (Method other : comparison.otherMethods()) {
        MethodRun.Outcome theirs =
            new MethodRun(
                    name,
                    other,
                    fairness,
                    List.of(),
                    List.of(comparison.timeFactor * ours.seconds()))
                .run();
        double[] ratios =
            ours.points().stream()
                .mapToDouble(point -> cheapestWithin(theirs, point.epsilon()) / point.cost())
                .toArray();
        String asCheap =
            Arrays.stream(ratios).filter(ratio -> ratio <= 1 + 1e-6).count()
                + " of "
                + ratios.length;
        print(
            rows,
            name,
            other,
            theirs,
            asCheap,
            Rows.percentOver(
                Arrays.stream(ratios).filter(Double::isFinite).average().orElse(Double.NaN), 1));
      }
    }
    return 0;
  }

  private static double cheapestWithin(MethodRun.Outcome front, double epsilon) {
    return front.points().stream()
        .filter(point -> point.epsilon() <= epsilon * (1 + 1e-6))
        .mapToDouble(MethodRun.Point::cost)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private static void print(
      Rows rows,
      String name,
      Method method,
      MethodRun.Outcome outcome,
      String asCheap,
      String over) {
    rows.add(
        Cases.label(name),
        method.id(),
        Integer.toString(outcome.points().size()),
        Rows.number(outcome.firstPlanSeconds(), 1),
        Rows.number(outcome.seconds(), 1),
        Long.toString(outcome.peakMiB()),
        asCheap,
        over);
  }
}
