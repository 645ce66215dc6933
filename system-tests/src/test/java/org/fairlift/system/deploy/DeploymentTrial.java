package org.fairlift.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.URI;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.Statement;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Properties;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.fairlift.cli.up.Servers;
import org.fairlift.services.access.Secrets;
import org.fairlift.system.contracts.Subscription;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.Valley;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * Starts Kafka, the services and the gateway from the deployment's own settings, with only hosts,
 * ports and folders mapped to this machine. It is too slow for every build: deploy/try runs it.
 */
class DeploymentTrial {
  private final Map<String, String> secrets =
      Map.of(
          "FAIRLIFT_DATABASE_PASSWORD", Secrets.fresh(),
          "FAIRLIFT_ACCESS_ADMIN_TOKEN", Secrets.fresh(),
          "FAIRLIFT_ACCESS_METRICS_TOKEN", "");
  private final Map<String, Integer> ports = new HashMap<>();
  private final Deque<AutoCloseable> running = new ArrayDeque<>();

  @TempDir Path folder;

  @AfterEach
  void stop() throws Exception {
    while (!running.isEmpty()) {
      running.pop().close();
    }
  }

  @ParameterizedTest
  @EnumSource
  void plansBehindOneAddress(Deployment deployment) throws Exception {
    for (String name :
        List.of(
            "kafka", "controller", "gateway", "ingestion", "plan", "rebalancing", "transport")) {
      ServerSocket held = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
      running.push(held);
      ports.put(name, held.getLocalPort());
    }
    stop();
    startPostgres();
    startKafka();
    for (String service : Subscription.SERVICES) {
      start(service, mapped(deployment, service), entrypoint(service));
    }
    for (String service : Subscription.SERVICES) {
      Map<String, String> settings = mapped(deployment, service);
      await(service + " is healthy")
          .atMost(Program.PATIENCE)
          .pollInterval(Duration.ofSeconds(1))
          .until(() -> start("ready", settings, List.of("bash", "../deploy/ready")).waitFor() == 0);
    }
    startGateway(deployment);

    String address = "127.0.0.1:" + ports.get("gateway");
    try (Client admin = new Client(address, secrets.get("FAIRLIFT_ACCESS_ADMIN_TOKEN"));
        Client stranger = new Client(address, "")) {
      await()
          .atMost(Program.PATIENCE)
          .ignoreExceptions()
          .until(
              () ->
                  stranger.get("/").statusCode() == 200
                      && stranger.send("PUT", "/v1/operations/a", "{}").statusCode() == 401);
      useOverGrpc(admin);
      useOverHttp(admin);
    }
    Map<String, String> plan = mapped(deployment, "plan");
    List<String> backup =
        List.of(
            "java",
            "-jar",
            "../cli/target/quarkus-app/quarkus-run.jar",
            "backup",
            folder.resolve("backup.zip").toString(),
            "--database",
            plan.get("FAIRLIFT_DATABASE_URL"));
    assertThat(start("backup", plan, backup).waitFor()).isZero();
  }

  private static void useOverGrpc(Client client) {
    client.checkedFront("valley", client.put("valley", Valley.situation()));
    long revision = client.submit("valley", Valley.report(Valley.BRIDGE_CLOSED));
    assertThat(client.checkedFront("valley", revision).getPlans(0).getCost()).isEqualTo(8);

    var faulty = Valley.situation().toBuilder();
    for (int i = 0; i < 500; i++) {
      faulty.addStockBuilder().setCentre("nowhere-" + i).setCommodity("rice").setQuantity(1);
    }
    assertThatThrownBy(() -> client.put("faulty", faulty.build()))
        .hasMessageContaining("500 errors");
  }

  private static void useOverHttp(Client client) throws Exception {
    String path = "/v1/operations/north%2Fsouth";
    assertThat(client.send("PUT", path, Valley.JSON + " ".repeat(8 << 20)).body())
        .contains("\"1\"");
    try (Stream<String> events =
        client
            .http
            .send(client.request(path + "/events").build(), HttpResponse.BodyHandlers.ofLines())
            .body()) {
      assertThat(client.send("POST", path + "/reports", Valley.BRIDGE_CLOSED).body())
          .contains("\"2\"");
      assertThat(
              CompletableFuture.supplyAsync(
                  () ->
                      events.anyMatch(
                          line -> line.contains("\"revision\":\"2\",\"complete\":true"))))
          .succeedsWithin(Program.PATIENCE)
          .isEqualTo(true);
    }
    assertThat(client.send("POST", path + "/follow", "{\"level\": 1}").body()).contains("\"3\"");
  }

