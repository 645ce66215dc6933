package org.fairlift.services.plan.letters;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.fairlift.services.messaging.KafkaRecord;
import org.fairlift.services.messaging.Part;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Unavailable;

/** Reads dead letters. Calls are rare, so each has a client of its own. */
@Singleton
class DeadLetterTopic {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  private final Map<String, Object> broker;

  DeadLetterTopic(@Identifier("default-kafka-broker") Map<String, Object> broker) {
    this.broker = broker;
  }

  /**
   * Shows the reader each letter from a position on, until it returns false or none is left. Of a
   * letter in parts it shows the first.
   */
  void read(DeadLetterPosition from, Predicate<DeadLetterRecord> reader) {
    readRecords(from, record -> record.isLaterPart() || reader.test(record));
  }

  /** The letter with all of its parts. Empty where its writer did not finish it. */
  Optional<KafkaRecord> whole(DeadLetterRecord letter) {
    Part first = letter.part().orElse(null);
    if (first == null) {
      return Optional.of(letter.content());
    }
    SortedMap<Integer, KafkaRecord> parts = new TreeMap<>();
    readRecords(
        letter.position(),
        record -> {
          record
              .part()
              .filter(part -> part.id().equals(first.id()))
              .ifPresent(part -> parts.put(part.number(), record.content()));
          return parts.size() < first.count();
        });
    return parts.size() < first.count() ? Optional.empty() : Optional.of(Part.join(parts));
  }

  private void readRecords(DeadLetterPosition from, Predicate<DeadLetterRecord> reader) {
    Map<String, Object> settings = new HashMap<>(broker);
    settings.put(ConsumerConfig.AUTO_OFFSET_RESET_CONFIG, "earliest");
    settings.put(ConsumerConfig.FETCH_MAX_WAIT_MS_CONFIG, 10);
    settings.put(ConsumerConfig.DEFAULT_API_TIMEOUT_MS_CONFIG, (int) PATIENCE.toMillis());
    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
      String topic = Topic.DEAD_LETTERS.id();
      int partitions = consumer.partitionsFor(topic).size();
      boolean more = true;
      for (int number = from.partition(); more && number < partitions; number++) {
        long offset = number == from.partition() ? from.offset() : 0;
        more = read(consumer, new TopicPartition(topic, number), offset, reader);
      }
    } catch (KafkaException failure) {
      throw new Unavailable("Kafka did not give the dead letters", failure);
    }
  }

  private static boolean read(
      KafkaConsumer<String, byte[]> consumer,
      TopicPartition partition,
      long offset,
      Predicate<DeadLetterRecord> reader) {
    consumer.assign(List.of(partition));
    consumer.seek(partition, offset);
    long end = Collections.max(consumer.endOffsets(List.of(partition)).values());
    long heard = System.nanoTime();
    while (consumer.position(partition) < end) {
      for (ConsumerRecord<String, byte[]> record : consumer.poll(Duration.ofMillis(200))) {
        if (!reader.test(new DeadLetterRecord(record))) {
          return false;
        }
        heard = System.nanoTime();
      }
      if (System.nanoTime() - heard > PATIENCE.toNanos()) {
        throw new Unavailable("Kafka did not give the dead letters", null);
      }
    }
    return true;
  }
}
