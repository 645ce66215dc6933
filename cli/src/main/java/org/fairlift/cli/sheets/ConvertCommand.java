package org.fairlift.cli.sheets;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.function.Supplier;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.files.InputFile;
import org.fairlift.cli.files.Inputs;
import org.fairlift.cli.files.Outputs;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.exchange.spreadsheets.InputSheets;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Tables;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift convert}. */
@Command(
    name = "convert",
    description = "Converts a situation or report between workbook, CSV and JSON.",
    sortOptions = false,
    footer = "%nExample:%n  fairlift convert examples/yushu.json yushu.xlsx")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class ConvertCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "FROM", description = InputFile.FORMS)
  private Path from;

  @Parameters(
      index = "1",
      paramLabel = "TO",
      description = "FILE.xlsx, FILE.json, FILE.zip or a new folder; - prints JSON.")
  private Path to;

  @Mixin private SituationOrReport source;

  @Override
  public Integer call() {
    InputFile input = source.open(from);
    PrintWriter err = spec.commandLine().getErr();
    if (source.isReport(input)) {
      Report report = InputFile.tell(source.report(input), err);
      write(() -> ReportJson.write(report), () -> InputSheets.of(report));
    } else {
      Tables tables = input.situation(err);
      write(() -> SituationJson.write(tables), () -> InputSheets.of(tables));
    }
    return ExitCode.DONE;
  }

  private void write(Supplier<String> json, Supplier<List<Sheet>> sheets) {
    PrintWriter out = spec.commandLine().getOut();
    if (Inputs.isStandardStream(to)) {
      Outputs.printJson(json.get(), out);
    } else {
      if (SheetFiles.ending(to).equals("json")) {
        Outputs.requireWritable(to, from);
        Outputs.write(to, json.get());
      } else {
        SheetFiles.write(sheets.get(), to, from);
      }
      out.println("Wrote " + PlainText.line(to.toString()) + ".");
    }
    Outputs.requireDelivered(out);
  }
}
