package org.fairlift.cli.backup;

import java.io.IOException;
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

/** {@code fairlift restore}. */
@Command(
    name = "restore",
    description = {
      "Fills a new data folder or an empty database from a backup.",
      "It overwrites nothing."
    },
    sortOptions = false,
    footer = "%nExample:%n  fairlift restore monday.zip --data restored")
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class RestoreCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "FILE", description = "As `backup` wrote it.")
  private Path file;

  @Mixin private DatabaseOptions database;

  @Override
  public Integer call() {
    try (BackupFile backup = BackupFile.open(file)) {
      Manifest restored =
          database.use(
              FolderDatabase::fresh,
              sql -> {
                new BackupRestorer(sql, backup).run();
                return backup.manifest();
              });
      spec.commandLine()
          .getOut()
          .printf(
              "Restored %s.%nRun `fairlift up` on the folder, or start the services with an empty Kafka.%n",
              PlainText.line(restored.summary()))
          .flush();
      return ExitCode.DONE;
    } catch (IOException failure) {
      throw new CommandFailure(
          ExitCode.OUR_FAULT,
          PlainText.line("Nothing was restored: %s.".formatted(FileErrors.cause(failure))),
          failure);
    }
  }
}
