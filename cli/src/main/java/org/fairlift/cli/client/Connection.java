package org.fairlift.cli.client;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.grpc.ManagedChannel;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.NettyChannelBuilder;
import java.util.Iterator;
import java.util.stream.Collectors;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;
import org.fairlift.v1.AdviceServiceGrpc;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.OperationServiceGrpc;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.WatchFrontRequest;
import org.fairlift.v1.WatchFrontResponse;

/** A gRPC channel to a running Fairlift, with no limit on the size of an answer. */
public final class Connection implements AutoCloseable {
  /** Enough for a large situation over a slow link. */
  private static final long CALL_MINUTES = 10;

  /** A refusal lists its errors in the trailers. */
  private static final int TRAILER_BYTES = 1 << 20;

  /** A link that drops without a word is noticed by a ping. */
  private static final long PING_SECONDS = 30;

  private final String address;
  private final ManagedChannel channel;

  Connection(String host, int port) {
    address = host + ":" + port;
    channel =
        NettyChannelBuilder.forAddress(host, port)
            .usePlaintext()
            .maxInboundMessageSize(Integer.MAX_VALUE)
            .maxInboundMetadataSize(TRAILER_BYTES)
            .keepAliveTime(PING_SECONDS, SECONDS)
            .build();
  }

  public IngestionServiceGrpc.IngestionServiceBlockingStub ingestion() {
    return IngestionServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  public OperationServiceGrpc.OperationServiceBlockingStub operations() {
    return OperationServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  public PlanServiceGrpc.PlanServiceBlockingStub plans() {
    return PlanServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  AdviceServiceGrpc.AdviceServiceBlockingStub advice() {
    return AdviceServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  Iterator<WatchFrontResponse> watch(WatchFrontRequest request) {
    return PlanServiceGrpc.newBlockingStub(channel).watchFront(request);
  }

  /** Whether the server said no to the request itself, so that asking again is of no use. */
  static boolean isRefusal(Status status) {
    return switch (status.getCode()) {
      case INVALID_ARGUMENT,
          NOT_FOUND,
          ALREADY_EXISTS,
          FAILED_PRECONDITION,
          ABORTED,
          OUT_OF_RANGE,
          RESOURCE_EXHAUSTED,
          UNAUTHENTICATED,
          PERMISSION_DENIED ->
          true;
      default -> false;
    };
  }

  /** A failed call as its user should hear of it. */
  public CommandFailure explain(StatusRuntimeException failure) {
    Status status = failure.getStatus();
    String description = status.getDescription();
    String said =
        description == null
            ? status.getCode().name()
            : description.lines().map(PlainText::line).collect(Collectors.joining("\n"));
    if (isRefusal(status)) {
      return new CommandFailure(ExitCode.BAD_INPUT, "Refused. " + said, failure);
    }
    String message =
        status.getCode() == Status.Code.UNAVAILABLE && status.getCause() != null
            ? "Cannot reach Fairlift at " + address + ". Is `fairlift up` running?"
            : "The call to " + address + " failed: " + said;
    return new CommandFailure(ExitCode.OUR_FAULT, message, failure);
  }

  @Override
  public void close() {
    channel.shutdownNow();
  }
}
