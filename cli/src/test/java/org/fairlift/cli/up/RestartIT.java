package org.fairlift.cli.up;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.fairlift.v1.Front;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code fairlift up --demo}, killed and started again on the same folder. */
class RestartIT {
  @TempDir Path folder;
  private ProcessHandle firstDatabase;

  @AfterEach
  void leaveNoDatabase() {
    if (firstDatabase != null) {
      firstDatabase.destroy();
    }
  }

  @Test
  void whatWasAcceptedOutlivesACrash() throws Exception {
    Path data = folder.resolve("relief data");
    Front before;
    try (Program up = demo(data);
        Client client = connect(data)) {
      firstDatabase = database(data);
      client.put("kept", Valley.situation());
      before = client.checkedFront("kept", 1);
      client.put("under way", Valley.situation());
      client.submit("under way", Valley.report(Valley.BRIDGE_CLOSED));
      up.kill();
    }

    Program again = demo(data);
    ProcessHandle secondDatabase;
    try (again;
        Client client = connect(data)) {
      secondDatabase = database(data);
      assertThat(again.output()).contains("Accepted as revision 3");
      assertThat(client.situation("demo", 4).getRoadConditionsList())
          .isEqualTo(client.situation("demo", 2).getRoadConditionsList());
      assertThat(client.checkedFront("kept", 1)).isEqualTo(before);
      assertThat(client.checkedFront("under way", 2).getPlans(0).getCost()).isEqualTo(8);
      assertThat(client.submit("under way", Valley.report(Valley.BRIDGE_CLOSED))).isEqualTo(2);
      assertThat(Files.readString(data.resolve("postgres/postmaster.opts")))
          .contains("fsync=on", "synchronous_commit=on");
    }
    assertThat(again.output()).contains("Stopped.").doesNotContain("Exception", "WARN");
    assertThat(data.resolve("address")).doesNotExist();
    await()
        .atMost(Program.PATIENCE)
        .until(() -> !firstDatabase.isAlive() && !secondDatabase.isAlive());
  }

  private Program demo(Path data) throws IOException {
    Program up =
        new Program(
            "cli", folder.resolve("out"), List.of(), "up", "--demo", "--data", data.toString());
    try {
      up.awaitOutput("still up");
      assertThat(up.output())
          .contains(
              "do nothing", "the road jiegu-bridge is closed", "Cost before", "What to try next");
      return up;
    } catch (RuntimeException | AssertionError failure) {
      up.close();
      throw failure;
    }
  }

  private static Client connect(Path data) throws IOException {
    return Client.of(data);
  }

  private static ProcessHandle database(Path data) throws IOException {
    String pid = Files.readAllLines(data.resolve("postgres/postmaster.pid")).get(0);
    return ProcessHandle.of(Long.parseLong(pid)).orElseThrow();
  }
}
