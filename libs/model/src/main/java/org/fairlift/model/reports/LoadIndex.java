package org.fairlift.model.reports;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.fairlift.model.tables.Key;
import org.jspecify.annotations.Nullable;

/**
 * Finds the few loads that a question is about, among all that an operation has had. It is kept up
 * as each load changes, and is never stored. Immutable.
 *
 * @param open by id
 * @param arrivals by centre, each instalment that was unloaded there, with when its load left
 * @param received by destination, the loads that are received, in the order of their last arrival
 * @param waybills by centre and commodity, how many that are not void take from it or bring to it
 * @param lastWaybill the highest number; empty where there is none
 */
record LoadIndex(
    SortedTree<String, Departure> open,
    SortedTree<String, SortedTree<Posting, Stamp>> arrivals,
    SortedTree<String, SortedTree<Posting, Boolean>> received,
    SortedTree<Key, Integer> waybills,
    String lastWaybill,
    VehicleUse vehicles,
    TourIndex tours) {
  static final LoadIndex EMPTY =
      new LoadIndex(
          new SortedTree<>(),
          new SortedTree<>(),
          new SortedTree<>(),
          new SortedTree<>(),
          "",
          VehicleUse.NONE,
          TourIndex.EMPTY);

  /** The order of issue, in which W-9999 comes before W-10000. */
  static final Comparator<String> BY_NUMBER =
      Comparator.comparingInt(String::length).thenComparing(Comparator.naturalOrder());

  /** After a load has changed. A new one was null. */
  LoadIndex replacing(@Nullable Departure was, Departure load) {
    return new LoadIndex(
        load.isOpen() ? open.with(load.id(), load) : open.without(load.id()),
        arrivalsReplacing(was, load),
        receivedReplacing(was, load),
        waybillsReplacing(was == null ? List.of() : storesOf(was), storesOf(load)),
        load.waybill() != null && BY_NUMBER.compare(load.id(), lastWaybill) > 0
            ? load.id()
            : lastWaybill,
        vehicles.replacing(was, load),
        tours.replacing(was, load));
  }

  /** In order, the arrivals at a centre after a time, of the loads that had left by then. */
  List<Posting> awaitedAt(String centre, Stamp time) {
    SortedTree<Posting, Stamp> there = arrivals.get(centre);
    return there == null ? List.of() : there.laterWithStampUpTo(Posting.after(time), time);
  }

  /** The ids of the loads that are open, or had left by a time and arrived after it. */
  Stream<String> openOrUnderWayAt(Stamp time) {
    Stream<Posting> awaited =
        arrivals.keySet().stream().flatMap(centre -> awaitedAt(centre, time).stream());
    return Stream.concat(open.keySet().stream(), awaited.map(Posting::reference)).distinct();
  }

  /** The ids of the loads of which something arrived at a time, or after it. */
  Stream<String> arrivedFrom(Stamp time) {
    return arrivals.values().stream()
        .flatMap(there -> there.later(arrival -> !time.isAfter(arrival.stamp())).stream())
        .map(arrival -> arrival.getKey().reference());
  }

  private SortedTree<String, SortedTree<Posting, Stamp>> arrivalsReplacing(
      @Nullable Departure was, Departure load) {
    SortedTree<String, SortedTree<Posting, Stamp>> changed = arrivals;
    if (was != null) {
      for (Departure.Instalment part : was.instalments()) {
        Posting arrival = Posting.ofArrival(was, part);
        changed = SortedTree.changeGroup(changed, part.centre(), there -> there.without(arrival));
      }
    }
    for (Departure.Instalment part : load.instalments()) {
      Posting arrival = Posting.ofArrival(load, part);
      changed =
          SortedTree.changeGroup(changed, part.centre(), there -> there.with(arrival, load.left()));
    }
    return changed;
  }

  private SortedTree<String, SortedTree<Posting, Boolean>> receivedReplacing(
      @Nullable Departure was, Departure load) {
    SortedTree<String, SortedTree<Posting, Boolean>> changed = received;
    if (was != null && was.state() == Departure.State.RECEIVED) {
      changed = SortedTree.changeGroup(changed, was.to(), all -> all.without(lastArrival(was)));
    }
    return load.state() == Departure.State.RECEIVED
        ? SortedTree.changeGroup(changed, load.to(), all -> all.with(lastArrival(load), true))
        : changed;
  }

  private static Posting lastArrival(Departure load) {
    return Posting.ofArrival(load, load.instalments().get(load.instalments().size() - 1));
  }

  private SortedTree<Key, Integer> waybillsReplacing(List<Key> old, List<Key> fresh) {
    if (old.equals(fresh)) {
      return waybills;
    }
    SortedTree<Key, Integer> counts = waybills;
    for (Key store : old) {
      counts = counts.with(store, counts.getOrDefault(store, 0) - 1);
    }
    for (Key store : fresh) {
      counts = counts.with(store, counts.getOrDefault(store, 0) + 1);
    }
    return counts;
  }

  private static List<Key> storesOf(Departure load) {
    Waybill waybill = load.waybill();
    return waybill == null || load.state() == Departure.State.CANCELLED
        ? List.of()
        : waybill.cargo().keySet().stream()
            .flatMap(id -> Stream.of(Key.of(load.from(), id), Key.of(load.to(), id)))
            .toList();
  }
}
