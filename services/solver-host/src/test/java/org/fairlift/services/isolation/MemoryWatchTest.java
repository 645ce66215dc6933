package org.fairlift.services.isolation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;

@Timeout(120)
class MemoryWatchTest {
  private static final long SERVICE = ProcessHandle.current().pid();

  @Test
  void endsTheLargestSolverOnceAllTogetherPassTheLimit() {
    Map<Long, Long> sizes = new HashMap<>(Map.of(SERVICE, 50L, -1L, 20L, -2L, 30L));
    List<String> ended = new ArrayList<>();
    MemoryWatch watch = new MemoryWatch(100, pid -> sizes.getOrDefault(pid, 0L));
    watch.add(-1, () -> ended.add("smaller"));
    watch.add(-2, () -> ended.add("larger"));

    watch.check();
    assertThat(ended).isEmpty();
    sizes.put(-1L, 21L);
    watch.check();
    assertThat(ended).containsExactly("larger");
  }

  @Test
  @EnabledOnOs(OS.LINUX)
  void aProcessThatItEndsFailsItsJobsWithTheReason() throws Exception {
    MemoryWatch watch =
        new MemoryWatch(1 << 20, pid -> pid == SERVICE ? 0 : MemoryWatch.residentBytes(pid));
    try (SolverProcess process =
        SolverProcess.start(new SolverLaunch(FaultySolver.class, "32m", List.of()), watch)) {
      assertThat(process.ask(SupervisorTest.job("a", "answer")).get().fault()).isEmpty();
      var reply = process.ask(SupervisorTest.job("b", "hang"));

      watch.check();

      assertThatThrownBy(reply::get)
          .hasCauseInstanceOf(SolverFault.class)
          .hasMessageContaining("nearly ran out of memory");
    }
  }
}
