package org.fairlift.services.rebalancing;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.services.messaging.Background;
import org.fairlift.services.messaging.Inbox;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.SolveRequest;

/** Connects the {@link LadderWorker} to Kafka. */
@Singleton
class RebalancingChannels {
  private final Multi<Message<byte[]>> solves;
  private final LadderWorker worker;

  RebalancingChannels(@Channel("solves") Multi<Message<byte[]>> solves, Publisher publisher) {
    this.solves = solves;
    this.worker = new LadderWorker(publisher);
  }

  void start(@Observes StartupEvent start, Inbox inbox) {
    // At least two, so that one large operation does not hold up the others.
    int atOnce = Math.max(2, Runtime.getRuntime().availableProcessors());
    inbox.consume(
        Topic.SOLVES, solves, atOnce, record -> worker.solve(record.event(SolveRequest.parser())));
  }

  void stop(@Observes @Priority(Background.BEFORE_STOP) ShutdownEvent stop) {
    worker.stop();
  }
}
