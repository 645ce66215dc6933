package org.fairlift.system.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.nimbusds.jwt.PlainJWT;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.TestCertificate;
import org.fairlift.system.support.Valley;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An {@code up} with TLS, OIDC and tight limits, on a folder whose database had no password. */
class SecuredUpIT {
  private static final int BURST = 20;

  @TempDir static Path folder;
  private static Path data;
  private static TestCertificate certificate;
  private static LocalIssuer issuer;
  private static Program up;
  private static String origin;
  private static HttpClient http;

  @BeforeAll
  static void start() throws Exception {
    data = Files.createDirectories(folder.resolve("data"));
    try (EmbeddedPostgres open =
            EmbeddedPostgres.builder()
                .setDataDirectory(data.resolve("postgres"))
                .setOverrideWorkingDirectory(data.resolve("programs").toFile())
                .setCleanDataDirectory(false)
                .setLocaleConfig("locale", "C")
                .setServerConfig("unix_socket_directories", "")
                .start();
        Connection connection = open.getPostgresDatabase().getConnection();
        Statement statement = connection.createStatement()) {
      statement.execute("create table earlier as select 17 as kept");
    }
    certificate = TestCertificate.make(folder.resolve("tls"), "dns:localhost");
    issuer = new LocalIssuer();
    up =
        new Program(
            "cli",
            folder.resolve("out"),
            List.of(
                "-Dfairlift.oidc.issuer=" + issuer.address(),
                "-Dfairlift.oidc.audience=fairlift",
                "-Dfairlift.oidc.roles-claim=realm_access.roles",
                "-Dfairlift.access.calls-per-second=1",
                "-Dfairlift.access.burst=" + BURST,
                "-Dfairlift.access.streams=2"),
            "up",
            "--data=" + data,
            "--listen=localhost",
            "--tls-cert=" + certificate.certificate(),
            "--tls-key=" + certificate.key());
    origin = up.awaitOutput("Console +(https://localhost:\\d+)/#token=").group(1);
    http = HttpClient.newBuilder().sslContext(certificate.trust()).build();
    Run submitted =
        Run.fairlift(
            "submit",
            "valley",
            Files.writeString(folder.resolve("valley.json"), Valley.JSON),
            "--wait",
            "--data",
            data);
    assertThat(submitted.err()).isEmpty();
  }

  @AfterAll
  static void stop() {
    if (up != null) {
      up.close();
      issuer.close();
    }
  }

  @Test
  void anOpenDatabaseKeepsItsDataAndGetsAPassword() throws Exception {
    String port = Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(3).strip();
    String url = "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    String password = Files.readString(data.resolve("database.password")).strip();

    assertThatThrownBy(() -> DriverManager.getConnection(url, "postgres", "postgres"))
        .isInstanceOf(SQLException.class)
        .hasMessageContaining("password authentication failed");
    try (Connection connection = DriverManager.getConnection(url, "postgres", password);
        Statement statement = connection.createStatement();
        var rows = statement.executeQuery("select kept from earlier")) {
      assertThat(rows.next()).isTrue();
      assertThat(rows.getInt(1)).isEqualTo(17);
    }
    assertThat(Files.readString(data.resolve("fairlift.log")) + up.output())
        .doesNotContain(password);
  }

  @Test
  void commandsCheckTheCertificateAndItsName() throws Exception {
    String trusted = "--ca-file=" + certificate.certificate();

    assertThat(status(origin, trusted).exitCode()).isZero();
    assertThat(status(origin).err()).contains("TLS to localhost", "--ca-file");
    assertThat(status(origin.replace("localhost", "127.0.0.1"), trusted).err())
        .contains("TLS to 127.0.0.1");
    assertThat(status(origin.replace("https", "http")).exitCode()).isEqualTo(ExitCode.OUR_FAULT);
  }

  @Test
  void upRefusesAKeyThatIsNotTheCertificates() throws Exception {
    Path other = TestCertificate.make(folder.resolve("other"), "dns:localhost").key();
    String own = "--tls-cert=" + certificate.certificate();

    assertThat(Run.fairlift("up", "--data", data, own, "--tls-key", other).err())
        .contains("must be the private key of");
    assertThat(Run.fairlift("up", "--data", data, own).err()).contains("together");
  }

