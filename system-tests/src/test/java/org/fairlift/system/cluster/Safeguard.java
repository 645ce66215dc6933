package org.fairlift.system.cluster;

import java.sql.SQLException;
import java.util.Locale;

/** What a run can do without, to show that it notices. Only its own database is changed. */
enum Safeguard {
  /** PostgreSQL answers before a commit is on disk, so a kill loses accepted reports. */
  DURABLE_COMMITS(
      """
      checkpoint;
      alter system set synchronous_commit = off;
      alter system set wal_writer_delay = '10s';
      select pg_reload_conf()
      """),

  /** Ingestion forgets the ids of reports, so a retry is applied twice. */
  REPORT_IDS(
      """
      alter table plan.journal drop constraint journal_operation_report_id_key;
      create function forget() returns trigger language plpgsql as
        $$ begin new.report_id = new.report_id || '/' || new.revision; return new; end $$;
      create trigger forget before insert on ingestion.journal
        for each row execute function forget()
      """);

  private final String sql;

  Safeguard(String sql) {
    this.sql = sql;
  }

  static Safeguard named(String name) {
    return valueOf(name.toUpperCase(Locale.ROOT).replace('-', '_'));
  }

  void removeFrom(Cluster cluster) throws SQLException {
    // One at a time, as the server's settings cannot be changed in a transaction.
    cluster.sql(sql.split(";\n", -1));
  }
}
