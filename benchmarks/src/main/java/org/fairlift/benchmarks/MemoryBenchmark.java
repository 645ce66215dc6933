package org.fairlift.benchmarks;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.util.concurrent.Callable;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.Planner;
import org.fairlift.solver.control.Deadline;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows whether memory stays level over many solves in one process. */
@Command(
    name = "memory",
    description =
        "Plans many small generated situations, by fast and by B, and prints memory as it goes.")
final class MemoryBenchmark implements Callable<Integer> {
  @Option(names = "--solves", paramLabel = "N", description = "Default: 2000.")
  private int solves = 2000;

  @Override
  public Integer call() throws IOException {
    Rows rows = new Rows("solves", "heap in use, MiB", "resident, MiB");
    for (int solve = 1; solve <= solves; solve++) {
      Situation situation = Cases.load(solve % 10 == 0 ? "region:3:" + solve : "dense:8:" + solve);
      Planner.plan(
          situation,
          Settings.DEFAULT.withLevels(1).withMethod(solve % 20 == 0 ? Method.B : Method.FAST),
          Deadline.none(),
          Planner.Progress.NONE);
      if (solve % Math.max(1, solves / 8) == 0) {
        System.gc();
        rows.add(
            Integer.toString(solve),
            Long.toString(ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20),
            Long.toString(Memory.residentMiB()));
      }
    }
    return 0;
  }
}
