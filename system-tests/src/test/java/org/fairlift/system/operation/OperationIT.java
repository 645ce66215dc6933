package org.fairlift.system.operation;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.system.support.SharedUp.fairlift;

import java.io.IOException;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.cli.Run;
import org.fairlift.exchange.json.FrontJson;
import org.fairlift.exchange.json.ReportLog;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.SharedUp;
import org.fairlift.system.support.Valley;
import org.fairlift.v1.Dispatch;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.Movement;
import org.fairlift.v1.Receipt;
import org.fairlift.v1.Report;
import org.fairlift.v1.Situation;
import org.fairlift.v1.Stock;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

/** Running an operation through {@code fairlift up}. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class OperationIT {
  private static Client client;

  @BeforeAll
  static void start() throws IOException {
    client = Client.of(SharedUp.folder());
  }

  @AfterAll
  static void stop() {
    client.close();
  }

  @Test
  void aLoadIsDispatchedOnceReceivedShortAndNeverPlannedAgain() throws Exception {
    String path = "/v1/operations/day";
    client.put("day", Valley.situation());
    String id = client.checkedFront("day", 1).getPlans(0).getMovements(0).getId();
    assertThat(fairlift("orders", "day", "--centre", "depot").out()).contains(id, "rice 100");

    String call =
        "{\"movement\": \"%s\", \"id\": \"WB-1\", \"trips\": 1, \"expectedCargo\": {\"rice\": %d}}";
    assertThat(client.send("POST", path + "/dispatches", call.formatted(id, 49)).statusCode())
        .isEqualTo(409);
    for (int tries = 0; tries < 2; tries++) {
      assertThat(client.send("POST", path + "/dispatches", call.formatted(id, 50)).body())
          .contains("\"revision\":\"2\"", "under-way");
    }
    assertThat(client.checkedFront("day", 2).getPlans(0).getMovementsList())
        .singleElement()
        .returns(id, Movement::getId)
        .returns(1, Movement::getTrips);
    assertThat(fairlift("dispatch", "day", id, "--trips", 2).err()).contains("1 have yet to leave");
    assertThat(client.get(path + "/orders?centre=camp").body())
        .contains("\"underWay\":[{\"id\":\"WB-1\"");

    assertThat(fairlift("receive", "day", "WB-1", "--cargo", "rice=45").out())
        .contains("rice 45", "revision 3");
    assertThat(fairlift("cancel", "day", "WB-1").err()).contains("has been received");
    fairlift(
        "dispatch",
        "day",
        "--id",
        "WB-2",
        "--from",
        "depot",
        "--to",
        "camp",
        "--vehicle",
        "van",
        "--cargo",
        "rice=5");
    client.checkedFront("day", 4);
    assertThat(fairlift("cancel", "day", "WB-2").out()).contains("revision 5");
    assertThat(client.situation("day", 5).getStockList())
        .extracting(Stock::getQuantity)
        .containsExactly(45.0, 50.0);
    assertThat(fairlift("dispatches", "day").out())
        .containsSubsequence("WB-2", "cancelled", "WB-1", "arrived: rice 45");
    assertThat(fairlift("diff", "day", 1, 2).out())
        .containsSubsequence("changed movements", "dispatch WB-1 from depot to camp");
    assertThat(fairlift("history", "day", "--limit", 2).out())
        .contains("dispatch WB-2 cancelled", "--page \"3\"");
    assertThat(fairlift("history", "day", "--page", 3).out())
        .containsSubsequence("receipt of WB-1", "a whole situation")
        .doesNotContain("WB-2");
    assertThat(client.get(path + "/fronts?pageSize=1&pageToken=2").body())
        .contains("\"revision\":\"2\"", "\"nextPageToken\":\"1\"");
  }

  @Test
  void aClosureFlagsTheOldFrontAndTheLoadsOnThatRoad() throws Exception {
    String path = "/v1/operations/slide";
    client.put("slide", Valley.situation());
    String id = client.checkedFront("slide", 1).getPlans(0).getMovements(0).getId();
    assertThat(
            fairlift("dispatch", "slide", id, "--trips", 1, "--observed-time", "2020-05-01 09:00Z")
                .exitCode())
        .isZero();
    client.submit("slide", Valley.report(Valley.BRIDGE_CLOSED));
    client.checkedFront("slide", 3);

    assertThat(client.get(path + "/front?revision=1").body())
        .contains("\"outdated\":true", "Do not send it: road \\\"bridge\\\" is closed to it.");
    assertThat(client.get(path + "/waybills?revision=1").statusCode()).isEqualTo(409);
    assertThat(client.get(path + "/front").body())
        .contains("\"outdated\":false")
        .doesNotContain("warning");
    assertThat(fairlift("status", "slide").out().replaceAll("\\s+", " "))
        .contains(
            "up to date and complete",
            "is under way from \"depot\" to \"camp\", but road \"bridge\" is closed");
  }

  @Test
  void theFollowedLevelIsTheDefaultAndWatchersHearOfIt() throws Exception {
    String path = "/v1/operations/choice";
    client.put(
        "choice",
        Valley.situation().toBuilder()
            .mergeSettings(org.fairlift.v1.Settings.newBuilder().setFairness("even").build())
            .build());
    client.checkedFront("choice", 1);
    assertThat(fairlift("follow", "choice", "--level", 3).err()).contains("give 1 to 2");
    try (Stream<String> events =
        client
            .http
            .send(
                client.request(path + "/status/events").build(),
                HttpResponse.BodyHandlers.ofLines())
            .body()) {
      assertThat(fairlift("follow", "choice", "--level", 2).exitCode()).isZero();
      assertThat(
              events.anyMatch(
                  line ->
                      line.contains("\"chosenLevel\":2") && line.contains("\"planning\":false")))
          .isTrue();
    }
    assertThat(client.get(path + "/movements").body()).contains("\"level\":2");
    assertThat(client.get("/v1/operations").body()).contains("\"choice\"");
  }

  @Test
  void theThreeDaysReplayWithValidFrontsAndStockThatAddsUp() throws Exception {
    Path log = Path.of("../examples/yushu-three-days.jsonl");
    Path yushu = Path.of("../examples/yushu.json");
    fairlift("submit", "three", yushu, "--levels", 3);
    Run replay = fairlift("replay", "three", log);
    assertThat(replay.exitCode()).as(replay.out()).isZero();
    assertThat(replay.out().replaceAll("\\s+", " ")).contains("a repeat of revision");

    List<Report> reports =
        ReportLog.read(Files.readAllBytes(log)).stream()
            .map(entry -> ReportMessages.toMessage(entry.report()))
            .distinct()
            .sorted(Comparator.comparingLong(report -> report.getObservedTime().getSeconds()))
            .toList();
    int last = reports.size() + 1;
    for (FrontSummary served :
        client.watchUntil("three", summary -> summary.getRevision() == last)) {
      var front =
          FrontJson.read(
              client
                  .get("/v1/operations/three/front?revision=" + served.getRevision())
                  .body()
                  .getBytes(UTF_8));
      assertThat(
              PlanChecker.faultsOf(
                  SituationMessages.fromMessage(client.situation("three", served.getRevision()))
                      .toSituation(),
                  front))
          .isEmpty();
    }
    assertThat(totals(client.situation("three", last)))
        .isEqualTo(startPlusCorrectionsLessLosses(client.situation("three", 1), reports));
  }

  /** Keeps the books as a storekeeper would, in the order in which things happened. */
  private static Map<String, Double> startPlusCorrectionsLessLosses(
      Situation start, List<Report> reports) {
    Map<String, Double> totals = totals(start);
    Map<List<String>, Double> books = new HashMap<>();
    start
        .getStockList()
        .forEach(row -> books.put(List.of(row.getCentre(), row.getCommodity()), row.getQuantity()));
    Map<String, Dispatch> sent = new HashMap<>();
    for (Report report : reports) {
      for (Stock count : report.getStockList()) {
        totals.merge(
            count.getCommodity(),
            count.getQuantity()
                - books.put(List.of(count.getCentre(), count.getCommodity()), count.getQuantity()),
            Double::sum);
      }
      for (Dispatch row : report.getDispatchesList()) {
        Dispatch load = sent.computeIfAbsent(row.getId(), id -> row);
        load.getCargoMap()
            .forEach(
                (id, quantity) ->
                    books.merge(
                        List.of(load.getFrom(), id),
                        row.getCancelled() ? quantity : -quantity,
                        Double::sum));
      }
      for (Receipt receipt : report.getReceiptsList()) {
        Dispatch load = sent.get(receipt.getDispatch());
        receipt
            .getCargoMap()
            .forEach(
                (id, quantity) -> {
                  books.merge(List.of(load.getTo(), id), quantity, Double::sum);
                  totals.merge(id, quantity - load.getCargoOrThrow(id), Double::sum);
                });
      }
    }
    return totals;
  }

  private static Map<String, Double> totals(Situation situation) {
    return situation.getStockList().stream()
        .collect(
            Collectors.groupingBy(
                Stock::getCommodity, Collectors.summingDouble(Stock::getQuantity)));
  }
}
