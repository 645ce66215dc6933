package org.fairlift.system.deploy;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnknownFieldSet;
import io.grpc.StatusRuntimeException;
import java.io.ByteArrayInputStream;
import java.net.http.HttpRequest.BodyPublisher;
import java.net.http.HttpRequest.BodyPublishers;
import java.net.http.HttpResponse;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.fairlift.cli.up.Servers;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Valley;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.PutSituationRequest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Sends ingestion three times its heap at once, in each way that a body can come. It is too slow
 * for every build: deploy/try runs it.
 */
@Timeout(180)
class UploadsTrial {
  private static final int SENDERS = 60;
  private static final int SIZE = 20 << 20;
  private static final String STORED = "stored";
  private static final String REFUSED = "refused";

  private final byte[] json = (Valley.JSON + " ".repeat(SIZE)).getBytes(UTF_8);
  private final ByteString padding = ByteString.copyFrom(new byte[SIZE]);

  @TempDir Path folder;

  private interface Upload {
    String to(String operation) throws Exception;
  }

  @Test
  void eachIsStoredOrToldToComeAgain() throws Exception {
    ExecutorService senders = Executors.newFixedThreadPool(SENDERS);
    try (Servers.Postgres postgres = Servers.postgres(folder);
        Servers.Kafka kafka = Servers.kafka(folder.resolve("kafka"), 0);
        var ingestion =
            LoneIngestion.start(
                folder, kafka, postgres, "-Xmx400m", "-XX:+ExitOnOutOfMemoryError")) {
      Client client = ingestion.client();
      Map<String, Upload> ways =
          Map.of(
              "sized",
              operation ->
                  overHttp(client, operation, BodyPublishers.fromPublisher(stream(), json.length)),
              "chunked",
              operation -> overHttp(client, operation, stream()),
              "grpc",
              operation -> overGrpc(client, operation));
      for (var way : ways.entrySet()) {
        List<Callable<String>> uploads = new ArrayList<>();
        for (int i = 0; i < SENDERS; i++) {
          String operation = way.getKey() + i;
          uploads.add(() -> way.getValue().to(operation));
        }
        List<String> answers = new ArrayList<>();
        for (Future<String> answer : senders.invokeAll(uploads)) {
          answers.add(answer.get());
        }
        assertThat(answers).as(way.getKey()).containsOnly(STORED, REFUSED);
        assertThat(way.getValue().to(way.getKey())).as("alone, afterwards").isEqualTo(STORED);
      }
      assertThat(ingestion.program().output()).doesNotContain("OutOfMemory", "ERROR");
    } finally {
      senders.shutdownNow();
    }
  }

  private BodyPublisher stream() {
    return BodyPublishers.ofInputStream(() -> new ByteArrayInputStream(json));
  }

  private static String overHttp(Client client, String operation, BodyPublisher body)
      throws Exception {
    HttpResponse<String> answer =
        client.http.send(
            client.request("/v1/operations/" + operation).PUT(body).build(),
            HttpResponse.BodyHandlers.ofString());
    return answer.statusCode() == 200 ? STORED : refusedOr(answer.body());
  }

  /** A field that the server does not know makes the request large. */
  private String overGrpc(Client client, String operation) {
    var filler = UnknownFieldSet.Field.newBuilder().addLengthDelimited(padding).build();
    try {
      var unused =
          IngestionServiceGrpc.newBlockingStub(client.channel)
              .putSituation(
                  PutSituationRequest.newBuilder()
                      .setOperation(operation)
                      .setSituation(Valley.situation())
                      .setUnknownFields(UnknownFieldSet.newBuilder().addField(999, filler).build())
                      .build());
      return STORED;
    } catch (StatusRuntimeException failure) {
      return refusedOr(failure.toString());
    }
  }

  private static String refusedOr(String answer) {
    return answer.contains("RESOURCE_EXHAUSTED") && answer.contains("Too many large requests")
        ? REFUSED
        : answer;
  }
}
