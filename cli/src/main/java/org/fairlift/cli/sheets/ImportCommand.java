package org.fairlift.cli.sheets;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.Destinations;
import org.fairlift.cli.files.Inputs;
import org.fairlift.cli.files.Outputs;
import org.fairlift.cli.files.ReadingFlags;
import org.fairlift.cli.terminal.Figures;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.cli.terminal.TextTable;
import org.fairlift.exchange.importing.SheetImport;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.spreadsheets.InputSheets;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Tables;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift import}. */
@Command(
    name = "import",
    description = "Makes a situation from sheets that have another layout.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift import camps.csv --with ours --output monday.xlsx")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ImportCommand implements Callable<Integer> {
  private static final int LONGEST_SAMPLES = 44;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "1..*",
      paramLabel = "FILE",
      description = "CSV files, workbooks, or folders of them.")
  private List<Path> sources;

  @Option(
      names = "--with",
      paramLabel = "FILE",
      description = "Add tables in Fairlift's own layout, such as vehicles.csv.")
  private List<Path> own = new ArrayList<>();

  @Option(
      names = "--mapping",
      paramLabel = "FILE.json",
      description = "Use this mapping if it exists, and save it there.")
  private @Nullable Path mapping;

  @Option(
      names = "--output",
      paramLabel = "TO",
      description = "Write FILE.xlsx, FILE.json, FILE.zip or a new folder.")
  private @Nullable Path output;

  @Option(
      names = "--table",
      paramLabel = "SHEET=TABLE",
      description = "Take a sheet for this table, or ignore it.")
  private List<String> tables = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "SHEET:HEADING=USE",
      description = "Take a column for this use, or ignore it.")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--only",
      paramLabel = "SHEET:HEADING=VALUE",
      description = "Keep only the rows with this value. Repeat it for more.")
  private List<String> filters = new ArrayList<>();

  @Option(
      names = "--fill",
      paramLabel = "SHEET:USE=VALUE",
      description = "Give this value to the rows that have none.")
  private List<String> fills = new ArrayList<>();

  @Mixin private ReadingFlags reading;

  @Override
  public Integer call() {
    PrintWriter out = spec.commandLine().getOut();
    List<Path> files = filesOf(sources);
    List<Path> ownFiles = filesOf(own);
    Path[] inputs =
        Stream.of(sources, own, files, ownFiles).flatMap(List::stream).toArray(Path[]::new);
    claimOutputs(inputs);
    try {
      SheetImport job =
          new SheetImport(reading.given(), note -> out.print(Paragraph.of("Note: ", note)));
      files.forEach(file -> job.add(name(file), Inputs.bytes(file)));
      ownFiles.forEach(file -> job.addTables(name(file), Inputs.bytes(file)));
      String saved = "";
      if (mapping != null && Files.exists(mapping)) {
        job.load(name(mapping), Inputs.bytes(mapping));
        saved = job.mappingFile();
      }
      job.map();
      tables.forEach(job::setTable);
      columns.forEach(job::setColumn);
      job.keepOnly(filters);
      fills.forEach(job::fill);
      job.sheets().forEach(sheet -> print(sheet, out));
      if (mapping != null && !job.mappingFile().equals(saved)) {
        Outputs.write(mapping, job.mappingFile());
        out.println("Saved the mapping in " + PlainText.line(mapping.toString()) + ".");
      }
      if (output == null) {
        out.println(
            "Correct this with --table and --column. Give --output to write the situation.");
      } else {
        write(job.situation(), output, inputs);
        out.println("Wrote " + PlainText.line(output.toString()) + ".");
      }
    } catch (BadInputException e) {
      throw new CommandFailure(ExitCode.BAD_INPUT, e.getMessage(), e);
    } finally {
      out.flush();
    }
    Outputs.requireDelivered(out);
    return ExitCode.DONE;
  }

  private void claimOutputs(Path[] inputs) {
    Destinations destinations = new Destinations(inputs);
    if (mapping != null) {
      destinations.claimFile("--mapping", mapping);
    }
    if (output != null && SheetFiles.ending(output).isEmpty()) {
      destinations.claimFolder("--output", output, List.of());
    } else if (output != null) {
      destinations.claimFile("--output", output);
    }
  }

  private static void write(Tables situation, Path to, Path[] inputs) {
    if (SheetFiles.ending(to).equals("json")) {
      Outputs.write(to, SituationJson.write(situation));
    } else {
      SheetFiles.write(InputSheets.of(situation), to, inputs);
    }
  }

  private static void print(SheetImport.SheetView sheet, PrintWriter out) {
    out.printf(
        "%s (%s): %s%n",
        PlainText.line(sheet.name()), Figures.count(sheet.rows(), "row"), sheet.table());
    TextTable table = new TextTable().text("column", "taken for", "values");
    for (SheetImport.ColumnView column : sheet.columns()) {
      String samples = String.join(" | ", column.samples());
      if (samples.codePointCount(0, samples.length()) > LONGEST_SAMPLES) {
        samples = samples.substring(0, samples.offsetByCodePoints(0, LONGEST_SAMPLES)) + "...";
      }
      table.row(column.heading(), column.use(), samples);
    }
    out.println(table.render());
  }

  private static List<Path> filesOf(List<Path> paths) {
    return paths.stream()
        .flatMap(path -> Files.isDirectory(path) ? sheetsIn(path).stream() : Stream.of(path))
        .toList();
  }

  private static List<Path> sheetsIn(Path folder) {
    String cause = "it holds no CSV file or workbook";
    try (Stream<Path> listing = Files.list(folder)) {
      List<Path> files =
          listing
              .filter(file -> name(file).matches("(?is)[^.~].*\\.(csv|tsv|xlsx?|ods)"))
              .sorted()
              .toList();
      if (!files.isEmpty()) {
        return files;
      }
    } catch (IOException e) {
      cause = Inputs.cause(e);
    }
    throw new CommandFailure(
        ExitCode.BAD_INPUT,
        "Cannot read " + PlainText.line(folder.toString()) + ": " + cause + ".");
  }

  private static String name(Path file) {
    return String.valueOf(file.getFileName());
  }
}
