package org.fairlift.system.cluster;

import java.io.IOException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options of a {@link FaultRun}. */
@Command(
    name = "faults",
    description = "Kills and pauses a cluster under a stream of reports. Exits 1 if a check fails.",
    sortOptions = false,
    showDefaultValues = true)
final class FaultsCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(names = "--seed", paramLabel = "N", description = "For the faults and the reports.")
  private long seed = 1;

  @Option(names = "--faults", paramLabel = "N", description = "How many kills and pauses.")
  private int faults = 60;

  @Option(names = "--replicas", paramLabel = "N", description = "Of each service.")
  private int replicas = 2;

  @Option(names = "--pace", paramLabel = "SECONDS", description = "The mean time between faults.")
  private int pace = 5;

  @Option(
      names = "--settle",
      paramLabel = "SECONDS",
      description = "How long the cluster may take to catch up at the end.")
  private int settle = 180;

  @Option(
      names = "--without",
      paramLabel = "SAFEGUARD",
      description = "Take one out of the run's database: durable-commits or report-ids.")
  private Safeguard without;

  @Override
  public Integer call() throws IOException, SQLException {
    if (faults < 0 || replicas < 1 || pace < 0 || settle < 0) {
      throw new CommandLine.ParameterException(
          spec.commandLine(), "--replicas must be 1 or more, and the other counts 0 or more.");
    }
    System.out.printf("Seed %d, %d of each service.%n", seed, replicas);
    try (Cluster cluster =
            new Cluster(ClusterCommand.ROOT, ClusterCommand.newFolder(), replicas, Map.of());
        Callers callers = new Callers(cluster)) {
      if (without != null) {
        without.removeFrom(cluster);
      }
      List<Fault> schedule = Fault.schedule(seed, faults, Duration.ofSeconds(pace));
      FaultRun run = new FaultRun(cluster, callers, System.out);
      return run.run(seed, schedule, Duration.ofSeconds(settle)).isEmpty() ? 0 : 1;
    }
  }
}
