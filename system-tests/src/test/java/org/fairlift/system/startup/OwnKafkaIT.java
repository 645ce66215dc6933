package org.fairlift.system.startup;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.fairlift.cli.ExitCode;
import org.fairlift.system.support.Broker;
import org.fairlift.system.support.Program;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OwnKafkaIT {
  @TempDir private Path folder;

  @Test
  void aBrokerThatCannotWriteSaysWhyItEnds() throws IOException {
    Path data = folder.resolve("kafka");
    Path output = folder.resolve("out");
    Process broker =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "-cp",
                System.getProperty("java.class.path"),
                Broker.class.getName(),
                data.toString(),
                "0")
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    try {
      await()
          .atMost(Program.PATIENCE)
          .until(() -> Files.readString(output).contains("Kafka is at"));
      Files.move(data, folder.resolve("unplugged"));
      await().atMost(Program.PATIENCE).until(() -> !broker.isAlive());
    } finally {
      broker.destroyForcibly().onExit().join();
    }
    assertThat(broker.exitValue()).isEqualTo(ExitCode.OUR_FAULT);
    assertThat(output).content().contains("Kafka cannot go on in " + data + ", which has 0 MiB");
  }
}
