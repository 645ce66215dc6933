package org.fairlift.services.messaging;

import io.quarkus.runtime.StartupEvent;
import io.smallrye.common.annotation.Identifier;
import jakarta.annotation.PreDestroy;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import jakarta.interceptor.Interceptor;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeTopicsOptions;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.acl.AclOperation;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.UnknownTopicOrPartitionException;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.health.Readiness;
import org.jboss.logging.Logger;

/**
 * What Kafka says of the topics. It is asked before any channel opens, when the missing topics are
 * made, and then every few seconds, so that even an idle service knows whether it could work.
 */
@Singleton
class TopicCatalog {
  private static final Logger LOG = Logger.getLogger(TopicCatalog.class);

  /** Longer than the admin client goes on trying, so that its own failure is the one reported. */
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(5);

  private static final Duration BETWEEN_CHECKS = Duration.ofSeconds(10);
  private static final Duration WHILE_APPEARING = Duration.ofMillis(100);
  private static final int KAFKAS_DEFAULT_BYTES = 1 << 20;
  private static final String DESCRIBING = "describe the topics";

  private final Admin admin;
  private final TopicCreator creator;
  private final int splitAbove;
  private final KafkaHealth health;
  private final Map<Topic, TopicDescription> descriptions = new ConcurrentHashMap<>();
  private final Map<Topic, Config> settings = new ConcurrentHashMap<>();
  private final Set<Topic> consumed = ConcurrentHashMap.newKeySet();

  TopicCatalog(
      @Identifier("default-kafka-broker") Map<String, Object> broker,
      @ConfigProperty(name = "fairlift.topics.partitions") int partitions,
      @ConfigProperty(name = "fairlift.topics.replicas") short replicas,
      @ConfigProperty(name = "fairlift.topics.max-bytes") int maxBytes,
      @ConfigProperty(name = "fairlift.topics.split-above-bytes") int splitAbove,
      @Readiness KafkaHealth health) {
    this.admin = Admin.create(broker);
    this.creator = new TopicCreator(partitions, replicas, maxBytes);
    this.splitAbove = splitAbove;
    this.health = health;
  }

  void start(
      @Observes @Priority(Interceptor.Priority.PLATFORM_BEFORE) StartupEvent start,
      Background background)
      throws ExecutionException, InterruptedException {
    List<Topic> missing = describe();
    int brokers = await(admin.describeCluster().nodes()).size();
    creator.create(missing, brokers, this::create);
    // The brokers hear of a new topic a moment after the controller has made it.
    for (long tries = LONGEST_WAIT.dividedBy(WHILE_APPEARING); !missing.isEmpty(); tries--) {
      if (tries == 0) {
        throw new Unavailable("Kafka does not show the new topic " + missing.get(0).id(), null);
      }
      Thread.sleep(WHILE_APPEARING.toMillis());
      missing = describe();
    }
    List<String> fragile =
        Stream.of(Topic.values()).filter(this::hasOneCopy).map(Topic::id).toList();
    if (brokers > 1 && !fragile.isEmpty()) {
      LOG.warnf(
          "Kafka has %d brokers, but confirms a record of %s once one has it. Give these topics 3 replicas and min.insync.replicas=2.",
          brokers, fragile);
    }
    var unused = background.repeat("Asking Kafka about the topics", BETWEEN_CHECKS, this::check);
  }

  @PreDestroy
  void close() {
    admin.close(Duration.ZERO);
  }

  /** The service is not ready while it may not read this topic. */
  void noteConsumed(Topic topic) {
    consumed.add(topic);
  }

  int partitionsOf(Topic topic) {
    return Objects.requireNonNull(descriptions.get(topic)).partitions().size();
  }

  /** A record with more bytes is sent in parts. */
  int largestRecord(Topic topic) {
    int limit =
        Math.min(
            creator.maxBytes(),
            setting(topic, TopicConfig.MAX_MESSAGE_BYTES_CONFIG).orElse(KAFKAS_DEFAULT_BYTES));
    // Kafka counts a batch's header too, and compression makes some values a little larger.
    int room = limit - limit / 100 - 256;
    return topic.isReadByOtherPrograms() ? room : Math.min(room, splitAbove);
  }

