package org.fairlift.system.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;
import static org.fairlift.system.support.KafkaClient.header;

import grpc.health.v1.HealthGrpc;
import grpc.health.v1.HealthOuterClass.HealthCheckRequest;
import io.grpc.reflection.v1.MutinyServerReflectionGrpc;
import io.grpc.reflection.v1.ServerReflectionRequest;
import io.smallrye.mutiny.Multi;
import java.io.IOException;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CompletableFuture;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.exchange.json.FrontJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Collector;
import org.fairlift.system.support.KafkaClient;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.SharedUp;
import org.fairlift.system.support.Valley;
import org.fairlift.v1.FeedRefusal;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.LevelRequest;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.Report;
import org.fairlift.v1.Situation;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.WatchFrontRequest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** The whole path through one {@code fairlift up}. Each test has an operation of its own. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class PipelineIT {
  private static final String JSON = "application/json";
  private static final String PROTOBUF = "application/protobuf";

  /** Past the default limits of Kafka and of gRPC. */
  private static final int LARGE = 5 << 20;

  private static Path folder;
  private static Client client;
  private static KafkaClient kafka;

  @BeforeAll
  static void start() throws IOException {
    folder = SharedUp.folder();
    client = Client.of(folder);
    kafka = new KafkaClient(Files.readString(folder.resolve("kafka-address")).strip());
  }

  @AfterAll
  static void stop() {

    client.close();
  }

  @Test
  void aReportOverGrpcLeadsToANewFront() {
    assertThat(client.put("grpc", Valley.situation())).isEqualTo(1);
    assertThat(client.checkedFront("grpc", 1).getPlans(0).getCost()).isEqualTo(4);
    assertThat(client.submit("grpc", Valley.report(Valley.BRIDGE_CLOSED))).isEqualTo(2);
    assertThat(client.checkedFront("grpc", 2).getPlans(0).getCost()).isEqualTo(8);
    assertThat(client.situation("grpc", 1).getRoadConditionsList()).isEmpty();

    var update = kafka.read("fairlift.updates", 1, record -> "grpc".equals(record.key())).get(0);
    assertThat(header(update, "ce_type")).isEqualTo("fairlift.v1.Update");
    assertThat(header(update, "ce_specversion")).isEqualTo("1.0");
  }

  @Test
  void aReportOverHttpLeadsToAnEventThatResumes() throws Exception {
    String path = "/v1/operations/over%20http";
    assertThat(client.get(path + "/front").statusCode()).isEqualTo(404);
    assertThat(client.send("PUT", path, Valley.JSON).body()).isEqualTo("{\"revision\":\"1\"}");
    List<FrontSummary> seen = client.watchUntil("over http", FrontSummary::getComplete);
    String lastSeen = Long.toString(seen.get(seen.size() - 1).getSequence());
    assertThat(client.send("POST", path + "/reports", Valley.BRIDGE_CLOSED).statusCode())
        .isEqualTo(200);

    var resumed = client.request(path + "/events").header("Last-Event-ID", lastSeen).build();
    try (Stream<String> lines =
        client.http.send(resumed, HttpResponse.BodyHandlers.ofLines()).body()) {
      assertThat(lines.filter(line -> line.startsWith("data:")).findFirst().orElseThrow())
          .contains("\"revision\":\"2\"");
    }
    var situation =
        SituationJson.read(client.get(path + "/situation?revision=2").body().getBytes(UTF_8));
    var front = FrontJson.read(client.get(path + "/front").body().getBytes(UTF_8));
    assertThat(PlanChecker.faultsOf(situation.toSituation(), front)).isEmpty();
    assertThat(client.get(path + "/movements?centre=camp").body()).contains("\"trips\":2");
    assertThat(client.get(path + "/movements?center=camp").statusCode()).isEqualTo(400);
  }

  @Test
  void theNewestFrontCanBeDownloadedAsFiles() throws Exception {
    String path = "/v1/operations/downloads";
    assertThat(client.get(path + "/front.xlsx").statusCode()).isEqualTo(404);
    client.put("downloads", Valley.situation());
    client.submit("downloads", Valley.report(Valley.BRIDGE_CLOSED));
    client.checkedFront("downloads", 2);

    var waybills = client.get(path + "/waybills?level=1&scenario=base");
    assertThat(waybills.body()).contains("Revision 2 ·", "<bdi>pass</bdi>", "2 of 2");
    assertThat(waybills.headers().firstValue("Content-Security-Policy").orElseThrow())
        .startsWith("default-src 'none'");
    var workbook = client.get(path + "/front.xlsx");
    assertThat(workbook.body()).startsWith("PK").contains("xl/workbook.xml");
    assertThat(workbook.headers().firstValue("Content-Disposition"))
        .contains("attachment; filename=\"revision-2-front.xlsx\"");
    assertThat(client.get(path + "/front.zip").body()).contains("movements.csv");
    assertThat(client.get(path + "/front.geojson?level=").body()).contains("[\"pass\"]");
    assertThat(client.get(path + "/waybills?level=9").statusCode()).isEqualTo(404);
    assertThat(client.get(path + "/waybills?scenario=wet").statusCode()).isEqualTo(404);
    assertThat(client.get(path + "/waybills?levle=2").statusCode()).isEqualTo(400);
  }

  @Test
  void spreadsheetsCanBeUploadedAndSent() throws Exception {
    Path workbook = folder.resolve("flood.xlsx");
    Run.fairlift("init", workbook);
    var upload =
        client.request("/v1/operations/sheets").PUT(HttpRequest.BodyPublishers.ofFile(workbook));
    assertThat(client.http.send(upload.build(), HttpResponse.BodyHandlers.ofString()).statusCode())
        .isEqualTo(200);
    String query = "/v1/operations/sheets/reports?table=stock&id=a&observedTime=2026-01-02T10:00Z";
    assertThat(client.send("POST", query, "centre;Blankets;remarks\ntown;2,5 bales;wet").body())
        .contains("\"revision\":\"2\"", "passed-over");
    client.checkedFront("sheets", 2);
    assertThat(client.situation("sheets", 2).getStockList())
        .anyMatch(stock -> stock.getQuantity() == 50);

    Path counts = Files.writeString(folder.resolve("stock.csv"), "Counts\ncentre,rice\ntwon,1");
    Run refused =
        Run.fairlift(
            "report",
            "sheets",
            counts,
            "--id",
            "b",
            "--observed-time",
            "2 Jan 2026 11:00 UTC",
            "--data",
            folder);
    assertThat(refused.err()).contains("stock.csv, cell A3", "did you mean \"town\"");
  }

  @Test
  void repeatsChangeNothingAndRefusalsLeaveNoMark() throws Exception {
    String reports = "/v1/operations/rules/reports";
    assertThat(client.send("POST", reports, Valley.BRIDGE_CLOSED).statusCode()).isEqualTo(404);
    client.put("rules", Valley.situation());
    String misspelt = Valley.BRIDGE_CLOSED.replace("bridge", "brigde");
    assertThatThrownBy(() -> client.submit("rules", Valley.report(misspelt)))
        .hasMessageContainingAll("INVALID_ARGUMENT", "brigde", "bridge");
    assertThat(client.send("POST", reports, misspelt).statusCode()).isEqualTo(400);

    assertThat(client.submit("rules", Valley.report(Valley.BRIDGE_CLOSED))).isEqualTo(2);
    assertThat(client.send("POST", reports, Valley.BRIDGE_CLOSED).body()).contains("\"2\"");
    String other = Valley.BRIDGE_CLOSED.replace("bridge", "pass");
    assertThat(client.send("POST", reports, other).statusCode()).isEqualTo(409);
    assertThat(client.submit("rules", Valley.count(1, 100))).isEqualTo(3);
  }

  @Test
  void aReportFromTheFutureIsRefusedBeyondTheAllowanceForClocks() {
    client.put("future", Valley.situation());
    int now = (int) Instant.now().getEpochSecond();
    assertThatThrownBy(() -> client.submit("future", Valley.count(now + 3600, 1)))
        .hasMessageContainingAll("INVALID_ARGUMENT", "is in the future");
    assertThat(client.submit("future", Valley.count(now + 60, 1))).isEqualTo(2);
  }

  @Test
  void twinsThatShareATransactionAreAppliedOnce() {
    client.put("twins", Valley.situation());
    List<CompletableFuture<Long>> calls =
        IntStream.range(0, 60)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> client.submit("twins", Valley.count(1 + i / 3, 100)),
                        work -> new Thread(work).start()))
            .toList();
    assertThat(calls.stream().map(CompletableFuture::join).distinct())
        .containsExactlyInAnyOrderElementsOf(LongStream.rangeClosed(2, 21).boxed().toList());
  }

  @Test
  void aCallerThatHangsUpEndsItsOwnCallAndNoOther() throws Exception {
    client.put("hung up", Valley.situation());
    client.checkedFront("hung up", 1);
    var watch = WatchFrontRequest.newBuilder().setOperation("hung up").setAfterSequence(0).build();
    var patient = PlanServiceGrpc.newBlockingStub(client.channel).watchFront(watch);
    assertThat(patient.next().getSummary().getRevision()).isEqualTo(1);
    double cancelled = cancelledWatches();

    var hasty = IngestionServiceGrpc.newFutureStub(client.channel);
    for (int i = 1; i <= 30; i++) {
      var request =
          SubmitReportRequest.newBuilder().setOperation("hung up").setReport(Valley.count(i, 100));
      var call = hasty.submitReport(request.build());
      Thread.sleep(i % 5);
      call.cancel(true);
    }
    long last = client.submit("hung up", Valley.report(Valley.BRIDGE_CLOSED));
    client.watchUntil("hung up", summary -> summary.getComplete() && summary.getRevision() >= last);

    await().atMost(Program.PATIENCE).until(() -> patient.next().getSummary().getRevision() >= last);
    await().atMost(Program.PATIENCE).until(() -> cancelledWatches() > cancelled);
  }

  private static double cancelledWatches() throws IOException, InterruptedException {
    return client
        .get("/q/metrics")
        .body()
        .lines()
        .filter(
            line ->
                line.matches(
                    "grpc_server_processing_duration_seconds_count.*WatchFront.*CANCELLED.*"))
        .mapToDouble(line -> Double.parseDouble(line.split(" ", -1)[1]))
        .sum();
  }

  @Test
  void aCallersTraceGoesOnThroughKafkaToTheTransportService() throws Exception {
    String trace = "4bf92f3577b34da6a3ce929d0e0e4736";
    var put =
        client
            .request("/v1/operations/traced")
            .header("traceparent", "00-" + trace + "-00f067aa0ba902b7-01")
            .PUT(HttpRequest.BodyPublishers.ofString(Valley.JSON));
    client.http.send(put.build(), HttpResponse.BodyHandlers.discarding());
    client.checkedFront("traced", 1);

    var level =
        kafka.read("fairlift.improvements", 1, record -> "traced".equals(record.key())).get(0);
    assertThat(header(level, "traceparent")).contains(trace);
    await()
        .atMost(Program.PATIENCE)
        .until(() -> Collector.hasSpan(trace, "process fairlift.improvements"));
    await()
        .atMost(Program.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(folder.resolve("fairlift.log"))
                    .content(UTF_8)
                    .contains("operation=\"traced\" revision=1"));
  }

  @Test
  void metricsTellOfFrontsSolvesLagAndDeadLetters() throws Exception {
    client.put("metrics", Valley.situation());
    client.checkedFront("metrics", 1);
    await()
        .atMost(Program.PATIENCE)
        .untilAsserted(
            () ->
                assertThat(client.get("/q/metrics").body())
                    .contains(
                        "fairlift_report_to_front_seconds_bucket",
                        "fairlift_handling_seconds_count{topic=\"fairlift.improvements\"}",
                        "fairlift_gap_bucket",
                        "kafka_consumer_fetch_manager_records_lag_max",
                        "fairlift_dead_letters_total"));
  }

  @Test
  void aLongListOfErrorsStillReachesAGrpcClient() {
    Situation.Builder situation = Valley.situation().toBuilder();
    IntStream.range(0, 2000)
        .forEach(
            i ->
                situation
                    .addStockBuilder()
                    .setCentre("玉树" + i)
                    .setCommodity("rice")
                    .setQuantity(1));
    assertThatThrownBy(() -> client.put("errors", situation.build()))
        .hasMessageContainingAll("INVALID_ARGUMENT", "2000 errors", "玉树0");
  }

  @Test
  void theFeedTakesBothEncodingsAndSaysWhyItRefuses() throws Exception {
    client.put("feed", Valley.situation());
    Report unknownRoad = Valley.report(Valley.BRIDGE_CLOSED.replace("bridge", "ford"));
    kafka.write("fairlift.feed", "feed", JSON, "{not json".getBytes(UTF_8));
    kafka.write("fairlift.feed", "feed", JSON, null);
    kafka.write("fairlift.feed", null, JSON, Valley.BRIDGE_CLOSED.getBytes(UTF_8));
    kafka.write("fairlift.feed", "feed", PROTOBUF, unknownRoad.toByteArray());
    kafka.write("fairlift.feed", "feed", JSON, Valley.BRIDGE_CLOSED.getBytes(UTF_8));
    kafka.write("fairlift.feed", "feed", PROTOBUF, Valley.count(1, 50).toByteArray());
    assertThat(client.checkedFront("feed", 3).getPlans(0).getCost()).isEqualTo(4);

    Predicate<ConsumerRecord<String, byte[]>> isOurs =
        r -> r.key() == null || r.key().equals("feed");
    var inJson =
        kafka.read(
            "fairlift.feed.refused",
            3,
            r -> isOurs.test(r) && header(r, "content-type").equals(JSON));
    assertThat(inJson.stream().map(record -> new String(record.value(), UTF_8)))
        .anyMatch(refusal -> refusal.contains("not valid JSON"))
        .anyMatch(refusal -> refusal.contains("empty"))
        .anyMatch(refusal -> refusal.contains("has no key"));
    var inProtobuf =
        kafka.read(
            "fairlift.feed.refused",
            1,
            r -> isOurs.test(r) && header(r, "content-type").equals(PROTOBUF));
    FeedRefusal refusal = FeedRefusal.parseFrom(inProtobuf.get(0).value());
    assertThat(refusal.getReportId()).isEqualTo("closed");
    assertThat(refusal.getReason()).contains("ford");
  }

  @Test
  void aCloudEventInStructuredModeIsRefusedAsSuch() throws Exception {
    String event = "{\"specversion\": \"1.0\", \"data\": " + Valley.BRIDGE_CLOSED + "}";
    kafka.write("fairlift.feed", "wrapped", "application/cloudevents+json", event.getBytes(UTF_8));

    var refusals = kafka.read("fairlift.feed.refused", 1, r -> "wrapped".equals(r.key()));
    assertThat(new String(refusals.get(0).value(), UTF_8)).contains("only binary mode");
  }

  @Test
  void rubbishOnAnyTopicIsSetAsideAndHoldsNothingUp() throws Exception {
    List<String> topics = List.of("updates", "solves", "drafts", "improvements", "results");
    byte[] rubbish = new byte[2 << 20];
    new Random(1).nextBytes(rubbish);
    for (String topic : topics) {
      kafka.write("fairlift." + topic, "rubbish", PROTOBUF, rubbish);
      kafka.write("fairlift." + topic, "rubbish", PROTOBUF, null);
    }
    client.put("rubbish", Valley.situation());
    client.checkedFront("rubbish", 1);

    assertThat(kafka.read("fairlift.dead-letters", 2 * topics.size(), record -> true))
        .hasSize(2 * topics.size())
        .allMatch(letter -> header(letter, "dead-letter-reason").startsWith("The record "));
  }

  @Test
  void aBurstEndsInAFrontForItsLatestObservation() {
    client.put("burst", Valley.situation());
    int reports = 210; // Past a snapshot.
    List<Long> revisions =
        IntStream.range(0, reports)
            .parallel()
            .mapToObj(i -> client.submit("burst", Valley.count(1000 - i, 50 + i)))
            .toList();
    assertThat(revisions)
        .containsExactlyInAnyOrderElementsOf(
            LongStream.rangeClosed(2, reports + 1).boxed().toList());

    client.checkedFront("burst", reports + 1);
    assertThat(client.situation("burst", reports + 1).getStock(0).getQuantity()).isEqualTo(50);
    assertThat(client.situation("burst", 205).getStock(0).getQuantity()).isBetween(50.0, 56.0);
    assertThat(client.watchUntil("burst", summary -> summary.getRevision() == reports + 1))
        .extracting(FrontSummary::getRevision)
        .hasSizeLessThan(reports)
        .isSorted();
  }

  @Test
  void anOperationThatWentEvenStaysEven() {
    client.put("measure", Valley.situation());
    assertThat(client.checkedFront("measure", 1).getFairness()).isEqualTo("paper");
    client.submit("measure", Valley.count(1, 50));
    assertThat(client.checkedFront("measure", 2).getFairness()).isEqualTo("proportional");
    client.submit("measure", Valley.count(2, 100));
    assertThat(client.checkedFront("measure", 3).getFairness()).isEqualTo("proportional");
    client.put("measure", Valley.situation());
    assertThat(client.checkedFront("measure", 4).getFairness()).isEqualTo("paper");
  }

  @Test
  void settingsReachTheTransportService() throws IOException {
    Situation.Builder situation = Valley.situation().toBuilder();
    situation.getSettingsBuilder().setMethod("HF").setFairness("even").setTimeLimitSeconds(200);
    client.put("hf", situation.build());

    Front front = client.checkedFront("hf", 1);
    assertThat(front.getMethod()).isEqualTo("HF");
    assertThat(front.getFairness()).isEqualTo("even");
    assertThat(front.getPlansList()).extracting(plan -> plan.getCost()).containsExactly(4.0, 2.0);
    var levels = kafka.read("fairlift.improvements", 2, record -> "hf".equals(record.key()));
    assertThat(levels.get(0).partition()).isNotEqualTo(levels.get(1).partition());
    assertThat(LevelRequest.parseFrom(levels.get(0).value()).getLadder().getMethod())
        .isEqualTo("HF");
  }

  @Test
  void aClientIsToldWhyNoPlanExists() throws IOException {
    String scarce =
        Valley.JSON
            .replace("\"levels\": 2", "\"fairness\": \"paper\"")
            .replaceFirst("\"quantity\": 100", "\"quantity\": 60");
    Path file = Files.writeString(folder.resolve("scarce.json"), scarce);
    Run run = Run.fairlift("submit", "scarce", file, "--wait", "--data", folder);
    assertThat(run.exitCode()).isEqualTo(ExitCode.NO_PLAN);
    assertThat(run.err()).contains("rice", "40");
  }

  @Test
  void aSituationOfSeveralMegabytesPasses() throws Exception {
    Situation.Builder situation = Valley.situation().toBuilder();
    longIds(1, 26_000).forEach(id -> situation.addJunctionsBuilder().setId(id));
    client.put("large", situation.build());
    client.checkedFront("large", 1);
    assertThat(client.situation("large", 1).getSerializedSize()).isGreaterThan(LARGE);

    String json = client.get("/v1/operations/large/situation").body();
    assertThat(client.send("PUT", "/v1/operations/large", json).body()).contains("\"2\"");
  }

  @Test
  void aFrontOfSeveralMegabytesPasses() throws Exception {
    List<String> names = longIds(2, 3);
    String json =
        Valley.JSON
            .replace("depot", names.get(0))
            .replace("rice", names.get(1))
            .replace("van", names.get(2));
    Situation.Builder situation =
        SituationMessages.toMessage(SituationJson.read(json.getBytes(UTF_8))).toBuilder();
    situation.getSettingsBuilder().setLevels(1);
    situation.getStockBuilder(0).setQuantity(100 + 60 * 50);
    longIds(3, 90).forEach(id -> situation.addRoadScenariosBuilder().setId(id).setProbability(1));
    for (String camp : longIds(4, 60)) {
      situation.addCentresBuilder().setId(camp);
      situation.addDemandBuilder().setCentre(camp).setCommodity(names.get(1)).setQuantity(50);
      situation.addRoadsBuilder().setId(camp).setFrom(names.get(0)).setTo(camp).setKm(10);
    }
    client.put("wide", situation.build());

    assertThat(client.checkedFront("wide", 1).getSerializedSize()).isGreaterThan(LARGE);
    assertThat(client.get("/v1/operations/wide/front").body().length()).isGreaterThan(LARGE);
  }

  /** Random, so that compression does not hide their size. */
  private static List<String> longIds(long seed, int count) {
    Random random = new Random(seed);
    return Stream.generate(
            () -> {
              byte[] noise = new byte[150];
              random.nextBytes(noise);
              return Base64.getEncoder().encodeToString(noise);
            })
        .limit(count)
        .toList();
  }

  @Test
  void aWhatIfIsPlannedAndLeavesNoMark() throws Exception {
    String path = "/v1/operations/supposed";
    client.put("supposed", Valley.situation());
    Front live = client.checkedFront("supposed", 1);

    String closed = "{\"roadConditions\": [{\"road\": \"bridge\", \"availability\": 0}]}";
    assertThat(client.send("POST", path + "/what-if", closed).body())
        .contains("at a cost of 8. The live level 1 meets 100.0% at 4.", "\"costChange\":4.0");
    var refused = client.send("POST", path + "/what-if", closed.replace("bridge", "brigde"));
    assertThat(refused.statusCode()).isEqualTo(400);
    assertThat(refused.body()).contains("brigde", "1 error");

    Path sheet =
        Files.writeString(
            folder.resolve("stock.csv"), "centre,commodity,quantity\ndepot,rice,50\n");
    Run run = Run.fairlift("what-if", "supposed", sheet, "--data", folder);
    assertThat(run.out()).as(run.err()).contains("would meet 50.0% of need at a cost of 2.");

    assertThat(client.checkedFront("supposed", 1)).isEqualTo(live);
    assertThat(client.submit("supposed", Valley.count(1, 100))).isEqualTo(2);
  }

  @Test
  void aLiveOperationIsExplainedAndSwept() throws Exception {
    String path = "/v1/operations/advised";
    assertThat(client.get(path + "/why").statusCode()).isEqualTo(404);
    client.send(
        "PUT", path, Valley.JSON.replace("\"speedKmh\": 50", "\"trips\": 1, \"speedKmh\": 50"));
    client.checkedFront("advised", 1);

    assertThat(client.get(path + "/why?centre=camp&remedies=true").body())
        .contains(
            "\"cause\":\"no-fleet\"",
            "One more van (4 more trips) would take need met from 50.0% to 100.0%");
    assertThat(client.get(path + "/why?remedies=yes").statusCode()).isEqualTo(400);
    assertThat(
            client
                .send("POST", path + "/sweep", "{\"study\": \"fleet\", \"values\": [0, 2]}")
                .body())
        .contains("need met goes from 0.0% to 100.0%");
    assertThat(client.send("POST", path + "/sweep", "{\"studdy\": 1}").statusCode()).isEqualTo(400);
    assertThat(
            Run.fairlift(
                    "sweep", "advised", "--study", "stock", "--values", "0.2", "--data", folder)
                .out())
        .contains("20.0%");

    String follow =
        """
        {"id": "f", "observedTime": "2020-05-01T10:00:00Z", "follow": [{"level": 2}],
         "stock": [{"centre": "depot", "commodity": "rice", "quantity": 80}],
         "vehicles": [{"id": "van", "trips": 2}]}
        """;
    assertThat(client.send("POST", path + "/reports", follow).statusCode()).isEqualTo(200);
    client.checkedFront("advised", 2);
    assertThat(Run.fairlift("why", "advised", "--data", folder).out())
        .startsWith("Level 2 leaves 1 centre short.");
  }

  @Test
  void healthAnswersBothWays() throws Exception {
    assertThat(client.get("/q/health/ready").statusCode()).isEqualTo(200);
    var health =
        HealthGrpc.newBlockingStub(client.channel).check(HealthCheckRequest.getDefaultInstance());
    assertThat(health.getStatus().name()).isEqualTo("SERVING");
  }

  @Test
  void reflectionListsBothServices() throws Exception {
    var request = ServerReflectionRequest.newBuilder().setListServices("").build();
    var services =
        MutinyServerReflectionGrpc.newMutinyStub(client.channel)
            .serverReflectionInfo(Multi.createFrom().item(request))
            .toUni()
            .await()
            .atMost(Program.PATIENCE);
    assertThat(services.getListServicesResponse().getServiceList())
        .extracting(service -> service.getName())
        .contains("fairlift.v1.IngestionService", "fairlift.v1.PlanService");
  }

  @Test
  void aSecondUpIsRefusedTheFolderAndThePort() throws Exception {
    String port = Files.readString(folder.resolve("address")).strip().split(":", -1)[1];
    try (Program twin =
        new Program("cli", folder.resolve("twin"), List.of(), "up", "--data", folder.toString())) {
      assertThat(twin.awaitExit()).isEqualTo(ExitCode.BAD_INPUT);
      assertThat(twin.output()).contains("already running");
    }
    assertThat(folder.resolve("address")).exists();
    Run run = Run.fairlift("up", "--data", folder.resolve("other"), "--port", port);
    assertThat(run.exitCode()).isEqualTo(ExitCode.BAD_INPUT);
    assertThat(run.err()).contains("Cannot listen on port " + port);
  }
}
