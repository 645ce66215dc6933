package org.fairlift.cli.up;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A real PostgreSQL server as a child process. A commit is on disk before it is answered. */
final class OwnPostgres implements AutoCloseable {
  static final String USER = "postgres";

  /** Recovery after a power cut can be slow. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private final EmbeddedPostgres server;

  /** The programs are unpacked into a folder of their own, which may be deleted between runs. */
  OwnPostgres(Path folder, Path programs) throws IOException {
    stopOrphan(folder, programs);
    server =
        EmbeddedPostgres.builder()
            .setDataDirectory(folder)
            .setOverrideWorkingDirectory(programs.toFile())
            .setCleanDataDirectory(false)
            .setRegisterShutdownHook(false)
            .setPGStartupWait(PATIENCE)
            .setLocaleConfig("locale", "C")
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .setServerConfig("listen_addresses", Loopback.HOST)
            .setServerConfig("unix_socket_directories", "")
            .start();
  }

  String url() {
    return "postgresql://" + Loopback.HOST + ":" + server.getPort() + "/postgres";
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  /** The server outlives an {@code up} that was killed. Only our own programs are stopped. */
  private static void stopOrphan(Path folder, Path programs) throws IOException {
    Path pidFile = folder.resolve("postmaster.pid");
    if (!Files.exists(pidFile)) {
      return;
    }
    Optional<ProcessHandle> holder =
        Files.readAllLines(pidFile).stream()
            .findFirst()
            .filter(pid -> pid.matches("\\d{1,18}"))
            .flatMap(pid -> ProcessHandle.of(Long.parseLong(pid)));
    Optional<Path> program = holder.flatMap(process -> process.info().command()).map(Path::of);
    if (program.isEmpty()) {
      // PostgreSQL itself sees that the file is stale.
      return;
    }
    if (program.get().startsWith(Files.createDirectories(programs).toRealPath())) {
      stop(holder.orElseThrow());
    } else if (!program.get().getFileName().toString().startsWith("postgres")) {
      // The machine has restarted, and another program has that id now.
      Files.delete(pidFile);
    }
  }

  private static void stop(ProcessHandle orphan) throws IOException {
    orphan.destroy();
    try {
      orphan.onExit().get(PATIENCE.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException stuck) {
      throw new IOException(
          "PostgreSQL from an earlier run will not stop: process " + orphan.pid(), stuck);
    }
  }
}
