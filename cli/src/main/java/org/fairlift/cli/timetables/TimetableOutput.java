package org.fairlift.cli.timetables;

import static org.fairlift.cli.files.ResultFiles.say;
import static org.fairlift.cli.terminal.Figures.count;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Destinations;
import org.fairlift.cli.files.Inputs;
import org.fairlift.cli.files.LanguageOptions;
import org.fairlift.cli.files.Outputs;
import org.fairlift.cli.files.ResultFiles;
import org.fairlift.console.OnePage;
import org.fairlift.console.TimetableOverviews;
import org.fairlift.exchange.json.TimetableJson;
import org.fairlift.exchange.maps.TourMap;
import org.fairlift.exchange.messages.TimetableMessages;
import org.fairlift.exchange.results.TimetableResults;
import org.fairlift.exchange.results.TimetableSheets;
import org.fairlift.exchange.waybills.TimetablePapers;
import org.fairlift.model.check.TimetableChecker;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.timetable.Timetable;
import org.fairlift.v1.Departure;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that say how a command shows a timetable. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class TimetableOutput {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Option(
      names = "--json",
      paramLabel = "FILE",
      description = "Write the timetable as JSON. With -, standard output holds nothing else.")
  private @Nullable Path json;

  @Option(
      names = "--workbook",
      paramLabel = "FILE.xlsx",
      description = "Write the chart and all the lists as a workbook.")
  private @Nullable Path workbook;

  @Option(
      names = "--csv",
      paramLabel = "FOLDER",
      description = "Write the same sheets as CSV files, in a folder or in FILE.zip.")
  private @Nullable Path csv;

  @Option(
      names = "--html",
      paramLabel = "FILE",
      description = "Write the chart, map and tables as one page that needs no server.")
  private @Nullable Path html;

  @Option(
      names = "--geojson",
      paramLabel = "FILE",
      description = "Write a map of the centres and the tours.")
  private @Nullable Path geojson;

  @Option(
      names = "--day-sheets",
      paramLabel = "FILE.html",
      description = "Write a sheet for each driver and day, to print from a browser.")
  private @Nullable Path daySheets;

  @Option(
      names = "--loading-lists",
      paramLabel = "FILE.html",
      description = "Write a sheet for each store and day.")
  private @Nullable Path loadingLists;

  @Option(
      names = "--arrivals",
      paramLabel = "FILE.html",
      description = "Write a sheet for each centre that receives.")
  private @Nullable Path arrivals;

  @Option(
      names = "--waybills",
      paramLabel = "FILE.html",
      description = "Write a waybill for each drop.")
  private @Nullable Path waybills;

  @Option(
      names = "--centre",
      paramLabel = "ID",
      description =
          "Only this centre's loading lists and arrivals, and the waybills that it sends.")
  private @Nullable String centre;

  @Mixin private LanguageOptions languageOptions = new LanguageOptions();

  /** Refuses, before any long work, what could not be shown after it. */
  public void requireUsable(Path... inputs) {
    if (centre != null && loadingLists == null && arrivals == null && waybills == null) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--centre chooses what to print, so it needs --loading-lists, --arrivals or --waybills");
    }
    Destinations destinations = new Destinations(inputs);
    ResultFiles.claimSheets(destinations, workbook, csv, TimetableSheets.NAMES);
    if (html != null) {
      destinations.claimFile("--html", html);
    }
    if (geojson != null) {
      destinations.claimFile("--geojson", geojson);
    }
    ResultFiles.claimPrintable(destinations, "--day-sheets", daySheets);
    ResultFiles.claimPrintable(destinations, "--loading-lists", loadingLists);
    ResultFiles.claimPrintable(destinations, "--arrivals", arrivals);
    ResultFiles.claimPrintable(destinations, "--waybills", waybills);
    languageOptions.requireUsable(waybills);
    if (json != null && !isJsonOnly()) {
      destinations.claimFile("--json", json);
    }
  }

  public void requireCentreOf(Situation situation) {
    ResultFiles.requireCentre(situation, centre);
  }

  /** Prints a checked timetable for a person, and writes the files that were asked for. */
  public void show(Situation situation, Timetable timetable) {
    show(
        situation,
        timetable,
        () -> TimetableJson.write(timetable, new TimetableChecker(situation).judge(timetable)),
        UnaryOperator.identity(),
        "--day-sheets, --loading-lists, --arrivals or --waybills");
  }

  /** The same for one that a server gave, under a line that says which it is. */
  public void show(
      Situation situation,
      org.fairlift.v1.Timetable served,
      List<Departure> ledger,
      String headline) {
    say(isJsonOnly() ? spec.commandLine().getErr() : spec.commandLine().getOut(), headline);
    show(
        situation,
        TimetableMessages.fromMessage(served),
        () -> TimetableJson.write(served),
        results -> results.withLedger(ledger),
        "--day-sheets, --loading-lists or --arrivals");
  }

  /** Whether anything is to be written that has the day sheets or the lists. */
  public boolean hasPapers() {
    return Stream.of(workbook, csv, daySheets, loadingLists, arrivals).anyMatch(Objects::nonNull);
  }

  /** An operation's waybills need numbers from its ledger. */
  public void requireNoWaybills() {
    if (waybills != null) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "--waybills is for a situation's file. An operation's waybills come from 'fairlift issue'.");
    }
  }

  private void show(
      Situation situation,
      Timetable timetable,
      Supplier<String> asJson,
      UnaryOperator<TimetableResults> forPapers,
      String papers) {
    PrintWriter out = spec.commandLine().getOut();
    ResultFiles.makeFolder(csv);
    if (json != null) {
      String text = asJson.get();
      if (isJsonOnly()) {
        Outputs.printJson(text, out);
      } else {
        Outputs.write(json, text);
      }
    }
    TimetableResults results = new TimetableResults(situation, timetable);
    if (!isJsonOnly()) {
      out.print(new TimetablePrinter(results).whole());
      if (Stream.of(workbook, csv, html, geojson, daySheets, loadingLists, arrivals, waybills)
          .anyMatch(Objects::nonNull)) {
        out.println();
      } else if (!results.duties().isEmpty()) {
        out.print(
            """

            For a chart and a map add --html FILE, --workbook FILE.xlsx or --geojson FILE.
            To print, add %s, each with FILE.html.
            """
                .formatted(papers));
      }
      out.flush();
    }
    PrintWriter remarks = isJsonOnly() ? spec.commandLine().getErr() : out;
    TimetableResults field = hasPapers() ? forPapers.apply(results) : results;
    writeViews(results, field, remarks);
    writePapers(field, remarks);
    Outputs.requireDelivered(out);
  }

  private boolean isJsonOnly() {
    return json != null && Inputs.isStandardStream(json);
  }

  private void writeViews(TimetableResults results, TimetableResults field, PrintWriter remarks) {
    if (html != null) {
      Outputs.write(html, OnePage.ofTimetable(TimetableOverviews.of(results)));
      say(remarks, "Wrote the page to " + html);
    }
    if (workbook != null || csv != null) {
      ResultFiles.writeSheets(TimetableSheets.of(results, field), workbook, csv, remarks);
    }
    if (geojson != null) {
      Outputs.write(geojson, out -> TourMap.write(results, out));
      say(remarks, "Wrote the map to " + geojson);
      TourMap.gaps(results).forEach(gap -> say(spec.commandLine().getErr(), gap));
    }
  }

  private void writePapers(TimetableResults results, PrintWriter remarks) {
    Predicate<Centre> chosen = one -> centre == null || one.id().equals(centre);
    if (daySheets != null) {
      write(daySheets, TimetablePapers.daySheets(results), "day sheet", remarks);
    }
    if (loadingLists != null) {
      write(loadingLists, TimetablePapers.loadingLists(results, chosen), "loading list", remarks);
    }
    if (arrivals != null) {
      write(arrivals, TimetablePapers.arrivals(results, chosen), "arrival sheet", remarks);
    }
    if (waybills != null) {
      write(
          waybills,
          TimetablePapers.waybills(results, chosen, Instant.now(), languageOptions.language()),
          "waybill",
          remarks);
    }
  }

  private static void write(Path file, TimetablePapers papers, String noun, PrintWriter remarks) {
    Optional<String> obstacle = papers.obstacle();
    if (obstacle.isPresent()) {
      throw Outputs.cannotWrite(file, obstacle.get());
    }
    Outputs.write(file, papers::write);
    say(remarks, "Wrote " + count(papers.sheets(), noun) + " to " + file);
  }
}
