package org.fairlift.cli.backup;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/**
 * What a backup holds. A backup is a zip of this, as JSON, and of each table in the text format of
 * PostgreSQL's COPY.
 *
 * @param time of the snapshot
 */
record Manifest(int formatVersion, String time, List<Schema> schemas) {
  static final String ENTRY = "manifest.json";
  static final int FORMAT_VERSION = 2;

  /** Any other schema in the database is someone else's. */
  static final List<String> OUR_SCHEMAS = List.of("ingestion", "plan", "access");

  /** The migrations are the names of the scripts that made it. */
  record Schema(
      String name, List<String> migrations, List<Relation> tables, Map<String, Long> sequences) {
    String entry(Relation table) {
      return name + "/" + table.name() + ".tsv";
    }

    String quote(String member) {
      return Sql.quote(name) + "." + Sql.quote(member);
    }

    /** The table and its columns, as COPY names them. */
    String withColumns(Relation table) {
      return quote(table.name())
          + table.columns().stream().map(Sql::quote).collect(Collectors.joining(", ", " (", ")"));
    }
  }

  record Relation(String name, List<String> columns, long rows) {}

  /** For people. */
  String summary() {
    return "%d situations and reports, %d fronts, %d timetables and %d tokens, as of %s"
        .formatted(
            rows("ingestion", "journal"),
            rows("plan", "front"),
            rows("plan", "timetable"),
            rows("access", "tokens") + rows("access", "centre_tokens"),
            time);
  }

  private long rows(String schema, String table) {
    return schemas.stream()
        .filter(each -> each.name().equals(schema))
        .flatMap(each -> each.tables().stream())
        .filter(each -> each.name().equals(table))
        .mapToLong(Relation::rows)
        .sum();
  }
}
