package org.fairlift.benchmarks;

import static org.fairlift.benchmarks.table.MarkdownTable.number;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.fairlift.benchmarks.table.MarkdownTable;
import org.fairlift.model.plan.Ladder;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.LevelResult;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.rebalancing.Rebalancing;
import org.fairlift.solver.transport.Transport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Shows what a second core does for a single level. */
@Command(name = "cores", description = "Solves one level on one thread and on two.")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class CoresBenchmark implements Callable<Integer> {
  private static final int ROUNDS = 3;

  @Parameters(paramLabel = "CASE", arity = "1..*")
  private List<String> cases;

  @Option(
      names = "--fairness",
      required = true,
      paramLabel = "MEASURE",
      description = "Of the ladder.")
  private Fairness fairness;

  @Option(names = "--level", paramLabel = "N", description = "Default: ${DEFAULT-VALUE}.")
  private int number = 4;

  @Override
  public Integer call() throws IOException {
    MarkdownTable table =
        new MarkdownTable("case", "one thread, s", "two threads, s", "speed-up", "same plan");
    for (String name : cases) {
      Situation situation = Cases.load(name);
      Ladder ladder =
          Rebalancing.ladder(situation, Settings.DEFAULT.withFairness(fairness), Deadline.none());
      Level level = ladder.levels().get(Math.min(number, ladder.levels().size()) - 1);
      double[] best = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
      LevelResult[] results = new LevelResult[2];
      for (int run = 0; run < 2 * ROUNDS; run++) {
        Transport transport = new Transport(situation, fairness, 1 + run % 2);
        long start = System.nanoTime();
        results[run % 2] = transport.solve(Method.FAST, level, Deadline.none());
        best[run % 2] = Math.min(best[run % 2], (System.nanoTime() - start) / 1e9);
      }
      table.add(
          Cases.label(name),
          number(best[0], 2),
          number(best[1], 2),
          number(best[0] / best[1], 2),
          Objects.equals(results[0], results[1]) ? "yes" : "NO");
    }
    return 0;
  }
}
