package org.fairlift.cli.planning;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static org.fairlift.cli.Run.fairlift;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.fairlift.cli.ExitCode;
import org.junit.jupiter.api.Test;

class TimeLimitTest {
  /** Reading alone outlasts the limit, so the machine's speed cannot change the outcome. */
  @Test
  void readingCountsTowardsTheLimit() throws IOException {
    InputStream original = System.in;
    try (InputStream file = Files.newInputStream(Path.of("../examples/shortage.json"))) {
      System.setIn(slow(file, Duration.ofSeconds(1)));

      assertThat(fairlift("plan", "-", "--levels", 1, "--time-limit", 1).exitCode())
          .isEqualTo(ExitCode.OUT_OF_TIME);
    } finally {
      System.setIn(original);
    }
  }

  private static InputStream slow(InputStream in, Duration delay) {
    return new FilterInputStream(in) {
      private boolean begun;

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        if (!begun) {
          await().pollDelay(delay).until(() -> true);
          begun = true;
        }
        return super.read(bytes, offset, length);
      }
    };
  }
}
