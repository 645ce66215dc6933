package org.fairlift.system.deploy;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import kafka.server.KafkaConfig;
import org.fairlift.system.contracts.Endpoint;
import org.fairlift.system.contracts.Subscription;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The deployment's files agree with the code and with each other. deploy/try starts them. */
class DeploymentTest {
  @ParameterizedTest
  @EnumSource
  void everySettingIsOneThatItsServiceReads(Deployment deployment) throws IOException {
    for (String service : Subscription.SERVICES) {
      Set<String> known =
          new HashSet<>(
              Set.of("QUARKUS_HTTP_PORT", "QUARKUS_HTTP_IDLE_TIMEOUT", "JDK_JAVA_OPTIONS"));
      known.addAll(settingsOf("messaging"));
      known.addAll(settingsOf(service));
      if (service.equals("ingestion") || service.equals("plan")) {
        known.addAll(settingsOf("stateful"));
        assertThat(deployment.environment(service))
            .containsKeys(
                "FAIRLIFT_DATABASE_URL",
                "FAIRLIFT_DATABASE_PASSWORD",
                "FAIRLIFT_ACCESS_ADMIN_TOKEN");
      }
      assertThat(deployment.environment(service).keySet())
          .as(service)
          .isSubsetOf(known)
          .contains("KAFKA_BOOTSTRAP_SERVERS", "QUARKUS_HTTP_HOST");
      deployment
          .environment(service)
          .forEach(
              (name, value) -> {
                if (name.matches(".*(PASSWORD|TOKEN)")) {
                  assertThat(value).isEqualTo("${" + name + "}");
                }
              });
    }
  }

  @Test
  void composeLeadsToItsOwnKafkaAndDatabase() throws IOException {
    Map<String, String> kafka = Deployment.COMPOSE.environment("kafka");
    Map<String, String> postgres = Deployment.COMPOSE.environment("postgres");
    assertThat(kafka.keySet())
        .isSubsetOf(
            KafkaConfig.configDef().names().stream()
                .map(name -> variable("kafka." + name))
                .toList());
    assertThat(Deployment.COMPOSE.environment("plan"))
        .isEqualTo(Deployment.COMPOSE.environment("ingestion"))
        .containsEntry(
            "KAFKA_BOOTSTRAP_SERVERS",
            kafka.get("KAFKA_ADVERTISED_LISTENERS").replace("PLAINTEXT://", ""))
        .containsEntry(
            "FAIRLIFT_DATABASE_URL",
            "postgresql://postgres:5432/" + postgres.get("POSTGRES_DB") + "?sslmode=disable")
        .containsEntry("FAIRLIFT_DATABASE_USERNAME", postgres.get("POSTGRES_USER"))
        .containsEntry("FAIRLIFT_DATABASE_PASSWORD", postgres.get("POSTGRES_PASSWORD"));
  }

  @Test
  void nothingRunsAsRootOrIsPublishedUnasked() throws IOException {
    assertThat(Files.readString(Path.of("../deploy/Dockerfile")))
        .containsPattern("(?m)^USER [1-9]");
    assertThat(Files.readString(Path.of("../docker-compose.yml")))
        .doesNotContainPattern("(PASSWORD|TOKEN):-[^}]");
    for (JsonNode service : Deployment.read("docker-compose.yml").get(0).get("services")) {
      assertThat(service.path("user").asText(service.has("build") ? "the image's" : "root"))
          .doesNotMatch("(root|0)(:.*)?");
      assertThat(service.has("healthcheck")).isTrue();
      assertThat(service.path("ports"))
          .allMatch(port -> port.asText().matches("(\\$\\{\\w+:-)?127\\.0\\.0\\.1}?:.*"));
    }
    for (String service : Subscription.SERVICES) {
      JsonNode pod = Deployment.manifest(service, "Deployment").at("/spec/template/spec");
      assertThat(pod.at("/securityContext/runAsNonRoot").asBoolean()).isTrue();
      assertThat(pod.at("/containers/0/image").asText())
          .isEqualTo(Deployment.compose(service).get("image").asText())
          .isEqualTo("fairlift/" + service + ":" + System.getProperty("fairlift.version"));
    }
  }

