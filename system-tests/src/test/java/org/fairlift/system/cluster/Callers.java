package org.fairlift.system.cluster;

import io.grpc.Channel;
import io.grpc.ClientInterceptors;
import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairlift.v1.DeadLetter;
import org.fairlift.v1.DeadLetterServiceGrpc;
import org.fairlift.v1.Front;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.GetFrontRequest;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.IngestionServiceGrpc.IngestionServiceBlockingStub;
import org.fairlift.v1.ListDeadLettersRequest;
import org.fairlift.v1.ListFrontsRequest;
import org.fairlift.v1.OperationServiceGrpc;
import org.fairlift.v1.OperationServiceGrpc.OperationServiceBlockingStub;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.PlanServiceGrpc.PlanServiceBlockingStub;
import org.fairlift.v1.PutSituationRequest;
import org.fairlift.v1.Situation;

/** Calls the cluster as a client behind a load balancer would: any replica, until one answers. */
final class Callers implements AutoCloseable {
  /** Shorter than many a pause, so that calls are sent again while the first may yet succeed. */
  private static final long CALL_SECONDS = 4;

  private static final Set<Status.Code> PASSING =
      Set.of(
          Status.Code.UNAVAILABLE, Status.Code.DEADLINE_EXCEEDED, Status.Code.RESOURCE_EXHAUSTED);

  private final List<ManagedChannel> ingestion;
  private final List<ManagedChannel> plan;
  private final Metadata token = new Metadata();
  private final AtomicInteger retries = new AtomicInteger();

  Callers(Cluster cluster) {
    ingestion = cluster.replicasOf("ingestion").stream().map(Callers::open).toList();
    plan = cluster.replicasOf("plan").stream().map(Callers::open).toList();
    token.put(
        Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER),
        "Bearer " + cluster.token);
  }

  <T> T ingestion(Function<IngestionServiceBlockingStub, T> call) {
    return untilAnswered(
        () ->
            call.apply(
                IngestionServiceGrpc.newBlockingStub(anyOf(ingestion))
                    .withDeadlineAfter(CALL_SECONDS, TimeUnit.SECONDS)));
  }

  <T> T plans(Function<PlanServiceBlockingStub, T> call) {
    return untilAnswered(
        () ->
            call.apply(
                PlanServiceGrpc.newBlockingStub(anyOf(plan))
                    .withDeadlineAfter(CALL_SECONDS, TimeUnit.SECONDS)));
  }

  <T> T operations(Function<OperationServiceBlockingStub, T> call) {
    return untilAnswered(
        () ->
            call.apply(
                OperationServiceGrpc.newBlockingStub(anyOf(plan))
                    .withDeadlineAfter(CALL_SECONDS, TimeUnit.SECONDS)));
  }

  /** Unlike a report, a situation that is sent twice makes two revisions. So it gets time. */
  void put(String operation, Situation situation) {
    var request = PutSituationRequest.newBuilder().setOperation(operation).setSituation(situation);
    ingestion(
        stub ->
            stub.withDeadlineAfter(Waiting.LONGEST.toSeconds(), TimeUnit.SECONDS)
                .putSituation(request.build()));
  }

  Front front(String operation, long revision) {
    var request = GetFrontRequest.newBuilder().setOperation(operation).setRevision(revision);
    return plans(stub -> stub.getFront(request.build())).getFront();
  }

  /** All zeros before the first. */
  FrontSummary lastFront(String operation) {
    var request = ListFrontsRequest.newBuilder().setOperation(operation).setPageSize(1).build();
    return ifFound(() -> operations(stub -> stub.listFronts(request)))
        .flatMap(page -> page.getFrontsList().stream().findFirst())
        .orElse(FrontSummary.getDefaultInstance());
  }

  /** Waits for it. */
  Front completeFront(String operation, long revision) {
    Waiting.until(
        operation + " has its front of revision " + revision,
        () -> {
          FrontSummary last = lastFront(operation);
          return last.getRevision() == revision && last.getComplete();
        });
    return front(operation, revision);
  }

  /** Those that have not been sent again, in pages so small that there are several. */
  List<DeadLetter> deadLetters() {
    List<DeadLetter> letters = new ArrayList<>();
    var request = ListDeadLettersRequest.newBuilder().setPageSize(2);
    do {
      var page =
          untilAnswered(
              () ->
                  DeadLetterServiceGrpc.newBlockingStub(anyOf(plan))
                      .listDeadLetters(request.build()));
      letters.addAll(page.getLettersList());
      request.setPageToken(page.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    return letters;
  }

  /** Empty where the answer is {@code NOT_FOUND}. */
  static <T> Optional<T> ifFound(Supplier<T> call) {
    try {
      return Optional.of(call.get());
    } catch (StatusRuntimeException refusal) {
      if (refusal.getStatus().getCode() != Status.Code.NOT_FOUND) {
        throw refusal;
      }
      return Optional.empty();
    }
  }

  /** How many calls have been sent again. */
  int retries() {
    return retries.get();
  }

  @Override
  public void close() {
    Stream.concat(ingestion.stream(), plan.stream()).forEach(ManagedChannel::shutdownNow);
  }

  private <T> T untilAnswered(Supplier<T> call) {
    long start = System.nanoTime();
    while (true) {
      long attempt = System.nanoTime();
      try {
        return call.get();
      } catch (StatusRuntimeException failure) {
        if (Thread.currentThread().isInterrupted()) {
          throw new CancellationException();
        }
        if (failure.getStatus().getCode() != Status.Code.DEADLINE_EXCEEDED
            && System.nanoTime() - attempt > TimeUnit.SECONDS.toNanos(CALL_SECONDS)) {
          // A stream that ran for a while. The wait for an answer begins only now.
          start = System.nanoTime();
        }
        // A connection that breaks may give any status, but has a cause on this side.
        boolean passing =
            PASSING.contains(failure.getStatus().getCode()) || failure.getCause() != null;
        if (!passing || System.nanoTime() - start > Waiting.LONGEST.toNanos()) {
          throw failure;
        }
        retries.incrementAndGet();
        Waiting.sleep(300);
      }
    }
  }

  private Channel anyOf(List<ManagedChannel> replicas) {
    ManagedChannel channel = replicas.get(ThreadLocalRandom.current().nextInt(replicas.size()));
    channel.resetConnectBackoff();
    return ClientInterceptors.intercept(channel, MetadataUtils.newAttachHeadersInterceptor(token));
  }

  private static ManagedChannel open(Node node) {
    return NettyChannelBuilder.forAddress("127.0.0.1", node.port)
        .usePlaintext()
        .maxInboundMessageSize(Integer.MAX_VALUE)
        .build();
  }
}
