package org.fairlift.cli.fronts;

import static org.fairlift.cli.terminal.Figures.count;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Destinations;
import org.fairlift.cli.files.Outputs;
import org.fairlift.console.OnePage;
import org.fairlift.console.Overviews;
import org.fairlift.exchange.maps.MapGaps;
import org.fairlift.exchange.maps.MovementMap;
import org.fairlift.exchange.results.FrontSheets;
import org.fairlift.exchange.results.Results;
import org.fairlift.exchange.results.Run;
import org.fairlift.exchange.results.TripSchedule;
import org.fairlift.exchange.sheets.CsvWriter;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.exchange.sheets.WorkbookWriter;
import org.fairlift.exchange.waybills.Waybills;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that write a front as files for people: sheets, a page, a map and waybills. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
final class FrontFiles {
  @Spec private CommandSpec spec;

  @Option(
      names = "--workbook",
      paramLabel = "FILE.xlsx",
      description = "Write the whole front as a workbook.")
  private @Nullable Path workbook;

  @Option(
      names = "--csv",
      paramLabel = "FOLDER",
      description = "Write the same sheets as CSV files, in a folder or in FILE.zip.")
  private @Nullable Path csv;

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Write a map of the centres and of one level's movements.")
  private @Nullable Path geojson;

  @Option(
      names = "--waybills",
      paramLabel = "FILE.html",
      description = "Write one level's waybills, a page a trip, to print from a browser.")
  private @Nullable Path waybills;

  @Option(
      names = "--centre",
      paramLabel = "ID",
      description = "With --waybills: only those that this centre sends. They keep their numbers.")
  private @Nullable String centre;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write the map, plot and tables as one page that needs no server.")
  private @Nullable Path html;

  boolean isAskedFor() {
    return html != null || workbook != null || csv != null || geojson != null || waybills != null;
  }

  void claim(Destinations destinations) {
    if (centre != null && waybills == null) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, "--centre chooses waybills, so it needs --waybills FILE.html");
    }
    if (csv != null && endsIn(csv, ".zip")) {
      destinations.claimFile("--csv", csv);
    } else if (csv != null) {
      destinations.claimFolder(
          "--csv", csv, FrontSheets.NAMES.stream().map(name -> name + ".csv").toList());
    }
    if (workbook != null) {
      destinations.claimFile("--workbook", workbook);
      if (!endsIn(workbook, ".xlsx")) {
        throw Outputs.cannotWrite(workbook, "a workbook's name must end in .xlsx");
      }
    }
    if (html != null) {
      destinations.claimFile("--html", html);
    }
    if (geojson != null) {
      destinations.claimFile("--geojson", geojson);
    }
    if (waybills != null) {
      destinations.claimFile("--waybills", waybills);
      if (!endsIn(waybills, ".html") && !endsIn(waybills, ".htm")) {
        throw Outputs.cannotWrite(
            waybills, "the name must end in .html; for a PDF, print that from a browser");
      }
    }
  }

  void requireCentreOf(Situation situation) {
    if (centre != null && situation.centreIndex(centre) < 0) {
      String hint =
          situation.centres().stream()
              .filter(
                  known ->
                      known.name().equalsIgnoreCase(centre) || known.id().equalsIgnoreCase(centre))
              .map(known -> "; did you mean " + Problem.show(known.id()) + "?")
              .findFirst()
              .orElse("");
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          PlainText.line(
              "--centre: " + Problem.show(centre) + " is not the id of a centre" + hint));
    }
  }

  /** Before any file is written, as others may be bound for the folder of CSV files. */
  void makeFolder() {
    if (csv != null && !endsIn(csv, ".zip")) {
      Outputs.makeFolder(csv);
    }
  }

  /** Says what it wrote; on standard error where standard output is taken. */
  void write(
      Situation situation,
      org.fairlift.v1.Front front,
      Instant planned,
      @Nullable Integer level,
      @Nullable String scenario,
      boolean taken) {
    PrintWriter remarks = taken ? spec.commandLine().getErr() : spec.commandLine().getOut();
    Results results = Results.of(situation, front);
    if (html != null) {
      Outputs.write(html, OnePage.of(Overviews.of(situation, front, any -> true), level, scenario));
      say(remarks, "Wrote the page to " + html);
    }
    if (workbook != null || csv != null) {
      writeSheets(FrontSheets.of(results), remarks);
    }
    if (geojson != null || waybills != null) {
      writeSchedule(results.schedule(level, scenario), planned, remarks);
    }
  }

  private void writeSheets(List<Sheet> sheets, PrintWriter remarks) {
    if (workbook != null) {
      Outputs.write(workbook, out -> WorkbookWriter.write(sheets, out));
      say(remarks, "Wrote the workbook to " + workbook);
    }
    if (csv != null) {
      if (endsIn(csv, ".zip")) {
        Outputs.write(csv, out -> CsvWriter.writeZip(sheets, out));
      } else {
        for (Sheet sheet : sheets) {
          Outputs.write(csv.resolve(CsvWriter.fileName(sheet)), out -> CsvWriter.write(sheet, out));
        }
      }
      say(remarks, "Wrote " + count(sheets.size(), "CSV file") + " to " + csv);
    }
  }

  private void writeSchedule(TripSchedule schedule, Instant planned, PrintWriter remarks) {
    PrintWriter warnings = spec.commandLine().getErr();
    if (!schedule.standIn().isEmpty()) {
      say(warnings, schedule.standIn());
    }
    String which =
        "level "
            + schedule.plan().level()
            + (schedule.situation().roadScenarios().size() > 1
                ? " in road scenario " + schedule.scenario().id()
                : "");
    if (geojson != null) {
      Outputs.write(geojson, out -> MovementMap.write(schedule, out));
      say(remarks, "Wrote the map of " + which + " to " + geojson);
      MapGaps.of(schedule).forEach(gap -> say(warnings, gap));
    }
    if (waybills != null) {
      writeWaybills(waybills, sentByCentre(schedule), planned, which, remarks);
    }
  }

  private TripSchedule sentByCentre(TripSchedule all) {
    List<Run> runs =
        all.runs().stream()
            .filter(run -> centre == null || run.from().id().equals(centre))
            .toList();
    return new TripSchedule(
        all.results(), all.plan(), all.scenario(), all.standIn(), runs, all.series());
  }

  private void writeWaybills(
      Path file, TripSchedule schedule, Instant planned, String which, PrintWriter remarks) {
    Optional<String> obstacle = Waybills.obstacle(schedule);
    if (obstacle.isPresent()) {
      throw Outputs.cannotWrite(file, obstacle.get());
    }
    Outputs.write(file, out -> Waybills.write(schedule, planned, out));
    boolean drafts = schedule.results().isLive();
    say(
        remarks,
        "Wrote %s of %s%s to %s"
            .formatted(
                count(schedule.trips(), drafts ? "draft waybill" : "waybill"),
                which,
                centre == null ? "" : ", sent by " + centre + ",",
                file));
    if (drafts) {
      say(remarks, "Drafts are not for travel. Issue the waybills with 'fairlift issue'.");
    }
  }

  private static void say(PrintWriter out, String line) {
    out.println(PlainText.line(line));
    out.flush();
  }

  private static boolean endsIn(Path file, String extension) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(extension);
  }
}
