package org.fairlift.services.guard;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.quarkus.arc.DefaultBean;
import io.vertx.ext.web.RoutingContext;
import jakarta.inject.Singleton;
import java.security.MessageDigest;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Guards a service with no database and no API, which knows only the tokens in its settings. */
@Singleton
@DefaultBean
class WorkerGuard implements Guard {
  private final Optional<String> adminToken;
  private final Optional<String> metricsToken;

  WorkerGuard(
      @ConfigProperty(name = ADMIN_TOKEN) Optional<String> adminToken,
      @ConfigProperty(name = METRICS_TOKEN) Optional<String> metricsToken) {
    this.adminToken = adminToken;
    this.metricsToken = metricsToken;
  }

  @Override
  public void handle(RoutingContext call) {
    String path = String.valueOf(call.request().path());
    String token = Guard.tokenOf(call.request());
    if (Guard.isHealth(path)
        || is(token, adminToken)
        || (path.equals(METRICS) && is(token, metricsToken))) {
      call.next();
      return;
    }
    call.response().setStatusCode(401).putHeader("WWW-Authenticate", "Bearer");
    EarlyAnswer.send(call, "This service takes only the tokens in its own settings.\n");
  }

  private static boolean is(String token, Optional<String> known) {
    return !token.isEmpty()
        && known.isPresent()
        && MessageDigest.isEqual(token.getBytes(UTF_8), known.get().strip().getBytes(UTF_8));
  }
}
