package org.fairlift.services.plan.letters;

import io.smallrye.common.annotation.Identifier;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerConfig;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerConfig;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Unavailable;

/** Reads dead letters and puts them back. Calls are rare, so each has a client of its own. */
@Singleton
class DeadLetterTopic {
  private static final Duration PATIENCE = Duration.ofSeconds(30);

  /** Longer than the producer goes on trying, so that its own failure is the one reported. */
  private static final Duration LONGEST_SEND = Duration.ofMinutes(5);

  private final Map<String, Object> broker;
  private final int maxBytes;

  DeadLetterTopic(
      @Identifier("default-kafka-broker") Map<String, Object> broker,
      @ConfigProperty(name = "fairlift.topics.max-bytes") int maxBytes) {
    this.broker = broker;
    this.maxBytes = maxBytes;
  }

  /** Shows the reader each letter from a position on, until it returns false or none is left. */
  void read(DeadLetterPosition from, Predicate<DeadLetterRecord> reader) {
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

  void send(ProducerRecord<String, byte[]> record) {
    Map<String, Object> settings = new HashMap<>(broker);
    settings.put(ProducerConfig.MAX_REQUEST_SIZE_CONFIG, maxBytes);
    settings.put(ProducerConfig.BUFFER_MEMORY_CONFIG, (long) maxBytes);
    try (var producer =
        new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
      producer.send(record).get(LONGEST_SEND.toMinutes(), TimeUnit.MINUTES);
    } catch (TimeoutException silence) {
      throw new Unavailable(
          "Kafka did not store the record within %d minutes".formatted(LONGEST_SEND.toMinutes()),
          silence);
    } catch (ExecutionException | KafkaException failure) {
      throw new Unavailable("Kafka did not store the record", failure);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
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
