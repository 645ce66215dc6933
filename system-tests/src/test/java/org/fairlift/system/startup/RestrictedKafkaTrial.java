package org.fairlift.system.startup;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.ScramCredentialInfo;
import org.apache.kafka.clients.admin.ScramMechanism;
import org.apache.kafka.clients.admin.UserScramCredentialUpsertion;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.acl.AccessControlEntry;
import org.apache.kafka.common.acl.AclBinding;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.acl.AclPermissionType;
import org.apache.kafka.common.resource.PatternType;
import org.apache.kafka.common.resource.ResourcePattern;
import org.apache.kafka.common.resource.ResourceType;
import org.apache.kafka.common.security.plain.PlainLoginModule;
import org.apache.kafka.common.security.scram.ScramLoginModule;
import org.apache.kafka.common.serialization.StringSerializer;
import org.fairlift.cli.up.Servers;
import org.fairlift.services.access.Secrets;
import org.fairlift.services.messaging.Topic;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.KafkaClient;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.Valley;
import org.fairlift.v1.DeadLetter;
import org.fairlift.v1.DeadLetterServiceGrpc;
import org.fairlift.v1.ListDeadLettersRequest;
import org.fairlift.v1.ResendDeadLetterRequest;
import org.fairlift.v1.Situation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The four services on a Kafka that demands SCRAM, keeps its default record size, and gives them
 * only the rights that docs/running/kafka.md lists. That page has the command, as CI leaves it out.
 */
class RestrictedKafkaTrial {
  private static final String TOKEN = Secrets.fresh();
  private static final String PASSWORD = Secrets.fresh();
  private static final String SCRAM = ScramLoginModule.class.getName() + " required";
  private static final String OWNER =
      "%s required username=\"owner\" password=\"%s\" user_owner=\"%2$s\";"
          .formatted(PlainLoginModule.class.getName(), Secrets.fresh());
  private static final AclBinding WRITE =
      allow(ResourceType.TOPIC, "fairlift.", AclOperation.WRITE);

  @TempDir Path folder;
  private final List<String> options = new ArrayList<>();

  @Test
  void plansASituationOfSeveralMebibytes() throws Exception {
    try (Servers.Postgres postgres = Servers.postgres(folder);
        Servers.Kafka kafka =
            Servers.kafka(folder.resolve("kafka"), 0, "SASL_PLAINTEXT", broker());
        Admin admin = Admin.create(new HashMap<>(owner(kafka)))) {
      var scram = new ScramCredentialInfo(ScramMechanism.SCRAM_SHA_512, 4096);
      admin
          .alterUserScramCredentials(
              List.of(new UserScramCredentialUpsertion("fairlift", scram, PASSWORD)))
          .all()
          .get();
      admin
          .createAcls(
              List.of(
                  WRITE,
                  allow(ResourceType.TOPIC, "fairlift.", AclOperation.READ),
                  allow(ResourceType.GROUP, "fairlift-", AclOperation.READ)))
          .all()
          .get();
      options.addAll(
          List.of(
              "-Dquarkus.http.port=0",
              "-Dkafka.bootstrap.servers=" + kafka.address(),
              "-Dkafka.security.protocol=SASL_PLAINTEXT",
              "-Dkafka.sasl.mechanism=SCRAM-SHA-512",
              "-Dkafka.sasl.jaas.config=%s username=\"fairlift\" password=\"%s\";"
                  .formatted(SCRAM, PASSWORD),
              "-Dfairlift.consumers.stuck-after=5s",
              "-Dfairlift.database.url=" + postgres.url(),
              "-Dfairlift.database.username=" + Servers.DATABASE_USER,
              "-Dfairlift.database.password=" + postgres.password(),
              "-Dfairlift.access.admin-token=" + TOKEN,
              "-Dfairlift.access.metrics-token=" + TOKEN));
      try (Program early = start("rebalancing")) {
        assertThat(early.awaitExit()).isNotZero();
        assertThat(early.output()).contains("Kafka lacks the topics [fairlift.feed, ");
      }
      admin
          .createTopics(
              Stream.of(Topic.values()).map(t -> new NewTopic(t.id(), 2, (short) 1)).toList())
          .all()
          .get();

      try (Program ingestion = start("ingestion");
          Program plan = start("plan");
          Program rebalancing = start("rebalancing");
          Program transport = start("transport");
          Client reports = connect(ingestion);
          Client fronts = connect(plan);
          Client ladders = connect(rebalancing);
          Client levels = connect(transport)) {
        KafkaClient topics = new KafkaClient(kafka.address(), owner(kafka));
        Situation large = largeValley();
        assertThat(large.getSerializedSize()).isGreaterThan(2 << 20);
        reports.put("large", large);
        assertThat(fronts.checkedFront("large", 1).getPlans(0).getCost()).isEqualTo(4);
        assertThat(fronts.situation("large", 1).getRoadsList()).hasSize(large.getRoadsCount());

        reports.put("valley", Valley.situation());
        whatAFeedRollsBackIsNotApplied(owner(kafka), fronts);
        aDeadLetterAboveTheLimitIsListedOnceAndSentAgain(topics, fronts);
        for (Client service : List.of(reports, fronts, ladders, levels)) {
          await()
              .atMost(Program.PATIENCE)
              .until(() -> service.get("/q/health/ready").statusCode() == 200);
        }
        aServiceThatMayNotWriteSaysSoAndResumes(admin, reports, fronts);
      }
    }
  }

