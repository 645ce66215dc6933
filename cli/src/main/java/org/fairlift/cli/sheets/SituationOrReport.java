package org.fairlift.cli.sheets;

import java.nio.file.Path;
import java.util.List;
import org.fairlift.cli.files.InputFile;
import org.fairlift.cli.files.ReadingFlags;
import org.fairlift.cli.files.ReportFlags;
import org.fairlift.cli.files.RoadFlags;
import org.fairlift.exchange.forms.Reading;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that reads either a situation or a report. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class SituationOrReport {
  @Option(
      names = "--situation",
      paramLabel = "FILE",
      description = "For a report: the situation to read and check it against.")
  private @Nullable Path situationFile;

  @Mixin private ReadingFlags reading;
  @Mixin private RoadFlags roads;
  @Mixin private ReportFlags reportFlags;

  InputFile open(Path file) {
    return new InputFile(file, reading, situationFile == null ? roads : null, reportFlags);
  }

  boolean isReport(InputFile input) {
    return situationFile != null || input.isReport();
  }

  boolean hasSituation() {
    return situationFile != null;
  }

  /** A sound report. */
  Reading<Report> report(InputFile input) {
    Tables situation =
        situationFile == null
            ? null
            : new InputFile(situationFile, reading, roads, null).situation().value();
    Reading<Report> report =
        input.report(() -> situation == null ? List.of() : situation.rows(Table.COMMODITIES));
    var unused =
        input.explained(
            () ->
                situation == null
                    ? report.value().requireSound()
                    : Observations.of(situation).with(report.value()));
    return report;
  }
}
