package org.fairlift.system.cluster;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.net.http.HttpResponse.BodyHandlers;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.serialization.StringSerializer;
import org.fairlift.cli.Run;
import org.fairlift.v1.DeadLetter;
import org.fairlift.v1.DispatchMovementRequest;
import org.fairlift.v1.Front;
import org.fairlift.v1.IssueWaybillsRequest;
import org.fairlift.v1.ListDispatchesRequest;
import org.fairlift.v1.Situation;
import org.fairlift.v1.SubmitReportRequest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.CleanupMode;
import org.junit.jupiter.api.io.TempDir;

/** Two replicas of each service: one mishap at a time, and then a short fault run. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class FaultsIT {
  private static final Duration POLL_INTERVAL = Duration.ofSeconds(5);

  @TempDir(cleanup = CleanupMode.ON_SUCCESS)
  static Path folder;

  private static Cluster cluster;
  private static Callers callers;

  @BeforeAll
  static void start() throws IOException {
    cluster =
        new Cluster(
            Path.of(".."),
            folder,
            2,
            Map.of(
                "ingestion",
                    List.of(
                        "-Dfairlift.disk.folder=" + Files.createDirectory(folder.resolve("disk"))),
                "plan",
                    List.of("-Dfairlift.plan.patience=2s", "-Dfairlift.consumers.stuck-after=2s"),
                "rebalancing",
                    List.of(
                        "-Dmp.messaging.incoming.solves.max.poll.interval.ms="
                            + POLL_INTERVAL.toMillis(),
                        "-Dfairlift.solver.memory=48m"),
                "transport", List.of("-Dfairlift.solver.memory=48m")));
    callers = new Callers(cluster);
  }

  @AfterAll
  static void stop() {
    callers.close();
    cluster.close();
  }

  @Test
  @Order(Integer.MAX_VALUE)
  void killsAndPausesLoseNothing() {
    List<Fault> faults = Fault.schedule(1, 12, Duration.ofSeconds(2));
    assertThat(new FaultRun(cluster, callers, System.out).run(1, faults, Waiting.LONGEST))
        .isEmpty();
  }

  @Test
  void aSolveThatOutlastsThePollIntervalKeepsItsPlace() {
    callers.put("slow", Flood.situation());
    callers.completeFront("slow", 1);
    Waiting.until("both workers have joined", () -> ladderWorkers().size() == 2);
    Set<String> before = ladderWorkers();
    List<ProcessHandle> solvers =
        cluster.replicasOf("rebalancing").stream().flatMap(n -> n.children().stream()).toList();
    Node.signal("STOP", solvers);
    try {
      callers.put("slow", Flood.situation());
      Waiting.sleep(POLL_INTERVAL.plusSeconds(3).toMillis());
      assertThat(callers.lastFront("slow").getRevision()).isEqualTo(1);
    } finally {
      Node.signal("CONT", solvers);
    }
    assertThat(callers.completeFront("slow", 2).getPlansList()).isNotEmpty();
    assertThat(ladderWorkers()).isEqualTo(before);
  }

  @Test
  void aServiceIsNotReadyWhileItsConsumerIsStuck() throws SQLException {
    try (var connection = cluster.connectToDatabase();
        var statement = connection.createStatement()) {
      statement.execute("begin; lock table plan.journal in share mode");
      callers.put("stuck", Flood.situation());
      Waiting.until(
          "a replica says that it is stuck",
          () ->
              readiness().stream()
                  .anyMatch(
                      answer ->
                          answer.statusCode() == 503
                              && answer
                                  .body()
                                  .matches("(?s).*fairlift.updates\": \"stuck since.*")));
    }
    assertThat(callers.completeFront("stuck", 1).getPlansList()).isNotEmpty();
    Waiting.until(
        "all are ready", () -> readiness().stream().allMatch(answer -> answer.statusCode() == 200));
  }

  /**
   * Half the callers issue waybills and half dispatch, each through any replica, until no trip is
   * left.
   */
  @Test
  void callersOfTwoReplicasBookEachTripOnce() throws Exception {
    Situation.Builder situation = Flood.situation().toBuilder();
    situation.getStockBuilder(0).setQuantity(5000);
    situation.getDemandBuilder(0).setQuantity(1000);
    situation.removeDemand(1).getSettingsBuilder().setLevels(1);
    callers.put("rush", situation.build());
    var movement = callers.completeFront("rush", 1).getPlans(0).getMovements(0);
    assertThat(movement.getTrips()).isEqualTo(20);

    ExecutorService threads = Executors.newFixedThreadPool(8);
    List<Callable<List<String>>> bookers = new ArrayList<>();
    for (int i = 0; i < 8; i++) {
      boolean byWaybill = i % 2 == 0;
      bookers.add(() -> bookUntilRefused(movement.getId(), byWaybill));
    }
    List<String> booked = new ArrayList<>();
    for (var ids : threads.invokeAll(bookers)) {
      booked.addAll(ids.get());
    }
    threads.shutdown();

    assertThat(booked).hasSize(20).doesNotHaveDuplicates();
    var request = ListDispatchesRequest.newBuilder().setOperation("rush").build();
    Waiting.until(
        "the ledger has just those loads",
        () ->
            callers.operations(calls -> calls.listDispatches(request)).getDispatchesList().stream()
                .map(load -> load.getId())
                .collect(Collectors.toSet())
                .equals(Set.copyOf(booked)));
  }

  private static List<String> bookUntilRefused(String movement, boolean byWaybill) {
    List<String> booked = new ArrayList<>();
    while (true) {
      String id = UUID.randomUUID().toString();
      var issue =
          IssueWaybillsRequest.newBuilder()
              .setOperation("rush")
              .setMovement(movement)
              .setTrips(1)
              .setRequestId(id);
      var dispatch =
          DispatchMovementRequest.newBuilder()
              .setOperation("rush")
              .setMovement(movement)
              .setTrips(1)
              .setId(id);
      try {
        booked.add(
            callers
                .operations(
                    calls ->
                        byWaybill
                            ? calls.withDeadline(null).issueWaybills(issue.build()).getDispatches(0)
                            : calls
                                .withDeadline(null)
                                .dispatchMovement(dispatch.build())
                                .getDispatch())
                .getId());
      } catch (StatusRuntimeException refusal) {
        assertThat(refusal.getStatus().getCode())
            .isIn(Status.Code.FAILED_PRECONDITION, Status.Code.NOT_FOUND);
        return booked;
      }
    }
  }

  @Test
  void aLostLevelIsAskedForAgain() throws SQLException {
    once("plan.outbox", "new.operation = 'lost' and new.topic = 'IMPROVEMENTS'", "return null");
    callers.put("lost", Flood.situation());
    assertThat(callers.completeFront("lost", 1).getPlansList()).hasSize(2);
    cluster.sql("do $$ begin assert (select last_value from plan.outbox_tries) > 2; end $$");
  }

  @Test
  void anUpdateThatWasSetAsideIsAskedForAgain() throws SQLException {
    once("plan.journal", "new.operation = 'gap' and new.revision = 2", "raise data_exception");
    callers.put("gap", Flood.situation());
    callers.completeFront("gap", 1);
    submit("gap");
    assertThat(callers.completeFront("gap", 2).getPlansList()).isNotEmpty();
  }

  @Test
  void aSituationThatExhaustsTheSolverIsSetAsideAndCanBePlannedAgain() {
    callers.put("vast", vast());
    callers.put("beside", Flood.situation());
    assertThat(callers.completeFront("beside", 1).getPlansList()).isNotEmpty();
    Front failed = callers.completeFront("vast", 1);
    assertThat(failed.getNoticesList()).anyMatch(n -> n.getMessage().contains("ran out of memory"));
    DeadLetter letter = awaitLetter("vast", "");
    assertThat(deadLetters().out()).contains(letter.getId(), "The solver ran out of memory");

    long sequence = callers.lastFront("vast").getSequence();
    assertThat(deadLetters("--resend", letter.getId()).out())
        .contains("vast is being planned again");
    Waiting.until("it is planned again", () -> callers.lastFront("vast").getSequence() > sequence);
    assertThat(callers.deadLetters()).noneMatch(other -> other.getId().equals(letter.getId()));
    assertThat(deadLetters("--all").out()).contains("(sent again)");
  }

  @Test
  void aDeadLetterGoesBackToItsTopic() throws ExecutionException, InterruptedException {
    try (var kafka =
        new KafkaProducer<>(
            Map.of("bootstrap.servers", cluster.kafka()),
            new StringSerializer(),
            new StringSerializer())) {
      kafka.send(new ProducerRecord<>("fairlift.updates", "no key")).get();
    }
    DeadLetter first = awaitLetter("", "");
    assertThat(first.getReason()).isEqualTo("The record has no key");

    assertThat(deadLetters("--resend", first.getId()).out())
        .contains("sent again to fairlift.updates");
    assertThat(awaitLetter("", first.getId()).getSizeBytes()).isEqualTo("no key".length());
    assertThat(deadLetters("--resend", "0-999").err()).contains("no dead letter 0-999");
    assertThat(deadLetters("--resend", "first").err()).contains("such as 3-17");
  }

  /** A folder that is gone has no room, as a full disk has none. */
  @Test
  void aDiskWithNoRoomGivesARefusalUntilItHasSome() throws IOException {
    callers.put("disk", Flood.situation());
    Files.delete(folder.resolve("disk"));
    try {
      callers.ingestion(
          ingestion ->
              assertThatThrownBy(() -> ingestion.withDeadline(null).submitReport(report("disk")))
                  .hasMessageContainingAll("UNAVAILABLE", "disk has 0 MiB free"));
      assertThat(callers.completeFront("disk", 1).getPlansList()).isNotEmpty();
    } finally {
      Files.createDirectory(folder.resolve("disk"));
    }
    assertThat(submit("disk")).isEqualTo(2);
  }

  /** Spoils the first insert into a table that meets a condition. */
  private static void once(String table, String condition, String mishap) throws SQLException {
    cluster.sql(
        """
        create sequence %1$s_tries;
        create function %1$s_mishap() returns trigger language plpgsql as
          $$ begin if nextval('%1$s_tries') = 1 then %3$s; end if; return new; end $$;
        create trigger mishap before insert on %1$s
          for each row when (%2$s) execute function %1$s_mishap()
        """
            .formatted(table, condition, mishap));
  }

  /** Its tables are small, but not the routes between all its centres. */
  private static Situation vast() {
    Situation.Builder situation = Flood.situation().toBuilder();
    for (int i = 0; i < 1990; i++) {
      String camp = "camp-" + i;
      situation.addCentresBuilder().setId(camp);
      situation.addDemandBuilder().setCentre(camp).setCommodity("rice").setQuantity(10);
      situation.addStockBuilder().setCentre(camp).setCommodity("rice").setQuantity(i % 2 * 99);
      situation.addRoadsBuilder().setId(camp).setFrom("depot").setTo(camp).setKm(10 + i);
    }
    for (int i = 0; i < 10; i++) {
      String flood = "flood-" + i;
      situation.addRoadScenariosBuilder().setId(flood).setProbability(1);
      situation
          .addRoadConditionsBuilder()
          .setScenario(flood)
          .setRoad("camp-" + i)
          .setAvailability(0.5);
    }
    situation.getSettingsBuilder().setLevels(1);
    return situation.build();
  }

  private static SubmitReportRequest report(String operation) {
    var report = Flood.news("news", new Random(1));
    return SubmitReportRequest.newBuilder().setOperation(operation).setReport(report).build();
  }

  private static long submit(String operation) {
    SubmitReportRequest request = report(operation);
    return callers.ingestion(ingestion -> ingestion.submitReport(request)).getRevision();
  }

  private static DeadLetter awaitLetter(String operation, String otherThan) {
    Supplier<Optional<DeadLetter>> found =
        () ->
            callers.deadLetters().stream()
                .filter(l -> l.getOperation().equals(operation) && !l.getId().equals(otherThan))
                .findFirst();
    Waiting.until("a record is set aside", () -> found.get().isPresent());
    return found.get().orElseThrow();
  }

  private static Run deadLetters(String... options) {
    Path data = folder.resolve("client");
    try {
      Files.createDirectories(data);
      Files.writeString(
          data.resolve("address"), "127.0.0.1:" + cluster.replicasOf("plan").get(0).port);
      Files.writeString(data.resolve("admin.token"), cluster.token);
    } catch (IOException failure) {
      throw new java.io.UncheckedIOException(failure);
    }
    return Run.fairlift(
        Stream.concat(Stream.of("dead-letters", "--data", data), Stream.of(options)).toArray());
  }

  private static Set<String> ladderWorkers() {
    return cluster.membersOf("fairlift-rebalancing-solves");
  }

  /** What each replica of plan says of its readiness. */
  private static List<HttpResponse<String>> readiness() {
    HttpClient http = HttpClient.newHttpClient();
    return cluster.replicasOf("plan").stream()
        .map(node -> URI.create("http://127.0.0.1:" + node.port + "/q/health/ready"))
        .map(
            uri ->
                http.sendAsync(HttpRequest.newBuilder(uri).build(), BodyHandlers.ofString()).join())
        .toList();
  }
}
