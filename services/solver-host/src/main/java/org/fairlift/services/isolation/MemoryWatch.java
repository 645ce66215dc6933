package org.fairlift.services.isolation;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.function.LongUnaryOperator;

/**
 * Ends the largest solver process once the service and its solvers near the memory that they have.
 * Kubernetes would otherwise end them all together, and no job would be blamed. A limit on the heap
 * is not enough, as OR-Tools takes its memory outside it.
 */
final class MemoryWatch {
  /** The rest is for the kernel, the unpacked libraries, and growth between two checks. */
  private static final double SHARE = 0.9;

  private static final Duration INTERVAL = Duration.ofMillis(100);

  /** Of the container's memory, or of the machine's outside one. */
  static final MemoryWatch OF_SERVICE = started();

  private final long limit;
  private final LongUnaryOperator bytesOfProcess;
  private final Map<Long, Runnable> solvers = new ConcurrentHashMap<>();

  MemoryWatch(long limit, LongUnaryOperator bytesOfProcess) {
    this.limit = limit;
    this.bytesOfProcess = bytesOfProcess;
  }

  private static MemoryWatch started() {
    long memory =
        ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class).getTotalMemorySize();
    MemoryWatch watch = new MemoryWatch((long) (memory * SHARE), MemoryWatch::residentBytes);
    var unused =
        Executors.newSingleThreadScheduledExecutor(
                work -> {
                  Thread thread = new Thread(work, "fairlift-solver-memory");
                  thread.setDaemon(true);
                  return thread;
                })
            .scheduleWithFixedDelay(watch::check, 0, INTERVAL.toMillis(), TimeUnit.MILLISECONDS);
    return watch;
  }

  void add(long pid, Runnable end) {
    solvers.put(pid, end);
  }

  void remove(long pid) {
    solvers.remove(pid);
  }

  void check() {
    Map<Long, Runnable> running = new HashMap<>(solvers);
    Map<Long, Long> sizes = new HashMap<>();
    running.keySet().forEach(pid -> sizes.put(pid, bytesOfProcess.applyAsLong(pid)));
    long used =
        bytesOfProcess.applyAsLong(ProcessHandle.current().pid())
            + sizes.values().stream().mapToLong(Long::longValue).sum();
    if (used > limit && !sizes.isEmpty()) {
      long largest = Collections.max(sizes.entrySet(), Map.Entry.comparingByValue()).getKey();
      running.getOrDefault(largest, () -> {}).run();
    }
  }

  /** What the kernel cannot take back from it. It is 0 once it has ended, and outside Linux. */
  static long residentBytes(long pid) {
    try {
      return Files.readAllLines(Path.of("/proc/" + pid + "/status"), ISO_8859_1).stream()
          .filter(line -> line.startsWith("RssAnon:") || line.startsWith("RssShmem:"))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) * 1024)
          .sum();
    } catch (IOException unknown) {
      return 0;
    }
  }
}
