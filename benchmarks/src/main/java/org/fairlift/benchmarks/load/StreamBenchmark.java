package org.fairlift.benchmarks.load;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import org.fairlift.benchmarks.table.MarkdownTable;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.Situation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows how many reports a second one operation takes, and whether that falls as they pile up. */
@Command(
    name = "stream",
    description = "Sends one operation of a running up reports as fast as it takes them.")
public final class StreamBenchmark implements Callable<Integer> {
  private static final int SLICES = 6;

  @Mixin private TargetOptions target = new TargetOptions();

  @Option(names = "--reports", description = "Default: 120000.")
  private int reports = 120_000;

  @Option(
      names = "--in-flight",
      description = "Calls that wait for their answer at once. Default: 96.")
  private int inFlight = 96;

  @Override
  public Integer call() throws IOException, InterruptedException {
    Situation situation = target.situation();
    try (ServerClient server = target.connect()) {
      String operation = server.start(situation);
      TimeLimit.PLANNING.await(
          ServerClient.watch(server.connect(1 << 20), operation, FrontSummary::getComplete),
          "the first front");
      AtomicInteger fronts = new AtomicInteger();
      AtomicLong planned = new AtomicLong();
      CompletableFuture<Void> caughtUp =
          ServerClient.watch(
              server.connect(1 << 20),
              operation,
              front -> {
                fronts.addAndGet(
                    front.getPlansCount() > 0
                            && planned.getAndSet(front.getRevision()) < front.getRevision()
                        ? 1
                        : 0);
                return front.getRevision() > reports - reports % SLICES;
              });
      ReportSequence sequence = new ReportSequence(situation);
      MarkdownTable rows =
          new MarkdownTable(
              "reports so far",
              "a second",
              "ms to accept, median / 99 %",
              "revisions with a front",
              "revisions behind");
      for (int slice = 1; slice <= SLICES; slice++) {
        long start = System.nanoTime();
        double[] waits = send(server, operation, sequence, reports / SLICES);
        int sent = slice * (reports / SLICES);
        rows.add(
            MarkdownTable.number(sent, 0),
            MarkdownTable.number(waits.length * 1e9 / (System.nanoTime() - start), 0),
            MarkdownTable.number(waits[waits.length / 2], 0)
                + " / "
                + MarkdownTable.number(waits[waits.length * 99 / 100], 0),
            Integer.toString(fronts.getAndSet(0)),
            MarkdownTable.number((double) (sent + 1 - planned.get()), 0));
      }
      long end = System.nanoTime();
      TimeLimit.PLANNING.await(caughtUp, "the front of the last report");
      System.out.println(
          "\nThe front of the last report came "
              + MarkdownTable.number((System.nanoTime() - end) / 1e9, 1)
              + " s after it.");
    }
    return 0;
  }

  /** Returns the milliseconds that each took, sorted. Throws unless all were accepted. */
  private double[] send(ServerClient server, String operation, ReportSequence sequence, int count)
      throws InterruptedException {
    Semaphore permits = new Semaphore(inFlight);
    List<CompletableFuture<Double>> calls = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      if (!permits.tryAcquire(TimeLimit.CALL.length().toSeconds(), TimeUnit.SECONDS)) {
        throw TimeLimit.CALL.passed("the answer to a report");
      }
      long sent = System.nanoTime();
      calls.add(
          server
              .submit(operation, sequence.next())
              .whenComplete((revision, failure) -> permits.release())
              .thenApply(revision -> (System.nanoTime() - sent) / 1e6));
    }
    double[] waits = new double[count];
    for (int i = 0; i < count; i++) {
      waits[i] = TimeLimit.CALL.await(calls.get(i), "the answer to a report");
    }
    Arrays.sort(waits);
    return waits;
  }
}
