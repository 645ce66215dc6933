package org.fairlift.cli.files;

import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * The options that make a report of a bare table. Each takes the place of the sheet {@code report}.
 */
public final class ReportFlags {
  @Option(names = "--id", paramLabel = "ID", description = "The report's id.")
  private @Nullable String id;

  @Option(
      names = "--observed-time",
      paramLabel = "TIME",
      description = "When it was seen, such as \"2026-04-14 09:30 +05:45\".")
  private @Nullable String observedTime;

  @Option(names = "--source", paramLabel = "TEXT", description = "Who saw it.")
  private @Nullable String source;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description = "What a lone CSV file or sheet holds, if not what its name says.")
  private @Nullable String table;

  @Option(names = "--date-order", paramLabel = "dmy|mdy", description = "How to read 03/04/2026.")
  private @Nullable String dateOrder;

  @Option(
      names = "--time-zone",
      paramLabel = "ZONE",
      description = "Of a time that has none, such as Asia/Kathmandu.")
  private @Nullable String timeZone;

  void addTo(Map<String, @Nullable String> options) {
    options.put("id", id);
    options.put("observedTime", observedTime);
    options.put("source", source);
    options.put("table", table);
    options.put("dateOrder", dateOrder);
    options.put("timeZone", timeZone);
  }
}
