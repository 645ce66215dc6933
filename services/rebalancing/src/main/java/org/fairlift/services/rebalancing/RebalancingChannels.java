package org.fairlift.services.rebalancing;

import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.services.isolation.Job;
import org.fairlift.services.isolation.Seats;
import org.fairlift.services.isolation.SolverLaunch;
import org.fairlift.services.isolation.Supervisor;
import org.fairlift.services.messaging.Background;
import org.fairlift.services.messaging.Delivery;
import org.fairlift.services.messaging.Inbox;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.Solve;
import org.fairlift.v1.SolveRequest;

/** Connects the {@link RebalancingSolver} to Kafka. */
@Singleton
class RebalancingChannels {
  private final Multi<Message<byte[]>> solves;
  private final Supervisor solver;

  RebalancingChannels(
      @Channel("solves") Multi<Message<byte[]>> solves,
      Publisher publisher,
      @ConfigProperty(name = "fairlift.solver.memory") Optional<String> memory,
      @ConfigProperty(name = "fairlift.solver.patience") Duration patience) {
    this.solves = solves;
    SolverLaunch launch = new SolverLaunch(RebalancingSolver.class, memory.orElse(""), List.of());
    this.solver = new Supervisor(LadderWorker.SERVICE, launch, patience, publisher);
  }

  void start(@Observes StartupEvent start, Inbox inbox) {
    solver.start();
    // At least two, so that one large operation does not hold up the others.
    Seats seats = new Seats(Math.max(2, Runtime.getRuntime().availableProcessors()));
    inbox.consume(
        Topic.SOLVES,
        solves,
        Supervisor.RECORDS_IN_HAND,
        record ->
            solver.run(job(record), seats, () -> inbox.leaveIfReassigned(Topic.SOLVES, record)));
  }

  void stop(@Observes @Priority(Background.BEFORE_STOP) ShutdownEvent stop) {
    solver.stop();
  }

  private static Job job(Delivery record) {
    SolveRequest request = record.event(SolveRequest.parser());
    Solve solve = request.getSolve();
    var settings = request.getSituation().getSettings();
    return new Job(
        Topic.SOLVES,
        solve.getOperation(),
        solve.getId(),
        record.body(),
        Duration.ZERO,
        () -> false,
        cause -> LadderWorker.event(solve, LadderWorker.failed(settings, cause)));
  }
}
