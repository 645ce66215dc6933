package org.fairlift.benchmarks;

import java.io.IOException;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.IntStream;
import org.fairlift.model.plan.Method;
import org.fairlift.model.shortfall.Fairness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Compares whole fronts under proportional with those under even. */
@Command(name = "measures", description = "Plans whole fronts under even and under proportional.")
final class MeasuresBenchmark implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", arity = "1..*")
  private List<String> cases = List.of();

  @Option(names = "--method", paramLabel = "METHOD", description = "Default: fast.")
  private Method method = Method.FAST;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Rows rows =
        new Rows(
            "case",
            "even, s",
            "proportional, s",
            "ratio",
            "widest step, even, %",
            "widest step, proportional, %");
    for (String name : cases) {
      MethodRun.Outcome even = plan(name, Fairness.EVEN);
      MethodRun.Outcome proportional = plan(name, Fairness.PROPORTIONAL);
      rows.add(
          Cases.label(name),
          Rows.number(even.seconds(), 1),
          Rows.number(proportional.seconds(), 1),
          Rows.number(proportional.seconds() / even.seconds(), 2),
          widestStep(even.points()),
          widestStep(proportional.points()));
    }
    return 0;
  }

  private MethodRun.Outcome plan(String name, Fairness fairness)
      throws IOException, InterruptedException {
    return new MethodRun(name, method, fairness, List.of(), List.of()).run();
  }

  /** In percent of the first plan's cost. */
  private static String widestStep(List<MethodRun.Point> points) {
    return Rows.number(
        IntStream.range(1, points.size())
            .mapToDouble(
                n -> 100 * (points.get(n - 1).cost() - points.get(n).cost()) / points.get(0).cost())
            .max()
            .orElse(0),
        0);
  }
}
