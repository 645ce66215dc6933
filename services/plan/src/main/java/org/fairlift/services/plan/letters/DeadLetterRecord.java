package org.fairlift.services.plan.letters;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.util.Timestamps;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.ProducerRecord;
import org.apache.kafka.common.header.Header;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.DeadLetter;

/** A record of the dead-letter topic, with the headers that the connector gave it. */
record DeadLetterRecord(ConsumerRecord<String, byte[]> record) {
  private static final String PREFIX = "dead-letter-";
  private static final int LONGEST_REASON = 2000;

  DeadLetterPosition position() {
    return new DeadLetterPosition(record.partition(), record.offset());
  }

  /** Unlike its position, this is not used again by a Kafka that starts afresh. */
  String resentKey() {
    return position().id() + "@" + record.timestamp();
  }

  /** Empty where something other than the services wrote it. */
  Optional<Topic> origin() {
    return Stream.of(Topic.values()).filter(t -> t.id().equals(header("topic"))).findFirst();
  }

  DeadLetter describe(boolean resent) {
    String reason = header("reason");
    return DeadLetter.newBuilder()
        .setId(position().id())
        .setTopic(header("topic"))
        .setOperation(Objects.requireNonNullElse(record.key(), ""))
        .setReason(reason.substring(0, Math.min(reason.length(), LONGEST_REASON)))
        .setTime(Timestamps.fromMillis(record.timestamp()))
        .setSizeBytes(Math.max(0, record.serializedValueSize()))
        .setResent(resent)
        .build();
  }

  /** As it was before it was set aside. */
  ProducerRecord<String, byte[]> original(Topic topic) {
    var original = new ProducerRecord<>(topic.id(), record.key(), record.value());
    for (Header header : record.headers()) {
      if (!header.key().startsWith(PREFIX)) {
        original.headers().add(header);
      }
    }
    return original;
  }

  private String header(String name) {
    Header header = record.headers().lastHeader(PREFIX + name);
    return header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
  }
}
