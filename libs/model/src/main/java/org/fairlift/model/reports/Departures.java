package org.fairlift.model.reports;

import java.util.List;
import java.util.Optional;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.tables.Table;

/** An operation's loads, each with its waybill, dispatch and receipts joined. */
public final class Departures {
  private Departures() {}

  /** By id. A receipt or cancellation whose dispatch has not come yet is not among them. */
  public static List<Departure> of(Observations known) {
    return List.copyOf(known.postings().loads().values());
  }

  /** What has left or got a waybill since an earlier revision, and is not cancelled. */
  public static List<Movement> between(Observations before, Observations after) {
    return of(after).stream()
        .filter(
            departure ->
                departure.state() != Departure.State.CANCELLED
                    && find(before, departure.id()).isEmpty())
        .map(Departure::toMovement)
        .toList();
  }

  public static Optional<Departure> find(Observations known, String id) {
    return Optional.ofNullable(known.postings().loads().get(id));
  }

  /** The ids of the dispatches that a receipt is waiting for. */
  public static List<String> awaited(Observations known) {
    return known.traces(Table.RECEIPTS).keySet().stream()
        .map(key -> key.parts().get(0))
        .filter(id -> find(known, id).isEmpty())
        .distinct()
        .toList();
  }
}
