package org.fairlift.model.reports;

import java.util.Comparator;
import java.util.Locale;
import java.util.function.Predicate;

/**
 * Why a store's stock changes, other than by a count. Postings are ordered by time.
 *
 * @param reference the id of the load or adjustment
 * @param part of a receipt; else empty
 * @param otherCentre where a load goes, or comes from
 */
record Posting(Stamp stamp, Kind kind, String reference, String part, String otherCentre)
    implements Comparable<Posting> {
  private static final Comparator<Posting> ORDER =
      Comparator.comparing(Posting::stamp)
          .thenComparing(Posting::kind)
          .thenComparing(Posting::reference)
          .thenComparing(Posting::part);

  /** In the order that they take when they share a time. */
  enum Kind {
    DONATED,
    RECEIVED,
    DISPATCHED,
    DISTRIBUTED,
    LOST;

    /** The name on stock cards, and of an adjustment its reason. */
    String id() {
      return name().toLowerCase(Locale.ROOT);
    }
  }

  static Predicate<Posting> after(Stamp stamp) {
    return posting -> posting.stamp.isAfter(stamp);
  }

  @Override
  public int compareTo(Posting other) {
    return ORDER.compare(this, other);
  }
}