  @Test
  void transportScalesOnTheLagOfEachGroupThatItShares() throws IOException {
    JsonNode scaling = Deployment.manifest("transport", "ScaledObject").get("spec");
    assertThat(scaling.get("triggers"))
        .extracting(
            trigger ->
                new Subscription(
                    "transport",
                    trigger.at("/metadata/topic").asText(),
                    trigger.at("/metadata/consumerGroup").asText()))
        .containsExactlyInAnyOrderElementsOf(
            Subscription.all().stream()
                .filter(each -> each.service().equals("transport") && each.isShared())
                .toList());
    assertThat(Deployment.KUBERNETES.environment("transport"))
        .containsEntry("FAIRLIFT_TOPICS_PARTITIONS", scaling.get("maxReplicaCount").asText());
  }

  @Test
  void theGatewaySendsIngestionItsOwnRoutesAndNoOther() throws IOException {
    List<String> rules =
        Pattern.compile("use_backend ingestion if \\{ method (\\w+) } \\{ path_reg \\^(\\S+) }")
            .matcher(Files.readString(Path.of("../deploy/haproxy.cfg")))
            .results()
            .map(rule -> rule.group(1) + " " + rule.group(2))
            .toList();
    assertThat(Endpoint.all())
        .isNotEmpty()
        .allSatisfy(
            route ->
                assertThat(rules.stream().anyMatch((route.verb() + " " + route.path())::matches))
                    .as(route.toString())
                    .isEqualTo(
                        route.method().getDeclaringClass().getName().contains(".ingestion.")));
  }

  @ParameterizedTest
  @EnumSource
  void aQuietWatchLastsAsLongAsTheGatewayAllows(Deployment deployment) throws IOException {
    assertThat(Files.readString(Path.of("../deploy/haproxy.cfg")))
        .contains(
            "timeout server " + deployment.environment("plan").get("QUARKUS_HTTP_IDLE_TIMEOUT"));
  }

  @Test
  void everyContainerHasALimitOnMemory() throws IOException {
    assertThat(Deployment.read("docker-compose.yml").get(0).get("services"))
        .allMatch(service -> service.has("mem_limit"));
    for (String service : Subscription.SERVICES) {
      assertThat(limitsOf(service).get("memory").asText())
          .isEqualTo(Deployment.compose(service).get("mem_limit").asText().replace("g", "Gi"));
    }
    assertThat(limitsOf("rebalancing").has("cpu")).isTrue();
  }

  @Test
  void noImageOfOursIsPulledFromAPublicRegistry() throws IOException {
    JsonNode images = Deployment.read("deploy/kustomization.yaml").get(0).get("images");
    for (String service : Subscription.SERVICES) {
      assertThat(Deployment.compose(service).path("pull_policy").asText()).isEqualTo("never");
      assertThat(images.findValuesAsText("name")).contains("fairlift/" + service);
    }
  }

  @Test
  void aRollingUpdateStaysWithinPostgresUsualConnections() throws IOException {
    int forTokensAndMigrations = 3 + 2;
    int connections = 0;
    for (String service : List.of("ingestion", "plan")) {
      int replicas = Deployment.manifest(service, "Deployment").at("/spec/replicas").asInt();
      String pool = Deployment.KUBERNETES.environment(service).get("FAIRLIFT_DATABASE_CONNECTIONS");
      connections += (replicas + 1) * (Integer.parseInt(pool) + forTokensAndMigrations);
    }
    assertThat(connections).as("3 of the 100 are kept for superusers").isLessThanOrEqualTo(97);
  }

  @Test
  void aSecuredKafkaIsOpenToEveryTrigger() throws IOException {
    JsonNode triggers = Deployment.manifest("transport", "ScaledObject").at("/spec/triggers");
    String component = Files.readString(Path.of("../deploy/secured-kafka/kustomization.yaml"));
    for (int i = 0; i < triggers.size(); i++) {
      assertThat(component).contains("/spec/triggers/" + i + "/authenticationRef");
    }
  }

  private static JsonNode limitsOf(String service) throws IOException {
    return Deployment.manifest(service, "Deployment")
        .at("/spec/template/spec/containers/0/resources/limits");
  }

  /** Those that the module's sources name. */
  private static Set<String> settingsOf(String module) throws IOException {
    Pattern setting =
        Pattern.compile("(?m)(?<=^|\")(fairlift|quarkus|kafka)(\\.[a-z-]+)+(?=[=\"])");
    Set<String> names = new HashSet<>();
    try (Stream<Path> files = Files.walk(Path.of("../services", module, "src/main"))) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        setting
            .matcher(Files.readString(file))
            .results()
            .forEach(name -> names.add(variable(name.group())));
      }
    }
    return names;
  }

  private static String variable(String setting) {
    return setting.toUpperCase(Locale.ROOT).replaceAll("\\W", "_");
  }
}
