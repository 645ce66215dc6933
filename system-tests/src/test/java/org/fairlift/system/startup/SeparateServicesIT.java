package org.fairlift.system.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.common.errors.SaslAuthenticationException;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.fairlift.cli.up.Servers;
import org.fairlift.services.access.Secrets;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.KafkaClient;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.TestCertificate;
import org.fairlift.system.support.Valley;
import org.fairlift.v1.AccessServiceGrpc;
import org.fairlift.v1.CreateTokenRequest;
import org.fairlift.v1.CreateTokenResponse;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.RevokeTokenRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The four packaged services as four processes, which share nothing but a database server and a
 * Kafka that demands TLS and SASL.
 */
class SeparateServicesIT {
  private static final String ADMIN = Secrets.fresh();

  private static final String METRICS = Secrets.fresh();
  private static final String KAFKA_PASSWORD = Secrets.fresh();

  @TempDir Path folder;
  private List<String> options;

  @Test
  void planTogetherAndWaitForOneThatIsLate() throws Exception {
    TestCertificate certificate = TestCertificate.make(folder.resolve("tls"), "ip:127.0.0.1");
    Map<String, String> security = clientSecurity(certificate, KAFKA_PASSWORD);
    try (Servers.Postgres postgres = Servers.postgres(folder);
        Servers.Kafka kafka =
            Servers.kafka(folder.resolve("kafka"), 0, "SASL_SSL", brokerSecurity(certificate))) {
      options =
          new ArrayList<>(
              List.of(
                  "-Dquarkus.http.port=0",
                  "-Dkafka.bootstrap.servers=" + kafka.address(),
                  "-Dfairlift.database.url=" + postgres.url(),
                  "-Dfairlift.database.username=" + Servers.DATABASE_USER,
                  "-Dfairlift.database.password=" + postgres.password(),
                  "-Dfairlift.access.admin-token=" + ADMIN,
                  "-Dfairlift.access.metrics-token=" + METRICS));
      security.forEach((name, value) -> options.add("-Dkafka." + name + "=" + value));
      KafkaClient topics = new KafkaClient(kafka.address(), security);
      try (Program ingestion = start("ingestion");
          Program plan = start("plan");
          Program rebalancing = start("rebalancing");
          Client reports = connect(ingestion);
          Client fronts = connect(plan);
          Client ladders = connect(rebalancing)) {
        reports.put("valley", Valley.situation());
        topics.read("fairlift.drafts", 1, record -> true);
        for (int second = 1; second <= 20; second++) {
          reports.submit("valley", Valley.count(second, 100));
        }
        long last = reports.submit("valley", Valley.report(Valley.BRIDGE_CLOSED));
        await()
            .atMost(Program.PATIENCE)
            .until(
                () ->
                    fronts.get("/v1/operations/valley/situation?revision=" + last).statusCode()
                        == 200);

        try (Program transport = start("transport");
            Client levels = connect(transport)) {
          assertThat(fronts.checkedFront("valley", last).getPlans(0).getCost()).isEqualTo(8);
          assertThat(fronts.watchUntil("valley", summary -> summary.getRevision() == last))
              .as("the 21 reports that came during the first solve share one more")
              .extracting(FrontSummary::getRevision)
              .containsExactly(1L, last);
          for (Client service : List.of(reports, fronts, ladders, levels)) {
            assertThat(service.get("/q/health/ready").statusCode()).isEqualTo(200);
          }
          for (Program service : List.of(ingestion, plan, rebalancing, transport)) {
            metricsNeedAToken(service);
            assertThat(service.output())
                .doesNotContain(ADMIN, METRICS, KAFKA_PASSWORD, postgres.password());
          }
          aTokenOfOneServiceHoldsInTheOther(reports, plan);
          topics.write("fairlift.updates", "rubbish", "application/protobuf", new byte[] {7});
          topics.read("fairlift.dead-letters", 1, record -> "rubbish".equals(record.key()));
          KafkaClient intruder =
              new KafkaClient(kafka.address(), clientSecurity(certificate, "a guess"));
          assertThatThrownBy(() -> intruder.read("fairlift.updates", 1, record -> true))
              .isInstanceOf(SaslAuthenticationException.class);
        }
      }
    }
  }

  private static void metricsNeedAToken(Program service) throws Exception {
    try (Client nobody = connect(service, "");
        Client scraper = connect(service, METRICS)) {
      assertThat(nobody.get("/q/health/live").statusCode()).isEqualTo(200);
      assertThat(nobody.get("/q/metrics").statusCode()).isEqualTo(401);
      assertThat(scraper.get("/q/metrics").statusCode()).isEqualTo(200);
      assertThat(scraper.get("/v1/operations").statusCode()).isEqualTo(401);
    }
  }

  private static void aTokenOfOneServiceHoldsInTheOther(Client ingestion, Program plan)
      throws Exception {
    var access = AccessServiceGrpc.newBlockingStub(ingestion.channel);
    CreateTokenResponse made =
        access.createToken(
            CreateTokenRequest.newBuilder().setName("lead").setRole("coordinate").build());
    try (Client lead = connect(plan, made.getSecret())) {
      assertThat(lead.send("POST", "/v1/operations/valley/follow", "{\"level\": 1}").statusCode())
          .isEqualTo(200);
      assertThat(lead.get("/v1/operations/valley/history").body())
          .contains("lead (token " + made.getToken().getId() + ")");
      var revocation = RevokeTokenRequest.newBuilder().setId(made.getToken().getId()).build();
      assertThatThrownBy(
              () ->
                  lead.watchUntil("valley", summary -> !access.revokeToken(revocation).hasToken()))
          .hasMessageContaining("UNAUTHENTICATED");
      assertThat(lead.get("/v1/operations").statusCode()).isEqualTo(401);
    }
  }

  private static Map<String, String> clientSecurity(TestCertificate certificate, String password) {
    return Map.of(
        "security.protocol", "SASL_SSL",
        "sasl.mechanism", "PLAIN",
        "sasl.jaas.config", login(password) + ";",
        "ssl.truststore.type", "PEM",
        "ssl.truststore.location", certificate.certificate().toString());
  }

  private static Map<String, String> brokerSecurity(TestCertificate certificate)
      throws IOException {
    return Map.of(
        "listener.security.protocol.map", "SASL_SSL:SASL_SSL,CONTROLLER:PLAINTEXT",
        "inter.broker.listener.name", "SASL_SSL",
        "sasl.enabled.mechanisms", "PLAIN",
        "sasl.mechanism.inter.broker.protocol", "PLAIN",
        "listener.name.sasl_ssl.plain.sasl.jaas.config",
            login(KAFKA_PASSWORD) + " user_fairlift=\"" + KAFKA_PASSWORD + "\";",
        "ssl.keystore.type", "PEM",
        "ssl.keystore.key", Files.readString(certificate.key()),
        "ssl.keystore.certificate.chain", Files.readString(certificate.certificate()),
        "ssl.truststore.type", "PEM",
        "ssl.truststore.location", certificate.certificate().toString());
  }

  private static String login(String password) {
    return PlainLoginModule.class.getName()
        + " required username=\"fairlift\" password=\""
        + password
        + "\"";
  }

  private Program start(String service) throws IOException {
    return new Program("services/" + service, folder.resolve(service + ".log"), options);
  }

  private static Client connect(Program service) throws IOException {
    return connect(service, ADMIN);
  }

  private static Client connect(Program service, String token) throws IOException {
    return new Client(
        service.awaitOutput("Listening on: http://(127\\.0\\.0\\.1:\\d+)").group(1), token);
  }
}
