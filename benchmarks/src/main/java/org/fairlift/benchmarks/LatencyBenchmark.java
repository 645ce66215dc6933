package org.fairlift.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.google.protobuf.util.JsonFormat;
import com.google.protobuf.util.Timestamps;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.v1.Report;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/**
 * Measures the time from a report to its first front, through the services of a running {@code up}.
 */
@Command(
    name = "latency",
    description =
        "Puts each situation to a running fairlift up, then reports changes of 2 %% in one centre's demand. It leaves an operation behind for each.")
final class LatencyBenchmark implements Callable<Integer> {
  private static final double NANOS = 1e9;

  /** The cold front of a large case takes many minutes. */
  private static final Duration LONGEST_WAIT = Duration.ofHours(1);

  @Parameters(arity = "1..*", paramLabel = "FILE")
  private List<Path> files = List.of();

  @Option(
      names = "--data",
      required = true,
      paramLabel = "DIR",
      description = "The data folder of that up.")
  private Path data = Path.of("");

  @Option(names = "--levels", description = "Default: 10.")
  private int levels = 10;

  @Option(names = "--reports", description = "Default: 5.")
  private int reports = 5;

  private final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final ObjectMapper json = new ObjectMapper();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Rows rows =
        new Rows(
            "case",
            "cold drafts, s",
            "cold front, s",
            "report to first front, s, median / most",
            "% of the cold front, median / most");
    for (Path file : files) {
      run(file, rows);
    }
    return 0;
  }

  /** Each report but the first arrives while the one before is still being improved. */
  private void run(Path file, Rows rows) throws IOException, InterruptedException {
    String operation = "/v1/operations/latency-" + UUID.randomUUID();
    ReportGenerator generator = new ReportGenerator(file, levels);
    String situation = SituationJson.write(generator.tables());
    long start = System.nanoTime();
    long revision = send("PUT", operation, situation);
    await(operation, revision, false);
    double drafts = secondsSince(start);
    await(operation, revision, true);
    double cold = secondsSince(start);
    double[] waits = new double[Math.max(1, reports)];
    for (int n = 0; n < waits.length; n++) {
      Report.Builder report = generator.slightDemand().toBuilder().setId("report-" + n);
      String body =
          JsonFormat.printer()
              .print(report.setObservedTime(Timestamps.fromMillis(System.currentTimeMillis())));
      start = System.nanoTime();
      revision = send("POST", operation + "/reports", body);
      await(operation, revision, false);
      waits[n] = secondsSince(start);
    }
    await(operation, revision, true);
    Arrays.sort(waits);
    List<Double> figures = List.of(waits[waits.length / 2], waits[waits.length - 1]);
    rows.add(
        Cases.label(file.toString()),
        Rows.number(drafts, 1),
        Rows.number(cold, 1),
        Rows.each(figures, wait -> Rows.number(wait, 2)),
        Rows.each(figures, wait -> Rows.number(100 * wait / cold, 1)));
  }

  /** Returns the revision. */
  private long send(String method, String path, String body)
      throws IOException, InterruptedException {
    HttpResponse<String> answer =
        http.send(
            request(path)
                .header("Content-Type", "application/json")
                .method(method, HttpRequest.BodyPublishers.ofString(body))
                .build(),
            HttpResponse.BodyHandlers.ofString());
    if (answer.statusCode() != 200) {
      throw new IOException("%s %s was refused: %s".formatted(method, path, answer.body()));
    }
    return json.readTree(answer.body()).path("revision").asLong();
  }

  private void await(String operation, long revision, boolean complete)
      throws IOException, InterruptedException {
    FutureTask<Boolean> watching = new FutureTask<>(() -> watch(operation, revision, complete));
    Thread reader = new Thread(watching, "events");
    reader.setDaemon(true);
    reader.start();
    try {
      if (!watching.get(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS)) {
        throw new IOException("The events of " + operation + " ended before revision " + revision);
      }
    } catch (ExecutionException failure) {
      throw new IOException("The events of " + operation + " cannot be read", failure.getCause());
    } catch (TimeoutException late) {
      throw new IOException(
          "The front of revision %d of %s did not come within %d s"
              .formatted(revision, operation, LONGEST_WAIT.toSeconds()),
          late);
    }
  }

  /**
   * Reads the operation's events, which begin with its newest front. False if they end too soon.
   */
  private boolean watch(String operation, long revision, boolean complete)
      throws IOException, InterruptedException {
    try (Stream<String> lines =
        http.send(request(operation + "/events").build(), HttpResponse.BodyHandlers.ofLines())
            .body()) {
      for (Iterator<String> each = lines.iterator(); each.hasNext(); ) {
        String line = each.next();
        JsonNode event =
            json.readTree(line.startsWith("data:") ? line.substring("data:".length()) : "{}");
        if (event.path("revision").asLong() >= revision
            && (!complete || event.path("complete").asBoolean())) {
          return true;
        }
      }
    }
    return false;
  }

  private HttpRequest.Builder request(String path) throws IOException {
    String address = Files.readString(data.resolve("address")).strip();
    HttpRequest.Builder request =
        HttpRequest.newBuilder(
                URI.create((address.contains("://") ? "" : "http://") + address + path))
            .timeout(LONGEST_WAIT);
    Path token = data.resolve("admin.token");
    return Files.exists(token)
        ? request.header("Authorization", "Bearer " + Files.readString(token).strip())
        : request;
  }

  private static double secondsSince(long start) {
    return (System.nanoTime() - start) / NANOS;
  }
}
