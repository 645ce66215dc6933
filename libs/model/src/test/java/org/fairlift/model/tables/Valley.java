package org.fairlift.model.tables;

import java.util.LinkedHashMap;
import java.util.Map;

/** A small valid situation for tests to add to, and a short way to write rows. */
public final class Valley {
  private Valley() {}

  /** A port and a ridge, joined by a road through a ford, with a dry and a wet road scenario. */
  public static SituationDraft draft() {
    SituationDraft draft = new SituationDraft();
    DraftRows rows = draft.rows();
    add(rows, Table.CENTRES, "id", "port", "name", "Port Royal");
    add(rows, Table.CENTRES, "id", "ridge");
    add(rows, Table.COMMODITIES, "id", "rice", "weightKg", 25, "volumeM3", 0.04);
    add(rows, Table.STOCK, "centre", "port", "commodity", "rice", "quantity", 90, "reserve", 10);
    add(rows, Table.DEMAND, "centre", "ridge", "commodity", "rice", "quantity", 40);
    add(rows, Table.JUNCTIONS, "id", "ford");
    add(rows, Table.ROADS, "id", "low", "from", "port", "to", "ford", "km", 10);
    add(rows, Table.ROADS, "id", "high", "from", "ford", "to", "ridge", "km", 20);
    add(rows, Table.ROAD_SCENARIOS, "id", "dry", "probability", 3);
    add(rows, Table.ROAD_SCENARIOS, "id", "wet", "probability", 1);
    return draft;
  }

  /** Adds a row from names and values in turn, numbered after those of its table. */
  public static void add(DraftRows rows, Table table, Object... namesAndValues) {
    Map<String, Object> cells = new LinkedHashMap<>();
    for (int i = 0; i < namesAndValues.length; i += 2) {
      Object value = namesAndValues[i + 1];
      cells.put(
          (String) namesAndValues[i], value instanceof Integer n ? (Object) (double) n : value);
    }
    long before = rows.entries().stream().filter(entry -> entry.row().table() == table).count();
    rows.add(table, new Place(table.id(), (int) before + 1, ""), cells);
  }
}
