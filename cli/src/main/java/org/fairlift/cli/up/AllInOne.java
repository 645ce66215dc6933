package org.fairlift.cli.up;

import io.quarkus.runtime.Quarkus;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicReference;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.cli.client.ServerOptions;
import org.fairlift.model.tables.PlainText;
import org.fairlift.services.access.Secrets;
import org.fairlift.services.guard.Guard;

/** Starts PostgreSQL, Kafka and the services, and stops them in the opposite order. */
final class AllInOne {
  private static final long LONGEST_STOP_SECONDS = 90;

  private final DataFolder folder;
  private final ListenOptions listenOptions;
  private final PrintWriter out;
  private final CompletableFuture<Void> stopped = new CompletableFuture<>();
  private volatile boolean stopping;

  AllInOne(DataFolder folder, ListenOptions listenOptions, PrintWriter out) {
    this.folder = folder;
    this.listenOptions = listenOptions;
    this.out = out;
  }

  /** Returns when the process is told to end, and all has stopped. */
  int run(int port, int kafkaPort, String demo) {
    if (folder.resolve("kafka").toString().contains(",")) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "Kafka cannot use a folder with a comma in its path. Give another --data.");
    }
    Runtime.getRuntime().addShutdownHook(new Thread(this::awaitStop, "fairlift-stop"));
    say("Starting PostgreSQL, Kafka and the four services...");
    try (OwnPostgres postgres =
            new OwnPostgres(folder.resolve("postgres"), folder.resolve("programs"));
        OwnKafka kafka = new OwnKafka(folder.resolve("kafka"), kafkaPort)) {
      if (!stopping) {
        configure(postgres, kafka, port);
        serve(kafka, demo);
      }
    } catch (IOException | RuntimeException failure) {
      if (!stopping) {
        throw new CommandFailure(ExitCode.OUR_FAULT, explain(failure), failure);
      }
    } finally {
      if (stopping) {
        say("Stopped. The data stays in " + PlainText.line(folder.path().toString()) + ".");
      }
      stopped.complete(null);
    }
    return ExitCode.DONE;
  }

  private void configure(OwnPostgres postgres, OwnKafka kafka, int port) throws IOException {
    listenOptions.configure(folder, port);
    Map.of(
            "kafka.bootstrap.servers",
            kafka.address(),
            "fairlift.database.url",
            postgres.url() + "?sslmode=disable",
            "fairlift.database.username",
            OwnPostgres.USER,
            "fairlift.database.password",
            postgres.password(),
            Guard.ADMIN_TOKEN,
            SecretFile.keep(folder.resolve(ServerOptions.ADMIN_TOKEN)).replace("$", "\\$"),
            Serving.CONSOLE_TOKEN,
            Secrets.fresh(),
            "quarkus.log.file.path",
            folder.resolve(DataFolder.LOG).toString().replace("$", "\\$"))
        .forEach(System::setProperty);
    System.setProperty("fairlift.disk.folder", folder.resolve(".").toString().replace("$", "\\$"));
  }

  /** Quarkus has a shutdown hook of its own, which makes this return. */
  private void serve(OwnKafka kafka, String demo) throws IOException {
    AtomicReference<Throwable> failure = new AtomicReference<>();
    try {
      Quarkus.run(
          Serving.class,
          (exitCode, cause) -> failure.set(cause),
          folder.path().toString(),
          kafka.address(),
          demo,
          listenOptions.origin(),
          listenOptions.remark());
    } finally {
      folder.withdrawAddresses();
    }
    if (failure.get() != null) {
      throw new IOException("The services did not start", failure.get());
    }
  }

  private void awaitStop() {
    if (!stopped.isDone()) {
      stopping = true;
      say("\nStopping...");
      try {
        stopped.get(LONGEST_STOP_SECONDS, TimeUnit.SECONDS);
      } catch (ExecutionException | TimeoutException unfinished) {
        // The process ends all the same.
      } catch (InterruptedException interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private String explain(Throwable failure) {
    StringBuilder text = new StringBuilder("Fairlift could not run.");
    for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
      text.append("\n  ").append(PlainText.line(cause.toString()));
    }
    return text.toString();
  }

  private void say(String line) {
    out.println(line);
    out.flush();
  }
}
