package org.fairlift.services.storage;

import com.google.protobuf.ByteString;
import io.smallrye.mutiny.Uni;
import io.vertx.core.json.JsonArray;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hibernate.reactive.mutiny.Mutiny;
import org.jspecify.annotations.Nullable;

/**
 * Inserts many rows with one statement, in a session's transaction. Hibernate inserts rows with
 * generated ids one round trip at a time, which is too slow for a stream of reports.
 *
 * <p>The statement is the same for any number of rows, so it is prepared once. Its first parameter
 * is the rows as JSON. The second is their binary values end to end, and the JSON gives the start
 * and length of each.
 */
final class BatchInsert {
  /** Only a larger batch takes more statements. PostgreSQL takes no parameter over 1 GB. */
  private static final int BYTES_IN_A_STATEMENT = 64 << 20;

  /**
   * @param type as PostgreSQL names it
   */
  record Column(String name, String type) {}

  private final String sql;

  BatchInsert(String table, List<Column> columns) {
    List<String> values = new ArrayList<>();
    for (Column column : columns) {
      int index = values.size();
      values.add(
          column.type().equals("bytea")
              ? "substr(bytes, cast(cells -> %1$s ->> 0 as integer), cast(cells -> %1$s ->> 1 as integer))"
                  .formatted(index)
              : "cast(cells ->> %s as %s)".formatted(index, column.type()));
    }
    sql =
        "insert into %s (%s) select %s from jsonb_array_elements(cast(cast(?1 as text) as jsonb)) with ordinality as r(cells, n), (select cast(?2 as bytea) as bytes) b order by n"
            .formatted(
                table,
                columns.stream().map(Column::name).collect(Collectors.joining(", ")),
                String.join(", ", values));
  }

  /** With its schema. */
  static String tableOf(Object entity) {
    jakarta.persistence.Table table =
        entity.getClass().getAnnotation(jakarta.persistence.Table.class);
    return table.schema() + "." + table.name();
  }

  /**
   * Inserts the rows in order. A value is null, a {@link ByteString} for a binary column, or else
   * anything whose text PostgreSQL reads as the column's type.
   */
  Uni<?> run(Mutiny.Session session, List<Object[]> rows) {
    if (rows.isEmpty()) {
      return Uni.createFrom().voidItem();
    }
    Parameters parameters = new Parameters();
    int taken = 0;
    while (taken < rows.size() && parameters.bytes.size() < BYTES_IN_A_STATEMENT) {
      parameters.add(rows.get(taken++));
    }
    List<Object[]> rest = rows.subList(taken, rows.size());
    return session
        .createNativeQuery(sql)
        .setParameter(1, parameters.rows.encode())
        .setParameter(2, parameters.bytes.toByteArray())
        .executeUpdate()
        .chain(() -> run(session, rest));
  }

  private static final class Parameters {
    final JsonArray rows = new JsonArray();
    ByteString bytes = ByteString.EMPTY;

    void add(@Nullable Object[] row) {
      JsonArray cells = new JsonArray();
      for (Object value : row) {
        if (value instanceof ByteString binary) {
          // SQL counts from 1.
          cells.add(JsonArray.of(bytes.size() + 1, binary.size()));
          bytes = bytes.concat(binary);
        } else if (value == null) {
          cells.addNull();
        } else {
          cells.add(value.toString());
        }
      }
      rows.add(cells);
    }
  }
}