  private static void whatAFeedRollsBackIsNotApplied(Map<String, String> owner, Client fronts) {
    Map<String, Object> settings = new HashMap<>(owner);
    settings.put("transactional.id", "feed");
    try (var feed = new KafkaProducer<>(settings, new StringSerializer(), new StringSerializer())) {
      feed.initTransactions();
      feed.beginTransaction();
      String mistake = Valley.BRIDGE_CLOSED.replace("bridge", "pass");
      var unused = feed.send(new ProducerRecord<>("fairlift.feed", "valley", mistake));
      feed.flush();
      feed.abortTransaction();
      feed.beginTransaction();
      unused = feed.send(new ProducerRecord<>("fairlift.feed", "valley", Valley.BRIDGE_CLOSED));
      feed.commitTransaction();
    }
    assertThat(fronts.checkedFront("valley", 2).getPlans(0).getCost()).isEqualTo(8);
  }

  /** The record only just fits, so with the headers of a dead letter it does not. */
  private static void aDeadLetterAboveTheLimitIsListedOnceAndSentAgain(
      KafkaClient topics, Client plan) throws Exception {
    byte[] rubbish = new byte[(1 << 20) - 200];
    new Random(1).nextBytes(rubbish);
    topics.write("fairlift.gaps", "rubbish", "application/protobuf", rubbish);
    var service = DeadLetterServiceGrpc.newBlockingStub(plan.channel);
    var all = ListDeadLettersRequest.newBuilder().setAll(true).build();
    topics.read("fairlift.dead-letters", 4, record -> true);
    String id = service.listDeadLetters(all).getLetters(0).getId();
    var unused = service.resendDeadLetter(ResendDeadLetterRequest.newBuilder().setId(id).build());
    topics.read("fairlift.dead-letters", 8, record -> true);
    assertThat(service.listDeadLetters(all).getLettersList())
        .hasSize(2)
        .extracting(DeadLetter::getSizeBytes)
        .allMatch(size -> size == rubbish.length);
  }

  private static void aServiceThatMayNotWriteSaysSoAndResumes(
      Admin admin, Client reports, Client fronts) throws Exception {
    admin.deleteAcls(List.of(WRITE.toFilter())).all().get();
    await()
        .atMost(Program.PATIENCE)
        .until(() -> admin.describeAcls(WRITE.toFilter()).values().get().isEmpty());
    long revision = reports.submit("valley", Valley.count(1, 100));
    await()
        .atMost(Program.PATIENCE)
        .until(() -> reports.get("/q/health/ready").body().contains("write fairlift.updates"));
    assertThat(reports.get("/q/health/ready").statusCode()).isEqualTo(503);
    assertThat(reports.get("/q/metrics").body()).contains("fairlift_kafka_troubles 1.0");

    admin.createAcls(List.of(WRITE)).all().get();
    fronts.checkedFront("valley", revision);
    await()
        .atMost(Program.PATIENCE)
        .until(() -> reports.get("/q/health/ready").statusCode() == 200);
  }

  /** With long detours, whose random ids no compression shortens much. */
  private static Situation largeValley() {
    Situation.Builder valley = Valley.situation().toBuilder();
    Random random = new Random(1);
    byte[] id = new byte[45];
    for (int detour = 0; detour < 40_000; detour++) {
      random.nextBytes(id);
      valley.addRoads(
          valley.getRoads(1).toBuilder()
              .setId("r" + new String(Base64.getUrlEncoder().encode(id), UTF_8)));
    }
    return valley.build();
  }

  private static Map<String, String> broker() {
    return Map.of(
        "listener.security.protocol.map", "SASL_PLAINTEXT:SASL_PLAINTEXT,CONTROLLER:PLAINTEXT",
        "inter.broker.listener.name", "SASL_PLAINTEXT",
        "sasl.enabled.mechanisms", "PLAIN,SCRAM-SHA-512",
        "sasl.mechanism.inter.broker.protocol", "PLAIN",
        "listener.name.sasl_plaintext.plain.sasl.jaas.config", OWNER,
        "listener.name.sasl_plaintext.scram-sha-512.sasl.jaas.config", SCRAM + ";",
        "authorizer.class.name", "org.apache.kafka.metadata.authorizer.StandardAuthorizer",
        // The broker has no name on the controller's listener.
        "super.users", "User:owner;User:ANONYMOUS");
  }

  private static Map<String, String> owner(Servers.Kafka kafka) {
    return Map.of(
        "bootstrap.servers",
        kafka.address(),
        "security.protocol",
        "SASL_PLAINTEXT",
        "sasl.mechanism",
        "PLAIN",
        "sasl.jaas.config",
        OWNER);
  }

  private static AclBinding allow(ResourceType type, String prefix, AclOperation operation) {
    return new AclBinding(
        new ResourcePattern(type, prefix, PatternType.PREFIXED),
        new AccessControlEntry("User:fairlift", "*", operation, AclPermissionType.ALLOW));
  }

  private Program start(String service) throws IOException {
    return new Program("services/" + service, folder.resolve(service + ".log"), options);
  }

  private static Client connect(Program service) throws IOException {
    return new Client(
        service.awaitOutput("Listening on: http://(127\\.0\\.0\\.1:\\d+)").group(1), TOKEN);
  }
}
