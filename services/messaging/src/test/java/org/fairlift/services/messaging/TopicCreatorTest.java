package org.fairlift.services.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicCreatorTest {
  private static final List<Topic> FEED = List.of(Topic.FEED);

  private final TopicCreator creator = new TopicCreator(6, (short) 0, 128 << 20);
  private final List<NewTopic> asked = new ArrayList<>();

  @ParameterizedTest
  @CsvSource({"0, 1, -1,", "0, 3, 3, 2", "0, 9, 3, 2", "-1, 3, -1,", "2, 3, 2,", "5, 5, 5, 3"})
  void threeBrokersGetThreeReplicasUnlessTheSettingSaysOtherwise(
      short setting, int brokers, short replicas, @Nullable String inSync) {
    new TopicCreator(6, setting, 1).create(FEED, brokers, topics -> answer(topics, Map.of()));
    assertThat(asked.get(0).replicationFactor()).isEqualTo(replicas);
    assertThat(asked.get(0).configs().get("min.insync.replicas")).isEqualTo(inSync);
  }

  @Test
  void aPolicyAgainstLargeRecordsLeavesKafkasDefault() {
    Map<String, Throwable> refusal = Map.of("fairlift.feed", new PolicyViolationException("no"));
    creator.create(
        FEED,
        3,
        topics ->
            answer(
                topics,
                topics.get(0).configs().containsKey("max.message.bytes") ? refusal : Map.of()));
    assertThat(asked).hasSize(2);
    assertThat(asked.get(1).configs())
        .isEqualTo(Map.of("retention.ms", "7776000000", "min.insync.replicas", "2"));
  }

  @Test
  void nothingIsAskedWhereAllExistAndARaceIsNoFault() {
    Map<String, Throwable> race = Map.of("fairlift.feed", new TopicExistsException("there"));
    creator.create(List.of(), 1, topics -> answer(topics, race));
    assertThat(asked).isEmpty();
    creator.create(FEED, 1, topics -> answer(topics, race));
    assertThat(asked).hasSize(1);
  }

  @Test
  void aMissingRightIsNamedWithTheTopics() {
    assertThatThrownBy(
            () ->
                creator.create(
                    FEED,
                    1,
                    topics -> Map.of("fairlift.feed", new TopicAuthorizationException("no"))))
        .hasMessageContainingAll("[fairlift.feed]", "the right Create");
  }

  private Map<String, Throwable> answer(List<NewTopic> topics, Map<String, Throwable> failures) {
    asked.addAll(topics);
    return failures;
  }
}
