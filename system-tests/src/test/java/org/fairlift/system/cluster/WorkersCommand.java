package org.fairlift.system.cluster;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.v1.Plan;
import org.fairlift.v1.Situation;
import org.fairlift.v1.WatchFrontRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** Shows what a second transport worker is worth. */
@Command(
    name = "workers",
    description =
        "Times cold fronts with one single-threaded transport worker, and with two, by turns.")
final class WorkersCommand implements Callable<Integer> {
  private static final int ROUNDS = 6;
  private static final List<String> FULL_SPEED = List.of("-XX:TieredStopAtLevel=4", "-Xmx2g");

  @Parameters(
      paramLabel = "SITUATION.json",
      arity = "1..*",
      description = "From the root of the repository.")
  private List<Path> files;

  private int fronts;

  /** From sending the situation to its complete front. */
  private record Timing(double seconds, List<Plan> plans) {}

  @Override
  public Integer call() throws IOException {
    List<Situation> situations = new ArrayList<>();
    for (Path file : files) {
      situations.add(SituationMessages.toMessage(SituationJson.read(Files.readAllBytes(file))));
    }
    List<String> worker = new ArrayList<>(FULL_SPEED);
    worker.add("-Dfairlift.transport.threads=1");
    var options = Map.of("transport", worker, "rebalancing", FULL_SPEED);
    try (Cluster cluster =
            new Cluster(ClusterCommand.ROOT, ClusterCommand.newFolder(), 1, options);
        Callers callers = new Callers(cluster)) {
      cluster.addReplica("transport");
      System.out.println("| case | one worker, s | two workers, s | times as soon | same plans |");
      System.out.println("| --- | --- | --- | --- | --- |");
      for (int i = 0; i < files.size(); i++) {
        compare(cluster, callers, files.get(i), situations.get(i));
      }
    }
    return 0;
  }

  /**
   * By turns, since a shared machine's speed drifts. A first front lets Java compile the solver.
   */
  private void compare(Cluster cluster, Callers callers, Path file, Situation situation) {
    awaitWorkers(cluster, 2);
    var unused = time(callers, situation);
    List<Timing> alone = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      cluster
          .replicasOf("transport")
          .get(round % 2)
          .whilePaused(
              () -> {
                awaitWorkers(cluster, 1);
                alone.add(time(callers, situation));
              });
      awaitWorkers(cluster, 2);
      Timing one = alone.get(round);
      Timing two = time(callers, situation);
      System.out.printf(
          "| %s | %.1f | %.1f | %.2f | %s |%n",
          file.getFileName(),
          one.seconds(),
          two.seconds(),
          one.seconds() / two.seconds(),
          one.plans().equals(two.plans()) ? "yes" : "no");
    }
  }

  private static void awaitWorkers(Cluster cluster, int count) {
    for (String topic : List.of("drafts", "improvements")) {
      Waiting.until(
          count + " workers take " + topic,
          () -> cluster.membersOf("fairlift-transport-" + topic).size() == count);
    }
  }

  /** Watches, since polling would take a core that the second worker needs. */
  private Timing time(Callers callers, Situation situation) {
    String operation = "front-" + ++fronts;
    long start = System.nanoTime();
    callers.put(operation, situation);
    var watch = WatchFrontRequest.newBuilder().setOperation(operation).build();
    long end =
        callers.plans(
            plan -> {
              var news = plan.withDeadline(null).watchFront(watch);
              boolean complete = false;
              while (!complete) {
                complete = news.next().getSummary().getComplete();
              }
              return System.nanoTime();
            });
    return new Timing((end - start) / 1e9, callers.front(operation, 1).getPlansList());
  }
}
