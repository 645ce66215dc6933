package org.fairlift.services.messaging;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import com.google.protobuf.UnsafeByteOperations;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.common.header.Header;
import org.apache.kafka.common.header.internals.RecordHeader;
import org.jspecify.annotations.Nullable;

/** What a Kafka record holds, apart from its place. It may be larger than Kafka takes. */
public record KafkaRecord(@Nullable String key, List<Header> headers, @Nullable ByteString value) {
  /** More than Kafka needs to frame a key or a header. */
  private static final int FRAME_BYTES = 16;

  public KafkaRecord {
    headers = List.copyOf(headers);
  }

  /** Shares the record's bytes, which nothing changes once they have been read. */
  public static KafkaRecord of(ConsumerRecord<?, ?> record) {
    byte[] value = (byte[]) record.value();
    return new KafkaRecord(
        (String) record.key(),
        List.of(record.headers().toArray()),
        value == null ? null : UnsafeByteOperations.unsafeWrap(value));
  }

  public KafkaRecord withoutHeaders(Predicate<String> named) {
    return new KafkaRecord(
        key, headers.stream().filter(header -> !named.test(header.key())).toList(), value);
  }

  KafkaRecord withHeader(String name, String text) {
    List<Header> more = new ArrayList<>(headers);
    more.add(new RecordHeader(name, text.getBytes(UTF_8)));
    return new KafkaRecord(key, more, value);
  }

  KafkaRecord withValue(ByteString other) {
    return new KafkaRecord(key, headers, other);
  }

  /** The last of that name, in any case. */
  Optional<String> header(String name) {
    return headers.stream()
        .filter(header -> header.key().equalsIgnoreCase(name) && header.value() != null)
        .reduce((earlier, later) -> later)
        .map(header -> new String(header.value(), UTF_8));
  }

  ByteString body() {
    return value == null ? ByteString.EMPTY : value;
  }

  int bytesBesideValue() {
    int bytes = FRAME_BYTES + (key == null ? 0 : key.getBytes(UTF_8).length);
    for (Header header : headers) {
      bytes += FRAME_BYTES + header.key().getBytes(UTF_8).length;
      bytes += header.value() == null ? 0 : header.value().length;
    }
    return bytes;
  }

  long bytes() {
    return (long) bytesBesideValue() + body().size();
  }
}
