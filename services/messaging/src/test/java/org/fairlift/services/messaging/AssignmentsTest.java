package org.fairlift.services.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.clients.consumer.MockConsumer;
import org.apache.kafka.common.TopicPartition;
import org.junit.jupiter.api.Test;

class AssignmentsTest {
  private Instant now = Instant.EPOCH;
  private final KafkaHealth health = new KafkaHealth(Duration.ofSeconds(30), () -> now);
  private final Assignments assignments = new Assignments(health);

  @Test
  void aPartitionIsWithAnotherOnlyOnceARebalanceHasEndedSo() {
    assign(0);
    assign(1);
    assertThat(assignments.isWithAnother(Topic.DRAFTS, 0)).isTrue();
    try (var consumer = new MockConsumer<String, byte[]>("earliest")) {
      assignments.onPartitionsRevoked(consumer, List.of(new TopicPartition(Topic.DRAFTS.id(), 1)));
    }
    assertThat(assignments.isWithAnother(Topic.DRAFTS, 1)).isFalse();
  }

  @Test
  void aConsumerThatCannotJoinItsGroupShows() {
    assignments.expect(Topic.DRAFTS, new PartJoiner(Topic.DRAFTS, 1, () -> now));
    now = now.plusSeconds(31);
    assertThat(health.troubles()).containsOnlyKeys("join the group of fairlift.drafts");
    assign(0);
    assertThat(health.troubles()).isEmpty();
  }

  private void assign(int partition) {
    try (var consumer = new MockConsumer<String, byte[]>("earliest")) {
      var own = List.of(new TopicPartition(Topic.DRAFTS.id(), partition));
      consumer.subscribe(List.of(Topic.DRAFTS.id()));
      consumer.rebalance(own);
      assignments.onPartitionsAssigned(consumer, own);
    }
  }
}
