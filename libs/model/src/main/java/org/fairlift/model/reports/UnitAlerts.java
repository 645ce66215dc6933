package org.fairlift.model.reports;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.fairlift.model.tables.Key;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Shorthand;
import org.fairlift.model.tables.Table;

/** Finds the quantities that were given before their commodity got another unit. */
final class UnitAlerts {
  private UnitAlerts() {}

  static Optional<Alert> of(Observations known, String commodity) {
    Trace trace = known.trace(Table.COMMODITIES, Key.of(commodity));
    String unit = (String) trace.value("unit", "");
    List<Trace.Cell> units = trace.values("unit");
    int since = units.size();
    while (since > 0 && Shorthand.sameWord((String) units.get(since - 1).value(), unit)) {
      since--;
    }
    if (unit.isBlank() || since == 0 || ((String) units.get(since - 1).value()).isBlank()) {
      return Optional.empty();
    }
    Stamp changed = units.get(since).stamp();
    Optional<String> example = inOldUnit(known, commodity, changed);
    String old = (String) units.get(since - 1).value();
    return example.map(
        stale ->
            new Alert(
                "unit-changed",
                commodity,
                "The unit of %s went from %s to %s at %s, but its older quantities were not converted, such as %s. Report them again in the new unit."
                    .formatted(
                        Problem.show(commodity),
                        Problem.show(old),
                        Problem.show(unit),
                        known.show(changed),
                        stale)));
  }

  private static Optional<String> inOldUnit(Observations known, String commodity, Stamp changed) {
    Stream<String> stock =
        StockAccount.allOf(known).stream()
            .filter(store -> store.commodity().equals(commodity) && store.exists())
            .filter(
                store ->
                    changed.isAfter(store.lastCount().stamp())
                        && store.expected(changed).signum() > 0)
            .map(store -> "the stock at " + Problem.show(store.centre()));
    Stream<String> others =
        Stream.of(Map.entry(Table.DEMAND, "quantity"), Map.entry(Table.STOCK, "reserve"))
            .flatMap(
                column ->
                    known.rows(column.getKey()).stream()
                        .filter(
                            row ->
                                row.text("commodity").equals(commodity)
                                    && row.number(column.getValue(), 0) > 0)
                        .filter(
                            row ->
                                changed.isAfter(
                                    known.statedAt(row.table(), row.key(), column.getValue()))))
            .map(
                row ->
                    (row.table() == Table.DEMAND ? "the demand at " : "the reserve at ")
                        + Problem.show(row.text("centre")));
    Stream<String> loads =
        Departures.open(known).stream()
            .filter(load -> load.cargo().containsKey(commodity))
            .filter(load -> changed.isAfter(known.records(load.id()).cargoStatedAt()))
            .map(load -> "the cargo of dispatch " + Problem.show(load.id()));
    return Stream.of(stock, others, loads).flatMap(kind -> kind).findFirst();
  }
}