  @Test
  void anIssuersTokenHasTheRoleAndOperationOfItsClaims() throws Exception {
    String token =
        issuer.sign(
            issuer
                .claims("amina", "admin", "fairlift-read", "fairlift-report")
                .claim("operation", "valley"));
    Path report = Files.writeString(folder.resolve("closed.json"), Valley.BRIDGE_CLOSED);
    String as = "--token-file=" + Files.writeString(folder.resolve("amina.jwt"), token);

    assertThat(Run.fairlift("report", "valley", report, "--wait", "--data", data, as).err())
        .isEmpty();
    assertThat(get("/v1/operations/valley/history", token).body()).contains("amina (OIDC)");
    assertThat(get("/v1/operations/other/history", token).statusCode()).isEqualTo(403);
    assertThat(Run.fairlift("follow", "valley", "--level", 1, "--data", data, as).err())
        .contains("needs the role coordinate");
    assertThat(get("/v1/operations", issuer.sign(issuer.claims("bo", "admin"))).statusCode())
        .isEqualTo(403);
    assertThat(
            get(
                    "/v1/operations",
                    issuer.sign(
                        issuer.claims("bo", "fairlift-read").claim("operation", List.of("valley"))))
                .statusCode())
        .isEqualTo(403);
  }

  @Test
  void aTokenThatTheIssuerDidNotMakeForUsIsRefused() throws Exception {
    String role = "fairlift-admin";
    try (LocalIssuer stranger = new LocalIssuer()) {
      for (String token :
          List.of(
              stranger.sign(issuer.claims("eve", role)),
              new PlainJWT(issuer.claims("eve", role).build()).serialize(),
              issuer.sign(issuer.claims("eve", role).audience("payroll")),
              issuer.sign(issuer.claims("eve", role).issuer(stranger.address())),
              issuer.sign(
                  issuer.claims("eve", role).claim("exp", Instant.now().getEpochSecond() - 1)),
              issuer.sign(issuer.claims("eve", role).claim("exp", null)),
              "not.a.token")) {
        assertThat(get("/v1/operations", token).statusCode()).as(token).isEqualTo(401);
      }
    }
    assertThat(get("/v1/admin/tokens", issuer.sign(issuer.claims("eve", role))).statusCode())
        .isEqualTo(200);
  }

  @Test
  void aTokenThatIsTooFastIsToldToWaitAndHoldsUpNoOther() throws Exception {
    String token = issuer.sign(issuer.claims("hasty", "fairlift-read"));
    List<HttpResponse<String>> answers = new ArrayList<>();
    do {
      answers.add(get("/v1/operations", token));
    } while (answers.get(answers.size() - 1).statusCode() == 200 && answers.size() < 1000);

    HttpResponse<String> refused = answers.get(answers.size() - 1);
    assertThat(answers).hasSizeGreaterThan(BURST);
    assertThat(refused.statusCode()).isEqualTo(429);
    assertThat(refused.headers().firstValue("Retry-After")).contains("1");
    assertThat(refused.body()).contains("RESOURCE_EXHAUSTED");
    assertThat(
            get("/v1/operations", issuer.sign(issuer.claims("calm", "fairlift-read"))).statusCode())
        .isEqualTo(200);
    await().atMost(Program.PATIENCE).until(() -> get("/v1/operations", token).statusCode() == 200);
  }

  @Test
  void openStreamsAreCappedAndAClosedOneMakesRoom() throws Exception {
    String token = issuer.sign(issuer.claims("watcher", "fairlift-read"));
    HttpRequest watch = request("/v1/operations/valley/events", token);
    var first = http.send(watch, HttpResponse.BodyHandlers.ofInputStream());
    var second = http.send(watch, HttpResponse.BodyHandlers.ofInputStream());
    String as = "--token-file=" + Files.writeString(folder.resolve("watcher.jwt"), token);

    assertThat(List.of(first.statusCode(), second.statusCode())).containsOnly(200);
    assertThat(http.send(watch, HttpResponse.BodyHandlers.ofString()).statusCode()).isEqualTo(429);
    assertThat(Run.fairlift("watch", "valley", "--once", "--data", data, as).err())
        .contains("may have 2 streams open");
    first.body().close();
    for (int round = 0; round < 2; round++) {
      await()
          .atMost(Program.PATIENCE)
          .pollInterval(Duration.ofMillis(500))
          .until(
              () -> Run.fairlift("watch", "valley", "--once", "--data", data, as).exitCode() == 0);
    }
    second.body().close();
  }

  private static Run status(String address, String... more) {
    return Run.fairlift(
        Stream.concat(
                Stream.of("status", "valley", "--data=" + data, "--address=" + address),
                Stream.of(more))
            .toArray());
  }

  private static HttpRequest request(String path, String token) {
    return HttpRequest.newBuilder(URI.create(origin + path))
        .timeout(Program.PATIENCE)
        .header("Authorization", "Bearer " + token)
        .build();
  }

  private static HttpResponse<String> get(String path, String token) throws Exception {
    return http.send(request(path, token), HttpResponse.BodyHandlers.ofString());
  }
}
