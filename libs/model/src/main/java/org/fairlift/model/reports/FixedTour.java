package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A tour that has waybills, and how far its reports show it to have come. */
final class FixedTour {
  /**
   * A departure from a store, or an arrival at a drop.
   *
   * @param actual null until it is reported
   */
  record Event(Departure load, boolean isArrival, Instant planned, @Nullable Instant actual) {
    String centre() {
      return isArrival ? load.to() : load.from();
    }
  }

  private final List<Departure> waybills;
  private final List<Event> events = new ArrayList<>();

  /** Takes those that are not void. There must be one. */
  FixedTour(List<Departure> live) {
    waybills =
        live.stream().sorted(Comparator.comparingInt(load -> dropOf(load).number())).toList();
    for (Departure load : waybills) {
      TourDrop drop = dropOf(load);
      boolean hasLeft = load.state() != Departure.State.ISSUED;
      Instant arrived =
          lastInstalment(load).map(part -> part.arrived().observedTime()).orElse(null);
      // With a receipt alone, a load counts as having left when it arrived. That dates no
      // departure.
      boolean isDated = hasLeft && !leftAsItArrived(load);
      events.add(
          new Event(load, false, drop.leaveTime(), isDated ? load.left().observedTime() : null));
      events.add(new Event(load, true, drop.arriveTime(), arrived));
    }
    events.sort(
        Comparator.comparing(Event::planned).thenComparing(event -> event.actual() != null));
  }

  static TourDrop dropOf(Departure load) {
    return load.drop().orElseThrow();
  }

  /** In the order of their drops. */
  List<Departure> waybills() {
    return waybills;
  }

  TourDrop first() {
    return dropOf(waybills.get(0));
  }

  String id() {
    return first().tour();
  }

  String asset() {
    return first().asset();
  }

  String vehicle() {
    return waybills.get(0).vehicle();
  }

  boolean hasBegun() {
    return furthest().isPresent();
  }

  /** Whether its asset has yet to reach the last drop. */
  boolean isOpen() {
    return lastReceipt().isEmpty();
  }

  Departure lastDrop() {
    return waybills.get(waybills.size() - 1);
  }

  /** The latest receipt of its last drop. */
  Optional<Departure.Instalment> lastReceipt() {
    int last = dropOf(lastDrop()).number();
    return waybills.stream()
        .filter(load -> dropOf(load).number() == last)
        .flatMap(load -> lastInstalment(load).stream())
        .max(Comparator.comparing(Departure.Instalment::arrived));
  }

  /** The reported event that is furthest along it. */
  Optional<Event> furthest() {
    return events.stream().filter(event -> event.actual() != null).reduce((one, next) -> next);
  }

  /** The time of its latest departure or arrival. It must have begun. */
  Instant latestEventTime() {
    return events.stream()
        .flatMap(event -> Stream.ofNullable(event.actual()))
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** The first event that is not known to be behind it. */
  Optional<Event> next() {
    return events.stream().skip(furthest().map(events::indexOf).orElse(-1) + 1L).findFirst();
  }

  /** Whether the load is on the asset or off it again, even if only another's report shows that. */
  boolean isLoaded(Departure load) {
    return load.state() != Departure.State.ISSUED
        || waybills.stream()
            .anyMatch(other -> other.state() != Departure.State.ISSUED && loadsWith(other, load));
  }

  static boolean loadsWith(Departure one, Departure other) {
    return one.from().equals(other.from())
        && dropOf(one).leaveTime().equals(dropOf(other).leaveTime());
  }

  /** The latest of its issues, departures and receipts. */
  Stamp lastFact() {
    return Collections.max(
        waybills.stream()
            .flatMap(
                load ->
                    Stream.concat(
                        Stream.of(requireNonNull(load.waybill()).issued(), load.left()),
                        load.instalments().stream().map(Departure.Instalment::arrived)))
            .toList());
  }

  private static boolean leftAsItArrived(Departure load) {
    return !load.instalments().isEmpty() && load.left().equals(load.instalments().get(0).arrived());
  }

  private static Optional<Departure.Instalment> lastInstalment(Departure load) {
    return load.instalments().stream().reduce((one, next) -> next);
  }
}
