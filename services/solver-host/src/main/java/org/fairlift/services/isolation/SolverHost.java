package org.fairlift.services.isolation;

import com.google.protobuf.ByteString;
import com.google.protobuf.InvalidProtocolBufferException;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import java.util.function.Function;
import org.fairlift.services.isolation.SolverProtocol.Reply;
import org.fairlift.services.isolation.SolverProtocol.Request;
import org.fairlift.services.messaging.Envelope;
import org.fairlift.services.messaging.Publisher;
import org.fairlift.services.messaging.Topic;

/** The inside of a solver process. It ends with its service, however that ends. */
public final class SolverHost {
  /** Handles records, several at once. */
  public interface Solver {
    void handle(Topic topic, String operation, ByteString body)
        throws InvalidProtocolBufferException;
  }

  private static final ThreadLocal<List<List<Envelope>>> PUBLISHED =
      ThreadLocal.withInitial(ArrayList::new);

  private SolverHost() {}

  /** Does not return. What the solver publishes goes to the service with the reply. */
  public static void serve(Function<Publisher, Solver> newSolver) {
    raiseOomScore();
    try {
      DataInputStream handshake = new DataInputStream(System.in);
      try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), handshake.readInt())) {
        socket.setTcpNoDelay(true);
        socket.getOutputStream().write(handshake.readAllBytes());
        handleRequests(socket, newSolver.apply((source, events) -> PUBLISHED.get().add(events)));
      }
    } catch (IOException serviceGone) {
      SolverProcess.discard(Path.of(System.getProperty("java.io.tmpdir")));
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  /** Waits for requests until the service ends, which closes the socket. */
  private static void handleRequests(Socket socket, Solver solver) throws IOException {
    var in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
    var out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
    Executor threads = Executors.newCachedThreadPool();
    while (true) {
      Request request = Request.read(in);
      if (request.number() == Request.NO_REPLY) {
        solver.handle(request.topic(), request.operation(), request.body());
      } else {
        threads.execute(() -> send(handle(request, solver), out));
      }
    }
  }

  private static Reply handle(Request request, Solver solver) {
    String fault = "";
    try {
      solver.handle(request.topic(), request.operation(), request.body());
    } catch (InvalidProtocolBufferException | RuntimeException | Error thrown) {
      thrown.printStackTrace(System.err);
      fault = thrown.toString();
    }
    Reply reply = new Reply(request.number(), PUBLISHED.get(), fault);
    PUBLISHED.remove();
    return reply;
  }

  private static void send(Reply reply, DataOutputStream out) {
    synchronized (out) {
      try {
        reply.write(out);
      } catch (IOException serviceGone) {
        // The thread that reads requests sees it too, and ends the process.
      }
    }
  }

  /** Where Linux runs out of memory, it should end this process and not the service. */
  private static void raiseOomScore() {
    try {
      Files.writeString(Path.of("/proc/self/oom_score_adj"), "1000", StandardOpenOption.WRITE);
    } catch (IOException notLinux) {
      // Other systems have no such setting.
    }
  }
}
