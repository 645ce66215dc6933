package org.fairlift.cli.client;

import static java.util.concurrent.TimeUnit.MINUTES;
import static java.util.concurrent.TimeUnit.SECONDS;

import io.grpc.ManagedChannel;
import io.grpc.Metadata;
import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import io.grpc.netty.NettyChannelBuilder;
import io.grpc.stub.MetadataUtils;
import io.netty.handler.ssl.SslContext;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Collectors;
import javax.net.ssl.SSLException;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;
import org.fairlift.v1.AccessServiceGrpc;
import org.fairlift.v1.AdviceServiceGrpc;
import org.fairlift.v1.DeadLetterServiceGrpc;
import org.fairlift.v1.Departure;
import org.fairlift.v1.IngestionServiceGrpc;
import org.fairlift.v1.ListDispatchesRequest;
import org.fairlift.v1.ListDispatchesResponse;
import org.fairlift.v1.OperationServiceGrpc;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.RetentionServiceGrpc;
import org.fairlift.v1.TimetableServiceGrpc;
import org.fairlift.v1.WatchFrontRequest;
import org.fairlift.v1.WatchFrontResponse;
import org.fairlift.v1.WatchTimetableRequest;
import org.fairlift.v1.WatchTimetableResponse;
import org.jspecify.annotations.Nullable;

/** A gRPC channel to a running Fairlift, with no limit on the size of an answer. */
public final class Connection implements AutoCloseable {
  private static final int PAGE_SIZE = 1000;

  /** Enough for a large situation over a slow link. */
  private static final long CALL_MINUTES = 10;

  /** A refusal lists its errors in the trailers. */
  private static final int TRAILER_BYTES = 1 << 20;

  /** A link that drops without a word is noticed by a ping. */
  private static final long PING_SECONDS = 30;

  private final String address;
  private final ManagedChannel channel;

  /** Plain text without TLS, and no token for an empty one. */
  Connection(String host, int port, @Nullable SslContext tls, String token) {
    address = host + ":" + port;
    Metadata headers = new Metadata();
    if (!token.isEmpty()) {
      headers.put(
          Metadata.Key.of("authorization", Metadata.ASCII_STRING_MARSHALLER), "Bearer " + token);
    }
    NettyChannelBuilder builder = NettyChannelBuilder.forAddress(host, port);
    channel =
        (tls == null ? builder.usePlaintext() : builder.sslContext(tls))
            .intercept(MetadataUtils.newAttachHeadersInterceptor(headers))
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

  /** Every page of an operation's dispatches. */
  public List<Departure> allDispatches(String operation) {
    var request = ListDispatchesRequest.newBuilder().setOperation(operation).setPageSize(PAGE_SIZE);
    List<Departure> all = new ArrayList<>();
    do {
      ListDispatchesResponse page = operations().listDispatches(request.build());
      all.addAll(page.getDispatchesList());
      request.setPageToken(page.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
    return all;
  }

  public PlanServiceGrpc.PlanServiceBlockingStub plans() {
    return PlanServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  public AccessServiceGrpc.AccessServiceBlockingStub access() {
    return AccessServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  AdviceServiceGrpc.AdviceServiceBlockingStub advice() {
    return AdviceServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  public RetentionServiceGrpc.RetentionServiceBlockingStub retention() {
    return RetentionServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  public DeadLetterServiceGrpc.DeadLetterServiceBlockingStub deadLetters() {
    return DeadLetterServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  TimetableServiceGrpc.TimetableServiceBlockingStub timetables() {
    return TimetableServiceGrpc.newBlockingStub(channel).withDeadlineAfter(CALL_MINUTES, MINUTES);
  }

  Iterator<WatchTimetableResponse> watch(WatchTimetableRequest request) {
    return TimetableServiceGrpc.newBlockingStub(channel).watchTimetable(request);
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
    if (status.getCode() == Status.Code.UNAUTHENTICATED) {
      return new CommandFailure(
          ExitCode.BAD_INPUT,
          "Refused. " + said + "\nSet FAIRLIFT_TOKEN, or give --token-file FILE or --data DIR.",
          failure);
    }
    for (Throwable cause = status.getCause(); cause != null; cause = cause.getCause()) {
      if (cause instanceof SSLException) {
        return new CommandFailure(
            ExitCode.BAD_INPUT,
            "TLS to "
                + address
                + " failed: "
                + PlainText.line(String.valueOf(cause.getMessage()))
                + "\nUse a name in the server's certificate, and give its authority with --ca-file.",
            failure);
      }
    }
    if (status.getCode() == Status.Code.UNIMPLEMENTED) {
      return new CommandFailure(
          ExitCode.OUR_FAULT,
          "The server at "
              + address
              + " does not know this call. It may be of an older release: "
              + said,
          failure);
    }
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
