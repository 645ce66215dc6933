package org.fairlift.services.transport;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.services.messaging.Background;
import org.fairlift.services.messaging.Delivery;
import org.fairlift.services.messaging.Inbox;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.LevelRequest;
import org.fairlift.v1.SolveEnded;

/** Connects the {@link LevelWorker} to Kafka. Drafts and improvements each have their threads. */
@Singleton
class TransportChannels {
  private final int threads;
  private final LevelWorker worker;

  TransportChannels(
      Publisher publisher, @ConfigProperty(name = "fairlift.transport.threads") int threads) {
    this.threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    this.worker = new LevelWorker(publisher, this.threads);
  }

  void start(
      @Observes StartupEvent start,
      Inbox inbox,
      @Channel("endings") Multi<Message<byte[]>> endings,
      @Channel("drafts") Multi<Message<byte[]>> drafts,
      @Channel("improvements") Multi<Message<byte[]>> improvements) {
    inbox.consume(
        Topic.ENDINGS, endings, record -> worker.end(record.event(SolveEnded.parser()).getSolve()));
    inbox.consume(Topic.DRAFTS, drafts, threads, this::plan);
    inbox.consume(Topic.IMPROVEMENTS, improvements, threads, this::plan);
  }

  void stop(@Observes @Priority(Background.BEFORE_STOP) ShutdownEvent stop) {
    worker.stop();
  }

  private void plan(Delivery record) {
    worker.plan(record.event(LevelRequest.parser()));
  }
}
