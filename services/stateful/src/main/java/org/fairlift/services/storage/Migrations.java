package org.fairlift.services.storage;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.fairlift.model.tables.PlainText;

/** The scripts that make the schemas. Those that a schema has had are its format version. */
public final class Migrations {
  /** The table in which Flyway lists them, in each schema. */
  public static final String HISTORY = "flyway_schema_history";

  private Migrations() {}

  /** The file names, in order. None where the schema has not been made. */
  public static List<String> applied(Connection database, String schema) throws SQLException {
    String history = '"' + schema.replace("\"", "\"\"") + "\"." + HISTORY;
    try (PreparedStatement exists =
        database.prepareStatement("select 1 where to_regclass(?) is not null")) {
      exists.setString(1, history);
      try (ResultSet found = exists.executeQuery()) {
        if (!found.next()) {
          return List.of();
        }
      }
    }
    List<String> scripts = new ArrayList<>();
    try (Statement query = database.createStatement();
        ResultSet rows =
            query.executeQuery(
                "select script from " + history + " where type = 'SQL' order by installed_rank")) {
      while (rows.next()) {
        scripts.add(rows.getString(1).replaceFirst(".*/", ""));
      }
    }
    return scripts;
  }

  /** The SQL of a script, unless only a newer Fairlift has it. */
  public static Optional<String> find(String schema, String script) {
    if (!script.matches("V\\d+__\\w+\\.sql")) {
      return Optional.empty();
    }
    for (String folder : List.of(schema, "shared")) {
      try (InputStream sql =
          Migrations.class
              .getClassLoader()
              .getResourceAsStream("migrations/" + folder + "/" + script)) {
        if (sql != null) {
          return Optional.of(new String(sql.readAllBytes(), StandardCharsets.UTF_8));
        }
      } catch (IOException unreadable) {
        throw new UncheckedIOException(unreadable);
      }
    }
    return Optional.empty();
  }

  /** Why a schema that has had these scripts cannot be used, if it cannot. */
  public static Optional<String> objection(String schema, List<String> scripts) {
    return scripts.stream()
        .filter(script -> find(schema, script).isEmpty())
        .findFirst()
        .map(
            script ->
                PlainText.line(
                    "The schema %s is of a newer Fairlift: this one does not know its migration %s. Use a newer Fairlift."
                        .formatted(schema, script)));
  }
}
