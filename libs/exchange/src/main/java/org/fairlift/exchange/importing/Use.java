package org.fairlift.exchange.importing;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Referent;
import org.fairlift.model.tables.Table;

/**
 * What a column is taken for, such as {@code people}, {@code centre.lat}, {@code weightKg*1000} or
 * {@code quantity:rice}.
 *
 * @param field a column of the table, or of a centre that the row names
 * @param commodity that of a column which counts only one; else empty
 */
record Use(String field, BigDecimal factor, String commodity) {
  static final String IGNORE = "ignore";

  private static final Pattern FORM =
      Pattern.compile("(?s)([\\w.]+)(?: ?\\* ?(\\d{1,9}(?:\\.\\d{1,12})?))?(?::(.+))?");

  /** Empty where the table has no such use. */
  static Optional<Use> of(Table table, String text) {
    Matcher parts = FORM.matcher(text);
    if (!parts.matches() || !fields(table).containsKey(parts.group(1))) {
      return Optional.empty();
    }
    String factor = parts.group(2);
    Use use =
        new Use(
            parts.group(1),
            factor == null ? BigDecimal.ONE : new BigDecimal(factor),
            Objects.requireNonNullElse(parts.group(3), ""));
    boolean sound =
        (factor == null || use.column(table).isNumber())
            && (use.commodity.isEmpty() || use.field.equals("quantity"));
    return sound ? Optional.of(use) : Optional.empty();
  }

  /** All that a sheet of this table can give, by name. */
  static Map<String, Column> fields(Table table) {
    Map<String, Column> fields = new LinkedHashMap<>();
    table.columns().forEach(column -> fields.put(column.name(), column));
    for (String place : placeColumns(table)) {
      for (String detail : List.of("name", "lat", "lon")) {
        fields.put(place + "." + detail, Table.CENTRES.findColumn(detail).orElseThrow());
      }
    }
    return fields;
  }

  /** The columns that name a centre. */
  static List<String> placeColumns(Table table) {
    return table.columns().stream()
        .filter(
            column -> column.referent() == Referent.CENTRE || column.referent() == Referent.PLACE)
        .map(Column::name)
        .toList();
  }

  Column column(Table table) {
    return Objects.requireNonNull(fields(table).get(field), field);
  }

  /** Whether both fill the same cell. */
  boolean clashesWith(Use other) {
    return field.equals(other.field) && commodity.equals(other.commodity);
  }
}
