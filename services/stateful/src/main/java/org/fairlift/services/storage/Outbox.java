package org.fairlift.services.storage;

import io.smallrye.mutiny.Uni;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.fairlift.services.messaging.Background;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Publisher;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Stores events in the transaction that causes them, and then relays them to Kafka in order. A
 * crash or a second replica can publish an event twice, but cannot lose it.
 */
public final class Outbox {
  private static final int BATCH = 500;
  private static final int BATCH_BYTES = 16 << 20;
  private static final Duration POLL = Duration.ofSeconds(2);

  private final String service;
  private final String table;
  private final String entity;
  private final BatchInsert insert;
  private final Database database;
  private final Publisher publisher;
  private volatile Runnable wakeRelay = () -> {};

  public Outbox(
      String service, Supplier<OutboxRow> newRow, Database database, Publisher publisher) {
    this.service = service;
    this.table = BatchInsert.tableOf(newRow.get());
    this.entity = newRow.get().getClass().getName();
    this.insert = OutboxRow.insertInto(table);
    this.database = database;
    this.publisher = publisher;
  }

  /** Starts relaying, first of all what an earlier run left. */
  public void start(Background background) {
    wakeRelay = background.repeat("The outbox of " + service, POLL, this::relay);
  }

  /** Commits the writes and their events together, or neither. */
  public void commit(Function<Mutiny.Session, Uni<?>> writes, List<Envelope> events) {
    List<Object[]> rows = events.stream().map(OutboxRow::columns).toList();
    database.transact(session -> writes.apply(session).chain(() -> insert.run(session, rows)));
    if (!rows.isEmpty()) {
      wakeRelay.run();
    }
  }

  private void relay() {
    for (List<OutboxRow> rows = oldest(); !rows.isEmpty(); rows = oldest()) {
      publisher.publish(service, rows.stream().map(OutboxRow::event).toList());
      Object ids = rows.stream().map(OutboxRow::id).toArray(Long[]::new);
      database.execute("delete from " + table + " where id = any($1)", ids);
    }
  }

  /** As many as fit a batch, and at least one. */
  private List<OutboxRow> oldest() {
    String lastThatFits =
        "select coalesce(max(id), 0) from (select id, sum(size) over (order by id) - size as earlier from (select id, octet_length(body) as size from %s order by id limit %d) a) b where earlier < %d"
            .formatted(table, BATCH, BATCH_BYTES);
    long last = database.execute(lastThatFits).iterator().next().getLong(0);
    return last == 0
        ? List.of()
        : database.select(
            OutboxRow.class, "from " + entity + " where id <= ?1 order by id limit " + BATCH, last);
  }
}
