package org.fairlift.cli.up;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;

/** The database of a data folder: that of its {@code up}, or one that runs until this is closed. */
public final class FolderDatabase implements Closeable {
  private static final int PORT_LINE = 3;

  private final String url;
  private final String password;
  private final Closeable stop;

  private FolderDatabase(String url, String password, Closeable stop) {
    this.url = url;
    this.password = password;
    this.stop = stop;
  }

  /** Of a folder that has one, whether or not {@code up} is running. */
  public static FolderDatabase existing(Path folder) throws IOException {
    if (!Files.exists(folder.resolve("postgres/PG_VERSION"))) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          PlainText.line(
              folder + " is no data folder of `fairlift up`. Give --data DIR or --database URL."));
    }
    if (!DataFolder.isInUse(folder)) {
      return start(folder);
    }
    Path pidFile = folder.resolve("postgres/postmaster.pid");
    List<String> running = Files.exists(pidFile) ? Files.readAllLines(pidFile) : List.of();
    if (running.size() <= PORT_LINE) {
      throw new CommandFailure(
          ExitCode.OUR_FAULT, "Fairlift is starting or stopping. Try again in a moment.");
    }
    return new FolderDatabase(
        "postgresql://" + Loopback.HOST + ":" + running.get(PORT_LINE).strip() + "/postgres",
        Files.readString(folder.resolve("database.password")).strip(),
        () -> {});
  }

  /** Of a folder that {@code up} has never run on, so that no old record waits in its Kafka. */
  public static FolderDatabase fresh(Path folder) throws IOException {
    if (Files.exists(folder.resolve("kafka"))) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          PlainText.line(
              folder
                  + " holds data already, and a restore overwrites nothing. Give a new folder as --data."));
    }
    return start(folder);
  }

  private static FolderDatabase start(Path path) throws IOException {
    DataFolder folder = DataFolder.claim(path);
    try {
      OwnPostgres server = new OwnPostgres(folder.resolve("postgres"), folder.resolve("programs"));
      return new FolderDatabase(
          server.url(),
          server.password(),
          () -> {
            try (folder) {
              server.close();
            }
          });
    } catch (IOException | RuntimeException failure) {
      folder.close();
      throw failure;
    }
  }

  public String url() {
    return url;
  }

  public String username() {
    return OwnPostgres.USER;
  }

  public String password() {
    return password;
  }

  @Override
  public void close() throws IOException {
    stop.close();
  }
}
