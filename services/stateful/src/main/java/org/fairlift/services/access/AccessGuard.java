package org.fairlift.services.access;

import io.grpc.Status;
import io.quarkus.runtime.configuration.MemorySize;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.core.http.HttpServerResponse;
import io.vertx.core.http.HttpVersion;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fairlift.services.api.GrpcAnswers;
import org.fairlift.services.api.HttpErrors;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.guard.EarlyAnswer;
import org.fairlift.services.guard.Guard;

/**
 * Admits or refuses each call by its headers alone. The operation of a gRPC call is in its message,
 * so {@link GrpcGate} checks that.
 */
@Singleton
class AccessGuard implements Guard {
  private static final String GRPC = "application/grpc";

  private final Authenticator authenticator;
  private final RateLimit rate;
  private final OpenStreams streams;
  private final UploadBudget uploads;
  private final long largestBody;
  private final Optional<String> metricsHash;
  private final AllowedOrigins origins;

  AccessGuard(
      Authenticator authenticator,
      RateLimit rate,
      OpenStreams streams,
      UploadBudget uploads,
      @ConfigProperty(name = "quarkus.http.limits.max-body-size") MemorySize largestBody,
      @ConfigProperty(name = METRICS_TOKEN) Optional<String> metricsToken,
      @ConfigProperty(name = AllowedOrigins.SETTING) Optional<List<String>> origins) {
    this.origins = new AllowedOrigins(origins.orElse(List.of()));
    this.authenticator = authenticator;
    this.rate = rate;
    this.streams = streams;
    this.uploads = uploads;
    this.largestBody = largestBody.asLongValue();
    metricsHash =
        metricsToken.map(String::strip).filter(token -> !token.isEmpty()).map(Secrets::hash);
  }

  @Override
  public void handle(RoutingContext call) {
    HttpServerRequest request = call.request();
    if (origins.addHeaders(request, call.response())) {
      call.response().setStatusCode(204);
      EarlyAnswer.send(call, "");
      return;
    }
    String path = String.valueOf(request.path());
    String token = Guard.tokenOf(request);
    if (Rules.isOpen(request.method().name(), path)
        || (path.equals(METRICS) && metricsHash.equals(Optional.of(Secrets.hash(token))))) {
      admitWithoutCaller(call);
      return;
    }
    Context context = Vertx.currentContext();
    CompletableFuture<Caller> caller = authenticator.identify(token);
    if (caller.isDone()) {
      decide(call, context, caller);
    } else {
      // Quarkus holds the body back until a route asks for it.
      var unused =
          caller.whenComplete(
              (found, failure) -> context.runOnContext(now -> decide(call, context, caller)));
    }
  }

  private void admitWithoutCaller(RoutingContext call) {
    try {
      watchUpload(call, uploads.newSmallShare());
    } catch (Refusal refusal) {
      refuse(call, refusal);
      return;
    }
    call.next();
  }

  private void watchUpload(RoutingContext call, UploadBudget.Share share) {
    UploadWatch.start(call, share, largestBody, refusal -> refuse(call, refusal));
  }

  /** Called once the caller is identified or refused, so it never waits. */
  private void decide(RoutingContext call, Context context, CompletableFuture<Caller> identified) {
    try {
      admit(call, context, Objects.requireNonNull(identified.getNow(null)));
    } catch (CompletionException failure) {
      refuse(call, Refusal.of(Objects.requireNonNullElse(failure.getCause(), failure)));
      return;
    } catch (Refusal refusal) {
      refuse(call, refusal);
      return;
    } catch (IllegalArgumentException badEscape) {
      refuse(call, Refusal.badInput("The path has a wrong percent-escape."));
      return;
    }
    call.next();
  }

  private void admit(RoutingContext call, Context context, Caller caller) {
    rate.count(caller);
    HttpServerRequest request = call.request();
    Rule rule = Rules.ofHttp(request.method().name(), call.normalizedPath());
    if (rule.scope() == Rule.Scope.OPERATION) {
      caller.requireOperation(Rules.operationOf(call.normalizedPath()));
    } else if (isGrpc(request) && request.path().equals(call.normalizedPath())) {
      // No route has a gRPC method's path, so a false content type reaches nothing.
      rule = Rules.ofGrpc(request.path().substring(1));
    }
    rule.check(caller);
    watchUpload(call, uploads.newShare());
    context.putLocal(Caller.class, caller);
    FieldLinks.noteAddress(context, request);
    if (rule.stream()) {
      HttpServerResponse response = call.response();
      context.putLocal(
          OpenStreams.OpenStream.class,
          streams.open(
              caller,
              isOver(response, context),
              () -> context.runOnContext(now -> response.reset())));
    }
  }

  /**
   * For any thread, and so one answer behind. Only the event loop may ask whether a response is
   * closed: Vert.x takes two locks for that, and its event loop takes them in the other order.
   */
  private static BooleanSupplier isOver(HttpServerResponse response, Context context) {
    AtomicBoolean over = new AtomicBoolean();
    return () -> {
      context.runOnContext(now -> over.set(response.closed() || response.ended()));
      return over.get();
    };
  }

  private static boolean isGrpc(HttpServerRequest request) {
    String type = request.getHeader(HttpHeaders.CONTENT_TYPE);
    return request.version() == HttpVersion.HTTP_2
        && type != null
        && type.toLowerCase(Locale.ROOT).startsWith(GRPC);
  }

  /** Its reason is our own plain text, and so is fit for a header. */
  private static void refuse(RoutingContext call, Refusal refusal) {
    HttpServerResponse response = call.response();
    if (refusal.code() == Status.Code.RESOURCE_EXHAUSTED) {
      response.putHeader("retry-after", "1");
    }
    if (isGrpc(call.request())) {
      byte[] details =
          Objects.requireNonNull(GrpcAnswers.status(refusal).getTrailers())
              .get(GrpcAnswers.DETAILS);
      response
          .putHeader(
              GrpcAnswers.DETAILS.name(),
              Base64.getEncoder().withoutPadding().encodeToString(details))
          .putHeader(HttpHeaders.CONTENT_TYPE, GRPC)
          .putHeader("grpc-status", Integer.toString(refusal.code().value()))
          .putHeader("grpc-message", refusal.reason());
      EarlyAnswer.send(call, "");
      return;
    }
    if (refusal.code() == Status.Code.UNAUTHENTICATED) {
      response.putHeader("www-authenticate", "Bearer");
    }
    response
        .setStatusCode(HttpErrors.twinOf(refusal.code()))
        .putHeader(HttpHeaders.CONTENT_TYPE, "application/json");
    EarlyAnswer.send(call, HttpErrors.bodyOf(refusal));
  }
}
