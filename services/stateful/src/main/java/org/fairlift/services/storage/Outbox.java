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
  private static final int BATCH = 32;
  private static final Duration POLL = Duration.ofSeconds(2);

  private final String service;
  private final Supplier<OutboxRow> newRow;
  private final String entity;
  private final Database database;
  private final Publisher publisher;
  private volatile Runnable wakeRelay = () -> {};

  public Outbox(
      String service, Supplier<OutboxRow> newRow, Database database, Publisher publisher) {
    this.service = service;
    this.newRow = newRow;
    this.entity = newRow.get().getClass().getName();
    this.database = database;
    this.publisher = publisher;
  }

  /** Starts relaying, first of all what an earlier run left. */
  public void start(Background background) {
    wakeRelay = background.repeat("The outbox of " + service, POLL, this::relay);
  }

  /** Commits the writes and their events together, or neither. */
  public void commit(Function<Mutiny.Session, Uni<?>> writes, List<Envelope> events) {
    Object[] rows = events.stream().map(event -> newRow.get().hold(event)).toArray();
    database.transact(session -> writes.apply(session).chain(() -> session.persistAll(rows)));
    if (rows.length > 0) {
      wakeRelay.run();
    }
  }

  private void relay() {
    for (List<OutboxRow> rows = oldest(); !rows.isEmpty(); rows = oldest()) {
      publisher.publish(service, rows.stream().map(OutboxRow::event).toList());
      List<Long> ids = rows.stream().map(OutboxRow::id).toList();
      database.transact(
          session ->
              session
                  .createMutationQuery("delete from " + entity + " where id in :ids")
                  .setParameter("ids", ids)
                  .executeUpdate());
    }
  }

  private List<OutboxRow> oldest() {
    return database.select(OutboxRow.class, "from " + entity + " order by id limit " + BATCH);
  }
}
