package org.fairlift.model.reports;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/** Joins an operation's dispatches with their receipts. */
public final class Departures {
  private Departures() {}

  /** By id. A receipt or cancellation whose dispatch has not come yet is not among them. */
  public static List<Departure> of(Observations known) {
    return known.traces(Table.DISPATCHES).keySet().stream()
        .flatMap(key -> find(known, key.parts().get(0)).stream())
        .toList();
  }

  /** What has left since an earlier revision, and is not cancelled. */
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
    Key key = Key.of(id);
    Trace dispatch = known.trace(Table.DISPATCHES, key);
    Row row = known.findRow(Table.DISPATCHES, key).orElse(null);
    if (row == null || dispatch.first() == null) {
      return Optional.empty();
    }
    Trace receipt = known.trace(Table.RECEIPTS, key);
    Stamp signed = receipt.written();
    boolean cancelled =
        row.flag("cancelled")
            && (signed == null
                || !signed.isAfter(requireNonNull(dispatch.cells().get("cancelled")).stamp()));
    Departure.State state =
        cancelled
            ? Departure.State.CANCELLED
            : signed == null ? Departure.State.UNDER_WAY : Departure.State.RECEIVED;
    boolean received = state == Departure.State.RECEIVED;
    return Optional.of(
        new Departure(
            id,
            row.text("from"),
            row.text("to"),
            row.text("vehicle"),
            (int) row.number("trips"),
            row.cargo(),
            row.has("hours") ? row.number("hours") : null,
            row.text("movement"),
            state,
            dispatch.first(),
            received ? receipt.first() : null,
            received ? known.findRow(Table.RECEIPTS, key).orElseThrow().cargo() : Map.of()));
  }

  /** The ids of the dispatches that a receipt is waiting for. */
  public static List<String> awaited(Observations known) {
    return known.traces(Table.RECEIPTS).keySet().stream()
        .map(key -> key.parts().get(0))
        .filter(id -> find(known, id).isEmpty())
        .toList();
  }
}
