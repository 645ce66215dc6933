package org.fairlift.cli.up;

import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.ServerSocket;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;

/** Ports on this machine's own address, the only one that Kafka and PostgreSQL listen on. */
final class Loopback {
  static final String HOST = "127.0.0.1";
  private static final int HIGHEST_PORT = 65_535;

  private Loopback() {}

  /** 0 stands for any free port. */
  static void requireFree(String option, InetAddress address, int port) {
    if (port < 0 || port > HIGHEST_PORT) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT, "%s is %d; give 1 to %d.".formatted(option, port, HIGHEST_PORT));
    }
    try {
      hold(address, port).close();
    } catch (IOException taken) {
      throw new CommandFailure(
          ExitCode.BAD_INPUT,
          "Cannot listen on port %d: %s. Give another %s, or leave it out."
              .formatted(port, taken.getMessage(), option),
          taken);
    }
  }

  /** Takes the port, or a free one for 0, until the socket is closed. */
  static ServerSocket hold(int port) throws IOException {
    return hold(address(), port);
  }

  static InetAddress address() throws IOException {
    return InetAddress.getAllByName(HOST)[0];
  }

  private static ServerSocket hold(InetAddress address, int port) throws IOException {
    ServerSocket socket = new ServerSocket();
    try {
      socket.bind(new InetSocketAddress(address, port));
      return socket;
    } catch (IOException taken) {
      socket.close();
      throw taken;
    }
  }
}
