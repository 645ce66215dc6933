package org.fairlift.benchmarks;

import com.google.protobuf.InvalidProtocolBufferException;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicReference;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.exchange.messages.SnapshotMessages;
import org.fairlift.model.reports.AcceptedReport;
import org.fairlift.model.reports.Alerts;
import org.fairlift.model.reports.Departures;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.v1.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** Shows whether a report costs more as the ledger grows. It uses no database and no broker. */
@Command(
    name = "ledger",
    description = "Times the work that the services do for a report, with few loads and with many.")
final class LedgerBenchmark implements Callable<Integer> {
  /** Takes each result, so that Java cannot leave out the work for it. */
  private static final AtomicReference<Object> RESULT = new AtomicReference<>();

  @Option(
      names = "--loads",
      split = ",",
      description = "The sizes of the ledger. Default: 1000,100000.")
  private int[] sizes = {1000, 100_000};

  @Option(names = "--more", description = "The loads that a round adds. Default: 300.")
  private int more = 300;

  @Option(names = "--rounds", description = "The best of so many counts. Default: 15.")
  private int rounds = 15;

  /** What a service does with one report. Each returns the state after it. */
  enum Work {
    INGESTION {
      @Override
      Observations take(Observations known, Report report) {
        AcceptedReport accepted = AcceptedReport.of(known, report, report.observedTime());
        RESULT.set(ReportMessages.toMessage(accepted.applied()).toByteString());
        return accepted.after();
      }
    },
    /** As when no other report shares its solve. */
    PLAN {
      @Override
      Observations take(Observations known, Report report) {
        Observations after = known.withAccepted(report);
        RESULT.set(SituationMessages.toWorkerMessage(after.tables()));
        RESULT.set(Departures.between(known, after));
        return after;
      }
    },
    /** As when somebody watches the status. */
    ALERTS {
      @Override
      Observations take(Observations known, Report report) {
        Observations after = known.withAccepted(report);
        RESULT.set(
            new Alerts(after, after.settlement(), List.of()).standing(report.observedTime()));
        return after;
      }
    };

    abstract Observations take(Observations known, Report report);
  }

  @Override
  public Integer call() throws InvalidProtocolBufferException {
    List<Observations> states = new ArrayList<>();
    double[] heap = new double[sizes.length];
    // Loads the classes, which would count as the first ledger's memory.
    RESULT.set(LongOperation.after(3));
    for (int i = 0; i < sizes.length; i++) {
      long before = heapBytes();
      states.add(LongOperation.after(sizes[i]));
      heap[i] = (heapBytes() - before) / 1048576.0;
    }
    List<String> headings = new ArrayList<>(List.of("loads in the ledger"));
    Arrays.stream(sizes).forEach(size -> headings.add(Rows.number(size, 0)));
    headings.add("last to first");
    Rows rows = new Rows(headings.toArray(String[]::new));
    add(rows, "ingestion, µs a report", microseconds(Work.INGESTION, states), 0);
    add(rows, "plan, µs a report", microseconds(Work.PLAN, states), 0);
    add(rows, "alerts, µs a report", microseconds(Work.ALERTS, states), 0);
    add(rows, "heap, MiB", heap, 1);
    double[] opening = new double[sizes.length];
    for (int i = sizes.length - 1; i >= 0; i--) {
      byte[] stored = SnapshotMessages.toMessage(states.remove(i)).toByteArray();
      long start = cpuNanos();
      RESULT.set(SnapshotMessages.fromMessage(Snapshot.parseFrom(stored)));
      opening[i] = (cpuNanos() - start) / 1e9;
    }
    add(rows, "opening a snapshot, s", opening, 2);
    return 0;
  }

  /** The sizes take turns, so that Java's warming up and other programs bear on all alike. */
  private double[] microseconds(Work work, List<Observations> states) {
    double[] best = new double[sizes.length];
    Arrays.fill(best, Double.POSITIVE_INFINITY);
    for (int round = 0; round < rounds; round++) {
      for (int i = 0; i < sizes.length; i++) {
        List<Report> reports = LongOperation.next(sizes[i], more);
        Observations known = states.get(i);
        long start = cpuNanos();
        for (Report report : reports) {
          known = work.take(known, report);
        }
        best[i] = Math.min(best[i], (cpuNanos() - start) / 1e3 / reports.size());
      }
    }
    return best;
  }

  private static void add(Rows rows, String name, double[] values, int decimals) {
    List<String> cells = new ArrayList<>(List.of(name));
    Arrays.stream(values).forEach(value -> cells.add(Rows.number(value, decimals)));
    cells.add(Rows.number(values[values.length - 1] / values[0], 2));
    rows.add(cells.toArray(String[]::new));
  }

  private static long cpuNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  private static long heapBytes() {
    System.gc();
    return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
  }
}
