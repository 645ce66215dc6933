package org.fairlift.services.messaging;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.common.errors.RecordTooLargeException;
import org.apache.kafka.common.errors.TopicAuthorizationException;
import org.fairlift.services.messaging.KafkaWriter.Outgoing;
import org.junit.jupiter.api.Test;

class KafkaWriterTest {
  private static final int LIMIT = 10_000;

  private final List<Outgoing> stored = new ArrayList<>();
  private Instant now = Instant.EPOCH;
  private boolean allowed = true;
  private final KafkaHealth health = new KafkaHealth(Duration.ofSeconds(30), () -> now);
  private final KafkaWriter writer =
      new KafkaWriter(this::store, topic -> LIMIT, topic -> 6, health);

  @Test
  void aLargeRecordGoesInPartsToOnePartitionAndIsNotOvertaken() {
    KafkaRecord large = new KafkaRecord(null, List.of(), PartJoinerTest.record(1, 90_000).body());
    Outgoing small = update(PartJoinerTest.record(2, 10));
    writer.write(List.of(update(large), small));

    assertThat(stored).hasSize(11).endsWith(small);
    assertThat(stored.subList(0, 10))
        .extracting(Outgoing::partition)
        .doesNotContainNull()
        .containsOnly(stored.get(0).partition());
  }

  @Test
  void aRecordThatKafkaNeverTakesBecomesADeadLetterAndStopsNoOther() {
    KafkaRecord next = PartJoinerTest.record(1, 10);
    writer.write(
        List.of(update(new KafkaRecord("k".repeat(LIMIT), List.of(), next.body())), update(next)));

    assertThat(stored)
        .extracting(Outgoing::topic)
        .containsExactly(Topic.UPDATES, Topic.DEAD_LETTERS);
    KafkaRecord letter = stored.get(1).record();
    assertThat(letter.body()).isEqualTo(next.body());
    assertThat(letter.header("dead-letter-topic")).contains("fairlift.updates");
    assertThat(letter.header("dead-letter-reason")).contains("too large");
  }

  @Test
  void aTopicThatKeepsFailingShowsUntilItWorks() {
    failFor(20);
    assertThat(health.troubles()).isEmpty();
    failFor(20);
    assertThat(health.troubles().get("write fairlift.updates"))
        .startsWith("TopicAuthorizationException");
    allowed = true;
    writer.write(List.of(update(PartJoinerTest.record(1, 10))));
    assertThat(health.troubles()).isEmpty();
  }

  @Test
  void aFailureThatIsNotTriedAgainIsForgotten() {
    failFor(40);
    now = now.plusSeconds(30);
    assertThat(health.troubles()).isEmpty();
  }

  private void failFor(int seconds) {
    allowed = false;
    for (int second = 0; second < seconds; second++) {
      assertThatThrownBy(() -> writer.write(List.of(update(PartJoinerTest.record(1, 10)))))
          .isInstanceOf(Unavailable.class);
      now = now.plusSeconds(1);
    }
  }

  private CompletableFuture<Void> store(Outgoing sent) {
    if (!allowed) {
      return CompletableFuture.failedFuture(new TopicAuthorizationException("not allowed"));
    } else if (sent.record().bytes() > LIMIT) {
      return CompletableFuture.failedFuture(new RecordTooLargeException("too large"));
    }
    return CompletableFuture.runAsync(() -> stored.add(sent), Runnable::run);
  }

  private static Outgoing update(KafkaRecord record) {
    return new Outgoing(Topic.UPDATES, null, record);
  }
}
