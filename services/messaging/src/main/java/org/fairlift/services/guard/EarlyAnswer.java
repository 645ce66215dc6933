package org.fairlift.services.guard;

import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;

/** Answers a request without waiting for its body, and keeps none of what still comes. */
public final class EarlyAnswer {
  /** To hang up on a caller that is still sending could lose it the answer. */
  private static final long LINGER_MILLIS = 3000;

  private EarlyAnswer() {}

  public static void send(RoutingContext call, String body) {
    HttpServerRequest request = call.request();
    if (call.response().closed()) {
      return;
    }
    boolean shared = request.version() == HttpVersion.HTTP_2;
    boolean hasBody =
        request.headers().contains(HttpHeaders.CONTENT_LENGTH)
            || request.headers().contains(HttpHeaders.TRANSFER_ENCODING);
    if (!shared && hasBody) {
      call.response().putHeader(HttpHeaders.CONNECTION, HttpHeaders.CLOSE);
    }
    // In gRPC, the headers that hold a refusal must end the stream themselves.
    var unused = body.isEmpty() ? call.response().end() : call.response().end(body);
    request.resume();
    if (shared || hasBody) {
      call.vertx().setTimer(LINGER_MILLIS, timer -> hangUp(request, shared));
    }
  }

  private static void hangUp(HttpServerRequest request, boolean sharedConnection) {
    if (!sharedConnection) {
      var unused = request.connection().close();
    } else if (!request.isEnded() && !request.response().closed()) {
      request.response().reset();
    }
  }
}
