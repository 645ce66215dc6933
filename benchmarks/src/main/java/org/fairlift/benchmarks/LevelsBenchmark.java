package org.fairlift.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.fairlift.model.plan.Ladder;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.rebalancing.Rebalancing;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** Compares the methods' costs at the same limits on shortfall. */
@Command(
    name = "levels",
    description =
        "Solves single levels on one thread: at the best known points, else at levels 3, 5 and 8.")
final class LevelsBenchmark implements Callable<Integer> {
  @Mixin private ComparisonOptions comparison = new ComparisonOptions();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Rows rows =
        new Rows(
            "case",
            "method",
            "cost",
            "% over best known",
            "% over fast",
            "% proved gap",
            "seconds",
            "peak MiB");
    for (String name : comparison.cases) {
      JsonNode reference = comparison.reference(name);
      MethodRun fast = firstRun(name, reference);
      MethodRun.Outcome ours = fast.run();
      print(rows, fast, ours, ours, reference);
      for (Method other : comparison.otherMethods()) {
        MethodRun methodRun =
            new MethodRun(
                name,
                other,
                fast.fairness(),
                fast.epsilons(),
                ours.points().stream()
                    .map(point -> comparison.timeFactor * point.seconds())
                    .toList());
        print(rows, methodRun, methodRun.run(), ours, reference);
      }
    }
    return 0;
  }

  private static MethodRun firstRun(String name, JsonNode reference) throws IOException {
    if (!reference.isMissingNode()) {
      List<Double> epsilons =
          reference.path("points").findValues("epsilon").stream().map(JsonNode::asDouble).toList();
      return new MethodRun(
          name,
          Method.FAST,
          Fairness.find(reference.path("fairness").asText()).orElseThrow(),
          epsilons,
          List.of());
    }
    Ladder ladder = Rebalancing.ladder(Cases.load(name), Settings.DEFAULT, Deadline.none());
    List<Double> epsilons =
        ladder.levels().stream()
            .filter(level -> Set.of(3, 5, 8).contains(level.number()) || ladder.levels().size() < 3)
            .map(Level::epsilon)
            .toList();
    return new MethodRun(name, Method.FAST, ladder.fairness(), epsilons, List.of());
  }

  private static void print(
      Rows rows,
      MethodRun methodRun,
      MethodRun.Outcome outcome,
      MethodRun.Outcome fast,
      JsonNode reference) {
    List<MethodRun.Point> points = outcome.points();
    rows.add(
        Cases.label(methodRun.name()),
        methodRun.method().id(),
        Rows.each(points, point -> Rows.number(point.cost(), 1)),
        reference.isMissingNode()
            ? ""
            : Rows.each(
                points,
                point ->
                    Rows.percentOver(
                        point.cost(),
                        reference.path("points").path(point.level() - 1).path("cost").asDouble())),
        methodRun.method() == Method.FAST
            ? ""
            : Rows.each(
                points,
                point ->
                    Rows.percentOver(point.cost(), fast.points().get(point.level() - 1).cost())),
        Rows.each(points, point -> Rows.number(100 * point.gap(), 1)),
        Rows.each(points, point -> Rows.number(point.seconds(), 1)),
        Long.toString(outcome.peakMiB()));
  }
}
