package org.fairlift.services.isolation;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.LockSupport;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.v1.Solve;

/** A solver that does to its process what the record says. */
final class FaultySolver {
  private FaultySolver() {}

  public static void main(String[] args) {
    SolverHost.serve(
        publisher ->
            (topic, operation, body) -> {
              misbehave(body.toStringUtf8());
              Solve answer = Solve.newBuilder().setId("" + ProcessHandle.current().pid()).build();
              publisher.publish("test", List.of(Envelope.of(topic, operation, answer).inLane(3)));
            });
  }

  private static void misbehave(String request) {
    try {
      switch (request) {
        case "throw" -> throw new IllegalStateException("no such lane");
        case "hoard" -> System.out.println(new long[1 << 27].length);
        case "crash" -> {
          new ProcessBuilder("sh", "-c", "kill -SEGV " + ProcessHandle.current().pid()).start();
          hang();
        }
        case "hang" -> hang();
        case "answer" -> System.out.println("Native code prints, too");
        default -> {
          // A file's name: the first try makes it and then waits, and the second answers.
          if (Files.notExists(Path.of(request))) {
            Files.createFile(Path.of(request));
            hang();
          }
        }
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  private static void hang() {
    while (true) {
      LockSupport.park();
    }
  }
}
