package org.fairlift.services.plan.letters;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.util.Timestamps;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.fairlift.services.messaging.KafkaRecord;
import org.fairlift.services.messaging.Part;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.DeadLetter;

/** A record of the dead-letter topic, with the headers that say why it is there. */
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
        .setSizeBytes(
            part().map(Part::wholeBytes).orElse(Math.max(0, record.serializedValueSize())))
        .setResent(resent)
        .build();
  }

  KafkaRecord content() {
    return KafkaRecord.of(record);
  }

  Optional<Part> part() {
    return Part.of(content());
  }

  boolean isLaterPart() {
    return part().filter(part -> part.number() > 1).isPresent();
  }

  /** A whole letter as it was before it was set aside. */
  static KafkaRecord original(KafkaRecord letter) {
    return letter.withoutHeaders(name -> name.startsWith(PREFIX));
  }

  private String header(String name) {
    Header header = record.headers().lastHeader(PREFIX + name);
    return header == null || header.value() == null ? "" : new String(header.value(), UTF_8);
  }
}
