package org.fairlift.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import org.fairlift.model.plan.NoPlanException;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.shortfall.Shortfall;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.Planner;
import org.fairlift.solver.control.Deadline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows whether memory stays level over many solves in one process. */
@Command(
    name = "memory",
    description = "Plans many small generated situations, and prints memory as it goes.")
final class MemoryBenchmark implements Callable<Integer> {
  @Option(names = "--solves", paramLabel = "N", description = "Default: 2000.")
  private int solves = 2000;

  @Override
  public Integer call() throws IOException {
    Rows rows = new Rows("solves", "without a plan", "heap in use, MiB", "resident, MiB");
    int withoutPlan = 0;
    for (int solve = 1; solve <= solves; solve++) {
      Situation situation = Cases.load((solve % 8 == 0 ? "dense:9:" : "region:3:") + solve);
      // Short solves that use both GLOP and SCIP, and are sometimes interrupted.
      double epsilon = 0.9 * new Shortfall(situation, Fairness.EVEN).unmoved();
      Settings settings =
          Settings.DEFAULT
              .withFairness(Fairness.EVEN)
              .withEpsilons(List.of(epsilon))
              .withTimeLimit(Duration.ofMillis(300));
      try {
        Planner.plan(situation, settings, Deadline.none(), Planner.Progress.NONE);
      } catch (NoPlanException e) {
        withoutPlan++;
      }

      if (solve % Math.max(1, solves / 8) == 0) {
        System.gc();
        rows.add(
            Integer.toString(solve),
            Integer.toString(withoutPlan),
            Long.toString(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20),
            Long.toString(ProcessMemory.residentMiB()));
      }
    }
    return 0;
  }
}
