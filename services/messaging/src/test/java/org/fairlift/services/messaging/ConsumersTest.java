package org.fairlift.services.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.time.Instant;
import org.junit.jupiter.api.Test;

class ConsumersTest {
  private Instant now = Instant.EPOCH;
  private final Consumers consumers = new Consumers(Duration.ofSeconds(30), () -> now);

  @Test
  void aQuickConsumerIsStuckOnceARecordTakesTooLong() {
    try (Consumers.Work unused = consumers.begin(Topic.UPDATES)) {
      now = now.plusSeconds(29);
      assertThat(consumers.troubles()).isEmpty();
      now = now.plusSeconds(2);
      assertThat(consumers.troubles()).containsOnlyKeys("fairlift.updates");
    }
    assertThat(consumers.troubles()).isEmpty();
  }

  @Test
  void aLongSolveIsStuckOnlyWhileItIsTriedAgain() {
    try (Consumers.Work solve = consumers.begin(Topic.IMPROVEMENTS)) {
      now = now.plusSeconds(3600);
      assertThat(consumers.troubles()).isEmpty();
      solve.retrying();
      now = now.plusSeconds(31);
      assertThat(consumers.troubles()).containsOnlyKeys("fairlift.improvements");
    }
  }
}
