package org.fairlift.services.storage;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import io.vertx.sqlclient.Row;
import java.time.Duration;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.fairlift.exchange.messages.SnapshotMessages;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.SituationUpdate;
import org.fairlift.services.storage.BatchInsert.Column;
import org.fairlift.v1.Snapshot;
import org.fairlift.v1.Update;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Every situation and report of every operation, by revision. Updates are only ever added, so what
 * is remembered of a revision is never stale, whatever other replicas write.
 */
public final class Journal {
  private static final int LEAST_BETWEEN_SNAPSHOTS = 200;
  private static final int OPERATIONS_IN_MEMORY = 1024;
  private static final int OLDER_IN_MEMORY = 1024;

  /** In the order of {@link #columns}. */
  private static final List<Column> COLUMNS =
      List.of(
          new Column("operation", "text"),
          new Column("revision", "bigint"),
          new Column("report_id", "text"),
          new Column("body", "bytea"),
          new Column("snapshot", "bytea"));

  /** An update, with all that is known after it. */
  public record Entry(Update update, Observations after) {}

  /** A report's id, which is its own only within its operation. */
  public record ReportId(String operation, String id) {}

  private record RevisionKey(String operation, long revision) {}

  private final String entity;
  private final String table;
  private final BatchInsert insert;
  private final Database database;
  private final Cache<String, RecentRevisions> recent =
      Caffeine.newBuilder().maximumSize(OPERATIONS_IN_MEMORY).softValues().build();

  /** Solves and fronts ask for their revisions again and again, while newer ones come. */
  private final Cache<RevisionKey, Observations> askedFor =
      Caffeine.newBuilder()
          .maximumSize(OLDER_IN_MEMORY)
          .expireAfterAccess(Duration.ofMinutes(2))
          .softValues()
          .build();

  public Journal(Supplier<JournalRow> newRow, Database database) {
    this.entity = newRow.get().getClass().getName();
    this.table = BatchInsert.tableOf(newRow.get());
    this.insert = new BatchInsert(table, COLUMNS);
    this.database = database;
  }

  /** The newest revision's number, or 0 for an unknown operation. */
  public long newest(String operation) {
    return greatest(operation, Long.MAX_VALUE, "");
  }

  /** The newest revision; none for an unknown operation. */
  public Optional<Revision> head(String operation) {
    long newest = newest(operation);
    return newest == 0
        ? Optional.empty()
        : Optional.of(new Revision(newest, fold(operation, newest)));
  }

  /**
   * The same from memory if it can be. Another replica may be ahead, which {@link #append} then
   * finds.
   */
  public Optional<Revision> likelyHead(String operation) {
    return Optional.ofNullable(recent.getIfPresent(operation))
        .map(RecentRevisions::newest)
        .or(() -> head(operation));
  }

  public boolean has(String operation, long revision) {
    return revision > 0 && greatest(operation, revision, "") == revision;
  }

  /** The update that a report with this id became. */
  public Optional<Update> findReport(String operation, String reportId) {
    ReportId id = new ReportId(operation, reportId);
    return Optional.ofNullable(findReports(List.of(id)).get(id));
  }

  /** The same for many at once. */
  public Map<ReportId, Update> findReports(List<ReportId> ids) {
    Map<ReportId, Update> found = new HashMap<>();
    if (ids.isEmpty()) {
      return found;
    }
    // The limit keeps the planner to the index, whatever size the table had when it made its plan.
    String sql =
        "select j.body from unnest($1::text[], $2::text[]) as w(operation, id), lateral (select body from "
            + table
            + " where operation = w.operation and report_id = w.id limit 1) j";
    Object operations = ids.stream().map(ReportId::operation).toArray(String[]::new);
    Object reports = ids.stream().map(ReportId::id).toArray(String[]::new);
    for (Row row : database.execute(sql, operations, reports)) {
      Update update = Stored.read(Update.parser(), row.getBuffer(0).getBytes());
      found.put(new ReportId(update.getOperation(), update.getReport().getId()), update);
    }
    return found;
  }

  /** What was known at a revision that exists. */
  public Observations at(String operation, long revision) {
    RevisionKey key = new RevisionKey(operation, revision);
    Observations known = askedFor.getIfPresent(key);
    if (known == null) {
      known = fold(operation, revision);
      askedFor.put(key, known);
    }
    return known;
  }

  /**
   * The latest report up to a revision that passes a test, among those whose id begins so.
   *
   * @param prefix holds no wildcard of SQL
   */
  public Optional<Update> latestReport(
      String operation, long revision, String prefix, Predicate<Update> test) {
    return latest(operation, revision, "reportId like '" + prefix + "%'", test);
  }

  /** The whole situation that was sent last up to a revision, afresh or as an update. */
  public org.fairlift.v1.Situation latestSituation(String operation, long revision) {
    Update update =
        latest(
                operation,
                revision,
                "reportId is null or reportId like '" + SituationUpdate.ID_PREFIX + "%'",
                one -> Updates.situationOf(one).isPresent())
            .orElseThrow();
    return Updates.situationOf(update).orElseThrow();
  }

