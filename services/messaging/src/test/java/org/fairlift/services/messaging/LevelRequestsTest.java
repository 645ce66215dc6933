package org.fairlift.services.messaging;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LevelRequestsTest {
  @Test
  void eachLevelHasItsOwnLaneAndTwoWorkersTakeTurnsAtTheLongerOfAPair() {
    assertThat(IntStream.rangeClosed(1, 10).map(LevelRequests::lane))
        .containsExactly(1, 2, 4, 3, 5, 6, 8, 7, 9, 10);
  }
}
