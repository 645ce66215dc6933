package org.fairlift.services.isolation;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import org.fairlift.services.messaging.Unavailable;

/**
 * A limit on how many solver jobs run at once. They start in order of arrival. A job that outlasts
 * its turn goes on, but lets one of another operation start beside it, so that a slow operation
 * holds up no other.
 */
public final class Seats {
  /** How many times the usual number may run, once all have outlasted their turn. */
  private static final int OVERFLOW = 4;

  private static final long POLL_MILLIS = 250;

  /** One job that waits or runs. */
  private static final class Seat {
    final String operation;
    long since;

    Seat(String operation) {
      this.operation = operation;
    }
  }

  private final int usual;
  private final Duration turn;
  private final List<Seat> waiting = new ArrayList<>();
  private final List<Seat> taken = new ArrayList<>();

  public Seats(int usual) {
    this(usual, Duration.ofSeconds(10));
  }

  Seats(int usual, Duration turn) {
    this.usual = usual;
    this.turn = turn;
  }

  void occupy(String operation, Runnable work) {
    Seat seat = new Seat(operation);
    try {
      take(seat);
      work.run();
    } catch (InterruptedException stopping) {
      Thread.currentThread().interrupt();
      throw new Unavailable("The service is stopping", stopping);
    } finally {
      leave(seat);
    }
  }

  /** Waits as long as the jobs ahead take, each of which ends by its deadline. */
  private synchronized void take(Seat seat) throws InterruptedException {
    waiting.add(seat);
    while (!next().equals(Optional.of(seat))) {
      wait(POLL_MILLIS);
    }
    waiting.remove(seat);
    seat.since = System.nanoTime();
    taken.add(seat);
    notifyAll();
  }

  private synchronized void leave(Seat seat) {
    waiting.remove(seat);
    taken.remove(seat);
    notifyAll();
  }

  private Optional<Seat> next() {
    long now = System.nanoTime();
    if (taken.size() >= OVERFLOW * usual || count(s -> now - s.since < turn.toNanos()) >= usual) {
      return Optional.empty();
    }
    return waiting.stream()
        .filter(seat -> count(other -> other.operation.equals(seat.operation)) < usual)
        .findFirst();
  }

  private long count(Predicate<Seat> which) {
    return taken.stream().filter(which).count();
  }
}
