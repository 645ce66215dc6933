package org.fairlift.system.support;

import java.io.IOException;
import java.nio.file.Path;
import org.fairlift.cli.up.Servers;

/** The Kafka of {@code up} as a process of its own. It takes a folder and a port. */
public final class Broker {
  private Broker() {}

  public static void main(String[] args) throws IOException, InterruptedException {
    java.util.logging.Logger.getLogger("").setLevel(java.util.logging.Level.WARNING);
    try (Servers.Kafka kafka = Servers.kafka(Path.of(args[0]), Integer.parseInt(args[1]))) {
      System.out.println("Kafka is at " + kafka.address());
      Thread.currentThread().join();
    } finally {
      Runtime.getRuntime().halt(1);
    }
  }
}
