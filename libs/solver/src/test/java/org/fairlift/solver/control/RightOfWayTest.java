package org.fairlift.solver.control;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.concurrent.FutureTask;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class RightOfWayTest {
  private final RightOfWay urgent = new RightOfWay();
  private final Deadline deadline = Deadline.none().behind(urgent).within(Duration.ofHours(1));

  @Test
  void workWaitsWhileUrgentWorkRunsAndLosesNoTimeByIt() throws Exception {
    FutureTask<Boolean> look = new FutureTask<>(deadline::passed);
    urgent.take(
        () -> {
          var left = deadline.remaining();
          awaitWaiting(look);
          assertThat(deadline.expired()).isFalse();
          assertThat(deadline.remaining()).isEqualTo(left);
          assertThat(look).isNotDone();
        });
    assertThat(look.get()).isFalse();
  }

  @Test
  void aCancellationEndsTheWait() {
    FutureTask<Boolean> look = new FutureTask<>(deadline::passed);
    urgent.take(
        () -> {
          awaitWaiting(look);
          deadline.cancel();
          assertThat(look).succeedsWithin(Duration.ofMinutes(1)).isEqualTo(true);
        });
  }

  private static void awaitWaiting(FutureTask<Boolean> look) {
    Thread thread = new Thread(look);
    thread.start();
    while (thread.getState() != Thread.State.TIMED_WAITING && !look.isDone()) {
      Thread.onSpinWait();
    }
  }
}
