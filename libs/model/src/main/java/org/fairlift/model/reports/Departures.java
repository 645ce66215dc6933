package org.fairlift.model.reports;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.model.plan.Movement;

/** An operation's loads, each with its waybill, dispatch and receipts joined. */
public final class Departures {
  private Departures() {}

  /** By id. A receipt or cancellation whose dispatch has not come yet is not among them. */
  public static List<Departure> of(Observations known) {
    return List.copyOf(known.postings().loads().values());
  }

  /** By id, those that are still to arrive. Those that are received or void cost it nothing. */
  public static List<Departure> open(Observations known) {
    return List.copyOf(known.postings().index().open().values());
  }

  /** By id, those that are new since an earlier revision, or are not as they were then. */
  public static List<Departure> changed(Observations before, Observations after) {
    return after.postings().loads().differingFrom(before.postings().loads());
  }

  /** By id, those that have left or got a waybill since an earlier revision, and are not void. */
  public static List<Departure> booked(Observations before, Observations after) {
    return changed(before, after).stream()
        .filter(
            load -> load.state() != Departure.State.CANCELLED && find(before, load.id()).isEmpty())
        .toList();
  }

  /** What has left or got a waybill since an earlier revision, and is not cancelled. */
  public static List<Movement> between(Observations before, Observations after) {
    return booked(before, after).stream().map(Departure::toMovement).toList();
  }

  /** The received loads that were sent to a centre, the latest first. Take only those needed. */
  public static Stream<Departure> receivedBy(Observations known, String centre) {
    SortedTree<Posting, Boolean> there = known.postings().index().received().get(centre);
    return there == null
        ? Stream.empty()
        : there
            .backwardsFrom(arrival -> false)
            .map(arrival -> find(known, arrival.reference()).orElseThrow());
  }

  /** The highest number that a waybill has, void or not. W-9999 comes before W-10000. */
  public static Optional<String> lastWaybill(Observations known) {
    return Optional.of(known.postings().index().lastWaybill()).filter(id -> !id.isEmpty());
  }

  /** By id, the open loads, and all others that may have an alert. */
  static List<Departure> openOrDoubted(Observations known) {
    return Stream.concat(
            known.postings().index().open().keySet().stream(),
            known.doubts().doubted().keySet().stream())
        .sorted()
        .map(id -> find(known, id).orElseThrow())
        .toList();
  }

  public static Optional<Departure> find(Observations known, String id) {
    return Optional.ofNullable(known.postings().loads().get(id));
  }

  /** The ids of the dispatches that a receipt is waiting for. */
  public static List<String> awaited(Observations known) {
    return List.copyOf(known.doubts().awaited().keySet());
  }
}
