package org.fairlift.services.messaging;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.CreateTopicsResult;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.TopicExistsException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.eclipse.microprofile.config.inject.ConfigProperty;

/** Makes the topics that are missing, before any channel opens. */
@Singleton
class TopicCreator {
  /** Longer than the admin client goes on trying, so that its own failure is the one reported. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

  private final Map<String, Object> broker;
  private final int partitions;
  private final short replicas;
  private final int maxBytes;
  private final Map<Topic, Integer> partitionCounts = new ConcurrentHashMap<>();

  TopicCreator(
      @Identifier("default-kafka-broker") Map<String, Object> broker,
      @ConfigProperty(name = "fairlift.topics.partitions") int partitions,
      @ConfigProperty(name = "fairlift.topics.replicas") short replicas,
      @ConfigProperty(name = "fairlift.topics.max-bytes") int maxBytes) {
    this.broker = broker;
    this.partitions = partitions;
    this.replicas = replicas;
    this.maxBytes = maxBytes;
  }

  void create(@Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent start)
      throws ExecutionException, InterruptedException {
    try (Admin admin = Admin.create(broker)) {
      CreateTopicsResult created =
          admin.createTopics(Arrays.stream(Topic.values()).map(this::specification).toList());
      for (Topic topic : Topic.values()) {
        try {
          partitionCounts.put(topic, await(topic, created.numPartitions(topic.id())));
        } catch (ExecutionException failure) {
          if (!(failure.getCause() instanceof TopicExistsException)) {
            throw failure;
          }
          partitionCounts.put(topic, countPartitions(admin, topic));
        }
      }
    }
  }

  int partitionsOf(Topic topic) {
    return Objects.requireNonNull(partitionCounts.get(topic));
  }

  private NewTopic specification(Topic topic) {
    Map<String, String> settings = new HashMap<>(topic.retention());
    settings.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(maxBytes));
    return new NewTopic(topic.id(), partitions, replicas).configs(settings);
  }

  private int countPartitions(Admin admin, Topic topic)
      throws ExecutionException, InterruptedException {
    try {
      var described = await(topic, admin.describeTopics(List.of(topic.id())).allTopicNames());
      return described.values().iterator().next().partitions().size();
    } catch (ExecutionException failure) {
      if (failure.getCause() instanceof UnknownTopicOrPartitionException) {
        // Another service has only just made it, and the broker has yet to hear of it.
        return partitions;
      }
      throw failure;
    }
  }

  private static <T> T await(Topic topic, Future<T> answer)
      throws ExecutionException, InterruptedException {
    try {
      return answer.get(LONGEST_WAIT.toMinutes(), TimeUnit.MINUTES);
    } catch (TimeoutException silence) {
      throw new Unavailable(
          "Kafka did not answer about the topic %s within %d minutes"
              .formatted(topic.id(), LONGEST_WAIT.toMinutes()),
          silence);
    }
  }
}
