package org.fairlift.benchmarks.load;

import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import io.grpc.stub.StreamObserver;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.PutSituationRequest;
import org.fairlift.v1.Report;
import org.fairlift.v1.Situation;
import org.fairlift.v1.SubmitReportRequest;
import org.fairlift.v1.WatchFrontRequest;

/** Calls a running {@code up} over gRPC. */
final class ServerClient implements AutoCloseable {
  private final String address;
  private final Metadata credentials = new Metadata();
  private final List<ManagedChannel> channels = new ArrayList<>();
  private final ManagedChannel main;

  ServerClient(Path data) throws IOException {
    address = Files.readString(data.resolve("address")).strip();
    credentials.put(
        Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER),
        "Bearer " + Files.readString(data.resolve("admin.token")).strip());
    main = connect(1 << 20);
  }

  /** A connection of its own, which takes in so many bytes that its reader has not read. */
  ManagedChannel connect(int window) {
    ManagedChannel channel =
        NettyChannelBuilder.forTarget(address)
            .usePlaintext()
            .directExecutor()
            .flowControlWindow(window)
            .maxInboundMessageSize(Integer.MAX_VALUE)
            .intercept(MetadataUtils.newAttachHeadersInterceptor(credentials))
            .build();
    channels.add(channel);
    return channel;
  }

  /** Returns the name of a new operation. */
  String start(Situation situation) {
    String operation = "load-" + UUID.randomUUID();
    var unused =
        IngestionServiceGrpc.newBlockingStub(main)
            .withDeadlineAfter(TimeLimit.CALL.length().toSeconds(), TimeUnit.SECONDS)
            .putSituation(
                PutSituationRequest.newBuilder()
                    .setOperation(operation)
                    .setSituation(situation)
                    .build());
    return operation;
  }

  /** Completes with its revision. */
  CompletableFuture<Long> submit(String operation, Report report) {
    CompletableFuture<Long> revision = new CompletableFuture<>();
    IngestionServiceGrpc.newStub(main)
        .submitReport(
            SubmitReportRequest.newBuilder().setOperation(operation).setReport(report).build(),
            observer(answer -> revision.complete(answer.getRevision()), revision));
    return revision;
  }

  /** Completes at the first front that is enough. */
  static CompletableFuture<Void> watch(
      ManagedChannel channel, String operation, Predicate<FrontSummary> enough) {
    CompletableFuture<Void> done = new CompletableFuture<>();
    PlanServiceGrpc.newStub(channel)
        .watchFront(
            WatchFrontRequest.newBuilder().setOperation(operation).build(),
            observer(
                answer -> {
                  if (enough.test(answer.getSummary())) {
                    done.complete(null);
                  }
                },
                done));
    return done;
  }

  private static <T> StreamObserver<T> observer(Consumer<T> each, CompletableFuture<?> failing) {
    return new StreamObserver<>() {
      @Override
      public void onNext(T answer) {
        each.accept(answer);
      }

      @Override
      public void onError(Throwable failure) {
        failing.completeExceptionally(failure);
      }

      @Override
      public void onCompleted() {}
    };
  }

  @Override
  public void close() {
    channels.forEach(ManagedChannel::shutdownNow);
  }
}
