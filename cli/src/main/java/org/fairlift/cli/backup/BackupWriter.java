package org.fairlift.cli.backup;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.exchange.files.WholeFile;
import org.fairlift.services.storage.Migrations;

/** Writes our schemas as of one moment, while the services go on. */
final class BackupWriter {
  private final Sql sql;

  BackupWriter(Sql sql) {
    this.sql = sql;
  }

  /** The file appears once it is whole, and only its owner can read it. */
  Manifest writeTo(Path file) throws IOException, SQLException {
    sql.connection().setAutoCommit(false);
    sql.run("set transaction isolation level repeatable read, read only");
    String time = Instant.now().truncatedTo(ChronoUnit.SECONDS).toString();
    Manifest manifest = new Manifest(Manifest.FORMAT_VERSION, time, schemas());
    Path draft = Files.createTempFile(file.toAbsolutePath().getParent(), ".fairlift-", ".part");
    try {
      WholeFile.write(draft, out -> pack(manifest, out));
      Files.move(draft, file);
    } finally {
      Files.deleteIfExists(draft);
    }
    return manifest;
  }

  private List<Manifest.Schema> schemas() throws SQLException {
    List<Manifest.Schema> schemas = new ArrayList<>();
    for (String name : Manifest.OUR_SCHEMAS) {
      List<String> migrations = Migrations.applied(sql.connection(), name);
      Migrations.objection(name, migrations)
          .ifPresent(
              objection -> {
                throw new CommandFailure(ExitCode.BAD_INPUT, objection);
              });
      if (!migrations.isEmpty()) {
        schemas.add(new Manifest.Schema(name, migrations, tables(name), sequences(name)));
      }
    }
    if (schemas.isEmpty()) {
      throw new CommandFailure(ExitCode.BAD_INPUT, "The database holds no data of Fairlift's.");
    }
    return schemas;
  }

  /** In the order of their making, so that a table comes after those it refers to. */
  private List<Manifest.Relation> tables(String schema) throws SQLException {
    List<Manifest.Relation> tables = new ArrayList<>();
    for (String name :
        sql.column(
            "select relname from pg_class where relnamespace = ?::regnamespace and relkind = 'r' order by oid",
            Sql.quote(schema))) {
      String table = Sql.quote(schema) + "." + Sql.quote(name);
      List<String> columns =
          sql.column(
              """
          select attname from pg_attribute
          where attrelid = ?::regclass and attnum > 0 and not attisdropped and attgenerated = ''
          order by attnum
          """,
              table);
      long rows = Long.parseLong(sql.column("select count(*) from " + table).get(0));
      tables.add(new Manifest.Relation(name, columns, rows));
    }
    return tables;
  }

  /** Sequences stand outside the snapshot. They can only be ahead of it, which does no harm. */
  private Map<String, Long> sequences(String schema) throws SQLException {
    Map<String, Long> sequences = new TreeMap<>();
    for (String name :
        sql.column("select sequencename from pg_sequences where schemaname = ?", schema)) {
      String query = "select last_value from " + Sql.quote(schema) + "." + Sql.quote(name);
      sequences.put(name, Long.valueOf(sql.column(query).get(0)));
    }
    return sequences;
  }

  private void pack(Manifest manifest, OutputStream out) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(new java.io.BufferedOutputStream(out));
    zip.setLevel(Deflater.BEST_SPEED);
    zip.putNextEntry(new ZipEntry(Manifest.ENTRY));
    zip.write(new ObjectMapper().writerWithDefaultPrettyPrinter().writeValueAsBytes(manifest));
    try {
      for (Manifest.Schema schema : manifest.schemas()) {
        for (Manifest.Relation table : schema.tables()) {
          zip.putNextEntry(new ZipEntry(schema.entry(table)));
          sql.copy().copyOut("copy " + schema.withColumns(table) + " to stdout", zip);
        }
      }
    } catch (SQLException failure) {
      throw new IOException("the database failed: " + failure.getMessage(), failure);
    }
    zip.finish();
    zip.flush();
  }
}
