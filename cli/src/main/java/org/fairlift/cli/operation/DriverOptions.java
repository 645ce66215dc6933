package org.fairlift.cli.operation;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say who drives a load, and in which vehicle. */
final class DriverOptions {
  @Option(names = "--driver", paramLabel = "NAME", description = "Who drives or flies it.")
  private @Nullable String driver;

  @Option(names = "--plate", paramLabel = "TEXT", description = "The vehicle's registration.")
  private @Nullable String plate;

  Optional<String> driver() {
    return Optional.ofNullable(driver);
  }

  Optional<String> plate() {
    return Optional.ofNullable(plate);
  }
}
