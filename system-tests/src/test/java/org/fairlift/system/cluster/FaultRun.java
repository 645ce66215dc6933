package org.fairlift.system.cluster;

import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.fairlift.system.cluster.Check.Breach;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.ListFrontsRequest;

/** Sends reports to a cluster while its processes are killed and paused, and audits the outcome. */
final class FaultRun {
  private static final int BREACHES_SHOWN = 3;

  private final Cluster cluster;
  private final Callers callers;
  private final PrintStream out;
  private final List<ClientRecord> operations =
      Stream.of("delta", "coast", "hills").map(ClientRecord::new).toList();

  FaultRun(Cluster cluster, Callers callers, PrintStream out) {
    this.cluster = cluster;
    this.callers = callers;
    this.out = out;
  }

  /** Returns the breaches, after it has printed its figures. */
  List<Breach> run(long seed, List<Fault> faults, Duration settling) {
    for (ClientRecord clients : operations) {
      callers.put(clients.operation, Flood.situation());
      callers.completeFront(clients.operation, 1);
    }
    long start = System.nanoTime();
    List<ClusterRecord> stored = new ArrayList<>();
    List<Breach> breaches = new ArrayList<>();
    try (Traffic traffic = new Traffic(seed, operations, cluster, callers)) {
      strike(faults, start);
      long calm = System.nanoTime();
      if (!traffic.stopSending(settling)) {
        breaches.add(new Breach(Check.CLEAN, "a sender", "its last call was never answered"));
      }
      // No closing report is sent, as it would wake an operation that is stuck.
      Waiting.within(settling, () -> operations.stream().allMatch(this::hasSettled));
      out.printf(
          "%nThe faults took %d s, and settling %d s.%n",
          seconds(start, calm), seconds(calm, System.nanoTime()));
      for (ClientRecord clients : operations) {
        ClusterRecord held = ClusterRecord.of(clients.operation, callers);
        stored.add(held);
        collectFronts(clients, held);
      }
    }
    breaches.addAll(deadLetters());
    for (int i = 0; i < operations.size(); i++) {
      breaches.addAll(Audit.breaches(operations.get(i), stored.get(i)));
    }
    printFigures(faults);
    printVerdict(breaches);
    return breaches;
  }

  /** Faults overlap, but each waits until its own process is up. */
  private void strike(List<Fault> faults, long start) {
    Map<Node, CompletableFuture<Void>> struck = new HashMap<>();
    for (Fault fault : faults) {
      Waiting.sleep(fault.after().toMillis());
      Node node = fault.target(cluster);
      Optional.ofNullable(struck.get(node)).ifPresent(CompletableFuture::join);
      Waiting.until(node.name + " listens", node::listens);
      out.printf(
          "%4d s  %-5s  %-13s  for %4.1f s%n",
          seconds(start, System.nanoTime()),
          fault.kill() ? "kill" : "pause",
          node.name,
          fault.length().toMillis() / 1000.0);
      struck.put(
          node, CompletableFuture.runAsync(() -> fault.strike(node), w -> new Thread(w).start()));
    }
    struck.values().forEach(CompletableFuture::join);
  }

  private boolean hasSettled(ClientRecord clients) {
    return Audit.arrears(clients, ClusterRecord.of(clients.operation, callers)).isEmpty();
  }

  /** Adds the stored fronts that the watchers have not come to. */
  private void collectFronts(ClientRecord clients, ClusterRecord held) {

    var request = ListFrontsRequest.newBuilder().setOperation(clients.operation).setPageSize(1000);
    Set<Long> known = new HashSet<>();
    clients.fronts.forEach(front -> known.add(front.getRevision()));
    known.remove(held.lastRevision());
    do {
      var page = callers.operations(plan -> plan.listFronts(request.build()));
      page.getFrontsList().stream()
          .map(FrontSummary::getRevision)
          .filter(revision -> !known.contains(revision))
          .forEach(revision -> clients.fronts.add(callers.front(clients.operation, revision)));
      request.setPageToken(page.getNextPageToken());
    } while (!request.getPageToken().isEmpty());
  }

  private List<Breach> deadLetters() {
    return callers.deadLetters().stream()
        .filter(
            letter -> operations.stream().anyMatch(t -> t.operation.equals(letter.getOperation())))
        .map(letter -> new Breach(Check.CLEAN, letter.getOperation(), letter.getReason()))
        .toList();
  }

  private void printFigures(List<Fault> faults) {
    long kills = faults.stream().filter(Fault::kill).count();
    out.printf(
        "%d kills and %d pauses. %d times a process ended by itself and was started again.%n",
        kills, faults.size() - kills, cluster.revivals());
    out.printf(
        "%d reports were accepted: %d over the feed, and %d as planned dispatches.%n",
        accepted(""), accepted("feed"), accepted("dispatch"));
    out.printf(
        "%d were repeated on purpose, and %d calls were sent again. %d fronts were checked.%n%n",
        operations.stream().mapToInt(clients -> clients.repeats.get()).sum(),
        callers.retries(),
        operations.stream().mapToInt(clients -> clients.fronts.size()).sum());
  }

  private void printVerdict(List<Breach> breaches) {
    for (Check check : Check.values()) {
      List<Breach> against = breaches.stream().filter(breach -> breach.check() == check).toList();
      out.printf(
          "%s: %s%n",
          check.claim, against.isEmpty() ? "yes" : "NO, in " + against.size() + " cases");
      against.stream()
          .limit(BREACHES_SHOWN)
          .forEach(breach -> out.printf("  %s: %s%n", breach.operation(), breach.detail()));
    }
  }

  private long accepted(String prefix) {
    return operations.stream()
        .flatMap(clients -> clients.accepted.keySet().stream())
        .filter(id -> id.startsWith(prefix))
        .count();
  }

  private static long seconds(long fromNanos, long toNanos) {
    return Duration.ofNanos(toNanos - fromNanos).toSeconds();
  }
}
