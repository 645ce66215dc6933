package org.fairlift.system.deploy;

import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;

/** A proxy on loopback whose connections can go silent without closing, as in a failover. */
final class SilentLink implements AutoCloseable {
  private final ServerSocket listener = new ServerSocket(0, 50, InetAddress.getLoopbackAddress());
  private final List<Socket> sockets = new CopyOnWriteArrayList<>();
  private final AtomicInteger cuts = new AtomicInteger();

  SilentLink(int target) throws IOException {
    inBackground(
        () -> {
          while (true) {
            Socket caller = listener.accept();
            Socket server = new Socket(InetAddress.getLoopbackAddress(), target);
            sockets.addAll(List.of(caller, server));
            int cutsBefore = cuts.get();
            inBackground(() -> copy(caller, server, cutsBefore));
            inBackground(() -> copy(server, caller, cutsBefore));
          }
        });
  }

  int port() {
    return listener.getLocalPort();
  }

  /** Connections that are made later work. */
  void silenceOpenConnections() {
    cuts.incrementAndGet();
  }

  @Override
  public void close() throws IOException {
    listener.close();
    for (Socket socket : sockets) {
      socket.close();
    }
  }

  private void copy(Socket from, Socket to, int cutsBefore) throws IOException {
    byte[] buffer = new byte[8192];
    while (true) {
      int length = from.getInputStream().read(buffer);
      if (cuts.get() != cutsBefore) {
        return;
      }
      if (length < 0) {
        to.close();
        return;
      }
      to.getOutputStream().write(buffer, 0, length);
    }
  }

  private interface Work {
    void run() throws IOException;
  }

  private static void inBackground(Work work) {
    Thread thread =
        new Thread(
            () -> {
              try {
                work.run();
              } catch (IOException closed) {
                // Its socket has been closed.
              }
            });
    thread.setDaemon(true);
    thread.start();
  }
}
