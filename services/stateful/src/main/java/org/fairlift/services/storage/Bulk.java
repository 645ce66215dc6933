package org.fairlift.services.storage;

import io.smallrye.mutiny.Uni;
import io.vertx.core.buffer.Buffer;
import java.util.ArrayList;
import java.util.List;
import org.hibernate.reactive.mutiny.Mutiny;
import org.hibernate.reactive.mutiny.impl.MutinySessionImpl;
import org.hibernate.reactive.pool.ReactiveConnection;

/**
 * Plain SQL in a session's transaction, with parameters {@code $1}, {@code $2}. Hibernate inserts
 * rows with generated ids one round trip at a time, which is too slow for a stream of reports.
 */
final class Bulk {
  private Bulk() {}

  /** With its schema. */
  static String tableOf(Object entity) {
    jakarta.persistence.Table table =
        entity.getClass().getAnnotation(jakarta.persistence.Table.class);
    return table.schema() + "." + table.name();
  }

  /** Runs a statement for each row of parameters, in order, in one round trip. */
  static Uni<?> write(Mutiny.Session session, String sql, List<Object[]> rows) {
    return rows.isEmpty()
        ? Uni.createFrom().voidItem()
        : Uni.createFrom().completionStage(() -> connection(session).update(sql, rows));
  }

  static Uni<List<Object[]>> read(Mutiny.Session session, String sql, Object... parameters) {
    return Uni.createFrom()
        .completionStage(() -> connection(session).select(sql, parameters))
        .map(
            result -> {
              List<Object[]> rows = new ArrayList<>();
              result.forEachRemaining(rows::add);
              return rows;
            });
  }

  static byte[] bytes(Object column) {
    return ((Buffer) column).getBytes();
  }

  private static ReactiveConnection connection(Mutiny.Session session) {
    return ((MutinySessionImpl) session).getReactiveConnection();
  }
}
