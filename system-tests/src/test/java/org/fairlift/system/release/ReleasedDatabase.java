package org.fairlift.system.release;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.fairlift.cli.Run;
import org.fairlift.cli.up.FolderDatabase;

/** Brings a release's database back, both from its dump and from its backup. */
final class ReleasedDatabase {
  private static final String OURS = " in ('ingestion', 'plan', 'access')";
  private static final List<String> LAYOUT =
      List.of(
          "select (table_schema, table_name, column_name, data_type, is_nullable, column_default, is_identity)"
              + " from information_schema.columns where table_schema"
              + OURS,
          "select indexdef from pg_indexes where schemaname" + OURS);

  private ReleasedDatabase() {}

  /**
   * Makes a data folder as the release left it, from the dump. The backup must restore to the very
   * same database, so that one start of {@code up} tries both.
   */
  static void open(Release release, Path data) throws IOException, SQLException {
    try (FolderDatabase server = FolderDatabase.fresh(data);
        Connection dumped = connect(server, server.url());
        Statement statement = dumped.createStatement()) {
      // A line that begins with a backslash is for psql.
      statement.execute(Files.readString(release.file("dump.sql")).replaceAll("(?m)^\\\\.*", ""));

      statement.execute("create database restored");
      String url = server.url().replaceFirst("postgres$", "restored");
      restore(release.file("backup.zip"), server, url);
      try (Connection restored = connect(server, url)) {
        assertThat(contents(restored)).containsExactlyEntriesOf(contents(dumped));
      }
    }
    Files.copy(
        release.file("format-version"),
        data.resolve("format-version"),
        StandardCopyOption.REPLACE_EXISTING);
  }

  private static void restore(Path backup, FolderDatabase server, String url) {
    System.setProperty("fairlift.database.password", server.password());
    try {
      Run run = Run.fairlift("restore", backup, "--database", url, "--username", server.username());
      assertThat(run.exitCode()).as(run.err()).isZero();
    } finally {
      System.clearProperty("fairlift.database.password");
    }
  }

  /** The rows of each query that shows the layout, a table or a sequence. */
  private static Map<String, List<String>> contents(Connection database) throws SQLException {
    List<String> queries = new ArrayList<>(LAYOUT);
    queries.addAll(
        rows(
            database,
            "select format('select t::text from %I.%I t', schemaname, tablename) from pg_tables where schemaname"
                + OURS));
    queries.addAll(
        rows(
            database,
            "select format('select last_value from %I.%I', schemaname, sequencename) from pg_sequences where schemaname"
                + OURS));
    Map<String, List<String>> contents = new TreeMap<>();
    for (String query : queries) {
      contents.put(query, rows(database, query));
    }
    return contents;
  }

  private static List<String> rows(Connection database, String query) throws SQLException {
    List<String> rows = new ArrayList<>();
    try (Statement statement = database.createStatement();
        ResultSet found = statement.executeQuery(query)) {
      while (found.next()) {
        rows.add(found.getString(1));
      }
    }
    return rows.stream().sorted().toList();
  }

  private static Connection connect(FolderDatabase server, String url) throws SQLException {
    return DriverManager.getConnection("jdbc:" + url, server.username(), server.password());
  }
}