  private boolean hasOneCopy(Topic topic) {
    return Objects.requireNonNull(descriptions.get(topic)).partitions().stream()
            .anyMatch(partition -> partition.replicas().size() == 1)
        || setting(topic, TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG).equals(Optional.of(1));
  }

  private Optional<Integer> setting(Topic topic, String name) {
    return Optional.ofNullable(settings.get(topic))
        .map(config -> config.get(name))
        .map(ConfigEntry::value)
        .map(Integer::valueOf);
  }

  private void check() {
    health.waiting(DESCRIBING);
    try {
      List<Topic> missing = describe();
      if (missing.isEmpty()) {
        health.succeeded(DESCRIBING);
      } else {
        health.failed(DESCRIBING, missing.get(0).id() + " is missing");
      }
    } catch (RuntimeException failure) {
      health.failed(DESCRIBING, KafkaHealth.kindOf(failure));
      throw failure;
    }
    for (Topic topic : consumed) {
      // Null or empty from a broker that does not tell.
      Set<AclOperation> rights =
          Objects.requireNonNull(descriptions.get(topic)).authorizedOperations();
      if (rights == null || rights.isEmpty() || rights.contains(AclOperation.READ)) {
        health.succeeded("read " + topic.id());
      } else {
        health.failed("read " + topic.id(), "not allowed");
      }
    }
  }

  /** Returns the topics that are missing. */
  private List<Topic> describe() {
    List<Topic> all = List.of(Topic.values());
    var described =
        admin
            .describeTopics(
                all.stream().map(Topic::id).toList(),
                new DescribeTopicsOptions().includeAuthorizedOperations(true))
            .topicNameValues();
    List<Topic> missing = new ArrayList<>();
    for (Topic topic : all) {
      try {
        descriptions.put(topic, await(Objects.requireNonNull(described.get(topic.id()))));
      } catch (ExecutionException failure) {
        if (failure.getCause() instanceof AuthorizationException) {
          throw new IllegalStateException(
              "Kafka does not let this user see the topic %s. Give the user the right Describe."
                  .formatted(topic.id()),
              failure.getCause());
        } else if (!(failure.getCause() instanceof UnknownTopicOrPartitionException)) {
          throw new Unavailable("Kafka did not describe the topic " + topic.id(), failure);
        }
        missing.add(topic);
      }
    }
    readSettings(all.stream().filter(topic -> !missing.contains(topic)).toList());
    return missing;
  }

  /** Only where the user may, or each try would be a refusal in the broker's log. */
  private void readSettings(List<Topic> topics) {
    Map<ConfigResource, Topic> readable = new HashMap<>();
    for (Topic topic : topics) {
      Set<AclOperation> rights =
          Objects.requireNonNull(descriptions.get(topic)).authorizedOperations();
      if (rights == null || rights.isEmpty() || rights.contains(AclOperation.DESCRIBE_CONFIGS)) {
        readable.put(new ConfigResource(ConfigResource.Type.TOPIC, topic.id()), topic);
      }
    }
    var answers = admin.describeConfigs(readable.keySet()).values();
    readable.forEach(
        (resource, topic) -> {
          try {
            settings.put(topic, await(Objects.requireNonNull(answers.get(resource))));
          } catch (ExecutionException failure) {
            LOG.debugf(failure, "%s: Its settings are not known", topic.id());
          }
        });
  }

  private Map<String, Throwable> create(List<NewTopic> topics) {
    Map<String, Throwable> failures = new HashMap<>();
    admin
        .createTopics(topics)
        .values()
        .forEach(
            (name, made) -> {
              try {
                await(made);
              } catch (ExecutionException failure) {
                failures.put(name, Objects.requireNonNullElse(failure.getCause(), failure));
              }
            });
    return failures;
  }

  private static <T> T await(Future<T> answer) throws ExecutionException {
    try {
      return answer.get(LONGEST_WAIT.toMinutes(), TimeUnit.MINUTES);
    } catch (TimeoutException silence) {
      throw new Unavailable(
          "Kafka did not answer about the topics within %d minutes"
              .formatted(LONGEST_WAIT.toMinutes()),
          silence);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
    }
  }
}