  private Map<String, String> mapped(Deployment deployment, String container) throws IOException {
    Map<String, String> settings = deployment.environment(container);
    settings.replaceAll(
        (name, value) ->
            value.startsWith("${")
                ? secrets.get(value.substring(2, value.length() - 1))
                : value
                    .replace("0.0.0.0", "127.0.0.1")
                    .replaceAll("(kafka[\\w.]*|127.0.0.1):9092", "127.0.0.1:" + ports.get("kafka"))
                    .replaceAll("postgres[\\w.]*:5432", "127.0.0.1:" + ports.get("postgres"))
                    .replaceAll(":9093\\b", ":" + ports.get("controller"))
                    .replaceAll("(^ingestion[\\w.]*):8080$", "$1:" + ports.get("ingestion"))
                    .replaceAll("(^plan[\\w.]*):8080$", "$1:" + ports.get("plan"))
                    .replaceAll("\\b8080$", String.valueOf(ports.get(container)))
                    .replace("/var/lib", folder.toString()));
    return settings;
  }

  /** Does what the image does with its settings. */
  private void startPostgres() throws Exception {
    Servers.Postgres postgres = Servers.postgres(folder);
    running.push(postgres);
    ports.put("postgres", URI.create(postgres.url()).getPort());
    Map<String, String> settings = mapped(Deployment.COMPOSE, "postgres");
    try (Connection connection =
            DriverManager.getConnection(
                "jdbc:" + postgres.url(), Servers.DATABASE_USER, postgres.password());
        Statement sql = connection.createStatement()) {
      sql.execute(
          "create user %s password '%s'"
              .formatted(settings.get("POSTGRES_USER"), settings.get("POSTGRES_PASSWORD")));
      sql.execute(
          "create database %s owner %s"
              .formatted(settings.get("POSTGRES_DB"), settings.get("POSTGRES_USER")));
    }
  }

  /** Likewise. On Kubernetes the broker is the user's own, so this one stands in. */
  private void startKafka() throws Exception {
    Properties settings = new Properties();
    mapped(Deployment.COMPOSE, "kafka")
        .forEach(
            (name, value) ->
                settings.setProperty(
                    name.substring("KAFKA_".length()).toLowerCase(Locale.ROOT).replace('_', '.'),
                    value));
    new Formatter()
        .setClusterId(Uuid.randomUuid().toString())
        .setNodeId(Integer.parseInt(settings.getProperty("node.id")))
        .setControllerListenerName(settings.getProperty("controller.listener.names"))
        .setMetadataLogDirectory(settings.getProperty("log.dirs"))
        .addDirectory(settings.getProperty("log.dirs"))
        .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
        .run();
    KafkaRaftServer kafka = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
    kafka.startup();
    running.push(kafka::shutdown);
  }

  private void startGateway(Deployment deployment) throws IOException {
    LoopbackNames names = new LoopbackNames();
    running.push(names);
    Path config =
        Files.writeString(
            folder.resolve("haproxy.cfg"),
            Files.readString(Path.of("../deploy/haproxy.cfg"))
                .replace("parse-resolv-conf", "nameserver own " + names.address()));
    start(
        "gateway",
        mapped(deployment, "gateway"),
        List.of("haproxy", "-db", "-f", config.toString()));
  }

  private static List<String> entrypoint(String service) throws IOException {
    String json =
        Files.readString(Path.of("../deploy/Dockerfile")).replaceFirst("(?s).*ENTRYPOINT", "");
    return new ObjectMapper()
        .readTree(json)
        .valueStream()
        .map(
            word ->
                word.asText()
                    .replace("/opt/fairlift", "../services/" + service + "/target/quarkus-app"))
        .toList();
  }

  private Process start(String name, Map<String, String> settings, List<String> command)
      throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(Path.of("target", "trial-" + name + ".log").toFile());
    builder.environment().putAll(settings);
    Process process = builder.start();
    running.push(
        () -> {
          process.destroy();
          process.waitFor(Program.PATIENCE.toSeconds(), TimeUnit.SECONDS);
          process.destroyForcibly();
        });
    return process;
  }
}
