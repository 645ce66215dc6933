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
import org.fairlift.solver.control.RightOfWay;
import org.fairlift.v1.Inquiry;
import org.fairlift.v1.LevelRequest;
import org.fairlift.v1.SolveEnded;

/** Connects the workers to Kafka. Drafts, improvements and inquiries each have their threads. */
@Singleton
class TransportChannels {
  private final int threads;
  private final LevelWorker worker;
  private final RightOfWay liveLevels = new RightOfWay();
  private final InquiryWorker adviser;

  TransportChannels(
      Publisher publisher, @ConfigProperty(name = "fairlift.transport.threads") int threads) {
    this.threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    this.worker = new LevelWorker(publisher, this.threads);
    this.adviser = new InquiryWorker(publisher, liveLevels);
  }

  void start(
      @Observes StartupEvent start,
      Inbox inbox,
      @Channel("endings") Multi<Message<byte[]>> endings,
      @Channel("drafts") Multi<Message<byte[]>> drafts,
      @Channel("improvements") Multi<Message<byte[]>> improvements,
      @Channel("inquiries") Multi<Message<byte[]>> inquiries) {
    inbox.consume(
        Topic.ENDINGS, endings, record -> worker.end(record.event(SolveEnded.parser()).getSolve()));
    inbox.consume(Topic.DRAFTS, drafts, threads, this::plan);
    inbox.consume(Topic.IMPROVEMENTS, improvements, threads, this::plan);
    inbox.consume(
        Topic.INQUIRIES,
        inquiries,
        record -> adviser.answer(record.key(), record.event(Inquiry.parser())));
  }

  void stop(@Observes @Priority(Background.BEFORE_STOP) ShutdownEvent stop) {
    worker.stop();
    adviser.stop();
  }

  private void plan(Delivery record) {
    liveLevels.take(() -> worker.plan(record.event(LevelRequest.parser())));
  }
}
