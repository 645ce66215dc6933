package org.fairlift.cli.up;

import java.io.Closeable;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** The Kafka and PostgreSQL of {@code up}, each alone. This is here since they are not public. */
public final class Servers {
  public static final String DATABASE_USER = OwnPostgres.USER;

  private Servers() {}

  public record Kafka(String address, Runnable stop) implements AutoCloseable {
    @Override
    public void close() {
      stop.run();
    }
  }

  public record Postgres(String url, String password, Closeable stop) implements Closeable {
    @Override
    public void close() throws IOException {
      stop.close();
    }
  }

  public static Kafka kafka(Path folder, int port) throws IOException {
    return kafka(folder, port, "PLAINTEXT", Map.of());
  }

  public static Kafka kafka(Path folder, int port, String protocol, Map<String, String> security)
      throws IOException {
    OwnKafka kafka = new OwnKafka(folder, port, protocol, security);
    return new Kafka(kafka.address(), kafka::close);
  }

  public static Postgres postgres(Path folder) throws IOException {
    OwnPostgres postgres = new OwnPostgres(folder.resolve("postgres"), folder.resolve("programs"));
    return new Postgres(postgres.url(), postgres.password(), postgres::close);
  }
}
