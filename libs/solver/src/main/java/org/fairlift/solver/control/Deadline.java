package org.fairlift.solver.control;

import static org.fairlift.solver.control.ControlTuning.WAIT_MILLIS;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** When a solve must stop: at a time, when it is cancelled, or never. Safe to share. */
public final class Deadline {
  private static final long NEVER = Long.MAX_VALUE;

  private final @Nullable RightOfWay urgent;
  private final long start;
  private final long nanos;
  private final @Nullable Deadline parent;
  private volatile boolean cancelled;
  private volatile boolean hurried;

  private Deadline(long nanos, @Nullable Deadline parent, @Nullable RightOfWay urgent) {
    this.urgent = urgent;
    this.start = now();
    this.nanos = nanos;
    this.parent = parent;
  }

  /** A deadline that passes only when it is cancelled. */
  public static Deadline none() {
    return new Deadline(NEVER, null, null);
  }

  /** A deadline that passes with this one, or once the limit has run from now. Null is no limit. */
  public Deadline within(@Nullable Duration limit) {
    return new Deadline(limit == null ? NEVER : TimeUnit.NANOSECONDS.convert(limit), this, urgent);
  }

  /** The same deadline for work that gives way to urgent work. Its limits do not run meanwhile. */
  public Deadline behind(RightOfWay urgent) {
    return new Deadline(NEVER, this, urgent);
  }

  /** A deadline that passes after this share of the time that is left, if there is a limit. */
  public Deadline share(double share) {
    return within(
        remaining().map(left -> Duration.ofNanos((long) (left.toNanos() * share))).orElse(null));
  }

  /** Records that work was left undone for lack of time, here and in the deadlines above. */
  public void noteHaste() {
    hurried = true;
    if (parent != null) {
      parent.noteHaste();
    }
  }

  /** Whether this deadline has passed, or work under it was left undone for lack of time. */
  public boolean cutWorkShort() {
    return hurried || passed();
  }

  /** Makes the deadline pass now. May be called from any thread. */
  public void cancel() {
    cancelled = true;
  }

  /** Whether to stop. Work that is {@link #behind} urgent work waits here for its turn. */
  public boolean passed() {
    try {
      while (urgent != null && !expired()) {
        if (urgent.awaitFree(WAIT_MILLIS)) {
          break;
        }
      }
    } catch (InterruptedException stopping) {
      cancel();
      Thread.currentThread().interrupt();
    }
    return expired();
  }

  /** {@link #passed} for threads that must never wait. */
  public boolean expired() {
    return cancelled
        || (nanos != NEVER && now() - start >= nanos)
        || (parent != null && parent.expired());
  }

  /** The time that is left, if there is a limit. */
  public Optional<Duration> remaining() {
    long left = remainingNanos();
    return left == NEVER ? Optional.empty() : Optional.of(Duration.ofNanos(left));
  }

  private long now() {
    return urgent == null ? System.nanoTime() : urgent.clock();
  }

  private long remainingNanos() {
    long own = nanos == NEVER ? NEVER : Math.max(0, nanos - (now() - start));
    return cancelled ? 0 : parent == null ? own : Math.min(own, parent.remainingNanos());
  }
}
