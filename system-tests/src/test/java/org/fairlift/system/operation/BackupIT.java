package org.fairlift.system.operation;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.List;
import org.fairlift.cli.Run;
import org.fairlift.cli.up.FolderDatabase;
import org.fairlift.cli.up.Servers;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Program;
import org.fairlift.system.support.SharedUp;
import org.fairlift.system.support.Valley;
import org.fairlift.v1.AccessServiceGrpc;
import org.fairlift.v1.CreateTokenRequest;
import org.fairlift.v1.Front;
import org.fairlift.v1.Update;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * One operation's way through every kind of backup and restore, to an {@code up} with a new Kafka.
 */
class BackupIT {
  private static final String SAVED = "saved\\N 'и'";

  @TempDir Path folder;

  @Test
  void allThatWasAcceptedComesBack() throws Exception {
    Front before;
    String token;
    try (Client client = Client.of(SharedUp.folder())) {
      for (String operation : List.of(SAVED, "lagging", "unfinished")) {
        client.put(operation, Valley.situation());
        client.checkedFront(operation, 1);
      }
      client.submit(SAVED, Valley.report(Valley.BRIDGE_CLOSED));
      before = client.checkedFront(SAVED, 2);
      token =
          AccessServiceGrpc.newBlockingStub(client.channel)
              .createToken(
                  CreateTokenRequest.newBuilder().setName("clerk").setRole("report").build())
              .getSecret();
    }
    Path running = folder.resolve("running.zip");
    assertDone(SharedUp.fairlift("backup", running));
    assertThat(Files.getPosixFilePermissions(running))
        .allMatch(right -> right.name().startsWith("OWNER"));

    Path first = folder.resolve("first");
    assertDone(Run.fairlift("restore", running, "--data", first));
    Path stopped = folder.resolve("stopped.zip");
    assertDone(Run.fairlift("backup", stopped, "--data", first));

    Path byUrl = folder.resolve("by-url.zip");
    try (FolderDatabase server = FolderDatabase.existing(first)) {
      System.setProperty("fairlift.database.password", server.password());
      execute(server, server.url(), "create database other");
      String url = server.url().replaceFirst("postgres$", "other");
      assertThat(at(url, "backup", byUrl).err()).contains("holds no data");
      assertDone(at(url, "restore", stopped));
      assertThat(at(url, "restore", stopped).err()).contains("overwrites nothing");
      leaveWorkInKafka(server, url);
      assertDone(at(url, "backup", byUrl));
      assertANewerSchemaIsRefused(server, url);
    } finally {
      System.clearProperty("fairlift.database.password");
    }

    Path second = folder.resolve("second");
    assertDone(Run.fairlift("restore", byUrl, "--data", second));
    try (Program up =
        new Program("cli", folder.resolve("out"), List.of(), "up", "--data", second.toString())) {
      up.awaitOutput("Fairlift is up");
      try (Client clerk = new Client(Files.readString(second.resolve("address")).strip(), token)) {
        assertThat(clerk.checkedFront(SAVED, 2)).isEqualTo(before);
        assertThat(clerk.checkedFront("lagging", 3).getPlans(0).getCost()).isEqualTo(8);
        assertThat(clerk.checkedFront("unfinished", 1).getPlans(0).getCost()).isEqualTo(4);
        assertThat(clerk.submit(SAVED, Valley.report(Valley.BRIDGE_CLOSED))).isEqualTo(2);
        assertThat(clerk.submit(SAVED, Valley.count(1, 50))).isEqualTo(3);
        assertThat(clerk.checkedFront(SAVED, 3).getSequence()).isGreaterThan(before.getSequence());
      }
    }
  }

  /** As the database stands while two updates and a solve are on their way. */
  private static void leaveWorkInKafka(FolderDatabase server, String url) throws SQLException {
    Update.Builder update = Update.newBuilder().setOperation("lagging");
    byte[] second = update.setRevision(2).setReport(Valley.count(1, 100)).build().toByteArray();
    byte[] third =
        update.setRevision(3).setReport(Valley.report(Valley.BRIDGE_CLOSED)).build().toByteArray();
    String insert =
        "insert into %s.journal (operation, revision, report_id, body) values ('lagging', ?, ?, ?)";
    execute(server, url, insert.formatted("ingestion"), 2, "count-1", second);
    execute(server, url, insert.formatted("plan"), 2, "count-1", second);
    execute(server, url, insert.formatted("ingestion"), 3, "closed", third);
    execute(server, url, "delete from plan.front where operation = 'unfinished'");
    execute(server, url, "update plan.operation set stage = 'LADDER' where id = 'unfinished'");
  }

  private void assertANewerSchemaIsRefused(FolderDatabase server, String url) throws Exception {
    execute(
        server,
        url,
        """
        insert into ingestion.flyway_schema_history
        values (999, '999', 'boats', 'SQL', 'V999__boats.sql', 0, 'x', now(), 0, true)
        """);
    String refusal = "The schema ingestion is of a newer Fairlift";
    assertThat(at(url, "backup", folder.resolve("newer.zip")).err()).contains(refusal);
    List<String> options =
        List.of(
            "-Dquarkus.http.port=0",
            "-Dkafka.bootstrap.servers="
                + Files.readString(SharedUp.folder().resolve("kafka-address")).strip(),
            "-Dfairlift.database.url=" + url,
            "-Dfairlift.database.username=" + server.username(),
            "-Dfairlift.database.password=" + server.password());
    try (Program ingestion = new Program("services/ingestion", folder.resolve("newer"), options)) {
      assertThat(ingestion.awaitExit()).isNotZero();
      assertThat(ingestion.output()).contains(refusal);
    }
  }

  private static Run at(String url, String command, Path file) {
    return Run.fairlift(command, file, "--database", url, "--username", Servers.DATABASE_USER);
  }

  private static void assertDone(Run run) {
    assertThat(run.exitCode()).as(run.err()).isZero();
    assertThat(run.out())
        .containsPattern(
            "[1-9]\\d* situations and reports, \\d+ fronts, \\d+ timetables and \\d+ tokens");
  }

  private static void execute(FolderDatabase server, String url, String sql, Object... arguments)
      throws SQLException {
    try (Connection connection =
            DriverManager.getConnection("jdbc:" + url, server.username(), server.password());
        PreparedStatement statement = connection.prepareStatement(sql)) {
      for (int i = 0; i < arguments.length; i++) {
        statement.setObject(i + 1, arguments[i]);
      }
      statement.execute();
    }
  }
}
