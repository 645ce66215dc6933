package org.fairlift.system.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.cli.Run;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.SharedUp;
import org.fairlift.v1.Front;
import org.fairlift.v1.Movement;
import org.fairlift.v1.Notice;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** An operation that assumes one road scenario, through {@code fairlift up}. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class AssumeIT {
  private static final String OPERATION = "assume";
  private static final String FLOOD =
      """
      {"settings": {"levels": 2},
       "centres": [{"id": "depot"}, {"id": "town"}, {"id": "ridge"}],
       "commodities": [{"id": "rice", "weightKg": 10, "volumeM3": 0.01}],
       "stock": [{"centre": "depot", "commodity": "rice", "quantity": 100}],
       "demand": [{"centre": "town", "commodity": "rice", "quantity": 50},
                  {"centre": "ridge", "commodity": "rice", "quantity": 50}],
       "roads": [{"id": "main", "from": "depot", "to": "town", "km": 50},
                 {"id": "ford", "from": "depot", "to": "ridge", "km": 50}],
       "roadScenarios": [{"id": "dry", "probability": 0.99}, {"id": "flood", "probability": 0.01}],
       "roadConditions": [{"scenario": "flood", "road": "ford", "availability": 0}],
       "vehicles": [{"id": "van", "mode": "road", "payloadKg": 500, "volumeM3": 9,
                     "speedKmh": 50, "handlingHours": 1}]}
      """;

  @Test
  void anAssumptionHoldsUntilAScenarioComesTrueOrItIsCleared(@TempDir Path folder)
      throws Exception {
    Path file = Files.writeString(folder.resolve("flood.json"), FLOOD);
    try (Client client = Client.of(SharedUp.folder())) {
      run("submit", OPERATION, file, "--assume", "dry");
      Front front = client.checkedFront(OPERATION, 1);
      assertThat(front.getAssume()).isEqualTo("dry");
      assertThat(front.getNoticesList()).extracting(Notice::getCode).contains("assumed");
      assertThat(front.getPlans(0).getMovementsList())
          .extracting(Movement::getTo)
          .containsExactlyInAnyOrder("ridge", "town");
      assertThat(client.situation(OPERATION, 1).getRoadScenariosList())
          .extracting(row -> row.getProbability())
          .containsExactly(1.0, 0.0);
      assertThat(run("status", OPERATION)).contains("\"dry\" is assumed");

      Path download =
          Files.writeString(
              folder.resolve("download.json"),
              client.get("/v1/operations/" + OPERATION + "/situation").body());
      assertThat(run("submit", OPERATION, download, "--update")).contains("nothing changed");
      client.checkedFront(OPERATION, 2);
      run("issue", OPERATION, "--waybills", folder.resolve("waybills.html"));
      assertThat(run("submit", OPERATION, file, "--update", "--assume", "flood"))
          .contains("road \"ford\" is closed");

      run("follow", OPERATION, "--scenario", "dry");
      assertThat(client.checkedFront(OPERATION, 5).hasAssume()).isFalse();
      assertThat(run("status", OPERATION)).doesNotContain("assumed", "is closed");
      run("follow", OPERATION, "--scenario", "");
      assertThat(client.checkedFront(OPERATION, 6).getAssume()).isEqualTo("flood");

      run("submit", OPERATION, file, "--update");
      assertThat(client.checkedFront(OPERATION, 7).hasAssume()).isFalse();
      assertThat(client.situation(OPERATION, 7).getRoadScenariosList())
          .extracting(row -> row.getProbability())
          .containsExactly(0.99, 0.01);
    }
  }

  private static String run(Object... args) throws IOException {
    Run run = SharedUp.fairlift(args);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return (run.out() + run.err()).replaceAll("\\s+", " ");
  }
}
