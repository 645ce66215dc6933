package org.fairlift.system.release;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Program;
import org.fairlift.v1.Front;
import org.fairlift.v1.Stock;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Today's {@code up} on the data of each release, whose operation is that of compatibility/story.
 * The tests share one start, and those with an order change nothing. The others come after them in
 * any order, so each changes loads and centres of its own.
 */
@ParameterizedClass
@MethodSource("org.fairlift.system.release.Release#all")
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class UpgradeIT {
  private static final String OPERATION = "delta";
  private static final String DELTA = "/v1/operations/" + OPERATION;

  @TempDir static Path folders;
  private static Path data;
  private static Program up;
  private static Client admin;

  @Parameter Release release;

  @BeforeParameterizedClassInvocation
  static void start(Release release) throws Exception {
    data = folders.resolve(release.toString());
    ReleasedDatabase.open(release, data);
    up = new Program("cli", data.resolve("out"), List.of(), "up", "--data", data.toString());
    up.awaitOutput("Fairlift is up");
    admin = Client.of(data);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    try (Program program = up;
        Client client = admin) {
      up = null;
      admin = null;
    }
  }

  @Test
  @Order(1)
  void answersHoldAllThatTheReleaseAnswered() throws Exception {
    ReleasedReader reader = release.reader();
    List<String> changes = new ArrayList<>();
    for (Release.Answer old : release.answers()) {
      String today = done(admin.get(old.path())).toString();
      reader
          .changes(old.message(), old.answer().toString(), today)
          .forEach(change -> changes.add(old.path() + ": " + change));
    }
    assertThat(changes).isEmpty();
  }

  @Test
  @Order(1)
  void aStoredFrontPassesTheCheckAndCanBeDownloaded() throws Exception {
    long revision = release.answer("Front").get("revision").asLong();
    assertThat(admin.checkedFront(OPERATION, revision).getPlansList()).isNotEmpty();

    String front = "?revision=" + revision;
    String plan = front + "&level=1&scenario=rain";
    for (String file :
        List.of(
            "/front.xlsx" + front,
            "/front.zip" + front,
            "/front.html" + plan,
            "/front.geojson" + plan,
            "/waybills" + plan)) {
      HttpResponse<String> download = admin.get(DELTA + file);
      assertThat(download.statusCode()).as("%s: %s", file, download.body()).isEqualTo(200);
    }
  }

  @Test
  @Order(1)
  void tokensKeepTheirRights() throws Exception {
    try (Client clerk = holderOf("clerk");
        Client former = holderOf("former")) {
      assertThat(clerk.get(DELTA + "/status").statusCode()).isEqualTo(200);
      assertThat(clerk.get("/v1/operations/other/status").statusCode()).isEqualTo(403);
      assertThat(clerk.send("POST", DELTA + "/follow", "{}").statusCode()).isEqualTo(403);
      assertThat(former.get(DELTA + "/status").body()).contains("revoked");
    }
    assertThat(done(admin.get("/v1/admin/tokens")).get("tokens"))
        .extracting(token -> token.get("name").asText(), token -> token.path("expireTime").asText())
        .contains(tuple("visitor", "2099-01-01T00:00:00Z"));
  }

  @Test
  @Order(2)
  void aRepeatedReportGetsItsFirstRevision() throws Exception {
    Map<String, Long> first = new HashMap<>();
    for (JsonNode entry : release.answer("ListReportsResponse").get("reports")) {
      first.put(entry.at("/report/id").asText(), entry.get("revision").asLong());
    }
    for (String line : Files.readAllLines(release.file("log.jsonl"))) {
      ObjectNode report = (ObjectNode) new ObjectMapper().readTree(line);
      report.remove("sentTime");
      assertThat(post("/reports", report.toString()))
          .as(line)
          .isEqualTo(first.get(report.get("id").asText()));
    }
  }

  /** The release's snapshot had lost the opening stock to later counts. */
  @Test
  @Order(1)
  void theBalanceStartsFromTheWholeSituationAndCloses() throws Exception {
    JsonNode rice = done(admin.get(DELTA + "/balance?commodity=rice")).at("/commodities/0");

    assertThat(rice.get("opening").asDouble()).isEqualTo(1020.5);
    assertThat(
            Stream.of("stock", "underWay", "handedOut", "lost", "corrected")
                .mapToDouble(term -> rice.get(term).asDouble())
                .sum())
        .isCloseTo(1020.5 + rice.get("inflows").asDouble(), within(1e-9));
    assertThat(data.resolve("format-version")).hasContent("2");
  }

  @Test
  void aWaybillIsIssuedFromTheStoredFront() throws Exception {
    JsonNode issued = done(admin.send("POST", DELTA + "/waybills", "{\"trips\": 1}"));

    assertThat(issued.findValuesAsText("id")).containsExactly("W-0001");
    assertThat(admin.get(DELTA + "/waybills?id=W-0001").body()).contains("W-0001");
    admin.checkedFront(OPERATION, post("/cancellations", "{\"dispatch\": \"W-0001\"}"));
  }

  @Test
  void aLoadUnderWayIsReceived() throws Exception {
    double before = stock(newest(), "camp", "tarp");
    long revision;
    try (Client clerk = holderOf("clerk")) {
      String receipt = "{\"dispatch\": \"open\", \"cargo\": {\"tarp\": 21}}";
      JsonNode answer = done(clerk.send("POST", DELTA + "/receipts", receipt));
      assertThat(answer.at("/dispatch/state").asText()).isEqualTo("received");
      revision = answer.get("revision").asLong();
    }
    admin.checkedFront(OPERATION, revision);
    assertThat(stock(revision, "camp", "tarp")).as("4 of 25 are missing").isEqualTo(before - 4);
  }

  @Test
  void aNewReportGetsANewCompleteFront() throws Exception {
    long newest = newest();
    String report =
        """
        {"id": "after-the-upgrade", "observedTime": "%s",
         "stock": [{"centre": "island", "commodity": "tarp", "quantity": 3, "unit": "bales"}]}
        """;
    assertThat(post("/reports", report.formatted(Instant.now()))).isEqualTo(newest + 1);

    Front front = admin.checkedFront(OPERATION, newest + 1);
    assertThat(front.getPlansList()).isNotEmpty();
    assertThat(front.getSequence()).isGreaterThan(release.answer("Front").get("sequence").asLong());
    assertThat(stock(newest + 1, "island", "tarp")).isEqualTo(30);
  }

  private static Client holderOf(String name) throws Exception {
    return new Client(
        Files.readString(data.resolve("address")).strip(), "fl_only-for-tests-" + name);
  }

  private static long newest() throws Exception {
    return done(admin.get(DELTA + "/status")).get("revision").asLong();
  }

  /** Returns the revision. */
  private static long post(String route, String json) throws Exception {
    return done(admin.send("POST", DELTA + route, json)).get("revision").asLong();
  }

  private static JsonNode done(HttpResponse<String> answer) throws Exception {
    assertThat(answer.statusCode()).as("%s: %s", answer.uri(), answer.body()).isEqualTo(200);
    return new ObjectMapper().readTree(answer.body());
  }

  /** As it is planned from. */
  private static double stock(long revision, String centre, String commodity) {
    return admin.situation(OPERATION, revision).getStockList().stream()
        .filter(row -> row.getCentre().equals(centre) && row.getCommodity().equals(commodity))
        .mapToDouble(Stock::getQuantity)
        .sum();
  }
}
