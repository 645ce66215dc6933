package org.fairlift.cli.up;

import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.stream.Stream;
import org.fairlift.cli.Fairlift;
import org.fairlift.cli.client.ServerOptions;

/** Plays the example of three days, by the commands that a user has. */
record ThreeDayDemo(Path data, PrintWriter out) implements Runnable {
  /** Three days take about a minute. */
  private static final String SPEED = "--speed=3600";

  @Override
  public void run() {
    // A report that was accepted before changes nothing, so each run has an operation of its own.
    String operation = "three-days-" + Instant.now().getEpochSecond() % 100_000;
    try {
      Path files = Files.createDirectories(data.resolve("demo")).toAbsolutePath();
      Path situation = Files.write(files.resolve("yushu.json"), Demo.example("yushu.json"));
      Path log =
          Files.write(
              files.resolve("yushu-three-days.jsonl"), Demo.example("yushu-three-days.jsonl"));
      out.printf(
          "%n== Three days in Yushu, as the operation '%s' (figures made up) ==%n%n", operation);
      command("replay", operation, log.toString(), "--situation=" + situation, SPEED, "--wait");
      out.printf("%n== Where it stands ==%n%n");
      command("status", operation);
      command("orders", operation);
      out.printf(
          "%nFairlift is still up. Try history, diff, dispatches or why on '%s'.%n", operation);
    } catch (IOException failure) {
      out.println("The demo failed, but Fairlift is still up: " + failure.getMessage());
    }
    out.flush();
  }

  private void command(String... words) {
    Fairlift.commandLine()
        .setOut(out)
        .setErr(out)
        .execute(
            Stream.concat(
                    Arrays.stream(words),
                    Stream.of(
                        "--data=" + data,
                        "--token-file=" + data.resolve(ServerOptions.ADMIN_TOKEN)))
                .toArray(String[]::new));
  }
}
