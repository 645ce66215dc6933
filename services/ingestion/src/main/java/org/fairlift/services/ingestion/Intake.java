package org.fairlift.services.ingestion;

import io.quarkus.runtime.StartupEvent;
import jakarta.enterprise.event.Observes;
import jakarta.inject.Singleton;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.locks.LockSupport;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.fairlift.services.access.Caller;
import org.fairlift.services.access.KnownCentres;
import org.fairlift.services.api.Ids;
import org.fairlift.services.api.Refusal;
import org.fairlift.services.messaging.Background;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Unavailable;
import org.fairlift.services.storage.Database;
import org.fairlift.services.storage.DiskSpace;
import org.fairlift.services.storage.Journal;
import org.fairlift.services.storage.Outbox;
import org.fairlift.services.storage.Overtaken;
import org.fairlift.v1.Basis;
import org.jspecify.annotations.Nullable;

/**
 * Checks situations and reports, whichever way they came, and stores those that it accepts. All
 * that come while one transaction is written share the next, so the disk's pace does not limit
 * theirs.
 */
@Singleton
class Intake implements KnownCentres {
  static final String SERVICE = "ingestion";

  private static final int MOST_WAITING = 5000;
  private static final int MOST_IN_A_BATCH = 500;
  private static final int MOST_TRIES = 20;
  private static final Duration LONGEST_WAIT = Duration.ofMinutes(1);

  private final Journal journal;
  private final Outbox outbox;
  private final DiskSpace disk;
  private final BlockingQueue<Submission> waiting = new LinkedBlockingQueue<>(MOST_WAITING);
  private volatile Runnable wakeWriter = () -> {};

  Intake(Database database, Publisher publisher, DiskSpace disk) {
    this.disk = disk;
    journal = new Journal(IngestionJournalRow::new, database);
    outbox = new Outbox(SERVICE, IngestionOutboxRow::new, database, publisher);
  }

  void start(@Observes StartupEvent start, Background background) {
    outbox.start(background);
    wakeWriter =
        background.repeat("Storing reports", Duration.ofSeconds(1), this::storeUntilNoneWaits);
  }

  @Override
  public Optional<Observations> newest(String operation) {
    long revision = journal.newest(operation);
    return revision == 0 ? Optional.empty() : Optional.of(journal.at(operation, revision));
  }

  /** Returns once it is on disk. */
  Acceptance put(String operation, Tables tables, boolean asUpdate, String sender) {
    return await(enqueue(Submission.of(operation, tables, asUpdate, sender)));
  }

  /** Returns once it is on disk. A repeat gets the revision of the first. */
  Acceptance submit(String operation, Report report, Caller caller) {
    return await(
        enqueue(submission(operation, caller.vet(report), null, caller.sender()).within(caller)));
  }

  /** The same without waiting, for the feed. Reports are judged in the order of these calls. */
  CompletableFuture<Acceptance> submitLater(
      String operation, Report report, @Nullable Basis basis, String sender) {
    return enqueue(submission(operation, report, basis, sender));
  }

  private static Submission submission(
      String operation, Report report, @Nullable Basis basis, String sender) {
    if (report.problems().isEmpty()) {
      Ids.ofReport(report.id());
    }
    return Submission.of(operation, report, basis, sender);
  }

  /** Throws what the submission failed with. */
  static Acceptance await(CompletableFuture<Acceptance> answer) {
    try {
      return answer.get(LONGEST_WAIT.toSeconds(), TimeUnit.SECONDS);
    } catch (ExecutionException failure) {
      throw failure.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failure);
    } catch (TimeoutException slow) {
      answer.cancel(false);
      throw new Unavailable("The database has not answered", slow);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
    }
  }

  /** As they are now. */
  List<Row> commodities(String operation) {
    return journal
        .head(Ids.ofOperation(operation))
        .orElseThrow(() -> unknown(operation))
        .observations()
        .rows(Table.COMMODITIES);
  }

  static Refusal unknown(String operation) {
    return Refusal.notFound(
        "There is no operation '%s'. Send its whole situation first.".formatted(operation));
  }

  private CompletableFuture<Acceptance> enqueue(Submission submission) {
    if (!waiting.offer(submission)) {
      throw new Unavailable("Too many reports are waiting for the database", null);
    }
    wakeWriter.run();
    return submission.answer();
  }

  private void storeUntilNoneWaits() {
    while (!waiting.isEmpty()) {
      List<Submission> submissions = new ArrayList<>();
      waiting.drainTo(submissions, MOST_IN_A_BATCH);
      submissions.removeIf(one -> one.answer().isCancelled());
      settle(submissions);
    }
  }

  private void settle(List<Submission> submissions) {
    try {
      store(submissions);
    } catch (RuntimeException | Error failure) {
      if (failure instanceof Unavailable || failure instanceof Refusal || submissions.size() == 1) {
        submissions.forEach(one -> one.answer().completeExceptionally(failure));
      } else {
        // One that cannot be stored must not take the others with it.
        submissions.forEach(one -> settle(List.of(one)));
      }
    }
  }

  private void store(List<Submission> submissions) {
    disk.requireRoom();
    for (int tries = 1; ; tries++) {
      try {
        new IntakeBatch(submissions, journal, tries > 1).commit(outbox);
        return;
      } catch (Overtaken overtaken) {
        if (tries == MOST_TRIES) {
          throw new Unavailable("The operation is too busy", overtaken);
        }
        // Two replicas that start over in step would meet again.
        LockSupport.parkNanos(ThreadLocalRandom.current().nextLong(2_000_000L * tries));
      }
    }
  }
}
