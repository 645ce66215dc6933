package org.fairlift.cli.operation;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.fairlift.cli.files.Destinations;
import org.fairlift.cli.files.Outputs;
import org.fairlift.cli.terminal.Figures;
import org.fairlift.exchange.sheets.CsvWriter;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.exchange.sheets.WorkbookWriter;
import org.fairlift.model.tables.PlainText;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that write the balance as sheets. */
final class BalanceFiles {
  @Option(names = "--workbook", paramLabel = "FILE.xlsx", description = "Write it as a workbook.")
  private @Nullable Path workbook;

  @Option(
      names = "--csv",
      paramLabel = "FOLDER",
      description = "Write it as CSV files, in a folder or in FILE.zip.")
  private @Nullable Path csv;

  /** Writes nothing unless every place can take its file. Says what it wrote. */
  String write(List<Sheet> sheets) {
    claim(sheets);
    String written = "";
    if (csv != null) {
      writeCsv(sheets, csv);
      written +=
          PlainText.line("Wrote " + Figures.count(sheets.size(), "CSV file") + " to " + csv) + "\n";
    }
    if (workbook != null) {
      Outputs.write(workbook, out -> WorkbookWriter.write(sheets, out));
      written += PlainText.line("Wrote the workbook to " + workbook) + "\n";
    }
    return written;
  }

  private void claim(List<Sheet> sheets) {
    Destinations places = new Destinations();
    if (csv != null && endsIn(csv, ".zip")) {
      places.claimFile("--csv", csv);
    } else if (csv != null) {
      places.claimFolder("--csv", csv, sheets.stream().map(CsvWriter::fileName).toList());
    }
    if (workbook != null) {
      places.claimFile("--workbook", workbook);
      if (!endsIn(workbook, ".xlsx")) {
        throw Outputs.cannotWrite(workbook, "a workbook's name must end in .xlsx");
      }
    }
  }

  private static void writeCsv(List<Sheet> sheets, Path target) {
    if (endsIn(target, ".zip")) {
      Outputs.write(target, out -> CsvWriter.writeZip(sheets, out));
      return;
    }
    Outputs.makeFolder(target);
    for (Sheet sheet : sheets) {
      Outputs.write(target.resolve(CsvWriter.fileName(sheet)), out -> CsvWriter.write(sheet, out));
    }
  }

  private static boolean endsIn(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }
}
