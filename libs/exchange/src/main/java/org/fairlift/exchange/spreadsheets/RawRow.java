package org.fairlift.exchange.spreadsheets;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import org.fairlift.exchange.grids.Grid;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Table;

/**
 * A row of a table whose cells are still as the sheet has them.
 *
 * @param cells by column name, each as in a {@link Grid.Line}
 * @param unit that the heading of its quantity names; may be empty
 */
record RawRow(SheetName sheet, Place place, Map<String, Object> cells, String unit) {
  Table table() {
    return requireNonNull(sheet.table());
  }
}
