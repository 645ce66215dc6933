package org.fairlift.services.storage;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.exchange.messages.SnapshotMessages;
import org.fairlift.model.reports.Observations;
import org.fairlift.v1.Snapshot;
import org.fairlift.v1.Update;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Every situation and report of every operation, by revision. Rows are only ever added, so what is
 * remembered of a revision is never stale, whatever other replicas write.
 */
public final class Journal {
  private static final int REVISIONS_A_SNAPSHOT = 200;
  private static final int OPERATIONS_IN_MEMORY = 256;

  private final Supplier<JournalRow> newRow;
  private final String entity;
  private final Database database;
  private final Cache<String, Revision> remembered =
      Caffeine.newBuilder().maximumSize(OPERATIONS_IN_MEMORY).softValues().build();

  public Journal(Supplier<JournalRow> newRow, Database database) {
    this.newRow = newRow;
    this.entity = newRow.get().getClass().getName();
    this.database = database;
  }

  /** The newest revision's number, or 0 for an unknown operation. */
  public long newest(String operation) {
    return greatest(operation, Long.MAX_VALUE, "");
  }

  public boolean has(String operation, long revision) {
    return revision > 0 && greatest(operation, revision, "") == revision;
  }

  /** The update that a report with this id became. */
  public Optional<Update> findReport(String operation, String reportId) {
    String query = "select body from " + entity + " where operation = ?1 and reportId = ?2";
    return bodies(query, operation, reportId).stream()
        .findFirst()
        .map(body -> Stored.read(Update.parser(), body));
  }

  /** What was known at a revision that exists. */
  public Observations at(String operation, long revision) {
    Revision known = remembered.getIfPresent(operation);
    if (known == null
        || known.number() > revision
        || known.number() < revision - REVISIONS_A_SNAPSHOT) {
      known = startingPoint(operation, revision);
    }
    Observations observations = known.observations();
    if (known.number() < revision) {
      for (Update update : between(operation, known.number() + 1, revision)) {
        observations = update.hasSituation() ? afresh(update) : afterReport(observations, update);
      }
    }
    remember(operation, new Revision(revision, observations));
    return observations;
  }

  /** What is known after an accepted update. A report's previous revision must exist. */
  public Observations after(Update update) {
    return update.hasSituation()
        ? afresh(update)
        : afterReport(at(update.getOperation(), update.getRevision() - 1), update);
  }

  /**
   * Adds an update.
   *
   * @param transaction commits the write that it is given, along with any of its own
   * @throws Overtaken where its revision or its report's id is taken
   */
  public void append(Update update, Observations after, Transaction transaction) {
    boolean due = update.getRevision() % REVISIONS_A_SNAPSHOT == 0;
    JournalRow row = newRow.get().hold(update, due ? SnapshotMessages.toMessage(after) : null);
    transaction.commit(session -> session.persist(row));
    remember(update.getOperation(), new Revision(update.getRevision(), after));
  }

  /** Commits writes. */
  public interface Transaction {
    void commit(Function<Mutiny.Session, Uni<?>> writes);
  }

  private static Observations afresh(Update update) {
    return Observations.of(SituationMessages.fromMessage(update.getSituation()));
  }

  private static Observations afterReport(Observations before, Update update) {
    return before.withAccepted(ReportMessages.fromMessage(update.getReport()));
  }

  private void remember(String operation, Revision revision) {
    remembered.asMap().merge(operation, revision, (a, b) -> a.number() > b.number() ? a : b);
  }

  /** The last whole situation or snapshot up to a revision. */
  private Revision startingPoint(String operation, long revision) {
    long start = greatest(operation, revision, " and (reportId is null or snapshot is not null)");
    String query =
        "select snapshot from "
            + entity
            + " where operation = ?1 and revision = ?2 and snapshot is not null";
    return new Revision(
        start,
        bodies(query, operation, start).stream()
            .findFirst()
            .map(body -> SnapshotMessages.fromMessage(Stored.read(Snapshot.parser(), body)))
            .orElseGet(() -> afresh(between(operation, start, start).get(0))));
  }

  /** The updates of a range of revisions, in order. */
  public List<Update> between(String operation, long first, long last) {
    String query =
        "select body from "
            + entity
            + " where operation = ?1 and revision between ?2 and ?3 order by revision";
    return bodies(query, operation, first, last).stream()
        .map(body -> Stored.read(Update.parser(), body))
        .toList();
  }

  private long greatest(String operation, long atMost, String condition) {
    String query =
        "select max(revision) from "
            + entity
            + " where operation = ?1 and revision <= ?2"
            + condition;
    return database.select(Long.class, query, operation, atMost).stream()
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(0L);
  }

  private List<byte[]> bodies(String query, Object... arguments) {
    return database.select(byte[].class, query, arguments);
  }
}
