package org.fairlift.solver.control;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** When a solve must stop: at a time, when it is cancelled, or never. Safe to share. */
public final class Deadline {
  private static final long NEVER = Long.MAX_VALUE;

  private final long start = System.nanoTime();
  private final long nanos;
  private final @Nullable Deadline parent;
  private volatile boolean cancelled;
  private volatile boolean hurried;

  private Deadline(long nanos, @Nullable Deadline parent) {
    this.nanos = nanos;
    this.parent = parent;
  }

  /** A deadline that passes only when it is cancelled. */
  public static Deadline none() {
    return new Deadline(NEVER, null);
  }

  /** A deadline that passes with this one, or once the limit has run from now. Null is no limit. */
  public Deadline within(@Nullable Duration limit) {
    return new Deadline(limit == null ? NEVER : TimeUnit.NANOSECONDS.convert(limit), this);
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

  public boolean passed() {
    return cancelled
        || (nanos != NEVER && System.nanoTime() - start >= nanos)
        || (parent != null && parent.passed());
  }

  /** The time that is left, if there is a limit. */
  public Optional<Duration> remaining() {
    long left = remainingNanos();
    return left == NEVER ? Optional.empty() : Optional.of(Duration.ofNanos(left));
  }

  private long remainingNanos() {
    long own = nanos == NEVER ? NEVER : Math.max(0, nanos - (System.nanoTime() - start));
    return cancelled ? 0 : parent == null ? own : Math.min(own, parent.remainingNanos());
  }
}
