package org.fairlift.exchange.json;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/** Reads the tables of a situation, of a report or of its removals. */
final class TablesJson {
  private TablesJson() {}

  /**
   * Reads the tables of an object, and gives back all its values.
   *
   * @param parent the name that the object has; empty at the top
   * @param others the names that may stand beside the tables
   * @param commodities those that hold besides its own, asked for only by a count of people
   */
  static Map<String, Object> read(
      JsonObject object,
      String parent,
      List<String> others,
      List<Table> tables,
      DraftRows into,
      Supplier<List<Row>> commodities) {
    List<String> known = Stream.concat(others.stream(), tables.stream().map(Table::id)).toList();
    Place place = Place.of(parent);
    Map<String, Object> values = object.values(place, known, into::note);
    values.keySet().stream()
        .filter(name -> !known.contains(name))
        .forEach(name -> into.note(Problem.unknown(place, name, "table", known)));
    // In the order of the tables, so that the commodities are known before a count of people.
    for (Table table : tables) {
      Object value = values.get(table.id());
      if (value != null) {
        String path = parent.isEmpty() ? table.id() : parent + "." + table.id();
        readTable(table, path, value, into, commodities);
      }
    }
    return values;
  }

  /** An object's values, with the numbers of these columns out of their quotes. */
  static Map<String, Object> cells(
      JsonObject object, Place place, List<Column> columns, DraftRows notes) {
    Map<String, Object> cells =
        object.values(place, columns.stream().map(Column::name).toList(), notes::note);
    for (Column column : columns) {
      if (column.type() == Column.Type.CARGO
          && cells.get(column.name()) instanceof JsonObject given) {
        Map<String, Object> cargo = given.values(place, List.of(), notes::note);
        cargo.replaceAll((commodity, quantity) -> JsonText.unquoteNumber(quantity));
        cells.put(column.name(), cargo);
      } else if (column.isNumber()) {
        cells.computeIfPresent(
            column.name(),
            (name, value) ->
                value instanceof List<?> list
                    ? list.stream().map(JsonText::unquoteNumber).toList()
                    : JsonText.unquoteNumber(value));
      }
    }
    return cells;
  }

  /** Protobuf cannot leave a cargo out, so JSON that was made from it may say so with a flag. */
  private static Map<String, Object> receipt(JsonObject object, Place place, DraftRows notes) {
    Column flag = Column.flag("sameCargo");
    Map<String, Object> cells =
        cells(
            object,
            place,
            Stream.concat(Table.RECEIPTS.columns().stream(), Stream.of(flag)).toList(),
            notes);
    Object same = requireNonNullElse(cells.remove(flag.name()), false);
    flag.problem(place, same).ifPresent(notes::note);
    if (same.equals(true)) {
      cells.remove("cargo", Map.of());
    }
    return cells;
  }

  private static void readTable(
      Table table, String path, Object value, DraftRows into, Supplier<List<Row>> commodities) {
    if (!(value instanceof List<?> rows)) {
      into.note(Problem.of(Place.of(path), "", value, "must be a list of rows, in [ ]"));
      return;
    }
    List<String> served = null;
    int number = 0;
    for (Object row : rows) {
      number++;
      if (row instanceof JsonObject object) {
        Place place = object.place(path, number);
        Map<String, Object> cells =
            table == Table.RECEIPTS
                ? receipt(object, place, into)
                : cells(object, place, table.columns(), into);
        if (table == Table.DEMAND && givesOnlyPeople(cells)) {
          served = served != null ? served : servingPeople(into, commodities);
          addForEach(served, place, cells, into);
        } else {
          into.add(table, place, cells);
        }
      } else {
        into.note(Problem.of(new Place(path, number, ""), "", row, "must be an object, in { }"));
      }
    }
  }

  private static boolean givesOnlyPeople(Map<String, Object> cells) {
    return cells.containsKey("people")
        && Set.of("scenario", "centre", "people").containsAll(cells.keySet());
  }

  private static List<String> servingPeople(DraftRows own, Supplier<List<Row>> others) {
    return Stream.concat(own.rows(Table.COMMODITIES).stream(), others.get().stream())
        .filter(row -> row.has("id") && row.has("personsPerUnit"))
        .map(row -> row.text("id"))
        .distinct()
        .toList();
  }

  private static void addForEach(
      List<String> commodities, Place place, Map<String, Object> cells, DraftRows into) {
    if (commodities.isEmpty()) {
      into.note(
          Problem.of(Place.of(place.table()), "people", "needs a personsPerUnit in commodities"));
    }
    for (String commodity : commodities) {
      cells.put("commodity", commodity);
      into.add(Table.DEMAND, place, cells);
    }
  }
}
