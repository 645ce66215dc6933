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
import java.time.Duration;
import java.util.Comparator;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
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
 * native code may print to the standard streams. Only {@link #closeAndWait} waits for the process.
 *
 * <p>The threads that accept, read and send may wait as long as a solve takes. They end with the
 * process, which the {@link Supervisor} kills once a job is past its deadline.
 */
final class SolverProcess implements AutoCloseable {
  private static final Logger LOG = Logger.getLogger(SolverProcess.class);
  private static final int HANDSHAKE_MILLIS = 10_000;
  private static final Duration EXIT_WAIT = Duration.ofSeconds(5);

  /** A killed process may be slow to go while the machine is swapping. */
  private static final Duration LONGEST_KILL = Duration.ofMinutes(1);

  private final Process process;
  private final BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
  private final Map<Long, CompletableFuture<Reply>> awaited = new ConcurrentHashMap<>();
  private final AtomicLong numbers = new AtomicLong();
  private final CompletableFuture<Boolean> tidied = new CompletableFuture<>();
  private volatile @Nullable RuntimeException ending;
  private volatile boolean tooLarge;

  static SolverProcess start(SolverLaunch launch) {
    return start(launch, MemoryWatch.OF_SERVICE);
  }

  static SolverProcess start(SolverLaunch launch, MemoryWatch memory) {
    try {
      return new SolverProcess(launch, memory, Files.createTempDirectory("fairlift-solver"));
    } catch (IOException failure) {
      throw new Unavailable("The solver's process did not start", failure);
    }
  }

  private SolverProcess(SolverLaunch launch, MemoryWatch memory, Path scratch) throws IOException {
    ServerSocket listener = new ServerSocket(0, 1, InetAddress.getLoopbackAddress());
    byte[] secret = UUID.randomUUID().toString().getBytes(UTF_8);
    try {
      process = launch.in(scratch).start();
      try (var handshake = new DataOutputStream(process.getOutputStream())) {
        handshake.writeInt(listener.getLocalPort());
        handshake.write(secret);
      }
    } catch (IOException failure) {
      listener.close();
      discard(scratch);
      throw failure;
    }
    memory.add(process.pid(), this::endAsTooLarge);
    var unused = process.onExit().thenAccept(ended -> memory.remove(ended.pid()));
    inBackground(() -> logUntilExit(listener, scratch));
    inBackground(() -> readReplies(listener, secret));
  }

  /**
   * Fails with a {@link SolverFault} if the process dies, or {@link Unavailable} if it never ran.
   */
  CompletableFuture<Reply> ask(Job job) {
    long number = numbers.incrementAndGet();
    CompletableFuture<Reply> reply = new CompletableFuture<>();
    awaited.put(number, reply);
    requests.add(new Request(number, job.topic(), job.operation(), job.body()));
    failIfEnded();
    return reply;
  }

  void tell(Topic topic, ByteString body) {
    if (isAlive()) {
      requests.add(new Request(Request.NO_REPLY, topic, "", body));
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
    if (!await(CompletableFuture.allOf(tidied, process.onExit()), EXIT_WAIT)) {
      LOG.warnf("The solver's process %d was killed, but has not ended yet", process.pid());
    }
  }

  private void endAsTooLarge() {
    tooLarge = true;
    close();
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

  private void readReplies(ServerSocket listener, byte[] secret) {
    boolean ran = false;
    try (Socket socket = admit(listener, secret)) {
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
      // Its own exit code says more than that of a kill.
      await(process.onExit(), EXIT_WAIT);
      close();
      String cause =
          await(process.onExit(), LONGEST_KILL)
              ? causeOf(process.exitValue())
              : "The solver stopped answering, and did not end when it was killed";
      ending =
          ran ? new SolverFault(cause) : new Unavailable(cause + " before it took any work", null);
      failIfEnded();
    }
  }

  /** Listens only until the one who knows the secret has come. */
  private static Socket admit(ServerSocket listener, byte[] secret) throws IOException {
    try (listener) {
      while (true) {
        Socket caller = listener.accept();
        try {
          caller.setSoTimeout(HANDSHAKE_MILLIS);
          if (MessageDigest.isEqual(secret, caller.getInputStream().readNBytes(secret.length))) {
            caller.setSoTimeout(0);
            caller.setTcpNoDelay(true);
            return caller;
          }
        } catch (IOException failure) {
          LOG.debug("A caller did not know the secret", failure);
        }
        caller.close();
      }
    }
  }

  private void send(DataOutputStream out) {
    try {
      while (true) {
        requests.take().write(out);
      }
    } catch (IOException | InterruptedException ended) {
      close();
    }
  }

  private void logUntilExit(ServerSocket listener, Path scratch) {
    try (listener;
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

  /**
   * False if the time is up first. An interrupt does not cut it short, as a service that is
   * stopping still has to tidy up.
   */
  private static boolean await(CompletableFuture<?> event, Duration longest) {
    long end = System.nanoTime() + longest.toNanos();
    boolean interrupted = false;
    try {
      while (true) {
        try {
          event.get(end - System.nanoTime(), TimeUnit.NANOSECONDS);
          return true;
        } catch (InterruptedException stopping) {
          interrupted = true;
        } catch (ExecutionException | TimeoutException late) {
          return false;
        }
      }
    } finally {
      if (interrupted) {
        Thread.currentThread().interrupt();
      }
    }
  }

  private String causeOf(int exitCode) {
    if (tooLarge) {
      return "The solver was ended, as its worker nearly ran out of memory";
    }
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