  private Optional<Update> latest(
      String operation, long revision, String condition, Predicate<Update> test) {
    for (long at = revision; (at = greatest(operation, at, " and (" + condition + ")")) > 0; at--) {
      Optional<Update> found = between(operation, at, at).stream().filter(test).findFirst();
      if (found.isPresent()) {
        return found;
      }
    }
    return Optional.empty();
  }

  /**
   * Adds updates, all or none. Those of an operation follow on from its newest, in order.
   *
   * @param transaction commits the write that it is given, along with any of its own
   * @throws Overtaken where a revision or a report's id is taken
   */
  public void append(List<Entry> entries, Transaction transaction) {
    // In one order, so that two replicas cannot wait for each other.
    List<Object[]> rows =
        entries.stream()
            .sorted(Comparator.comparing(entry -> entry.update().getOperation()))
            .map(Journal::columns)
            .toList();
    transaction.commit(session -> insert.run(session, rows));
    Map<String, Revision> last = new HashMap<>();
    for (Entry entry : entries) {
      last.merge(
          entry.update().getOperation(),
          new Revision(entry.update().getRevision(), entry.after()),
          (a, b) -> a.number() > b.number() ? a : b);
    }
    last.forEach(this::remember);
  }

  /** Commits writes. */
  public interface Transaction {
    void commit(Function<Mutiny.Session, Uni<?>> writes);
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

  /** A larger state has its snapshots further apart, so that they cost each report the same. */
  private static Object[] columns(Entry entry) {
    Update update = entry.update();
    long apart =
        (long) LEAST_BETWEEN_SNAPSHOTS
            * Integer.highestOneBit(Math.max(1, entry.after().size() / LEAST_BETWEEN_SNAPSHOTS));
    return new Object[] {
      update.getOperation(),
      update.getRevision(),
      update.hasReport() ? update.getReport().getId() : null,
      update.toByteString(),
      update.getRevision() % apart == 0
          ? SnapshotMessages.toMessage(entry.after()).toByteString()
          : null
    };
  }

  private Observations fold(String operation, long revision) {
    Revision known =
        Optional.ofNullable(recent.getIfPresent(operation))
            .flatMap(kept -> kept.upTo(revision))
            .filter(
                near ->
                    revision - near.number()
                        <= Math.max(LEAST_BETWEEN_SNAPSHOTS, near.observations().size()))
            .orElseGet(() -> startingPoint(operation, revision));
    return replay(operation, known, revision);
  }

  /** It remembers some on its way, since after a restart those just before are asked for next. */
  private Observations replay(String operation, Revision known, long revision) {
    Revision reached = known;
    remember(operation, reached);
    for (long first = known.number() + 1; first <= revision; first += LEAST_BETWEEN_SNAPSHOTS) {
      for (Update update :
          between(operation, first, Math.min(revision, first + LEAST_BETWEEN_SNAPSHOTS - 1))) {
        reached = new Revision(update.getRevision(), Updates.after(reached.observations(), update));
      }
      remember(operation, reached);
    }
    return reached.observations();
  }

  private void remember(String operation, Revision revision) {
    recent
        .asMap()
        .compute(
            operation,
            (unused, kept) -> kept == null ? new RecentRevisions(revision) : kept.with(revision));
  }

  /** The last whole situation or snapshot up to a revision. */
  private Revision startingPoint(String operation, long revision) {
    long start = greatest(operation, revision, " and (reportId is null or snapshot is not null)");
    String query =
        "select snapshot from "
            + entity
            + " where operation = ?1 and revision = ?2 and snapshot is not null";
    Snapshot snapshot =
        bodies(query, operation, start).stream()
            .findFirst()
            .map(body -> Stored.read(Snapshot.parser(), body))
            .orElse(null);
    if (snapshot == null) {
      return wholeSituation(operation, start);
    }
    return SnapshotMessages.isCurrent(snapshot)
        ? new Revision(start, SnapshotMessages.fromMessage(snapshot))
        : renewSnapshot(operation, start);
  }

  private Revision wholeSituation(String operation, long revision) {
    return new Revision(
        revision, Updates.after(null, between(operation, revision, revision).get(0)));
  }

  /**
   * One of an older format lacks the earlier counts, so it is made again from the updates, once.
   */
  private Revision renewSnapshot(String operation, long revision) {
    Revision start =
        wholeSituation(operation, greatest(operation, revision, " and reportId is null"));
    Observations observations = replay(operation, start, revision);
    database.execute(
        "update " + table + " set snapshot = $1 where operation = $2 and revision = $3",
        Buffer.buffer(SnapshotMessages.toMessage(observations).toByteArray()),
        operation,
        revision);
    return new Revision(revision, observations);
  }

  private long greatest(String operation, long atMost, String condition) {
    String query =
        "select revision from "
            + entity
            + " where operation = ?1 and revision <= ?2"
            + condition
            + " order by revision desc limit 1";
    return database.select(Long.class, query, operation, atMost).stream().findFirst().orElse(0L);
  }

  private List<byte[]> bodies(String query, Object... arguments) {
    return database.select(byte[].class, query, arguments);
  }
}
