package org.fairlift.services.transport;

import java.util.LinkedHashSet;
import java.util.Set;
import org.fairlift.v1.Solve;

/** The solves that have ended of late, whose levels may still be queued. Safe to share. */
final class EndedSolves {
  private static final int REMEMBERED = 100_000;

  /** By age, not by use. */
  private final Set<Solve> ended = new LinkedHashSet<>();

  synchronized void add(Solve solve) {
    if (ended.add(solve) && ended.size() > REMEMBERED) {
      ended.remove(ended.iterator().next());
    }
  }

  synchronized boolean contains(Solve solve) {
    return ended.contains(solve);
  }
}
