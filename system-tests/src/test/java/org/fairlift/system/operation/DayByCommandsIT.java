package org.fairlift.system.operation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fairlift.system.support.SharedUp.fairlift;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Run;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.Valley;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** A day in the {@link Valley}, by commands alone. */
@Timeout(value = 300, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class DayByCommandsIT {
  private static final String DAY = "by-commands";

  @TempDir Path folder;

  @Test
  void twoWaybillsAreIssuedOneArrivesAndTheBalanceCloses() throws IOException {
    Path valley = Files.writeString(folder.resolve("valley.json"), Valley.JSON);
    done("submit", DAY, valley, "--wait");

    issueBoth();
    closeTheBridge();
    sendAndReceiveTheFirst();
    handOut();

    assertThat(done("submit", DAY, valley, "--update")).startsWith("Nothing has changed.");
    assertThat(done("balance", DAY, "--centre", "camp"))
        .contains("rice 100 2 72 0 30 0 0 ")
        .containsSubsequence(
            "received W-0001 depot 20 20", "received W-0001 depot 30 50", "distributed V-1 30 20");
    assertThat(done("submit", DAY, valley)).containsSubsequence("Accepted", "Note:", "ended");
  }

  private void issueBoth() throws IOException {
    Path pages = folder.resolve("pages.html");
    assertThat(done("waybills", DAY, pages)).contains("0 waybills and 2 drafts");

    assertThat(done("issue", DAY, "--request-id", "morning", "--waybills", pages))
        .containsSubsequence("W-0001", "W-0002", "Issued 2 waybills.", "2 waybills and 0 drafts");
    assertThat(pages).content().contains("W-0001", "W-0002");
    assertThat(done("issue", DAY, "--request-id", "morning"))
        .contains("W-0002", "Nothing has changed.");
    assertThat(done("issue", DAY)).startsWith("Issued 0 waybills. Note:");
    assertThat(done("orders", DAY)).containsSubsequence("To send None.", "W-0001", "Under way");
  }

  private void closeTheBridge() throws IOException {
    Path closure =
        Files.writeString(folder.resolve("roadConditions.csv"), "road,availability\nbridge,0\n");
    done("report", DAY, closure, "--id", "slide", "--observed-time", Instant.now());
    eventually("waybill-blocked W-0002", "status", DAY);

    assertThat(refused("dispatch", DAY, "W-0001")).contains("bridge");
    assertThat(refused("acknowledge", DAY, "waybill-blocked")).containsIgnoringCase("reissue");
    assertThat(done("reissue", DAY, "W-0001", "--driver", "Dolma"))
        .contains("Dolma", "Route: pass", "Edition 2 of W-0001");
    assertThat(done("void", DAY, "W-0002")).contains("Accepted");
    assertThat(done("void", DAY, "W-0002")).startsWith("Nothing has changed.");
    assertThat(done("status", DAY)).doesNotContain("waybill-blocked");
  }

  private void sendAndReceiveTheFirst() throws IOException {
    assertThat(done("dispatch", DAY, "W-0001", "--cargo", "rice=48"))
        .contains("under-way", "rice 48", "Accepted");
    assertThat(done("dispatch", DAY, "--id", "W-0001")).contains("rice 48", "Nothing has changed.");
    Instant earlier = Instant.now().minusSeconds(120).truncatedTo(ChronoUnit.MINUTES);
    done("dispatch", DAY, "W-0001", "--time", earlier);
    eventually(earlier.toString().replace('T', ' ').replace(":00Z", "Z"), "dispatches", DAY);

    assertThat(done("receive", DAY, "W-0001", "--part", "a", "--cargo", "rice=20"))
        .contains("Still under way: rice 28.");
    assertThat(done("receive", DAY, "W-0001", "--part", "b", "--cargo", "rice=30", "--last"))
        .containsSubsequence("Part a", "Part b", "Received: rice 50.", "Note:");
    assertThat(done("history", DAY, "--limit", 1)).contains("Told:");
    assertThat(done("acknowledge", DAY, "over-receipt", "W-0001")).contains("Ended 1 alert.");
    assertThat(done("status", DAY)).doesNotContain("over-receipt");
  }

  private void handOut() throws IOException {
    String voucher = "adjust " + DAY + " --id V-1 --centre camp --reason distributed --cargo rice=";
    assertThat(done((Object[]) (voucher + 30).split(" "))).contains("Handed out at camp: rice 30");
    eventually("V-1", "balance", DAY, "--centre", "camp");

    assertThat(done((Object[]) (voucher + 30).split(" "))).startsWith("Nothing has changed.");
    assertThat(refused((Object[]) (voucher + 31).split(" "))).contains("Add --correct");

    done((Object[]) (voucher + "31 --correct").split(" "));
    eventually("rice 100 2 71 0 31 0 0", "balance", DAY);
    done((Object[]) (voucher + "30 --correct").split(" "));
    eventually("rice 100 2 72 0 30 0 0", "balance", DAY);
    assertThat(refused((Object[]) (voucher.replace("V-1", "V-2") + "5 --correct").split(" ")))
        .contains("none is called \"V-2\"");
  }

  /** Its output, with single spaces between the words. */
  private static String done(Object... command) throws IOException {
    Run run = fairlift(command);
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.out().replaceAll("\\s+", " ");
  }

  private static String refused(Object... command) throws IOException {
    Run run = fairlift(command);
    assertThat(run.exitCode()).as(run.out()).isEqualTo(ExitCode.BAD_INPUT);
    return run.err();
  }

  /** A report reaches the plan service a moment after it is accepted. */
  private static void eventually(String expected, Object... command) {
    await()
        .atMost(Program.PATIENCE)
        .untilAsserted(() -> assertThat(done(command)).contains(expected));
  }
}
