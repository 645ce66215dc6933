package org.fairlift.services.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import org.fairlift.v1.Update;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PartJoinerTest {
  private static final int LIMIT = 2000;

  private final Set<Long> acknowledged = new HashSet<>();
  private Instant now = Instant.EPOCH;
  private PartJoiner joiner = new PartJoiner(Topic.UPDATES, 1 << 20, () -> now);

  @Test
  void aRecordThatFitsStaysAsItIs() {
    KafkaRecord small = record(1, 100);
    assertThat(Part.split(small, LIMIT)).containsExactly(small);
    assertThat(joiner.add(at(0, small)).orElseThrow().record()).isEqualTo(small);
  }

  @Test
  void partsFitTheLimitAndAreNoEventToAReaderThatKnowsNone() {
    for (KafkaRecord part : Part.split(record(1, 9000), LIMIT)) {
      assertThat(part.bytes()).isLessThanOrEqualTo(LIMIT);
      assertThatThrownBy(() -> Update.parseFrom(part.body()))
          .isInstanceOf(InvalidProtocolBufferException.class);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "1/2", "%s 0/2 9", "%s 3/2 9", "%s 1/2 9999999999"})
  void aHeaderThatIsNotWellFormedMakesNoPart(String header) {
    KafkaRecord odd =
        record(1, 0)
            .withValue(ByteString.copyFrom(new byte[3]))
            .withHeader(Part.HEADER, header.formatted("a".repeat(36)));
    assertThat(joiner.add(at(0, odd))).isPresent();
  }

  /** Three producers interleave, and the consumer crashes or is sent back to its group's offset. */
  @Test
  void nothingIsLostOrMixedWhereverTheReadingBeginsAgain() {
    for (int seed = 0; seed < 200; seed++) {
      Random random = new Random(seed);
      List<KafkaRecord> wholes = List.of(record(1, 5000), record(2, 7000), record(3, 50));
      List<List<KafkaRecord>> unsent = new ArrayList<>();
      wholes.forEach(whole -> unsent.add(new ArrayList<>(Part.split(whole, LIMIT))));
      List<KafkaRecord> log = new ArrayList<>();
      while (!unsent.isEmpty()) {
        log.add(unsent.get(random.nextInt(unsent.size())).remove(0));
        unsent.removeIf(List::isEmpty);
      }

      acknowledged.clear();
      Set<KafkaRecord> handled = new HashSet<>();
      for (int next = 0; next < log.size(); ) {
        Received whole = joiner.add(at(next, log.get(next))).orElse(null);
        next++;
        if (whole != null) {
          handled.add(whole.record());
          whole.acknowledge();
        }
        if (random.nextInt(8) == 0) {
          next = committed();
          acknowledged.removeIf(offset -> offset > committed());
          if (random.nextBoolean()) {
            joiner.forget(partition -> true);
          }
        }
      }
      assertThat(handled).as("seed %d", seed).containsExactlyInAnyOrderElementsOf(wholes);
      assertThat(committed()).as("seed %d", seed).isEqualTo(log.size());
    }
  }

  @Test
  void anUnfinishedRecordIsGivenUpOnlyOnceBothClocksHaveMovedOn() {
    joiner.add(at(0, Part.split(record(1, 5000), LIMIT).get(0)));
    Received soonAfter = at(1, record(2, 1));
    now = now.plus(Duration.ofHours(1));
    Received muchLater = at(2, record(2, 1));

    joiner.add(soonAfter);
    now = Instant.EPOCH;
    joiner.add(muchLater);
    assertThat(acknowledged).isEmpty();
    now = muchLater.time();
    joiner.add(muchLater);
    assertThat(acknowledged).containsExactly(0L);
  }

  @Test
  void theOldestUnfinishedRecordMakesRoom() {
    joiner = new PartJoiner(Topic.FEED, 7000, () -> now);
    for (int offset = 0; offset < 3; offset++) {
      joiner.add(at(offset, Part.split(record(offset, 5000), LIMIT).get(0)));
    }
    assertThat(acknowledged).containsExactly(0L);
  }

  private int committed() {
    int offset = 0;
    while (acknowledged.contains((long) offset)) {
      offset++;
    }
    return offset;
  }

  private Received at(long offset, KafkaRecord record) {
    return new Received(
        record,
        0,
        offset,
        now,
        () -> CompletableFuture.runAsync(() -> acknowledged.add(offset), Runnable::run));
  }

  static KafkaRecord record(int seed, int bytes) {
    byte[] value = new byte[bytes];
    new Random(seed).nextBytes(value);
    return new KafkaRecord("valley", List.of(), ByteString.copyFrom(value))
        .withHeader("content-type", Envelope.PROTOBUF);
  }
}
