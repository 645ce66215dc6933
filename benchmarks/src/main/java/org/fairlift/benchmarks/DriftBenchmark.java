package org.fairlift.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.tables.Tables;
import org.fairlift.solver.steady.Likeness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures what steadiness costs against cold solves, over a long run of reports. */
@Command(
    name = "drift",
    description = "Re-plans after each of many reports, and compares with a cold solve.")
final class DriftBenchmark implements Callable<Integer> {
  private static final int STRETCHES = 4;

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = List.of();

  @Option(names = "--levels", description = "Default: 4.")
  private int levels = 4;

  @Option(names = "--reports", description = "Default: 40.")
  private int reports = 40;

  @Option(names = "--every", description = "Compares after every so many reports. Default: 2.")
  private int every = 2;

  @Override
  public Integer call() throws IOException {
    Rows rows =
        new Rows(
            "case",
            "reports",
            "% cost over cold, mean / most",
            "% less gain than cold, mean / most",
            "% trips unchanged, mean / least");
    for (Path file : files) {
      run(file, rows);
    }
    return 0;
  }

  private void run(Path file, Rows rows) throws IOException {
    ReportGenerator generator = new ReportGenerator(file, levels);
    Replanner replanner = new Replanner();
    Front front = replanner.next(generator.tables());
    for (int stretch = 0; stretch < STRETCHES; stretch++) {
      DoubleSummaryStatistics dearer = new DoubleSummaryStatistics();
      DoubleSummaryStatistics lessFair = new DoubleSummaryStatistics();
      List<Likeness> kept = new ArrayList<>();
      int first = stretch * reports / STRETCHES + 1;
      int last = (stretch + 1) * reports / STRETCHES;
      for (int report = first; report <= last; report++) {
        Tables earlier = generator.tables();
        generator.any();
        Front next = replanner.next(generator.tables());
        kept.addAll(Replanner.likeness(earlier, front, generator.tables(), next));
        front = next;
        if (report % Math.max(1, every) == 0) {
          compare(generator.tables(), front, dearer, lessFair);
        }
      }
      rows.add(
          Cases.label(file.toString()),
          first + " to " + last,
          meanAndMost(dearer),
          meanAndMost(lessFair),
          Rows.meanAndLeast(kept, Likeness::trips));
    }
  }

  /** Level by level with a cold front, which has a ladder of its own. */
  private static void compare(
      Tables tables,
      Front steady,
      DoubleSummaryStatistics dearer,
      DoubleSummaryStatistics lessFair) {
    Front cold =
        new Replanner()
            .next(tables.withSettings(tables.settings().withFairness(steady.fairness())));
    double unmoved = new Shortfall(tables.toSituation(), steady.fairness()).unmoved();
    for (Plan plan : steady.plans()) {
      Replanner.find(cold, plan.level())
          .filter(other -> other.cost() > 0)
          .ifPresent(
              other -> {
                dearer.accept(100 * (plan.cost() / other.cost() - 1));
                lessFair.accept(
                    100
                        * (plan.shortfall() - other.shortfall())
                        / Math.abs(unmoved - other.shortfall()));
              });
    }
  }

  private static String meanAndMost(DoubleSummaryStatistics figures) {
    return Rows.number(figures.getAverage(), 2) + " / " + Rows.number(figures.getMax(), 2);
  }
}
