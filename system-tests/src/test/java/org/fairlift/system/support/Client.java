package org.fairlift.system.support;

import static org.assertj.core.api.Assertions.assertThat;

import io.grpc.Context;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.fairlift.exchange.messages.FrontMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.GetSituationRequest;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.PutSituationRequest;
import org.fairlift.v1.Report;
import org.fairlift.v1.Situation;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.WatchFrontRequest;

/** Calls one address, over gRPC and HTTP, as a field app would. */
public final class Client implements AutoCloseable {
  public final ManagedChannel channel;
  public final HttpClient http =
      HttpClient.newBuilder().version(HttpClient.Version.HTTP_1_1).build();
  private final String address;
  private final String token;

  /** With the admin token of the {@code up} on this folder. */
  public static Client of(Path data) throws IOException {
    return new Client(
        Files.readString(data.resolve("address")).strip(),
        Files.readString(data.resolve("admin.token")).strip());
  }

  /** An empty token is none. */
  public Client(String address, String token) {
    this.address = address;
    this.token = token;
    Metadata headers = new Metadata();
    if (!token.isEmpty()) {
      headers.put(
          Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
    }
    channel =
        NettyChannelBuilder.forTarget(address)
            .usePlaintext()
            .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
            .maxInboundMessageSize(Integer.MAX_VALUE)
            .build();
  }

  public long put(String operation, Situation situation) {
    var request = PutSituationRequest.newBuilder().setOperation(operation).setSituation(situation);
    return ingestion().putSituation(request.build()).getRevision();
  }

  public long submit(String operation, Report report) {
    var request = SubmitReportRequest.newBuilder().setOperation(operation).setReport(report);
    return ingestion().submitReport(request.build()).getRevision();
  }

  public Situation situation(String operation, long revision) {
    var request = GetSituationRequest.newBuilder().setOperation(operation).setRevision(revision);
    return plans().getSituation(request.build()).getSituation();
  }

  /** Every summary from the first, up to the one that is waited for. */
  public List<FrontSummary> watchUntil(String operation, Predicate<FrontSummary> last) {
    Context.CancellableContext call = Context.current().withCancellation();
    Context before = call.attach();
    try {
      var request = WatchFrontRequest.newBuilder().setOperation(operation).setAfterSequence(0);
      var responses = plans().watchFront(request.build());
      List<FrontSummary> seen = new ArrayList<>();
      do {
        seen.add(responses.next().getSummary());
      } while (!last.test(seen.get(seen.size() - 1)));
      return seen;
    } finally {
      call.detachAndCancel(before, null);
    }
  }

  /** Waits for the complete front of a revision, which must pass the check. */
  public Front checkedFront(String operation, long revision) {
    watchUntil(operation, summary -> summary.getComplete() && summary.getRevision() == revision);
    Front front =
        plans().getFront(GetFrontRequest.newBuilder().setOperation(operation).build()).getFront();
    assertThat(front.getRevision()).isEqualTo(revision);
    assertThat(front.getNoticesList())
        .noneMatch(notice -> notice.getCode().equals("planner-fault"));
    var situation = SituationMessages.fromMessage(situation(operation, revision)).toSituation();
    assertThat(PlanChecker.faultsOf(situation, FrontMessages.fromMessage(front))).isEmpty();
    return front;
  }

  public HttpRequest.Builder request(String path) {
    var request =
        HttpRequest.newBuilder(URI.create("http://" + address + path)).timeout(Program.PATIENCE);
    return token.isEmpty() ? request : request.header("Authorization", "Bearer " + token);
  }

  public HttpResponse<String> get(String path) throws IOException, InterruptedException {
    return http.send(request(path).build(), HttpResponse.BodyHandlers.ofString());
  }

  /** With the content type that curl sends unless told. */
  public HttpResponse<String> send(String method, String path, String json)
      throws IOException, InterruptedException {
    return http.send(
        request(path)
            .header("Content-Type", "application/x-www-form-urlencoded")
            .method(method, HttpRequest.BodyPublishers.ofString(json))
            .build(),
        HttpResponse.BodyHandlers.ofString());
  }

  @Override
  public void close() {
    channel.shutdownNow();
  }

  private IngestionServiceGrpc.IngestionServiceBlockingStub ingestion() {
    return IngestionServiceGrpc.newBlockingStub(channel)
        .withDeadlineAfter(Program.PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }

  private PlanServiceGrpc.PlanServiceBlockingStub plans() {
    return PlanServiceGrpc.newBlockingStub(channel)
        .withDeadlineAfter(Program.PATIENCE.toSeconds(), TimeUnit.SECONDS);
  }
}
