package org.fairlift.services.api;

import io.grpc.ForwardingServerCall.SimpleForwardingServerCall;
import io.grpc.ForwardingServerCallListener.SimpleForwardingServerCallListener;
import io.grpc.Metadata;
import io.grpc.ServerCall;
import io.grpc.ServerCallHandler;
import io.grpc.ServerInterceptor;
import io.grpc.Status;
import io.quarkus.grpc.GlobalInterceptor;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.ext.web.RoutingContext;
import jakarta.enterprise.inject.spi.Prioritized;
import jakarta.inject.Singleton;
import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Cancels a call whose caller has hung up, and drops its late answer.
 *
 * <p>Vert.x 4 tells gRPC of a hang-up only while the request is still arriving. A watch would go on
 * for no one, and an answer written to the closed stream would end the whole connection, with every
 * other call on it. See https://github.com/eclipse-vertx/vert.x/issues/5562.
 */
@Singleton
@GlobalInterceptor
public class GrpcHangUps implements ServerInterceptor, Prioritized {
  /** Next to the transport, so that it sees what the other interceptors write. */
  @Override
  public int getPriority() {
    return Integer.MAX_VALUE;
  }

  @Override
  public <Q, A> ServerCall.Listener<Q> interceptCall(
      ServerCall<Q, A> call, Metadata headers, ServerCallHandler<Q, A> next) {
    Context context = Vertx.currentContext();
    RoutingContext route = context.getLocal(RoutingContext.class.getName());
    HttpServerResponse response = route.response();
    var guarded = new Guarded<>(call, context, response);
    var listener = new EndsOnce<>(next.startCall(guarded, headers));
    Runnable cancel =
        () -> {
          if (!response.ended()) {
            guarded.cancelled = true;
            listener.onCancel();
          }
        };
    route.addEndHandler(ending -> cancel.run());
    if (response.closed()) {
      context.runOnContext(now -> cancel.run());
    }
    return listener;
  }

  /** Writes on the event loop, since only there can a stream not close after it was looked at. */
  private static final class Guarded<Q, A> extends SimpleForwardingServerCall<Q, A> {
    private final Context context;
    private final HttpServerResponse response;
    volatile boolean cancelled;

    Guarded(ServerCall<Q, A> call, Context context, HttpServerResponse response) {
      super(call);
      this.context = context;
      this.response = response;
    }

    @Override
    public void sendHeaders(Metadata headers) {
      write(() -> super.sendHeaders(headers));
    }

    @Override
    public void sendMessage(A message) {
      write(() -> super.sendMessage(message));
    }

    @Override
    public void close(Status status, Metadata trailers) {
      write(() -> super.close(status, trailers));
    }

    @Override
    public boolean isCancelled() {
      return cancelled;
    }

    private void write(Runnable frame) {
      context.runOnContext(
          now -> {
            if (!response.closed() && !response.ended()) {
              frame.run();
            }
          });
    }
  }

  private static final class EndsOnce<Q> extends SimpleForwardingServerCallListener<Q> {
    private final AtomicBoolean ended = new AtomicBoolean();

    EndsOnce(ServerCall.Listener<Q> listener) {
      super(listener);
    }

    @Override
    public void onCancel() {
      if (!ended.getAndSet(true)) {
        super.onCancel();
      }
    }

    @Override
    public void onComplete() {
      if (!ended.getAndSet(true)) {
        super.onComplete();
      }
    }
  }
}
