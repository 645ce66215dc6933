package org.fairlift.benchmarks;

import org.fairlift.benchmarks.load.CrowdBenchmark;
import org.fairlift.benchmarks.load.StreamBenchmark;
import org.fairlift.benchmarks.routing.RoutingBenchmark;
import org.fairlift.benchmarks.timetable.FleetsBenchmark;
import org.fairlift.benchmarks.timetable.TimetableBenchmark;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The benchmarks' command line. */
@Command(
    name = "benchmarks/run",
    mixinStandardHelpOptions = true,
    scope = CommandLine.ScopeType.INHERIT,
    description =
        "Measures the solver. A case is a situation file, or is generated: region:CENTRES:SEED (short of everything, few trips a lane) or dense:CENTRES:SEED (the paper's kind, many trips a lane). Add :hubs or :whole for hubs or whole units.",
    subcommands = {
      LevelsBenchmark.class,
      FrontsBenchmark.class,
      BuildsBenchmark.class,
      CoresBenchmark.class,
      MeasuresBenchmark.class,
      SteadinessBenchmark.class,
      DriftBenchmark.class,
      LatencyBenchmark.class,
      MemoryBenchmark.class,
      ReadingBenchmark.class,
      MapBenchmark.class,
      RoutingBenchmark.class,
      TimetableBenchmark.class,
      FleetsBenchmark.class,
      LiveTimetableBenchmark.class,
      LedgerBenchmark.class,
      StreamBenchmark.class,
      CrowdBenchmark.class
    })
public final class Benchmarks {
  private Benchmarks() {}

  public static void main(String[] args) {
    System.exit(
        new CommandLine(new Benchmarks()).setCaseInsensitiveEnumValuesAllowed(true).execute(args));
  }
}
