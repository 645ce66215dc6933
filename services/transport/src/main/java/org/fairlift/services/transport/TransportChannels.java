package org.fairlift.services.transport;

import com.google.protobuf.util.Timestamps;
import io.quarkus.runtime.ShutdownEvent;
import io.quarkus.runtime.StartupEvent;
import io.smallrye.mutiny.Multi;
import jakarta.annotation.Priority;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.microprofile.config.inject.ConfigProperty;
import org.eclipse.microprofile.reactive.messaging.Channel;
import org.eclipse.microprofile.reactive.messaging.Message;
import org.fairlift.model.plan.Method;
import org.fairlift.services.isolation.Job;
import org.fairlift.services.isolation.Seats;
import org.fairlift.services.isolation.SolverLaunch;
import org.fairlift.services.isolation.Supervisor;
import org.fairlift.services.messaging.Background;
import org.fairlift.services.messaging.Delivery;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Inbox;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.TimetableTasks;
import org.fairlift.services.messaging.Topic;
import org.fairlift.v1.Inquiry;
import org.fairlift.v1.LevelRequest;
import org.fairlift.v1.LevelResult;
import org.fairlift.v1.Phase;
import org.fairlift.v1.Solve;
import org.fairlift.v1.SolveEnded;
import org.fairlift.v1.TimetableTask;

/**
 * Connects the solver to Kafka. Drafts, improvements, timetables and inquiries each have their own
 * limit on jobs at once.
 */
@Singleton
class TransportChannels {
  private final int threads;
  private final Duration longestSearch;
  private final Supervisor solver;
  private final EndedSolves ended = new EndedSolves();

  TransportChannels(
      Publisher publisher,
      @ConfigProperty(name = "fairlift.transport.threads") int threads,
      @ConfigProperty(name = "fairlift.solver.memory") Optional<String> memory,
      @ConfigProperty(name = "fairlift.solver.patience") Duration patience,
      @ConfigProperty(name = "fairlift.solver.longest-search") Duration longestSearch) {
    this.threads = threads > 0 ? threads : Runtime.getRuntime().availableProcessors();
    this.longestSearch = longestSearch;
    SolverLaunch launch =
        new SolverLaunch(
            TransportSolver.class, memory.orElse(""), List.of(Integer.toString(this.threads)));
    this.solver = new Supervisor("transport", launch, patience, publisher);
  }

  void start(
      @Observes StartupEvent start,
      Inbox inbox,
      @Channel("endings") Multi<Message<byte[]>> endings,
      @Channel("drafts") Multi<Message<byte[]>> drafts,
      @Channel("improvements") Multi<Message<byte[]>> improvements,
      @Channel("timetable-tasks") Multi<Message<byte[]>> timetables,
      @Channel("inquiries") Multi<Message<byte[]>> inquiries) {
    solver.start();
    inbox.consume(Topic.ENDINGS, endings, this::end);
    inbox.consume(Topic.DRAFTS, drafts, Supervisor.RECORDS_IN_HAND, planner(inbox, Topic.DRAFTS));
    inbox.consume(
        Topic.IMPROVEMENTS,
        improvements,
        Supervisor.RECORDS_IN_HAND,
        planner(inbox, Topic.IMPROVEMENTS));
    inbox.consume(Topic.TIMETABLE_TASKS, timetables, Supervisor.RECORDS_IN_HAND, timetabler(inbox));
    Seats one = new Seats(1);
    inbox.consume(Topic.INQUIRIES, inquiries, record -> solver.run(inquiry(record), one));
  }

  void stop(@Observes @Priority(Background.BEFORE_STOP) ShutdownEvent stop) {
    solver.stop();
  }

  private void end(Delivery record) {
    ended.add(record.event(SolveEnded.parser()).getSolve());
    solver.tell(Topic.ENDINGS, record.body());
  }

  private Consumer<Delivery> planner(Inbox inbox, Topic topic) {
    Seats seats = new Seats(threads);
    return record ->
        solver.run(level(topic, record), seats, () -> inbox.leaveIfReassigned(topic, record));
  }

  private Job level(Topic topic, Delivery record) {
    LevelRequest request = record.event(LevelRequest.parser());
    Solve solve = request.getSolve();
    LevelResult answer = LevelWorker.answerTo(request);
    return new Job(
        topic,
        solve.getOperation(),
        "%s %d %s %d"
            .formatted(solve.getId(), answer.getLevel(), answer.getPhase(), answer.getRound()),
        record.body(),
        searchTime(request),
        () -> ended.contains(solve),
        cause -> LevelWorker.event(solve, LevelWorker.failed(answer, cause)));
  }

  private Duration searchTime(LevelRequest request) {
    var ladder = request.getLadder();
    if (request.getPhase() == Phase.PHASE_DRAFT) {
      return Duration.ZERO;
    } else if (ladder.hasSecondsLeft()) {
      return Duration.ofMillis(Math.round(ladder.getSecondsLeft() * 1000));
    }
    return ladder.getMethod().equals(Method.FAST.id()) ? Duration.ZERO : longestSearch;
  }

  /** A full search uses every thread, and keeps no quick timetable waiting. */
  private Consumer<Delivery> timetabler(Inbox inbox) {
    Seats full = new Seats(1);
    Seats quick = new Seats(threads);
    return record -> {
      TimetableTask task = record.event(TimetableTask.parser());
      Solve solve = task.getSolve();
      Job job =
          new Job(
              Topic.TIMETABLE_TASKS,
              solve.getOperation(),
              solve.getId(),
              record.body(),
              TimetableTasks.isFullSearch(task) ? longestSearch : Duration.ZERO,
              () -> ended.contains(solve),
              cause -> TimetableWorker.event(TimetableWorker.failed(solve, cause)));
      solver.run(
          job,
          TimetableTasks.isFullSearch(task) ? full : quick,
          () -> inbox.leaveIfReassigned(Topic.TIMETABLE_TASKS, record));
    };
  }

  private static Job inquiry(Delivery record) {
    Inquiry inquiry = record.event(Inquiry.parser());
    String id = inquiry.getId();
    String operation = Objects.requireNonNull(record.key());
    long expiry = Timestamps.toMillis(inquiry.getExpireTime());
    return new Job(
        Topic.INQUIRIES,
        operation,
        id,
        record.body(),
        Duration.ofMillis(Math.max(0, expiry - System.currentTimeMillis())),
        () -> System.currentTimeMillis() > expiry,
        cause -> Envelope.of(Topic.ANSWERS, operation, InquiryWorker.failed(id, cause).build()));
  }
}
