package org.fairlift.services.isolation;

import com.google.protobuf.ByteString;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.fairlift.services.isolation.SolverProtocol.Reply;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Traces;
import org.fairlift.services.messaging.Unavailable;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * Runs a service's solver in a child process, so that no situation can crash or hang the service.
 *
 * <p>Jobs share one process. If it dies, each that was in it is run again in a process of its own,
 * and only one that fails there too is at fault. That operation then stays apart for a while.
 */
public final class Supervisor {
  /** How many records a service should have in hand, so that it sees past one operation's. */
  public static final int RECORDS_IN_HAND = 64;

  private static final Logger LOG = Logger.getLogger(Supervisor.class);
  private static final Duration TICK = Duration.ofMillis(100);
  private static final Duration QUARANTINE = Duration.ofHours(1);

  /** How long a job may go on once it has been dropped. */
  private static final Duration WINDING_DOWN = Duration.ofMinutes(1);

  /** A fault on a supposed situation or on a timetable does not put the fronts in quarantine. */
  private record QuarantineKey(String operation, boolean supposed, boolean timetable) {}

  private final String service;
  private final SolverLaunch launch;
  private final Duration patience;
  private final Publisher publisher;
  private final Set<String> inHand = ConcurrentHashMap.newKeySet();
  private final Map<QuarantineKey, Instant> apartUntil = new ConcurrentHashMap<>();
  private final List<SolverProcess> processes = new ArrayList<>();
  private @Nullable SolverProcess shared;
  private volatile boolean stopping;

  /** A job that is silent for longer than its search time and this patience has hung. */
  public Supervisor(String service, SolverLaunch launch, Duration patience, Publisher publisher) {
    this.service = service;
    this.launch = launch;
    this.patience = patience;
    this.publisher = publisher;
  }

  /** Starts the shared process, so that the first job need not wait for it. */
  public void start() {
    shared();
  }

  /**
   * Returns once what the solver made of the job is published. A repeat of a job in hand is
   * dropped.
   *
   * @throws SolverFault once plan has been told of it
   */
  public void run(Job job, Seats seats) {
    run(job, seats, () -> {});
  }

  /** Likewise, with a check that runs when the job's turn has come, and may throw to prevent it. */
  public void run(Job job, Seats seats, Runnable beforeStart) {
    if (inHand.add(job.id())) {
      try {
        seats.occupy(
            job.operation(),
            () -> {
              beforeStart.run();
              answer(job);
            });
      } finally {
        inHand.remove(job.id());
      }
    }
  }

  /** Passes a record to every process that is running. */
  public synchronized void tell(Topic topic, ByteString body) {
    processes.forEach(process -> process.tell(topic, body));
  }

  /** Ends the work under way without an answer, so that its records come again. */
  public synchronized void stop() {
    stopping = true;
    processes.forEach(SolverProcess::closeAndWait);
  }

  private void answer(Job job) {
    Optional<Reply> reply;
    try {
      reply = solve(job);
    } catch (SolverFault fault) {
      publisher.publish(service, List.of(job.apology().apply(String.valueOf(fault.getMessage()))));
      throw fault;
    }
    if (reply.isPresent()) {
      String trace = Traces.current();
      for (List<Envelope> batch : reply.get().batches()) {
        publisher.publish(service, batch.stream().map(event -> event.inTrace(trace)).toList());
      }
      if (!reply.get().fault().isEmpty()) {
        throw new SolverFault(reply.get().fault());
      }
    }
  }

  /** Empty for a job that was dropped. */
  private Optional<Reply> solve(Job job) {
    QuarantineKey key =
        new QuarantineKey(
            job.operation(), job.topic() == Topic.INQUIRIES, job.topic() == Topic.TIMETABLE_TASKS);
    apartUntil.values().removeIf(Instant.now()::isAfter);
    try {
      if (!apartUntil.containsKey(key) && !job.dropped().getAsBoolean()) {
        try {
          return attempt(job, shared());
        } catch (ExecutionException death) {
          LOG.warnf("%s. The work on %s is tried again alone", causeOf(death), job.operation());
        }
      }
      return job.dropped().getAsBoolean() ? Optional.empty() : attemptAlone(job);
    } catch (SolverFault fault) {
      apartUntil.put(key, Instant.now().plus(QUARANTINE));
      throw fault;
    }
  }

  private Optional<Reply> attemptAlone(Job job) {
    try (SolverProcess alone = spawn()) {
      return attempt(job, alone);
    } catch (ExecutionException death) {
      throw new SolverFault(causeOf(death));
    }
  }

  /** Counts ticks and not the clock's time, so that a machine which slept blames no job for it. */
  private Optional<Reply> attempt(Job job, SolverProcess process) throws ExecutionException {
    CompletableFuture<Reply> reply = process.ask(job);
    Duration allowed = patience.plus(job.search());
    long ticksDropped = 0;
    for (long ticks = 0; ticks <= allowed.dividedBy(TICK); ticks++) {
      try {
        return Optional.of(reply.get(TICK.toMillis(), TimeUnit.MILLISECONDS));
      } catch (TimeoutException working) {
        if (job.dropped().getAsBoolean() && ++ticksDropped > WINDING_DOWN.dividedBy(TICK)) {
          process.closeAndWait();
          return Optional.empty();
        }
      } catch (InterruptedException stopped) {
        Thread.currentThread().interrupt();
        throw new Unavailable("The service is stopping", stopped);
      }
    }
    process.closeAndWait();
    throw new SolverFault("The solver gave no answer in %d s".formatted(allowed.toSeconds()));
  }

  /** Throws where the job had no part in it. */
  private String causeOf(ExecutionException death) {
    if (stopping) {
      throw new Unavailable("The service is stopping", death);
    }
    if (death.getCause() instanceof SolverFault fault) {
      return String.valueOf(fault.getMessage());
    }
    throw new Unavailable("The solver's process did not start", death.getCause());
  }

  private synchronized SolverProcess shared() {
    if (shared == null || !shared.isAlive()) {
      shared = spawn();
    }
    return shared;
  }

  private synchronized SolverProcess spawn() {
    if (stopping) {
      throw new Unavailable("The service is stopping", null);
    }
    processes.removeIf(process -> !process.isAlive());
    SolverProcess process = SolverProcess.start(launch);
    processes.add(process);
    return process;
  }
}
