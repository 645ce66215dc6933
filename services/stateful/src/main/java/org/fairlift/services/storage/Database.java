package org.fairlift.services.storage;

import io.quarkus.vertx.core.runtime.context.VertxContextSafetyToggle;
import io.smallrye.common.vertx.VertxContext;
import io.smallrye.mutiny.Uni;
import io.vertx.core.Context;
import io.vertx.core.Vertx;
import io.vertx.pgclient.PgException;
import io.vertx.sqlclient.Pool;
import io.vertx.sqlclient.Row;
import io.vertx.sqlclient.RowSet;
import io.vertx.sqlclient.Tuple;
import jakarta.inject.Singleton;
import jakarta.persistence.OptimisticLockException;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.microprofile.config.ConfigProvider;
import org.fairlift.services.messaging.Unavailable;
import org.hibernate.StaleStateException;
import org.hibernate.reactive.mutiny.Mutiny;

/**
 * Runs transactions for threads that may block. Folding, validating and checking are too slow for
 * the event loop that Hibernate Reactive runs on, so they happen between transactions.
 */
@Singleton
public class Database {
  private static final String UNIQUE_VIOLATION = "23505";
  private static final String DISK_FULL = "53100";
  private static final String DATA_EXCEPTION_CLASS = "22";

  /** For a whole transaction, so that a connection that has gone silent holds up no other. */
  private final Duration longestWait =
      ConfigProvider.getConfig()
          .getValue("fairlift.database.patience", Duration.class)
          .multipliedBy(3);

  private final Mutiny.SessionFactory sessions;
  private final Pool pool;
  private final Vertx vertx;

  Database(Mutiny.SessionFactory sessions, Pool pool, Vertx vertx) {
    this.pool = pool;
    this.sessions = sessions;
    this.vertx = vertx;
  }

  /**
   * Returns once the transaction is committed.
   *
   * @throws Overtaken where another replica wrote the same rows first
   * @throws Unavailable where the database failed or was silent, in which case the transaction may
   *     or may not have been committed
   */
  public <T> T transact(Function<Mutiny.Session, Uni<T>> work) {
    return await(() -> sessions.withTransaction(work));
  }

  /**
   * The rows of one SQL statement, which commits by itself. Its arguments are {@code $1} and so on.
   */
  RowSet<Row> execute(String sql, Object... arguments) {
    return await(
        () ->
            Uni.createFrom()
                .completionStage(
                    pool.preparedQuery(sql).execute(Tuple.from(arguments)).toCompletionStage()));
  }

  private <T> T await(Supplier<Uni<? extends T>> work) {
    Context context = VertxContext.createNewDuplicatedContext(vertx.getOrCreateContext());
    VertxContextSafetyToggle.setContextSafe(context, true);
    CompletableFuture<T> outcome = new CompletableFuture<>();
    context.runOnContext(
        now ->
            Uni.createFrom()
                .deferred(work)
                .subscribe()
                .with(outcome::complete, outcome::completeExceptionally));
    try {
      return outcome.get(longestWait.toMillis(), TimeUnit.MILLISECONDS);
    } catch (TimeoutException silence) {
      throw new Unavailable(
          "The database did not answer within %d s".formatted(longestWait.toSeconds()), silence);
    } catch (ExecutionException failure) {
      throw explain(failure);
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
    }
  }

  /** The rows of an HQL query, whose arguments are {@code ?1}, {@code ?2} and so on. */
  public <T> List<T> select(Class<T> type, String query, Object... arguments) {
    return transact(
        session -> {
          Mutiny.SelectionQuery<T> selection = session.createSelectionQuery(query, type);
          for (int i = 0; i < arguments.length; i++) {
            selection.setParameter(i + 1, arguments[i]);
          }
          return selection.setReadOnly(true).getResultList();
        });
  }

  private static RuntimeException explain(Throwable failure) {
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      String state =
          cause instanceof PgException refused
              ? refused.getSqlState()
              : cause instanceof SQLException refused ? String.valueOf(refused.getSQLState()) : "";
      if (state.equals(UNIQUE_VIOLATION)
          || cause instanceof OptimisticLockException
          || cause instanceof StaleStateException) {
        return new Overtaken(failure);
      }
      if (state.equals(DISK_FULL)) {
        return new Unavailable("The database's disk is full", failure);
      }
      if (state.startsWith(DATA_EXCEPTION_CLASS)) {
        return new IllegalArgumentException("The database cannot hold this value", failure);
      }
    }
    return new Unavailable("The database is not available", failure);
  }
}
