package org.fairlift.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import org.fairlift.cli.Run;
import org.fairlift.cli.Shell;
import org.fairlift.cli.up.Servers;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.Valley;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Ingestion on a PostgreSQL that demands TLS, with a certificate for 127.0.0.1 from a private
 * authority. It is too slow for every build: deploy/try runs it.
 */
class DatabaseTrial {
  @TempDir static Path folder;
  private static Servers.Postgres postgres;
  private static Servers.Kafka kafka;

  @BeforeAll
  static void demandTls() throws Exception {
    Run certificates =
        new Shell("sh", folder)
            .run(
                """
                set -e
                umask 077
                new='openssl req -x509 -newkey rsa:2048 -nodes -days 1'
                $new -subj /CN=Ours -keyout ours.key -out ours.pem
                $new -subj /CN=Theirs -keyout theirs.key -out theirs.pem
                $new -subj /CN=Database -keyout server.key -out server.pem -CA ours.pem -CAkey ours.key \\
                  -addext subjectAltName=IP:127.0.0.1 -addext basicConstraints=CA:FALSE
                """);
    assertThat(folder.resolve("server.pem")).as(certificates.toString()).exists();
    postgres = Servers.postgres(folder);
    kafka = Servers.kafka(folder.resolve("kafka"), 0);
    try (Connection connection = connect("disable");
        Statement sql = connection.createStatement()) {
      sql.execute("alter system set ssl_cert_file = '../server.pem'");
      sql.execute("alter system set ssl_key_file = '../server.key'");
      sql.execute("alter system set ssl = on");
      Files.writeString(
          folder.resolve("postgres/pg_hba.conf"), "hostssl all all 127.0.0.1/32 scram-sha-256\n");
      sql.execute("select pg_reload_conf()");
    }
    await()
        .atMost(Program.PATIENCE)
        .untilAsserted(
            () ->
                assertThatThrownBy(() -> connect("disable").close())
                    .hasMessageContaining("no encryption"));
  }

  @AfterAll
  static void stop() throws Exception {
    kafka.close();
    postgres.close();
  }

  @ParameterizedTest
  @CsvSource({
    "plain, 127.0.0.1, ''",
    "required, 127.0.0.1, ?sslmode=require",
    "by-authority, localhost, ?sslmode=verify-ca&sslrootcert=FOLDER/ours.pem",
    "by-name, 127.0.0.1, ?sslmode=verify-full&sslrootcert=FOLDER/ours.pem",
  })
  void oneUrlServesBothDrivers(String operation, String host, String query) throws Exception {
    try (var ingestion = start("-Dfairlift.database.url=" + url(host, query))) {
      assertThat(ingestion.client().put(operation, Valley.situation())).isEqualTo(1);
    }
  }

  /** Only Vert.x is given this URL, or the migrations would fail before it was tried. */
  @ParameterizedTest
  @CsvSource({
    "127.0.0.1, ?sslmode=verify-ca&sslrootcert=FOLDER/theirs.pem",
    "localhost, ?sslmode=verify-full&sslrootcert=FOLDER/ours.pem",
  })
  void anotherAuthorityOrNameIsRefused(String host, String query) throws Exception {
    try (var ingestion = start("-Dquarkus.datasource.reactive.url=" + url(host, query))) {
      assertThatThrownBy(() -> ingestion.client().put("refused", Valley.situation()))
          .hasMessageContaining("UNAVAILABLE");
      assertThat(ingestion.program().output()).contains("SSL handshake failed");
    }
  }

  @Test
  void connectionsThatGoSilentAreReplaced() throws Exception {
    try (SilentLink link = new SilentLink(URI.create(postgres.url()).getPort());
        var ingestion =
            start(
                "-Dquarkus.datasource.reactive.url=postgresql://127.0.0.1:%d/postgres"
                    .formatted(link.port()),
                "-Dfairlift.database.patience=3s")) {
      ingestion.client().put("cut", Valley.situation());
      link.silenceOpenConnections();

      await()
          .atMost(Duration.ofMinutes(1))
          .ignoreExceptions()
          .until(() -> ingestion.client().submit("cut", Valley.count(1, 100)) == 2);
    }
  }

  private static LoneIngestion start(String... settings) throws Exception {
    return LoneIngestion.start(folder, kafka, postgres, settings);
  }

  private static String url(String host, String query) {
    return postgres.url().replace("127.0.0.1", host) + query.replace("FOLDER", folder.toString());
  }

  private static Connection connect(String mode) throws SQLException {
    return DriverManager.getConnection(
        "jdbc:" + postgres.url() + "?sslmode=" + mode, Servers.DATABASE_USER, postgres.password());
  }
}
