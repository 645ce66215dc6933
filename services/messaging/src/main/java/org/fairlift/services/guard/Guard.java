package org.fairlift.services.guard;

import io.vertx.core.Handler;
import io.vertx.core.http.HttpHeaders;
import io.vertx.core.http.HttpServerRequest;
import io.vertx.ext.web.RoutingContext;

/** Sees every request to a service's port, gRPC too, before any route does. */
public interface Guard extends Handler<RoutingContext> {
  String METRICS = "/q/metrics";
  String ADMIN_TOKEN = "fairlift.access.admin-token";
  String METRICS_TOKEN = "fairlift.access.metrics-token";

  /** Takes the path as it was sent, so that no other spelling of another path passes. */
  static boolean isHealth(String path) {
    return switch (path) {
      case "/q/health", "/q/health/ready", "/q/health/live", "/q/health/started" -> true;
      default -> false;
    };
  }

  /** Empty where the request has none. */
  static String tokenOf(HttpServerRequest request) {
    String scheme = "Bearer ";
    String header = request.getHeader(HttpHeaders.AUTHORIZATION);
    return header != null && header.regionMatches(true, 0, scheme, 0, scheme.length())
        ? header.substring(scheme.length()).strip()
        : "";
  }
}
