package org.fairlift.services.access;

import io.grpc.Status;
import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Iterator;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BooleanSupplier;
import java.util.function.Predicate;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Background;

/** Caps the streams of each caller, and ends those of a caller that loses its rights. */
@Singleton
class OpenStreams {
  private static final Duration PAUSE = Duration.ofMillis(500);

  private final int most;
  private final Map<String, Set<OpenStream>> byCaller = new ConcurrentHashMap<>();

  /** One open stream. */
  static final class OpenStream {
    private final Caller caller;
    private final BooleanSupplier isOver;
    private volatile Runnable ending;

    private OpenStream(Caller caller, BooleanSupplier isOver, Runnable ending) {
      this.caller = caller;
      this.isOver = isOver;
      this.ending = ending;
    }

    void endBy(Runnable other) {
      ending = other;
    }
  }

  OpenStreams(@ConfigProperty(name = "fairlift.access.streams") int most) {
    this.most = most;
  }

  void start(@Observes StartupEvent start, Background background, Authenticator authenticator) {
    var unused =
        background.repeat(
            "Checking the open streams", PAUSE, () -> sweep(authenticator::hasLapsed));
  }

  OpenStream open(Caller caller, BooleanSupplier isOver, Runnable ending) {
    OpenStream watch = new OpenStream(caller, isOver, ending);
    byCaller.compute(
        caller.id(),
        (id, known) -> {
          Set<OpenStream> open = known == null ? ConcurrentHashMap.newKeySet() : known;
          if (open.size() >= most) {
            throw new Refusal(
                Status.Code.RESOURCE_EXHAUSTED,
                "A token may have " + most + " streams open. Close one, or use another token.");
          }
          open.add(watch);
          return open;
        });
    return watch;
  }

  void sweep(Predicate<Caller> hasLapsed) {
    byCaller.forEach(
        (id, open) -> {
          for (Iterator<OpenStream> each = open.iterator(); each.hasNext(); ) {
            OpenStream watch = each.next();
            if (watch.isOver.getAsBoolean()) {
              each.remove();
            } else if (hasLapsed.test(watch.caller)) {
              each.remove();
              watch.ending.run();
            }
          }
          byCaller.computeIfPresent(id, (same, left) -> left.isEmpty() ? null : left);
        });
  }
}
