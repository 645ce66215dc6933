package org.fairlift.system.cluster;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Collectors;

/** One process of the cluster, with its children. It always listens on the same port. */
final class Node {
  final String name;
  final int port;

  /** Held for the length of a fault. */
  final ReentrantLock struck = new ReentrantLock();

  private final ProcessBuilder command;
  private volatile Process process;
  private boolean ended;

  Node(String name, int port, List<String> command, Path log) {
    this.name = name;
    this.port = port;
    this.command =
        new ProcessBuilder(command)
            .redirectErrorStream(true)
            .redirectOutput(ProcessBuilder.Redirect.appendTo(log.toFile()));
    start();
  }

  synchronized void start() {
    try {
      if (!ended) {
        process = command.start();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  boolean isAlive() {
    return process.isAlive();
  }

  boolean listens() {
    try (Socket probe = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return probe.isConnected();
    } catch (IOException closed) {
      return false;
    }
  }

  List<ProcessHandle> children() {
    return process.descendants().toList();
  }

  /** As a crash of its machine would. It is stopped first, so that it starts no more children. */
  void kill() {
    signal("STOP", List.of(process.toHandle()));
    children().forEach(ProcessHandle::destroyForcibly);
    process.destroyForcibly().onExit().join();
  }

  /** Does this while the process is frozen, as its machine might be. */
  void whilePaused(Runnable meanwhile) {
    signal("STOP", List.of(process.toHandle()));
    List<ProcessHandle> children = children();
    signal("STOP", children);
    try {
      meanwhile.run();
    } finally {
      signal("CONT", children);
      signal("CONT", List.of(process.toHandle()));
    }
  }

  /** For good. */
  synchronized void end() {
    ended = true;
    kill();
  }

  static void signal(String name, List<ProcessHandle> processes) {
    String ids =
        processes.stream()
            .filter(ProcessHandle::isAlive)
            .map(process -> Long.toString(process.pid()))
            .collect(Collectors.joining(" "));
    try {
      if (!ids.isEmpty()) {
        new ProcessBuilder("sh", "-c", "kill -s " + name + " " + ids).start().onExit().join();
      }
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
