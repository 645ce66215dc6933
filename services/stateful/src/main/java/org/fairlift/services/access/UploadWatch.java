package org.fairlift.services.access;

import io.grpc.Status;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpMethod;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;
import java.time.Duration;
import java.util.List;
import java.util.function.Consumer;
import org.fairlift.services.api.Refusal;

/**
 * Holds one request's share of the {@link UploadBudget} until it is answered. A request that states
 * its length takes its share before its body is read. One that does not, as in gRPC, is measured
 * while it arrives, by polling, since the route that reads the body takes the only handler for it.
 * It runs on the request's event loop.
 */
final class UploadWatch {
  private static final Duration TICK = Duration.ofMillis(10);
  private static final Duration LONGEST_STALL = Duration.ofMinutes(2);

  private final RoutingContext call;
  private final UploadBudget.Share share;
  private final Consumer<Refusal> refuse;
  private long seen;
  private long ticksStalled;

  private UploadWatch(RoutingContext call, UploadBudget.Share share, Consumer<Refusal> refuse) {
    this.call = call;
    this.share = share;
    this.refuse = refuse;
  }

  /**
   * @param largest the size of body beyond which Quarkus itself refuses a request
   * @param refuse answers a request that turns out not to fit
   * @throws Refusal where its stated length does not fit
   */
  static void start(
      RoutingContext call, UploadBudget.Share share, long largest, Consumer<Refusal> refuse) {
    boolean hasBody = List.of(HttpMethod.POST, HttpMethod.PUT).contains(call.request().method());
    long stated = statedLength(call.request());
    if (!hasBody || stated > largest || (stated >= 0 && stated <= UploadBudget.SMALL)) {
      return;
    }
    if (!share.growTo(stated)) {
      throw noRoom();
    }
    call.addEndHandler(ended -> share.release());
    new UploadWatch(call, share, refuse).lookLater();
  }

  /** Negative where it is not stated. */
  private static long statedLength(HttpServerRequest request) {
    String length = request.getHeader(HttpHeaders.CONTENT_LENGTH);
    return length != null && length.matches("\\d{1,18}") ? Long.parseLong(length) : -1;
  }

  private void lookLater() {
    call.vertx().setTimer(TICK.toMillis(), timer -> look());
  }

  private void look() {
    HttpServerRequest request = call.request();
    if (call.response().ended() || call.response().closed()) {
      share.release();
      return;
    }
    ticksStalled = request.bytesRead() == seen ? ticksStalled + 1 : 0;
    seen = request.bytesRead();
    boolean fits = share.growTo(seen);
    if (request.isEnded()) {
      // Its work has begun, so it is too late to refuse it.
      return;
    }
    if (!fits) {
      drop(noRoom());
    } else if (ticksStalled > LONGEST_STALL.dividedBy(TICK) && !call.response().headWritten()) {
      drop(
          new Refusal(
              Status.Code.DEADLINE_EXCEEDED,
              "The request stopped arriving before its end. It is safe to try again."));
    } else {
      lookLater();
    }
  }

  private void drop(Refusal refusal) {
    call.request().handler(rest -> {}).endHandler(end -> {});
    share.release();
    if (call.response().headWritten()) {
      call.response().reset();
    } else {
      refuse.accept(refusal);
    }
  }

  private static Refusal noRoom() {
    return new Refusal(
        Status.Code.RESOURCE_EXHAUSTED,
        "Too many large requests are under way for the server's memory. Nothing of this one was kept. Send it again shortly.");
  }
}
