package org.fairlift.cli.backup;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.up.FolderDatabase;
import org.fairlift.model.tables.PlainText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code fairlift backup}. */
@Command(
    name = "backup",
    description = {"Saves the operations and tokens in one file.", "Fairlift may be running."},
    sortOptions = false,
    footer = "%nExample:%n  fairlift backup monday.zip")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class BackupCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "A new file.")
  private Path file;

  @Mixin private DatabaseOptions database;

  @Override
  public Integer call() {
    String name = PlainText.line(file.toString());
    if (Files.exists(file)) {
      throw new CommandFailure(ExitCode.BAD_INPUT, name + " exists already. Give a new name.");
    }
    try {
      Manifest saved =
          database.use(FolderDatabase::existing, sql -> new BackupWriter(sql).writeTo(file));
      spec.commandLine().getOut().printf("Saved %s, in %s.%n", saved.summary(), name).flush();
      return ExitCode.DONE;
    } catch (IOException failure) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          PlainText.line("Cannot make %s: %s.".formatted(name, FileErrors.cause(failure))),
          failure);
    }
  }
}
