package org.fairlift.cli.backup;

import java.io.IOException;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Objects;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.up.FolderDatabase;
import org.fairlift.model.tables.PlainText;
import org.jspecify.annotations.Nullable;
import org.postgresql.ds.PGSimpleDataSource;
import picocli.CommandLine.Option;

/** The options that say which database is meant. */
final class DatabaseOptions {
  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "The data folder of `up`.%nDefault: .fairlift")
  private @Nullable Path data;

  @Option(
      names = "--database",
      paramLabel = "URL",
      description =
          "Instead, a database such as postgresql://HOST:5432/fairlift. Its password is read from FAIRLIFT_DATABASE_PASSWORD.")
  private @Nullable String url;

  @Option(
      names = "--username",
      paramLabel = "NAME",
      description = "For --database. Default: fairlift")
  private String username = "fairlift";

  /** What is done with it. */
  interface Work<T> {
    T on(Sql sql) throws IOException, SQLException;
  }

  /** How a data folder's database is reached. */
  interface Opening {
    FolderDatabase open(Path folder) throws IOException;
  }

  <T> T use(Opening opening, Work<T> work) throws IOException {
    if (url != null) {
      if (data != null) {
        throw new CommandFailure(ExitCode.BAD_INPUT, "Give --data or --database, not both.");
      }
      return use(url, username, password(), work);
    }
    try (FolderDatabase own = opening.open(data == null ? Path.of(".fairlift") : data)) {
      return use(own.url(), own.username(), own.password(), work);
    }
  }

  /** From where the services take it. */
  private static String password() {
    return System.getProperty(
        "fairlift.database.password",
        Objects.requireNonNullElse(System.getenv("FAIRLIFT_DATABASE_PASSWORD"), ""));
  }

  /** No message repeats the URL, as its query may hold a secret. */
  private static <T> T use(String url, String username, String password, Work<T> work)
      throws IOException {
    if (!url.matches("postgresql://[^@/?]+/[^@/?]+(\\?.*)?")) {
      throw notAUrl();
    }
    PGSimpleDataSource source = new PGSimpleDataSource();
    source.setUser(username);
    source.setPassword(password);
    try {
      source.setUrl("jdbc:" + url);
    } catch (IllegalArgumentException malformed) {
      throw notAUrl();
    }
    try (Connection connection = source.getConnection()) {
      return work.on(new Sql(connection));
    } catch (SQLException failure) {
      throw new CommandFailure(
          ExitCode.OUR_FAULT,
          "The database failed: " + PlainText.line(String.valueOf(failure.getMessage())),
          failure);
    }
  }

  private static CommandFailure notAUrl() {
    return new CommandFailure(
        ExitCode.BAD_INPUT,
        "--database must be postgresql://HOST:PORT/NAME, without user or password.");
  }
}
