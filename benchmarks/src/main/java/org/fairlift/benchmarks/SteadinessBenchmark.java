package org.fairlift.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairlift.model.plan.Front;
import org.fairlift.model.tables.Tables;
import org.fairlift.solver.steady.Likeness;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Measures how much of each level's plan outlasts a small change in demand. */
@Command(
    name = "steadiness",
    description = "Re-plans after one centre's demand has changed by 2 %%, several times over.")
final class SteadinessBenchmark implements Callable<Integer> {
  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = List.of();

  @Option(names = "--levels", description = "Default: 10.")
  private int levels = 10;

  @Option(names = "--reports", description = "Default: 5.")
  private int reports = 5;

  @Override
  public Integer call() throws IOException {
    Rows rows =
        new Rows(
            "case",
            "plans compared",
            "% trips unchanged, mean / least",
            "% with the same cargo, mean / least",
            "% trips unchanged by a cold solve, mean");
    for (Path file : files) {
      ReportGenerator generator = new ReportGenerator(file, levels);
      Replanner replanner = new Replanner();
      Front front = replanner.next(generator.tables());
      List<Likeness> steady = new ArrayList<>();
      List<Likeness> cold = new ArrayList<>();
      for (int report = 0; report < reports; report++) {
        Tables earlier = generator.tables();
        generator.slightDemand();
        Tables now = generator.tables();
        Front next = replanner.next(now);
        steady.addAll(Replanner.likeness(earlier, front, now, next));
        if (report == 0) {
          cold.addAll(Replanner.likeness(earlier, front, now, new Replanner().next(now)));
        }
        front = next;
      }
      rows.add(
          Cases.label(file.toString()),
          Integer.toString(steady.size()),
          Rows.meanAndLeast(steady, Likeness::trips),
          Rows.meanAndLeast(steady, Likeness::loads),
          Rows.number(
              100 * cold.stream().mapToDouble(Likeness::trips).average().orElse(Double.NaN), 1));
    }
    return 0;
  }
}
