package org.fairlift.system.cluster;

import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;
import org.apache.kafka.common.GroupState;
import org.fairlift.system.support.Broker;

/**
 * Kafka, PostgreSQL and the packaged services, as separate processes on loopback. Like any
 * supervisor, it starts a process again that ends by itself.
 */
final class Cluster implements AutoCloseable {
  static final List<String> PARTS =
      List.of("kafka", "postgres", "ingestion", "plan", "rebalancing", "transport");

  final String token = UUID.randomUUID() + "-" + UUID.randomUUID();

  private final Path root;
  private final Path folder;
  private final Map<String, List<String>> options;
  private final List<Node> nodes = new CopyOnWriteArrayList<>();
  private final ScheduledExecutorService keeper = Executors.newSingleThreadScheduledExecutor();
  private final AtomicInteger revivals = new AtomicInteger();

  /** Below the ports that the system hands out, so that none is taken while its owner is dead. */
  private int lastPort = 20_000 + new Random().nextInt(10_000);

  /** Returns once all listen. The root is the repository's, and Java's options are by service. */
  Cluster(Path root, Path folder, int replicas, Map<String, List<String>> options)
      throws IOException {
    this.root = root;
    this.folder = folder;
    this.options = options;
    Runtime.getRuntime().addShutdownHook(new Thread(this::close));
    var unused = keeper.scheduleWithFixedDelay(this::revive, 1, 1, TimeUnit.SECONDS);
    startKafka();
    startPostgres();
    awaitListening();
    for (int replica = 1; replica <= replicas; replica++) {
      for (String service : PARTS.subList(2, PARTS.size())) {
        addReplica(service);
      }
    }
    awaitListening();
  }

  List<Node> replicasOf(String part) {
    return nodes.stream().filter(node -> node.name.startsWith(part)).toList();
  }

  String kafka() {
    return "127.0.0.1:" + replicasOf("kafka").get(0).port;
  }

  /** How often a process has ended by itself. */
  int revivals() {
    return revivals.get();
  }

  void awaitListening() {
    for (Node node : nodes) {
      Waiting.until(node.name + " listens; its log is in " + folder, node::listens);
    }
  }

  /** A consumer that has left its group comes back with another id. Empty while they rebalance. */
  Set<String> membersOf(String consumerGroup) {
    try (Admin kafka = Admin.create(Map.of("bootstrap.servers", kafka()))) {
      var groups = kafka.describeConsumerGroups(List.of(consumerGroup)).all();
      return groups.toCompletionStage().toCompletableFuture().join().values().stream()
          .filter(group -> group.groupState() == GroupState.STABLE)
          .flatMap(group -> group.members().stream())
          .map(MemberDescription::consumerId)
          .collect(Collectors.toSet());
    }
  }

  Connection connectToDatabase() throws SQLException {
    return DriverManager.getConnection("jdbc:" + database(), "postgres", "");
  }

  void sql(String... statements) throws SQLException {
    try (var connection = connectToDatabase();
        var statement = connection.createStatement()) {
      for (String sql : statements) {
        statement.execute(sql);
      }
    }
  }

  @Override
  public void close() {
    keeper.shutdownNow();
    nodes.forEach(Node::end);
  }

  private String database() {
    return "postgresql://127.0.0.1:" + replicasOf("postgres").get(0).port + "/postgres";
  }

  private void startKafka() {
    int port = freePort();
    List<String> command = java();
    command.addAll(List.of("-cp", System.getProperty("java.class.path"), Broker.class.getName()));
    command.addAll(List.of(folder.resolve("kafka").toString(), Integer.toString(port)));
    start("kafka", port, command);
  }

  /** The library only prepares it, as it would start a server that is not our child. */
  private void startPostgres() throws IOException {
    Path data = folder.resolve("postgres");
    File programs = folder.resolve("programs").toFile();
    EmbeddedPostgres.builder()
        .setDataDirectory(data)
        .setOverrideWorkingDirectory(programs)
        .setCleanDataDirectory(false)
        .setRegisterShutdownHook(false)
        .setPGStartupWait(Waiting.LONGEST)
        .setLocaleConfig("locale", "C")
        .setServerConfig("unix_socket_directories", "")
        .start()
        .close();
    int port = freePort();
    List<String> command = new ArrayList<>();
    if (System.getProperty("user.name").equals("root")) {
      // As the library does, since PostgreSQL refuses to run as root.
      command.addAll(List.of("unshare", "-U"));
    }
    try (Stream<Path> files = Files.walk(programs.toPath())) {
      command.add(files.filter(f -> f.endsWith("bin/postgres")).findAny().orElseThrow().toString());
    }
    command.addAll(List.of("-D", data.toString(), "-h", "127.0.0.1", "-p", "" + port, "-k", ""));
    // A server that is killed leaves no shared memory behind in files of the system's.
    command.addAll(List.of("-c", "dynamic_shared_memory_type=mmap", "-c", "max_connections=500"));
    start("postgres", port, command);
  }

  /** Returns before it listens. */
  void addReplica(String service) {
    int replica = replicasOf(service).size() + 1;
    int port = freePort();
    List<String> command = java();
    command.addAll(
        List.of(
            "-Dquarkus.http.port=" + port,
            "-Dkafka.bootstrap.servers=" + kafka(),
            "-Dfairlift.database.url=" + database(),
            "-Dfairlift.database.username=postgres",
            "-Dfairlift.access.admin-token=" + token));
    command.addAll(options.getOrDefault(service, List.of()));
    command.add("-jar");
    command.add(
        root.resolve("services/" + service + "/target/quarkus-app/quarkus-run.jar").toString());
    start(service + "-" + replica, port, command);
  }

  /** These start sooner. What a killed process leaves behind goes with the run's folder. */
  private List<String> java() {
    return new ArrayList<>(
        List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-XX:-UsePerfData",
            "-Xverify:none",
            "-XX:-PrintWarnings",
            "-Xms96m",
            "-Xmx512m",
            "-Djava.io.tmpdir=" + folder));
  }

  private void start(String name, int port, List<String> command) {
    nodes.add(new Node(name, port, command, folder.resolve(name + ".log")));
  }

  private void revive() {
    for (Node node : nodes) {

      if (node.struck.tryLock()) {
        try {
          if (!node.isAlive()) {
            revivals.incrementAndGet();
            node.start();
          }
        } finally {
          node.struck.unlock();
        }
      }
    }
  }

  private int freePort() {
    while (true) {
      try (var probe = new ServerSocket(++lastPort, 1, InetAddress.getLoopbackAddress())) {
        return probe.getLocalPort();
      } catch (IOException taken) {
        // Try the next.
      }
    }
  }
}
