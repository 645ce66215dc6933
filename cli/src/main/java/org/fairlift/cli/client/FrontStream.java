package org.fairlift.cli.client;

import io.grpc.Status;
import io.grpc.StatusRuntimeException;
import java.io.PrintWriter;
import java.util.Iterator;
import org.fairlift.cli.CommandFailure;
import org.fairlift.cli.ExitCode;
import org.fairlift.v1.FrontSummary;
import org.fairlift.v1.WatchFrontRequest;
import org.fairlift.v1.WatchFrontResponse;

/** An operation's fronts as they come. After a lost connection it goes on where it was. */
final class FrontStream {
  private static final long FIRST_PAUSE_MILLIS = 100;
  private static final long LONGEST_PAUSE_MILLIS = 3000;

  /** Hears of each front; again, if the connection was lost while it used it. */
  @FunctionalInterface
  interface Listener {
    /** Answers whether it has heard enough. */
    boolean hear(FrontSummary summary, Connection connection);
  }

  private final ServerOptions server;
  private final WatchFrontRequest.Builder request;
  private final PrintWriter err;
  private boolean lost;

  FrontStream(ServerOptions server, String operation, PrintWriter err) {
    this.server = server;
    this.request = WatchFrontRequest.newBuilder().setOperation(operation);
    this.err = err;
  }

  /**
   * Returns the summary that the listener stopped at.
   *
   * @param first a connection that has been seen to work, which is closed in the end
   */
  FrontSummary follow(Connection first, Listener listener) {
    Connection connection = first;
    long pause = FIRST_PAUSE_MILLIS;
    while (true) {
      try (Connection open = connection) {
        Iterator<WatchFrontResponse> responses = open.watch(request.build());
        while (responses.hasNext()) {
          FrontSummary summary = responses.next().getSummary();
          tellIfChanged(false);
          if (listener.hear(summary, open)) {
            return summary;
          }
          request.setAfterSequence(summary.getSequence());
          pause = FIRST_PAUSE_MILLIS;
        }
      } catch (StatusRuntimeException e) {
        if (Connection.isRefusal(e.getStatus())
            || e.getStatus().getCode() == Status.Code.UNIMPLEMENTED) {
          throw connection.explain(e);
        }
      }
      tellIfChanged(true);
      connection = reconnect(pause);
      pause = Math.min(2 * pause, LONGEST_PAUSE_MILLIS);
    }
  }

  private Connection reconnect(long pause) {
    while (true) {
      try {
        Thread.sleep(pause);
        return server.connect();
      } catch (CommandFailure noAddressWhileUpRestarts) {
        tellIfChanged(true);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CommandFailure(ExitCode.OUR_FAULT, "Interrupted.", e);
      }
    }
  }

  private void tellIfChanged(boolean nowLost) {
    if (lost != nowLost) {
      lost = nowLost;
      err.println(lost ? "The connection was lost. Trying again..." : "Connected again.");
      err.flush();
    }
  }
}
