package org.fairlift.services.messaging;

/** Puts a record that was a dead letter back on its topic. */
public interface Resender {
  /** Returns and throws as {@link Publisher#publish} does. */
  void resend(Topic topic, KafkaRecord record);
}
