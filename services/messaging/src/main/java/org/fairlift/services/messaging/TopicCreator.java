package org.fairlift.services.messaging;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.kafka.clients.admin.NewTopic;
import org.apache.kafka.common.config.TopicConfig;
import org.apache.kafka.common.errors.AuthorizationException;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.common.errors.TopicExistsException;
import org.jboss.logging.Logger;

/**
 * Makes topics. A Kafka whose policy refuses their settings is asked for less.
 *
 * @param replicas 0 is three where there are so many brokers, and else as -1: the broker's default
 */
record TopicCreator(int partitions, short replicas, int maxBytes) {
  private static final Logger LOG = Logger.getLogger(TopicCreator.class);
  private static final short BROKERS_DEFAULT = -1;
  private static final short SAFE_REPLICAS = 3;

  /**
   * Returns once all have been made, here or by another service.
   *
   * @param kafka makes topics, and answers with its failures by their names
   */
  void create(
      List<Topic> missing, int brokers, Function<List<NewTopic>, Map<String, Throwable>> kafka) {
    List<Topic> left = missing;
    for (Request request : Request.values()) {
      if (left.isEmpty()) {
        return;
      }
      Map<String, Throwable> failures =
          kafka.apply(left.stream().map(topic -> specify(topic, brokers, request)).toList());
      List<Topic> refused = new ArrayList<>();
      for (Topic topic : left) {
        Throwable failure = failures.get(topic.id());
        if (request != Request.RETENTION_ONLY
            && (failure instanceof PolicyViolationException
                || failure instanceof InvalidConfigurationException)) {
          LOG.infof(
              "%s: Kafka refuses the settings, so fewer are asked for: %s", topic.id(), failure);
          refused.add(topic);
        } else if (failure instanceof AuthorizationException) {
          throw new IllegalStateException(
              "Kafka lacks the topics %s, and this user may not make them. Make them, or give the user the right Create."
                  .formatted(left.stream().map(Topic::id).filter(failures::containsKey).toList()),
              failure);
        } else if (failure != null && !(failure instanceof TopicExistsException)) {
          throw new IllegalStateException(
              "Kafka did not make the topic %s: %s".formatted(topic.id(), failure.getMessage()),
              failure);
        }
      }
      left = refused;
    }
  }

  private enum Request {
    ALL_SETTINGS,
    DEFAULT_RECORD_SIZE,
    RETENTION_ONLY
  }

  private NewTopic specify(Topic topic, int brokers, Request request) {
    short copies = replicas;
    if (copies == 0) {
      boolean safe = brokers >= SAFE_REPLICAS && request != Request.RETENTION_ONLY;
      copies = safe ? SAFE_REPLICAS : BROKERS_DEFAULT;
    }
    Map<String, String> settings = new HashMap<>(topic.retention());
    if (copies >= SAFE_REPLICAS) {
      settings.put(TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG, Integer.toString(copies / 2 + 1));
    }
    if (request == Request.ALL_SETTINGS) {
      settings.put(TopicConfig.MAX_MESSAGE_BYTES_CONFIG, Integer.toString(maxBytes));
    } else if (request == Request.RETENTION_ONLY) {
      settings.keySet().retainAll(List.of(TopicConfig.RETENTION_MS_CONFIG));
    }
    return new NewTopic(topic.id(), partitions, copies).configs(settings);
  }
}
