package org.fairlift.services.isolation;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.protobuf.ByteString;
import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.BufferedReader;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.fairlift.services.isolation.SolverProtocol.Reply;
import org.fairlift.services.isolation.SolverProtocol.Request;
import org.fairlift.services.messaging.Topic;
import org.fairlift.services.messaging.Unavailable;
import org.jboss.logging.Logger;
import org.jspecify.annotations.Nullable;

/**
 * A running {@link SolverHost}, seen from its service. They talk over a loopback socket, since
 * native code may print to the standard streams. No method waits for the process.
 */
final class SolverProcess implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(SolverProcess.class);
  private static final int GREETING_MILLIS = 10_000;

  private final Process process;
  private final BlockingQueue<Request> orders = new LinkedBlockingQueue<>();
  private final Map<Long, CompletableFuture<Reply>> awaited = new ConcurrentHashMap<>();
  private final AtomicLong numbers = new AtomicLong();
  private final CompletableFuture<Boolean> tidied = new CompletableFuture<>();
  private volatile @Nullable RuntimeException ending;

  static SolverProcess start(SolverLaunch launch) {
    try {
      return new SolverProcess(launch, Files.createTempDirectory("fairlift-solver"));
    } catch (IOException failure) {
      throw new Unavailable("The solver's process did not start", failure);
    }
  }

  private SolverProcess(SolverLaunch launch, Path scratch) throws IOException {
    ServerSocket door = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    byte[] secret = UUID.randomUUID().toString().getBytes(UTF_8);
    try {
      process = launch.in(scratch).start();
      try (var invitation = new DataOutputStream(process.getOutputStream())) {
        invitation.writeInt(door.getLocalPort());
        invitation.write(secret);
      }
    } catch (IOException failure) {
      door.close();
      discard(scratch);
      throw failure;
    }
    inBackground(() -> logUntilExit(door, scratch));
    inBackground(() -> converse(door, secret));
  }

  /**
   * Fails with a {@link SolverFault} if the process dies, or {@link Unavailable} if it never ran.
   */
  CompletableFuture<Reply> ask(Job job) {
    long number = numbers.incrementAndGet();
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    awaited.put(number, reply);
    orders.add(new Request(number, job.topic(), job.operation(), job.body()));
    failIfEnded();
    return reply;
  }

  void tell(Topic topic, ByteString body) {
    if (isAlive()) {
      orders.add(new Request(Request.NOTE, topic, "", body));
    }
  }

  boolean isAlive() {
    return ending == null && process.isAlive();
  }

  @Override
  public void close() {
    process.toHandle().destroyForcibly();
  }

  /** Ends it, and returns once its scratch folder is gone. */
  void closeAndWait() {
    close();
    CompletableFuture.allOf(tidied, process.onExit())
        .completeOnTimeout(null, 5, TimeUnit.SECONDS)
        .join();
  }

  static void discard(Path scratch) {
    try (Stream<Path> files = Files.walk(scratch)) {
      for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
        Files.deleteIfExists(file);
      }
    } catch (IOException | UncheckedIOException gone) {
      // Both sides tidy up, and either may be first.
    }
  }

  private void converse(ServerSocket door, byte[] secret) {
    boolean ran = false;
    try (Socket socket = admit(door, secret)) {
      ran = true;
      var out = new DataOutputStream(new BufferedOutputStream(socket.getOutputStream()));
      var in = new DataInputStream(new BufferedInputStream(socket.getInputStream()));
      Thread sender = inBackground(() -> send(out));
      try {
        while (true) {
          Reply reply = Reply.read(in);
          Optional.ofNullable(awaited.remove(reply.number())).ifPresent(a -> a.complete(reply));
        }
      } finally {
        sender.interrupt();
      }
    } catch (IOException ended) {
      LOG.debug("The solver's process has hung up", ended);
    } finally {
      process.onExit().completeOnTimeout(process, 5, TimeUnit.SECONDS).join();
      close();
      String cause = causeOf(process.onExit().join().exitValue());
      ending =
          ran ? new SolverFault(cause) : new Unavailable(cause + " before it took any work", null);
      failIfEnded();
    }
  }

  /** Listens only until the one who knows the secret has come. */
  private static Socket admit(ServerSocket door, byte[] secret) throws IOException {
    try (door) {
      while (true) {
        Socket caller = door.accept();
        try {
          caller.setSoTimeout(GREETING_MILLIS);
          if (MessageDigest.isEqual(secret, caller.getInputStream().readNBytes(secret.length))) {
            caller.setSoTimeout(0);
            caller.setTcpNoDelay(true);
            return caller;
          }
        } catch (IOException stranger) {
          LOG.debug("A caller did not know the secret", stranger);
        }
        caller.close();
      }
    }
  }

  private void send(DataOutputStream out) {
    try {
      while (true) {
        orders.take().write(out);
      }
    } catch (IOException | InterruptedException ended) {
      close();
    }
  }

  private void logUntilExit(ServerSocket door, Path scratch) {
    try (door;
        BufferedReader output = process.inputReader(UTF_8)) {
      output.lines().forEach(line -> LOG.info("Solver: " + line));
    } catch (IOException | UncheckedIOException ended) {
      LOG.debug("The solver's output has ended", ended);
    }
    discard(scratch);
    tidied.complete(true);
  }

  private void failIfEnded() {
    RuntimeException cause = ending;
    if (cause != null) {
      awaited.values().forEach(reply -> reply.completeExceptionally(cause));
    }
  }

  private static String causeOf(int exitCode) {
    return switch (exitCode) {
      case 3 -> "The solver ran out of memory";
      case 134, 139 -> "The solver crashed in native code";
      case 137 -> "The solver was killed, as the system does when it runs out of memory";
      default -> "The solver ended with exit code " + exitCode;
    };
  }

  private static Thread inBackground(Runnable work) {
    Thread thread = new Thread(work, "fairlift-solver-link");
    thread.setDaemon(true);
    thread.start();
    return thread;
  }
}
