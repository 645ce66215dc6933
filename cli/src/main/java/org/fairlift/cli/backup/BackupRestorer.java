package org.fairlift.cli.backup;

import java.io.IOException;
import java.io.InputStream;
import java.sql.SQLException;
import java.util.Map;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;
import org.fairlift.services.storage.Migrations;

/**
 * Fills an empty database from a backup, in one transaction. The schemas are made as they were
 * then, and the services migrate them when they start.
 */
final class BackupRestorer {
  /** As Flyway makes it. Flyway itself would commit each script apart. */
  private static final String HISTORY =
      """
      create table flyway_schema_history (
        installed_rank integer constraint flyway_schema_history_pk primary key,
        version varchar(50),
        description varchar(200) not null,
        type varchar(20) not null,
        script varchar(1000) not null,
        checksum integer,
        installed_by varchar(100) not null,
        installed_on timestamp not null default now(),
        execution_time integer not null,
        success boolean not null
      );
      create index flyway_schema_history_s_idx on flyway_schema_history (success)
      """;

  /**
   * What ingestion had accepted and plan had not taken up was in Kafka, which is not restored. It
   * goes out again in order, from the first revision that plan lacks. Plan asks for unfinished
   * solves itself.
   */
  private static final String RESEND =
      """
      delete from ingestion.outbox where topic = 'UPDATES';
      with behind as (
        select accepted.operation, min(accepted.revision) as first
        from ingestion.journal accepted
        left join plan.journal copied using (operation, revision)
        left join plan.operation planned on planned.id = accepted.operation
        where copied.id is null or accepted.revision > coalesce(planned.newest_revision, 0)
        group by accepted.operation)
      insert into ingestion.outbox (event_id, event_time, topic, operation, event_type, content_type, body)
      select gen_random_uuid(), now(), 'UPDATES', operation, 'fairlift.v1.Update', 'application/protobuf', body
      from ingestion.journal join behind using (operation)
      where revision >= first
      order by operation, revision
      """;

  private final Sql sql;
  private final BackupFile backup;

  BackupRestorer(Sql sql, BackupFile backup) {
    this.sql = sql;
    this.backup = backup;
  }

  void run() throws IOException, SQLException {
    sql.connection().setAutoCommit(false);
    for (String schema : Manifest.OUR_SCHEMAS) {
      if (!sql.column("select 1 from pg_namespace where nspname = ?", schema).isEmpty()) {
        throw new CommandFailure(
            ExitCode.BAD_INPUT,
            "The database has the schema %s already, and a restore overwrites nothing. Give a new database or folder."
                .formatted(schema));
      }
    }
    for (Manifest.Schema schema : backup.manifest().schemas()) {
      make(schema);
      fill(schema);
    }
    sql.run(RESEND);
    sql.connection().commit();
  }

  private void make(Manifest.Schema schema) throws SQLException {
    String name = Sql.quote(schema.name());
    sql.run("create schema " + name + "; set local search_path to " + name);
    sql.run(HISTORY);
    for (String script : schema.migrations()) {
      sql.run(Migrations.find(schema.name(), script).orElseThrow());
    }
  }

  private void fill(Manifest.Schema schema) throws IOException, SQLException {
    for (Manifest.Relation table : schema.tables()) {
      // A migration may have put rows there.
      sql.run("delete from " + schema.quote(table.name()));
      try (InputStream in = backup.read(schema.entry(table))) {
        long rows = sql.copy().copyIn("copy " + schema.withColumns(table) + " from stdin", in);
        if (rows != table.rows()) {
          throw new CommandFailure(
              ExitCode.BAD_INPUT,
              PlainText.line(
                  "The backup is damaged: %s has %d rows, not %d. Nothing was restored."
                      .formatted(schema.entry(table), rows, table.rows())));
        }
      }
    }
    for (Map.Entry<String, Long> sequence : schema.sequences().entrySet()) {
      var unused =
          sql.column(
              "select setval(?::regclass, ?)",
              schema.quote(sequence.getKey()),
              sequence.getValue());
    }
  }
}
