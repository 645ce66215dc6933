package org.fairlift.services.storage;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;

/**
 * The newest revision of an operation that is in memory, and a few before it. A solve often asks
 * for one that has just been overtaken, and must not have to open a snapshot for it. They share
 * nearly all their memory. Immutable.
 */
final class RecentRevisions {
  /** One that is further behind shares too little with the newest to be worth its memory. */
  static final int OLDEST = 20_000;

  /** The newest first. */
  private final List<Revision> kept;

  RecentRevisions(Revision only) {
    this(List.of(only));
  }

  private RecentRevisions(List<Revision> kept) {
    this.kept = kept;
  }

  Revision newest() {
    return kept.get(0);
  }

  /** The nearest from which a revision can be reached. */
  Optional<Revision> upTo(long revision) {
    return kept.stream().filter(one -> one.number() <= revision).findFirst();
  }

  /** The older they are, the fewer stay: one goes if the gap it leaves is under half its age. */
  RecentRevisions with(Revision added) {
    if (kept.stream().anyMatch(one -> one.number() == added.number())) {
      return this;
    }
    List<Revision> all = new ArrayList<>(kept);
    all.add(added);
    all.sort(Comparator.comparingLong(Revision::number).reversed());
    long newest = all.get(0).number();
    all.removeIf(one -> newest - one.number() > OLDEST);
    // Those from before a fresh start share nothing with it.
    Optional<Instant> started = all.get(0).observations().acceptedTime();
    all.removeIf(one -> !one.observations().acceptedTime().equals(started));
    List<Revision> thinned = new ArrayList<>(List.of(all.get(0)));
    for (int i = 1; i < all.size(); i++) {
      long newer = thinned.get(thinned.size() - 1).number();
      if (i == all.size() - 1 || 2 * (newer - all.get(i + 1).number()) > newest - newer) {
        thinned.add(all.get(i));
      }
    }
    return new RecentRevisions(thinned);
  }
}
