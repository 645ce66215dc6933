package org.fairlift.cli.faults;

import java.util.Map;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code benchmarks/faults}, which runs this in the root of the repository. */
@Command(
    name = "benchmarks/faults",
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

  @Option(names = "--help", usageHelp = true, description = "Show this.")
  private boolean help;

  public static void main(String[] args) {
    java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.SEVERE);
    System.exit(
        new CommandLine(new FaultsCommand())
            .registerConverter(Safeguard.class, Safeguard::named)
            .execute(args));
  }

  @Override
  public Integer call() throws IOException, InterruptedException, SQLException {
    if (faults < 0 || replicas < 1 || pace < 0 || settle < 0) {
      throw new CommandLine.ParameterException(
          spec.commandLine(), "--replicas must be 1 or more, and the other counts 0 or more.");
    }
    Path root = Path.of("").toAbsolutePath();
    Path folder = Files.createTempDirectory(root.resolve("cli/target"), "faults");
    System.out.printf("Seed %d, %d of each service. Data and logs: %s%n", seed, replicas, folder);
    try (Cluster cluster = new Cluster(root, folder, replicas, Map.of());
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
