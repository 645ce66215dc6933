package org.fairlift.benchmarks.load;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.Situation;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name the server to measure, and the situation to send it. */
final class TargetOptions {
  @Parameters(
      paramLabel = "SITUATION.json",
      description = "That of each operation, which is left behind.")
  private Path file = Path.of("");

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "The data folder of that up.")
  private Path data = Path.of("");

  @Option(names = "--levels", description = "Default: 3.")
  private int levels = 3;

  ServerClient connect() throws IOException {
    return new ServerClient(data);
  }

  Situation situation() throws IOException {
    Tables tables = SituationJson.read(Files.readAllBytes(file));
    return SituationMessages.toMessage(tables.withSettings(tables.settings().withLevels(levels)));
  }
}
