package org.fairlift.cli.up;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.model.tables.PlainText;

/** The folder of one {@code up}, which holds its lock for as long as it runs. */
final class DataFolder implements AutoCloseable {
  /** Holds the host and port of gRPC and HTTP, while they answer. */
  static final String ADDRESS = "address";

  static final String KAFKA_ADDRESS = "kafka-address";
  static final String LOG = "fairlift.log";

  private static final String FORMAT = "format-version";

  /** Goes up when an older Fairlift could no longer use the folder. Absent means 1. */
  private static final int FORMAT_VERSION = 2;

  private final Path path;
  private final FileChannel lock;

  private DataFolder(Path path, FileChannel lock) {
    this.path = path;
    this.lock = lock;
  }

  static DataFolder claim(Path path) {
    String name = PlainText.line(path.toString());
    try {
      Files.createDirectories(path);
      requireKnownFormat(path);
      FileChannel lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new CommandFailure(
            ExitCode.BAD_INPUT,
            "Fairlift is already running on %s. Stop it, or give another --data.".formatted(name));
      }
      DataFolder folder = new DataFolder(path, lock);
      folder.withdrawAddresses();
      // From here on it may hold what an older Fairlift would pass over.
      Path format = path.resolve(FORMAT);
      if (!Files.exists(format)
          || !Files.readString(format).strip().equals(Integer.toString(FORMAT_VERSION))) {
        WholeFile.write(format, FORMAT_VERSION + "\n");
      }
      return folder;
    } catch (IOException unusable) {
      String cause =
          unusable instanceof FileAlreadyExistsException
              ? "it is a file"
              : unusable instanceof AccessDeniedException
                  ? "permission denied"
                  : PlainText.line(String.valueOf(unusable.getMessage()));
      throw new CommandFailure(
          ExitCode.BAD_INPUT, "Cannot keep data in %s: %s.".formatted(name, cause), unusable);
    }
  }

  /** Whether an {@code up} holds the folder. */
  static boolean isInUse(Path path) throws IOException {
    requireKnownFormat(path);
    try (FileChannel lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE)) {
      return lock.tryLock() == null;
    }
  }

  private static void requireKnownFormat(Path path) throws IOException {
    Path file = path.resolve(FORMAT);
    if (!Files.exists(file)) {
      return;
    }
    String version = new String(Files.readAllBytes(file), StandardCharsets.UTF_8).strip();
    if (!version.matches("[1-9]\\d{0,8}")) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          PlainText.line(file + " is damaged: it must hold a whole number from 1."));
    }
    if (Integer.parseInt(version) > FORMAT_VERSION) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "%s has format version %s, and this Fairlift reads up to %d. Use a newer Fairlift."
              .formatted(PlainText.line(path.toString()), version, FORMAT_VERSION));
    }
  }

  /** As the user gave it. */
  Path path() {
    return path;
  }

  /** The full path of something in it. */
  Path resolve(String name) {
    return path.resolve(name).toAbsolutePath();
  }

  void withdrawAddresses() throws IOException {
    Files.deleteIfExists(path.resolve(ADDRESS));
    Files.deleteIfExists(path.resolve(KAFKA_ADDRESS));
  }

  @Override
  public void close() throws IOException {
    lock.close();
  }
}
