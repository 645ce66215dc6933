package org.fairlift.cli.files;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say what a file cannot show by itself. */
public final class ReadingFlags {
  @Option(
      names = "--decimal-mark",
      paramLabel = "point|comma",
      description = "How to read 1,500, if the rest of the file does not show it.")
  private @Nullable String decimalMark;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description = "Of CSV files that are not Unicode. Default: windows-1252.")
  private @Nullable String encoding;

  /** Those that were given, by their names in {@link ReadingOptions}, if they are sound. */
  public Map<String, String> given() {
    var unused = with(Map.of());
    Map<String, String> given = new HashMap<>();
    given.computeIfAbsent("decimalMark", name -> decimalMark);
    given.computeIfAbsent("encoding", name -> encoding);
    return given;
  }

  /**
   * With the other options by their names in {@link ReadingOptions}; null where one is not given.
   */
  ReadingOptions with(Map<String, @Nullable String> others) {
    Map<String, String> given = new HashMap<>();
    BiConsumer<String, @Nullable String> put =
        (name, value) -> given.computeIfAbsent(name, unused -> value);
    put.accept("decimalMark", decimalMark);
    put.accept("encoding", encoding);
    others.forEach(put);
    try {
      return ReadingOptions.of(given);
    } catch (BadInputException e) {
      String errors =
          e.problems().stream()
              .map(
                  p -> new Problem(p.place(), flag(p.column()), p.value(), p.cause(), "").message())
              .collect(Collectors.joining("\n"));
      throw new CommandFailure(ExitCode.BAD_INPUT, errors, e);
    }
  }

  private static String flag(String name) {
    return "--" + name.replaceAll("([A-Z])", "-$1").toLowerCase(Locale.ROOT);
  }
}
