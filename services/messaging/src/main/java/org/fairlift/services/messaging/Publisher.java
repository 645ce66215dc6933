package org.fairlift.services.messaging;

import java.util.List;

/** Writes events to Kafka. */
public interface Publisher {
  /**
   * Returns once Kafka has stored them all, whatever their size. One that Kafka refuses for what it
   * holds is stored as a dead letter.
   *
   * @param source the service that they come from
   * @throws Unavailable where it did not, though it may have stored some
   */
  void publish(String source, List<Envelope> events);
}
