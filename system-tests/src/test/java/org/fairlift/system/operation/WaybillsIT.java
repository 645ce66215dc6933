package org.fairlift.system.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.KafkaClient;
import org.fairlift.system.support.SharedUp;
import org.fairlift.system.support.Valley;
import org.fairlift.v1.Departure;
import org.fairlift.v1.GetWaybillsRequest;
import org.fairlift.v1.OperationServiceGrpc;
import org.fairlift.v1.ReissueWaybillRequest;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Waybills and the ledger through {@code fairlift up}, over HTTP, gRPC and the feed. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class WaybillsIT {
  private static Client client;
  private String operation;

  @BeforeAll
  static void start() throws IOException {
    client = Client.of(SharedUp.folder());
  }

  @AfterAll
  static void stop() {
    client.close();
  }

  @BeforeEach
  void plan() {
    operation = "waybills-" + UUID.randomUUID();
    client.checkedFront(operation, client.put(operation, Valley.situation()));
  }

  @Test
  void aPrintedWaybillStaysTrueUntilAPersonActs() throws Exception {
    assertThat(get("/waybills").body())
        .containsIgnoringCase("not for travel")
        .doesNotContain("W-0001");
    JsonNode issued = post("/waybills", "{'requestId': 'morning', 'centre': 'depot'}");
    assertThat(issued.findValuesAsText("id")).containsExactly("W-0001", "W-0002");
    assertThat(post("/waybills", "{'requestId': 'morning'}").get("dispatches"))
        .isEqualTo(issued.get("dispatches"));
    assertThat(notices(post("/waybills", "{}"))).containsExactly("nothing-to-issue");
    String paper = get("/waybills?id=W-0001").body();

    report("'centres': [{'id': 'camp', 'name': 'Renamed'}]");
    assertThat(get("/waybills?id=W-0001").body()).isEqualTo(paper);
    assertThat(notices(report("'roadConditions': [{'road': 'bridge', 'availability': 0}]")))
        .containsExactly("waybill-blocked", "waybill-blocked");
    assertThat(status().findValuesAsText("subject")).containsExactly("W-0001", "W-0002");
    assertThat(send("POST", "/dispatches", "{'id': 'W-0001'}"))
        .returns(409, HttpResponse::statusCode);
    assertThat(send("POST", "/alerts/acknowledge", "{'code': 'waybill-blocked'}"))
        .returns(409, HttpResponse::statusCode);

    var calls = OperationServiceGrpc.newBlockingStub(client.channel);
    var reissue =
        ReissueWaybillRequest.newBuilder()
            .setOperation(operation)
            .setId("W-0001")
            .setEdition(1)
            .build();
    for (int tries = 0; tries < 2; tries++) {
      assertThat(calls.reissueWaybill(reissue).getDispatch())
          .returns(2, Departure::getEdition)
          .returns(List.of("pass"), Departure::getRouteList)
          .returns(false, Departure::hasWarning);
    }
    assertThat(
            calls
                .getWaybills(
                    GetWaybillsRequest.newBuilder().setOperation(operation).setId("W-0001").build())
                .getHtml())
        .contains("pass", "Renamed");
    post("/dispatches", "{'id': 'W-0001', 'cargo': {'rice': 40}}");
    assertThat(notices(post("/dispatches", "{'id': 'W-0001', 'cargo': {'rice': 45}}")))
        .containsExactly("repeat");
    client.checkedFront(
        operation, post("/cancellations", "{'dispatch': 'W-0002'}").get("revision").asLong());
    assertThat(send("POST", "/dispatches", "{'id': 'W-0002'}"))
        .returns(409, HttpResponse::statusCode);

    JsonNode rest = post("/waybills", "{}");
    assertThat(rest.findValuesAsText("id")).startsWith("W-0003");
    assertThat(rest.findValues("rice").stream().mapToDouble(JsonNode::asDouble).sum())
        .isEqualTo(60);
    assertThat(status().get("alerts")).isEmpty();
  }

  @Test
  void anUpdateKeepsWaybillsAndAFreshStartGivesNoNumberAgain() throws Exception {
    post("/waybills", "{'trips': 1}");
    String edited =
        Valley.JSON.replace("\"levels\": 2", "\"levels\": 3").replace("\"km\": 150", "\"km\": 120");
    JsonNode updated = json(send("PUT", "?update=true", edited));
    assertThat(notices(updated)).containsExactly("updated");
    client.checkedFront(operation, updated.get("revision").asLong());
    assertThat(json(get("/situation")).at("/settings/levels").asInt()).isEqualTo(3);
    assertThat(json(get("/dispatches?state=issued")).findValuesAsText("id"))
        .containsExactly("W-0001");
    assertThat(notices(json(send("PUT", "?update=true", edited)))).containsExactly("unchanged");

    JsonNode afresh = json(send("PUT", "", Valley.JSON));
    assertThat(afresh.at("/notices/0/message").asText())
        .contains("1 waybill that has not left (\"W-0001\")");
    client.checkedFront(operation, afresh.get("revision").asLong());
    assertThat(post("/waybills", "{}").findValuesAsText("id")).containsExactly("W-0002", "W-0003");
    assertThat(send("POST", "/reports", reportOf("'waybills': [{'id': 'W-0009'}]")).body())
        .contains("only Fairlift writes");
  }

  @Test
  void aFeedIsToldWhatIsDoubtedAndTheHistorySaysWhoLooked() throws Exception {
    post("/waybills", "{'trips': 1}");
    KafkaClient kafka =
        new KafkaClient(Files.readString(SharedUp.folder().resolve("kafka-address")).strip());
    String arrival =
        reportOf(
            """
            'receipts': [{'dispatch': 'W-0001', 'part': '1', 'cargo': {'rice': 70}}],
            'adjustments': [{'id': 'day-1', 'centre': 'camp', 'commodity': 'rice', 'quantity': 30, 'reason': 'distributed'}]""");
    kafka.write(
        "fairlift.feed", operation, "application/json", arrival.replace('\'', '"').getBytes(UTF_8));
    var told =
        kafka.read("fairlift.feed.notices", 1, record -> operation.equals(record.key())).get(0);
    JsonNode answer = new ObjectMapper().readTree(told.value());
    assertThat(notices(answer)).containsExactly("over-receipt");
    client.checkedFront(operation, answer.get("revision").asLong());

    JsonNode balance = json(get("/balance?centre=camp"));
    assertThat(
            Stream.of("opening", "inflows", "stock", "handedOut")
                .map(term -> balance.at("/commodities/0/" + term).asDouble()))
        .containsExactly(100.0, 20.0, 90.0, 30.0);
    assertThat(balance.findValuesAsText("kind"))
        .containsExactly("opening", "received", "distributed");
    assertThat(get("/balance.xlsx?centre=camp").body()).startsWith("PK");

    post("/alerts/acknowledge", "{'code': 'over-receipt', 'subject': 'W-0001'}");
    assertThat(status().get("alerts")).isEmpty();
    JsonNode entry = json(get("/history")).at("/reports/0");
    assertThat(entry.get("summary").asText())
        .isEqualTo("alert over-receipt of W-0001 acknowledged");
    assertThat(entry.get("sender").asText()).contains("admin");
  }

  @Test
  void aReportFromAFastClockIsStillARepeatOfItself() throws Exception {
    String ahead = Instant.now().plusSeconds(480).truncatedTo(ChronoUnit.SECONDS).toString();
    String count =
        "{'id': 'fast', 'observedTime': '%s', 'stock': [{'centre': 'depot', 'commodity': 'rice', 'quantity': 70}]}"
            .formatted(ahead);
    assertThat(notices(post("/reports", count))).containsExactly("clock-ahead");
    assertThat(notices(post("/reports", count))).containsExactly("repeat", "clock-ahead");
    client.checkedFront(operation, 2);
    assertThat(json(get("/history")).at("/reports/0/report/observedTime").asText())
        .isEqualTo(ahead);

    String late =
        reportOf(
            "'receipts': [{'dispatch': 'A', 'cargo': {}, 'time': '%s'}]"
                .formatted(Instant.now().plusSeconds(3600)));
    assertThat(send("POST", "/reports", late).body())
        .contains("receipts row 1", "is in the future");
  }

  private static String reportOf(String tables) {
    return "{'id': '%s', 'observedTime': '%s', %s}"
        .formatted(UUID.randomUUID(), Instant.now(), tables);
  }

  /** Returns once it has been planned. */
  private JsonNode report(String tables) throws Exception {
    JsonNode answer = post("/reports", reportOf(tables));
    client.checkedFront(operation, answer.get("revision").asLong());
    return answer;
  }

  private static List<String> notices(JsonNode answer) {
    return answer.path("notices").findValuesAsText("code");
  }

  private JsonNode status() throws Exception {
    return json(get("/status"));
  }

  private HttpResponse<String> get(String route) throws Exception {
    return client.get("/v1/operations/" + operation + route);
  }

  private JsonNode post(String route, String body) throws Exception {
    return json(send("POST", route, body));
  }

  /** Single quotes in the body stand for double ones. */
  private HttpResponse<String> send(String method, String route, String body) throws Exception {
    return client.send(method, "/v1/operations/" + operation + route, body.replace('\'', '"'));
  }

  private static JsonNode json(HttpResponse<String> answer) throws IOException {
    assertThat(answer.statusCode()).as(answer.body()).isEqualTo(200);
    return new ObjectMapper().readTree(answer.body());
  }
}
