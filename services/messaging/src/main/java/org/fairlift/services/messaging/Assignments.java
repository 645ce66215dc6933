package org.fairlift.services.messaging;

import io.smallrye.common.annotation.Identifier;
import io.smallrye.reactive.messaging.kafka.KafkaConsumerRebalanceListener;
import jakarta.inject.Singleton;
import java.util.Collection;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.common.TopicPartition;
import org.eclipse.microprofile.health.Readiness;

/** Which partitions each consumer was last given, and whether it is in its group. */
@Singleton
@Identifier(Assignments.NAME)
class Assignments implements KafkaConsumerRebalanceListener {
  static final String NAME = "fairlift-assignments";

  private final KafkaHealth health;
  private final Map<String, Set<Integer>> byTopic = new ConcurrentHashMap<>();
  private final Map<String, PartJoiner> joiners = new ConcurrentHashMap<>();

  Assignments(@Readiness KafkaHealth health) {
    this.health = health;
  }

  /** Call this before the consumer starts. */
  void expect(Topic topic, PartJoiner joiner) {
    joiners.put(topic.id(), joiner);
    health.waiting(joining(topic.id()));
  }

  /** Not during a rebalance, which takes all partitions and mostly gives the same ones back. */
  boolean isWithAnother(Topic topic, int partition) {
    Set<Integer> own = byTopic.get(topic.id());
    return own != null && !own.contains(partition);
  }

  @Override
  public void onPartitionsAssigned(Consumer<?, ?> consumer, Collection<TopicPartition> added) {
    Set<Integer> own =
        consumer.assignment().stream().map(TopicPartition::partition).collect(Collectors.toSet());
    for (String topic : consumer.subscription()) {
      byTopic.put(topic, own);
      health.succeeded(joining(topic));
      PartJoiner joiner = joiners.get(topic);
      if (joiner != null) {
        joiner.forget(partition -> !own.contains(partition));
      }
    }
  }

  @Override
  public void onPartitionsRevoked(Consumer<?, ?> consumer, Collection<TopicPartition> revoked) {
    revoked.forEach(partition -> health.waiting(joining(partition.topic())));
  }

  private static String joining(String topic) {
    return "join the group of " + topic;
  }
}
