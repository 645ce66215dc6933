package org.fairlift.benchmarks.load;

import io.grpc.ManagedChannel;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.NavigableMap;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.fairlift.benchmarks.table.MarkdownTable;
import org.fairlift.v1.PlanServiceGrpc;
import org.fairlift.v1.Situation;
import org.fairlift.v1.WatchFrontRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Shows whether many operations and watchers, some of which never read, all get their fronts. */
@Command(
    name = "crowd",
    description = "Reports to many operations of a running up, each with many watchers.")
public final class CrowdBenchmark implements Callable<Integer> {
  /** A server allows a hundred streams on a connection. */
  private static final int WATCHERS_A_CONNECTION = 50;

  @Mixin private TargetOptions target = new TargetOptions();

  @Option(names = "--operations", description = "Default: 100.")
  private int operations = 100;

  @Option(names = "--watchers", description = "Of all operations together. Default: 1000.")
  private int watchers = 1000;

  /** When each watcher first heard of each revision. */
  private final List<NavigableMap<Long, Long>> heard = new ArrayList<>();

  @Override
  public Integer call() throws IOException, InterruptedException {
    Situation situation = target.situation();
    try (ServerClient server = target.connect()) {
      List<String> names =
          Stream.generate(() -> server.start(situation)).limit(operations).toList();
      List<CompletableFuture<Void>> streams = new ArrayList<>();
      ManagedChannel channel = server.connect(1 << 20);
      for (int w = 0; w < watchers; w++) {
        channel = w % WATCHERS_A_CONNECTION == 0 ? server.connect(1 << 20) : channel;
        NavigableMap<Long, Long> times = new ConcurrentSkipListMap<>();
        heard.add(times);
        streams.add(
            ServerClient.watch(
                channel,
                names.get(w % operations),
                front -> {
                  times.putIfAbsent(front.getRevision(), System.nanoTime());
                  return false;
                }));
      }
      awaitAll(1, streams);
      ReportSequence sequence = new ReportSequence(situation);
      MarkdownTable rows =
          new MarkdownTable(
              "watchers that never read",
              "reports a second",
              "last report to front, s, median / most",
              "first to last watcher of a front, ms, median / most");
      long revision = 1;
      for (int stalled : List.of(0, operations, operations)) {
        if (stalled > 0 && revision < 20) {
          names.forEach(name -> stall(server, name));
        }
        long start = System.nanoTime();
        for (int round = 0; round < 10; round++) {
          var report = sequence.next();
          for (var call : names.stream().map(name -> server.submit(name, report)).toList()) {
            TimeLimit.CALL.await(call, "the answer to a report");
          }
          revision++;
        }
        long sent = System.nanoTime();
        awaitAll(revision, streams);
        rows.add(
            Integer.toString(stalled),
            MarkdownTable.number(10e9 * operations / (sent - start), 0),
            figures(revision, times -> (times.getMax() - sent) / 1e9, 1),
            figures(revision, times -> (times.getMax() - times.getMin()) / 1e6, 0));
      }
    }
    return 0;
  }

  /** Its window is full after the first front. */
  private static void stall(ServerClient server, String operation) {
    var unused =
        PlanServiceGrpc.newBlockingStub(server.connect(100))
            .watchFront(
                WatchFrontRequest.newBuilder().setOperation(operation).setAfterSequence(0).build());
  }

  private void awaitAll(long revision, List<CompletableFuture<Void>> streams)
      throws InterruptedException {
    String what = "every watcher the front of revision " + revision;
    long start = System.nanoTime();
    while (heard.stream().anyMatch(times -> !times.containsKey(revision))) {
      for (var ended : streams.stream().filter(CompletableFuture::isDone).toList()) {
        TimeLimit.CALL.await(ended, what);
      }
      if (System.nanoTime() - start > TimeLimit.PLANNING.length().toNanos()) {
        throw TimeLimit.PLANNING.passed(what);
      }
      Thread.sleep(200);
    }
  }

  /** The median and the most, over the operations. */
  private String figures(
      long revision, ToDoubleFunction<LongSummaryStatistics> ofOperation, int decimals) {
    double[] each =
        IntStream.range(0, Math.min(operations, watchers))
            .mapToObj(
                o ->
                    IntStream.iterate(o, w -> w < watchers, w -> w + operations)
                        .mapToLong(w -> heard.get(w).getOrDefault(revision, 0L))
                        .summaryStatistics())
            .mapToDouble(ofOperation)
            .sorted()
            .toArray();
    return MarkdownTable.number(each[each.length / 2], decimals)
        + " / "
        + MarkdownTable.number(each[each.length - 1], decimals);
  }
}
