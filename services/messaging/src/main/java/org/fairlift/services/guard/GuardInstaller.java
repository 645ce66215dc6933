package org.fairlift.services.guard;

import io.quarkus.vertx.http.runtime.filters.Filters;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;

/** Puts the service's guard ahead of its routes. */
@Singleton
class GuardInstaller {
  /** Above every filter and handler that Quarkus adds, the one for gRPC included. */
  private static final int PRIORITY = 10_000;

  void install(@Observes Filters filters, Guard guard) {
    filters.register(guard, PRIORITY);
  }
}
