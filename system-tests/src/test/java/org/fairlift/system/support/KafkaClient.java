package org.fairlift.system.support;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutionException;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.clients.producer.KafkaProducer;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.TopicPartition;
import org.apache.kafka.common.serialization.ByteArrayDeserializer;
import org.apache.kafka.common.serialization.ByteArraySerializer;
import org.apache.kafka.common.serialization.StringDeserializer;
import org.apache.kafka.common.serialization.StringSerializer;

/** Writes and reads topics, as a feed would. */
public record KafkaClient(String address, Map<String, String> security) {
  public KafkaClient(String address) {
    this(address, Map.of());
  }

  public void write(String topic, String key, String contentType, byte[] value)
      throws ExecutionException, InterruptedException {
    Map<String, Object> settings = settings("max.request.size", 1 << 24);
    try (var producer =
        new KafkaProducer<>(settings, new StringSerializer(), new ByteArraySerializer())) {
      var record = new ProducerRecord<>(topic, key, value);
      record.headers().add("content-type", contentType.getBytes(UTF_8));
      producer.send(record).get();
    }
  }

  /** Reads from the start until this many records are as wanted. */
  public List<ConsumerRecord<String, byte[]>> read(
      String topic, int count, Predicate<ConsumerRecord<String, byte[]>> wanted) {
    Map<String, Object> settings = settings("auto.offset.reset", "earliest");
    try (var consumer =
        new KafkaConsumer<>(settings, new StringDeserializer(), new ByteArrayDeserializer())) {
      consumer.assign(
          consumer.partitionsFor(topic).stream()
              .map(p -> new TopicPartition(topic, p.partition()))
              .toList());
      List<ConsumerRecord<String, byte[]>> records = new ArrayList<>();
      await()
          .pollInSameThread()
          .atMost(Program.PATIENCE)
          .until(
              () -> {
                consumer.poll(Duration.ofMillis(100)).forEach(records::add);
                records.removeIf(wanted.negate());
                return records.size() >= count;
              });
      return records;
    }
  }

  private Map<String, Object> settings(String name, Object value) {
    Map<String, Object> settings = new HashMap<>(security);
    settings.putAll(Map.of("bootstrap.servers", address, name, value));
    return settings;
  }

  public static String header(ConsumerRecord<?, ?> record, String name) {
    return new String(record.headers().lastHeader(name).value(), UTF_8);
  }
}
