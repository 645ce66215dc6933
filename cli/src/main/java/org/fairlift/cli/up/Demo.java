package org.fairlift.cli.up;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Objects;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.Fairlift;
import org.fairlift.cli.client.ServerOptions;
import org.fairlift.cli.terminal.Paragraph;
import org.fairlift.exchange.json.FrontJson;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.Times;
import org.fairlift.model.plan.Front;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Tables;
import org.fairlift.v1.Report;
import org.fairlift.v1.RoadCondition;

/** Plans an example, closes a road and shows what changed, by the commands that a user has. */
final class Demo implements Runnable {
  private static final String OPERATION = "demo";

  /** The launchers say how they were called. */
  private static final String COMMAND = System.getProperty("fairlift.command", "fairlift");

  private final Path data;
  private final Path files;
  private final String origin;
  private final PrintWriter out;

  Demo(Path data, String origin, PrintWriter out) {
    this.data = data;
    this.files = data.resolve("demo");
    this.origin = origin;
    this.out = out;
  }

  @Override
  public void run() {
    try {
      play();
    } catch (IOException | UncheckedIOException | CommandFailure failure) {
      out.println("The demo failed, but Fairlift is still up: " + failure.getMessage());
    }
    out.flush();
  }

  private void play() throws IOException {
    Files.createDirectories(files);
    byte[] example = example("yushu.json");
    Tables tables = SituationJson.read(example);
    heading("1. An earthquake in Yushu, as the operation '" + OPERATION + "'");
    Front before = send("submit", Files.write(files.resolve("yushu.json"), example), out);

    var roadReport = ReportJson.read(example("yushu-road-closed.json"));
    Report closure = ReportMessages.toMessage(roadReport);
    heading("2. A report comes in");
    for (RoadCondition closed : closure.getRoadConditionsList()) {
      out.print(
          Paragraph.of(
              "%s: the road %s is closed.".formatted(closure.getSource(), closed.getRoad())));
    }
    out.flush();
    Instant now = Instant.now();
    Path report = save("road-closed.json", closure.toBuilder(), now);
    Front after = send("report", report, new PrintWriter(Writer.nullWriter()));

    heading("3. What changed");
    Situation closed = Observations.of(tables).with(roadReport).tables().toSituation();
    out.print(new FrontChanges(tables.toSituation(), before, closed, after).render());

    Report.Builder reopening = closure.toBuilder().setId("road-reopened");
    reopening.getRoadConditionsBuilderList().forEach(road -> road.setAvailability(1));
    suggest(save("road-reopened.json", reopening, now.plusMillis(1)));
  }

  private void suggest(Path reopening) {
    String where = data.equals(Path.of(".fairlift")) ? "" : " --data " + quoted(data);
    String movements = "%s/v1/operations/%s/movements?centre=anchong".formatted(origin, OPERATION);
    heading("What to try next, in another terminal");
    out.printf(
        """
          Reopen the road, and see the new front:
            %6$s report %1$s %2$s --wait%3$s
          See the loads of a cheaper level:
            %6$s watch %1$s --once --level 5%3$s
          Ask as a field app would:
            curl -H "Authorization: Bearer $(cat %7$s)" %4$s
          Plan a situation of your own, starting from a copy of the example:
            %6$s submit mine %5$s --wait%3$s

        Fairlift is still up. Ctrl-C stops it.
        """,
        OPERATION,
        quoted(reopening),
        where,
        quoted(movements),
        quoted(files.resolve("yushu.json")),
        quoted(COMMAND),
        quoted(data.resolve(ServerOptions.ADMIN_TOKEN)));
  }

  /** Each run needs ids of its own, since a report that was accepted before changes nothing. */
  private Path save(String name, Report.Builder report, Instant observed) throws IOException {
    report.setId(report.getId() + "-" + observed.toEpochMilli());
    report.setObservedTime(Times.toMessage(observed));
    return Files.writeString(
        files.resolve(name), ReportJson.write(ReportMessages.fromMessage(report.build())));
  }

  /** Runs a command that sends a file, and returns the front that it leads to. */
  private Front send(String command, Path file, PrintWriter to) throws IOException {
    Path front = files.resolve("front.json").toAbsolutePath();
    StringWriter complaints = new StringWriter();
    int exitCode =
        Fairlift.commandLine()
            .setOut(to)
            .setErr(new PrintWriter(complaints))
            .execute(
                command,
                OPERATION,
                file.toAbsolutePath().toString(),
                "--data=" + data,
                "--token-file=" + data.resolve(ServerOptions.ADMIN_TOKEN),
                "--json=" + front);
    if (exitCode != ExitCode.DONE) {
      throw new CommandFailure(exitCode, complaints.toString());
    }
    return FrontJson.read(Files.readAllBytes(front));
  }

  private void heading(String title) {
    out.printf("%n== %s ==%n%n", title);
    out.flush();
  }

  static byte[] example(String name) throws IOException {
    try (InputStream in = Demo.class.getResourceAsStream("/examples/" + name)) {
      return Objects.requireNonNull(in, name).readAllBytes();
    }
  }

  /** As a shell would need it. */
  private static String quoted(Object word) {
    String text = PlainText.line(word.toString());
    if (File.separatorChar == '\\') {
      return text.matches("[\\w.:\\\\-]+") ? text : '"' + text + '"';
    }
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }
}
