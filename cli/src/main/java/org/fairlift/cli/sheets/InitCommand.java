package org.fairlift.cli.sheets;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.spreadsheets.Templates;
import org.fairlift.model.tables.PlainText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift init}. */
@Command(
    name = "init",
    description = "Writes a workbook to fill in, with a small worked example.",
    footer = "%nExample:%n  fairlift init flood.xlsx")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class InitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "FILE.xlsx",
      description = "A new file. Also FILE.zip or a folder, for CSV.")
  private Path file;

  @Option(names = "--report", description = "Write an empty report, not a whole situation.")
  private boolean report;

  @Override
  public Integer call() {
    String name = PlainText.line(file.toString());
    if (Files.exists(file)) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, name + " exists already, and is left as it is. Choose another name.");
    }
    SheetFiles.write(report ? Templates.report() : Templates.situation(), file);
    PrintWriter out = spec.commandLine().getOut();
    out.println("Wrote " + name + ". Fill it in, save it, and check it with `fairlift validate`.");
    out.flush();
    return ExitCode.DONE;
  }
}
