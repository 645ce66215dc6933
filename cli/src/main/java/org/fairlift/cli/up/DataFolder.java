package org.fairlift.cli.up;

import static java.nio.file.StandardOpenOption.CREATE;
import static java.nio.file.StandardOpenOption.WRITE;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;

/** The folder of one {@code up}, which holds its lock for as long as it runs. */
final class DataFolder implements AutoCloseable {
  /** Holds the host and port of gRPC and HTTP, while they answer. */
  static final String ADDRESS = "address";

  static final String KAFKA_ADDRESS = "kafka-address";
  static final String LOG = "fairlift.log";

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
      FileChannel lock = FileChannel.open(path.resolve("lock"), CREATE, WRITE);
      if (lock.tryLock() == null) {
        lock.close();
        throw new CommandFailure(
            ExitCode.BAD_INPUT,
            "Fairlift is already running on %s. Stop it, or give another --data.".formatted(name));
      }
      DataFolder folder = new DataFolder(path, lock);
      folder.withdrawAddresses();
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
