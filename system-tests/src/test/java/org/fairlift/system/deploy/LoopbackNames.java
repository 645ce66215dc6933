package org.fairlift.system.deploy;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.DatagramPacket;
import java.net.DatagramSocket;
import java.net.InetSocketAddress;
import java.nio.ByteBuffer;

/** A name server on loopback, for which every name is 127.0.0.1. */
public final class LoopbackNames implements AutoCloseable {
  private static final int HEADER = 12;
  private static final byte[] ANSWER =
      java.util.HexFormat.of().parseHex("c00c000100010000003c00047f000001");

  private final DatagramSocket socket =
      new DatagramSocket(
          new InetSocketAddress(java.net.InetAddress.getAllByName("127.0.0.1")[0], 0));

  public LoopbackNames() throws IOException {
    new Thread(this::serve, "names").start();
  }

  public String address() {
    return "127.0.0.1:" + socket.getLocalPort();
  }

  @Override
  public void close() {
    socket.close();
  }

  private void serve() {
    try {
      while (true) {
        byte[] bytes = new byte[512];
        DatagramPacket packet = new DatagramPacket(bytes, bytes.length);
        socket.receive(packet);
        int end = HEADER;
        while (bytes[end] != 0) {
          end += bytes[end] + 1;
        }
        // The question again, with one answer and nothing else.
        ByteBuffer reply =
            ByteBuffer.wrap(bytes).putShort(2, (short) 0x8180).putShort(6, (short) 1).putInt(8, 0);
        packet.setLength(reply.position(end + 5).put(ANSWER).position());
        socket.send(packet);
      }
    } catch (IOException failure) {
      if (!socket.isClosed()) {
        throw new UncheckedIOException(failure);
      }
    }
  }
}
