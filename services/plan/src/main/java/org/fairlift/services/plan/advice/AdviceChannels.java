package org.fairlift.services.plan.advice;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.services.messaging.Inbox;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.InquiryAnswer;

/** Connects {@link InquiryClient} to Kafka. */
@Singleton
class AdviceChannels {
  private final InquiryClient inquiries;

  AdviceChannels(
      Publisher publisher,
      @ConfigProperty(name = "fairlift.advice.queue") int queue,
      @ConfigProperty(name = "fairlift.advice.patience") Duration patience) {
    inquiries = new InquiryClient(publisher, queue, patience);
  }

  InquiryClient inquiries() {
    return inquiries;
  }

  void start(
      @Observes StartupEvent start,
      Inbox inbox,
      @Channel("answers") Multi<Message<byte[]>> answers) {
    inbox.consume(
        Topic.ANSWERS, answers, record -> inquiries.onAnswer(record.event(InquiryAnswer.parser())));
  }
}
