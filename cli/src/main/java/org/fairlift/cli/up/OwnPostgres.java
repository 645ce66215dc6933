package org.fairlift.cli.up;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fairlift.exchange.files.WholeFile;
import org.postgresql.PGConnection;

/** A real PostgreSQL server as a child process. A commit is on disk before it is answered. */
final class OwnPostgres implements AutoCloseable {
  static final String USER = "postgres";

  /** Recovery after a power cut can be slow. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(2);

  private static final String OPEN = "host all all 127.0.0.1/32 trust\n";
  private static final String CLOSED = "host all all 127.0.0.1/32 scram-sha-256\n";

  private final EmbeddedPostgres server;
  private final String password;

  /**
   * The programs are unpacked into a folder of their own, which may be deleted between runs. The
   * password is kept beside the data, in database.password.
   */
  OwnPostgres(Path folder, Path programs) throws IOException {
    stopOrphan(folder, programs);
    Path rules = folder.resolve("pg_hba.conf");
    Path passwordFile =
        Files.createDirectories(folder).toAbsolutePath().resolveSibling("database.password");
    if (Files.exists(rules) && !SecretFile.exists(passwordFile)) {
      // The password is lost, or there never was one. This lets us in to set it.
      WholeFile.write(rules, OPEN);
    }
    password = SecretFile.keep(passwordFile);
    server =
        EmbeddedPostgres.builder()
            .setDataDirectory(folder)
            .setOverrideWorkingDirectory(programs.toFile())
            .setCleanDataDirectory(false)
            .setRegisterShutdownHook(false)
            .setPGStartupWait(LONGEST_WAIT)
            .setLocaleConfig("locale", "C")
            // Whatever is named here goes to initdb.
            .setLocaleConfig("auth", "scram-sha-256")
            .setLocaleConfig("pwfile", passwordFile.toString())
            .setConnectConfig("password", password)
            .setServerConfig("fsync", "on")
            .setServerConfig("synchronous_commit", "on")
            .setServerConfig("listen_addresses", Loopback.HOST)
            .setServerConfig("unix_socket_directories", "")
            .start();
    try {
      if (!Files.readString(rules).equals(CLOSED)) {
        requirePassword(rules);
      }
    } catch (IOException | SQLException failure) {
      server.close();
      throw new IOException("Cannot give PostgreSQL its password", failure);
    }
  }

  String password() {
    return password;
  }

  String url() {
    return "postgresql://" + Loopback.HOST + ":" + server.getPort() + "/postgres";
  }

  @Override
  public void close() throws IOException {
    server.close();
  }

  /** The driver sends only a hash, so no log can hold the password. */
  private void requirePassword(Path rules) throws IOException, SQLException {
    try (Connection connection = server.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      connection
          .unwrap(PGConnection.class)
          .alterUserPassword(USER, password.toCharArray(), "scram-sha-256");
      WholeFile.write(rules, CLOSED);
      statement.execute("select pg_reload_conf()");
    }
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
      orphan.onExit().get(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException | TimeoutException | InterruptedException stuck) {
      throw new IOException(
          "PostgreSQL from an earlier run will not stop: process " + orphan.pid(), stuck);
    }
  }
}
