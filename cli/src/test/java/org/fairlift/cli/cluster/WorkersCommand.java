package org.fairlift.cli.cluster;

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
    description = "Times cold fronts with one single-threaded transport worker, and then with two.")
final class WorkersCommand implements Callable<Integer> {
  private static final int ROUNDS = 3;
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
      List<Timing> alone = situations.stream().map(each -> median(callers, each)).toList();
      cluster.addReplica("transport");
      for (String topic : List.of("drafts", "improvements")) {
        Patience.until(
            "both workers have joined",
            () -> cluster.membersOf("fairlift-transport-" + topic).size() == 2);
      }
      System.out.println("| case | one worker, s | two workers, s | times as soon | same plans |");
      System.out.println("| --- | --- | --- | --- | --- |");
      for (int i = 0; i < files.size(); i++) {
        Timing one = alone.get(i);
        Timing two = median(callers, situations.get(i));
        System.out.printf(
            "| %s | %.1f | %.1f | %.2f | %s |%n",
            files.get(i).getFileName(),
            one.seconds(),
            two.seconds(),
            one.seconds() / two.seconds(),
            one.plans().equals(two.plans()) ? "yes" : "no");
      }
    }
    return 0;
  }

  /** The first round is slower, as Java compiles the solver. The median leaves it out. */
  private Timing median(Callers callers, Situation situation) {
    List<Timing> timings = new ArrayList<>();
    for (int round = 0; round < ROUNDS; round++) {
      timings.add(time(callers, "front-" + ++fronts, situation));
    }
    timings.sort((a, b) -> Double.compare(a.seconds(), b.seconds()));
    return timings.get(ROUNDS / 2);
  }

  /** Watches, since polling would take a core that the second worker needs. */
  private static Timing time(Callers callers, String operation, Situation situation) {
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
