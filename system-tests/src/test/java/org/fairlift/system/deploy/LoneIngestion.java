package org.fairlift.system.deploy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.fairlift.cli.up.Servers;
import org.fairlift.services.access.Secrets;
import org.fairlift.system.support.Client;
import org.fairlift.system.support.Program;

/** The packaged ingestion service by itself, with a client that is its admin. */
record LoneIngestion(Program program, Client client) implements AutoCloseable {
  static LoneIngestion start(
      Path folder, Servers.Kafka kafka, Servers.Postgres postgres, String... settings)
      throws IOException {
    String token = Secrets.fresh();
    List<String> options =
        new ArrayList<>(
            List.of(
                "-Dquarkus.http.port=0",
                "-Dkafka.bootstrap.servers=" + kafka.address(),
                "-Dfairlift.database.url=" + postgres.url(),
                "-Dfairlift.database.username=" + Servers.DATABASE_USER,
                "-Dfairlift.database.password=" + postgres.password(),
                "-Dfairlift.access.admin-token=" + token));
    options.addAll(List.of(settings));
    Program program =
        new Program(
            "services/ingestion", Files.createTempFile(folder, "ingestion", ".log"), options);
    String address = program.awaitOutput("Listening on: http://(127\\.0\\.0\\.1:\\d+)").group(1);
    return new LoneIngestion(program, new Client(address, token));
  }

  @Override
  public void close() {
    client.close();
    program.close();
  }
}
