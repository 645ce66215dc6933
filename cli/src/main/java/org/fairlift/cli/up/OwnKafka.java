package org.fairlift.cli.up;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Properties;
import kafka.server.KafkaConfig;
import kafka.server.KafkaRaftServer;
import org.apache.kafka.common.Uuid;
import org.apache.kafka.common.utils.Exit;
import org.apache.kafka.common.utils.Time;
import org.apache.kafka.metadata.storage.Formatter;
import org.apache.kafka.server.common.MetadataVersion;
import org.fairlift.cli.ExitCode;
import org.fairlift.model.tables.PlainText;

/** A real Kafka broker in this process. With no replica to rely on, it syncs every record. */
final class OwnKafka implements AutoCloseable {
  private static final int NODE = 1;
  private static final String CONTROLLER = "CONTROLLER";

  private final KafkaRaftServer server;
  private final String address;

  /** 0 is any free port. */
  OwnKafka(Path folder, int port) throws IOException {
    this(folder, port, "PLAINTEXT", Map.of());
  }

  /** With another of Kafka's security protocols, and the broker's settings for it. */
  OwnKafka(Path folder, int port, String protocol, Map<String, String> security)
      throws IOException {
    // The broker wakes Log4j, whose hook would complain of a Ctrl-C that comes while it starts.
    System.setProperty("log4j2.shutdownHookEnabled", "false");
    Exit.setHaltProcedure((status, reason) -> halt(folder));
    String controller;
    try (ServerSocket forClients = Loopback.hold(port);
        ServerSocket forController = Loopback.hold(0)) {
      address = Loopback.HOST + ":" + forClients.getLocalPort();
      controller = Loopback.HOST + ":" + forController.getLocalPort();
    }
    if (!Files.exists(folder.resolve("meta.properties"))) {
      format(folder);
    }
    SecretFile.closeToOthers(folder);
    Properties settings = settings(folder, protocol + "://" + address, controller);
    settings.putAll(security);
    server = new KafkaRaftServer(new KafkaConfig(settings, false), Time.SYSTEM);
    server.startup();
  }

  String address() {
    return address;
  }

  @Override
  public void close() {
    server.shutdown();
    server.awaitShutdown();
  }

  /** A broker that cannot write ends its process at once, and by then the log may be full too. */
  private static void halt(Path folder) {
    System.err.printf(
        "Fairlift has stopped, as Kafka cannot go on in %s, which has %d MiB free.%n"
            + "If the disk is full or away, mend that. Then start it again: what was accepted is"
            + " kept.%n",
        PlainText.line(folder.toString()), folder.toFile().getUsableSpace() >> 20);
    Runtime.getRuntime().halt(ExitCode.OUR_FAULT);
  }

  private static void format(Path folder) throws IOException {
    try {
      new Formatter()
          .setPrintStream(
              new PrintStream(OutputStream.nullOutputStream(), false, StandardCharsets.UTF_8))
          .setClusterId(Uuid.randomUuid().toString())
          .setNodeId(NODE)
          .setControllerListenerName(CONTROLLER)
          .setMetadataLogDirectory(folder.toString())
          .addDirectory(folder.toString())
          .setReleaseVersion(MetadataVersion.LATEST_PRODUCTION)
          .run();
    } catch (Exception failure) {
      throw new IOException("Cannot prepare " + folder + " for Kafka", failure);
    }
  }

  private static Properties settings(Path folder, String listener, String controller) {
    Properties settings = new Properties();
    settings.setProperty("process.roles", "broker,controller");
    settings.setProperty("node.id", Integer.toString(NODE));
    settings.setProperty("controller.quorum.voters", NODE + "@" + controller);
    settings.setProperty("controller.listener.names", CONTROLLER);
    settings.setProperty("listeners", listener + "," + CONTROLLER + "://" + controller);
    settings.setProperty("log.dirs", folder.toString());
    settings.setProperty("log.flush.interval.messages", "1");
    settings.setProperty("auto.create.topics.enable", "false");
    settings.setProperty("socket.request.max.bytes", Integer.toString(256 << 20));
    for (String own :
        new String[] {"offsets.topic", "transaction.state.log", "share.coordinator.state.topic"}) {
      settings.setProperty(own + ".replication.factor", "1");
      settings.setProperty(own + ".num.partitions", "1");
    }
    settings.setProperty("transaction.state.log.min.isr", "1");
    // Ten years. After the usual week without a start, the whole feed would be read again.
    settings.setProperty("offsets.retention.minutes", "5256000");
    // The defaults suit a cluster: they would cost memory, and seconds at every start.
    settings.setProperty("log.cleaner.dedupe.buffer.size", Integer.toString(4 << 20));
    settings.setProperty("log.index.size.max.bytes", Integer.toString(1 << 20));
    settings.setProperty("group.initial.rebalance.delay.ms", "0");
    settings.setProperty("broker.session.timeout.ms", "3000");
    settings.setProperty("broker.heartbeat.interval.ms", "500");
    settings.setProperty("controlled.shutdown.enable", "false");
    return settings;
  }
}
