package org.fairlift.benchmarks.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class TimeLimitTest {
  private final TimeLimit limit = new TimeLimit(Duration.ZERO);

  @Test
  void givesWhatHasCome() throws InterruptedException {
    assertThat(limit.await(CompletableFuture.completedFuture(7), "a revision")).isEqualTo(7);
  }

  @Test
  void namesWhatNeverCame() {
    assertThatThrownBy(() -> limit.await(new CompletableFuture<>(), "the first front"))
        .hasMessage("The server did not give the first front within 0 s");
  }

  @Test
  void keepsTheCauseOfAFailure() {
    IOException cause = new IOException("closed");

    assertThatThrownBy(() -> limit.await(CompletableFuture.failedFuture(cause), "the first front"))
        .hasMessage("The server failed to give the first front")
        .hasCause(cause);
  }
}
