package org.fairlift.cli.client;

import java.io.IOException;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that say where a running Fairlift is. */
public final class ServerOptions {
  private static final int HIGHEST_PORT = 65_535;

  @Option(
      names = "--address",
      paramLabel = "HOST:PORT",
      description = "Where Fairlift listens. Default: as `up` wrote it in its data folder.")
  private @Nullable String address;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of a running `up`.%nDefault: .fairlift")
  private Path data = Path.of(".fairlift");

  /** Looks the address up each time, since {@code up} may come back on another port. */
  public Connection connect() {
    String given = address == null ? addressOfUp() : address;
    try {
      URI uri = new URI(given.contains("://") ? given : "http://" + given);
      boolean usable = uri.getHost() != null && uri.getPort() > 0 && uri.getPort() <= HIGHEST_PORT;
      if (usable && "http".equals(uri.getScheme())) {
        return new Connection(uri.getHost(), uri.getPort());
      }
    } catch (URISyntaxException e) {
      throw notAnAddress(given, e);
    }
    throw notAnAddress(given, null);
  }

  private String addressOfUp() {
    Path file = data.resolve("address");
    try {
      return Files.readString(file).strip();
    } catch (IOException e) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "No running Fairlift was found: cannot read "
              + PlainText.line(file.toString())
              + ".\nStart one with `fairlift up`, or give --data DIR or --address HOST:PORT.",
          e);
    }
  }

  private static CommandFailure notAnAddress(String given, @Nullable Throwable cause) {
    return new CommandFailure(
        ExitCode.BAD_INPUT,
        Problem.show(given) + " is not an address; give HOST:PORT, such as 127.0.0.1:8080.",
        cause);
  }
}
