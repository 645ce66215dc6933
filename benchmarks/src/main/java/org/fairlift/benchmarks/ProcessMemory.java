package org.fairlift.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The resident memory of this process, native memory included. It reads 0 outside Linux. */
final class ProcessMemory {
  private ProcessMemory() {}

  static long peakMiB() {
    return status("VmHWM:");
  }

  static long residentMiB() {
    return status("VmRSS:");
  }

  private static long status(String field) {
    try (Stream<String> lines = Files.lines(Path.of("/proc/self/status"))) {
      return lines
          .filter(line -> line.startsWith(field))
          .mapToLong(line -> Long.parseLong(line.replaceAll("\\D", "")) / 1024)
          .sum();
    } catch (IOException e) {
      return 0;
    }
  }
}
