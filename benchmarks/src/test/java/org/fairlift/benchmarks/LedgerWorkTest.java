package org.fairlift.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import org.fairlift.benchmarks.LedgerBenchmark.Work;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.junit.jupiter.api.Test;

/**
 * Work is counted as the bytes that the thread allocates, which other programs do not change. Every
 * pass over a table of the ledger allocates for each of its rows.
 */
class LedgerWorkTest {
  private static final int FEW = 120;
  private static final int MANY = 6000;

  @Test
  void aReportTakesAboutTheSameWorkWithFiftyTimesTheLoads() {
    Observations young = LongOperation.after(FEW);
    Observations old = LongOperation.after(MANY);

    for (Work work : Work.values()) {
      // The first use loads classes.
      assertThat(bytes(work, young, FEW)).isPositive();
      long withFew = bytes(work, young, FEW);
      assertThat(bytes(work, old, MANY)).as(work.name()).isLessThan(withFew * 3 / 2);
    }
  }

  private static long bytes(Work work, Observations start, int loads) {
    ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
    List<Report> reports = LongOperation.next(loads, 6);
    Observations known = start;
    long before = threads.getCurrentThreadAllocatedBytes();
    for (Report report : reports) {
      known = work.take(known, report);
    }
    return threads.getCurrentThreadAllocatedBytes() - before;
  }
}
