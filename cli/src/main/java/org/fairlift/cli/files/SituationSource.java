package org.fairlift.cli.files;

import java.nio.file.Path;
import org.fairlift.model.tables.Tables;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** The options of a command that reads a situation. */
@SuppressWarnings("NullAway.Init") // Picocli sets the fields.
public final class SituationSource {
  @Spec(Spec.Target.MIXEE)
  private CommandSpec spec;

  @Mixin private ReadingFlags reading;
  @Mixin private RoadFlags roads;

  /** Prints what was passed over or assumed on standard error. */
  public Tables read(Path file) {
    return new InputFile(file, reading, roads, null).situation(spec.commandLine().getErr());
  }
}
