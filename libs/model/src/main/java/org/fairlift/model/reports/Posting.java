package org.fairlift.model.reports;

import java.time.Instant;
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
  /** The time of what is booked and has not happened, which is after every count. */
  private static final Stamp NOT_YET = new Stamp(Instant.MAX, "");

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

  static Posting ofArrival(Departure load, Departure.Instalment part) {
    return new Posting(part.arrived(), Kind.RECEIVED, load.id(), part.part(), load.from());
  }

  /** When a load takes its vehicle. One that has only a waybill comes after all that have left. */
  static Posting ofTrip(Departure load) {
    Stamp stamp = load.state() == Departure.State.ISSUED ? NOT_YET : load.left();
    return new Posting(stamp, Kind.DISPATCHED, load.id(), "", load.to());
  }

  static Predicate<Posting> after(Stamp stamp) {
    return posting -> posting.stamp.isAfter(stamp);
  }

  @Override
  public int compareTo(Posting other) {
    int order = stamp.compareTo(other.stamp);
    order = order != 0 ? order : kind.compareTo(other.kind);
    order = order != 0 ? order : reference.compareTo(other.reference);
    return order != 0 ? order : part.compareTo(other.part);
  }
}
