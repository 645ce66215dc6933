package org.fairlift.exchange.json;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;

/** Reads the tables of a situation, of a report or of its removals. */
final class TablesJson {
  private TablesJson() {}

  /**
   * Reads the tables of an object, and gives back all its values.
   *
   * @param parent the name that the object has; empty at the top
   * @param others the names that may stand beside the tables
   */
  static Map<String, Object> read(
      JsonObject object, String parent, List<String> others, List<Table> tables, DraftRows into) {
    List<String> known = Stream.concat(others.stream(), tables.stream().map(Table::id)).toList();
    Place place = Place.of(parent);
    Map<String, Object> values = object.values(place, known, into::note);
    values.forEach(
        (name, value) -> {
          if (!known.contains(name)) {
            into.note(Problem.unknown(place, name, "table", known));
          }
          String path = parent.isEmpty() ? name : parent + "." + name;
          Table.find(name)
              .filter(tables::contains)
              .ifPresent(table -> readTable(table, path, value, into));
        });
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

  private static void readTable(Table table, String path, Object value, DraftRows into) {
    if (!(value instanceof List<?> rows)) {
      into.note(Problem.of(Place.of(path), "", value, "must be a list of rows, in [ ]"));
      return;
    }
    int number = 0;
    for (Object row : rows) {
      number++;
      if (row instanceof JsonObject object) {
        Place place = object.place(path, number);
        into.add(
            table,
            place,
            table == Table.RECEIPTS
                ? receipt(object, place, into)
                : cells(object, place, table.columns(), into));
      } else {
        into.note(Problem.of(new Place(path, number, ""), "", row, "must be an object, in { }"));
      }
    }
  }
}
