package org.fairlift.exchange.spreadsheets;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.fairlift.exchange.notation.DecimalMark;
import org.fairlift.exchange.notation.Numeral;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Place;
import org.jspecify.annotations.Nullable;

/** Infers the decimal mark of a file from its numbers that have only one reading. */
final class DecimalMarkDetector {
  private final @Nullable DecimalMark stated;
  private final Map<List<String>, Set<DecimalMark>> seen = new HashMap<>();

  DecimalMarkDetector(@Nullable DecimalMark stated) {
    this.stated = stated;
  }

  /** Coordinates show nothing, for they are often pasted with a point among decimal commas. */
  void observe(RawRow row) {
    for (Column column : row.table().columns()) {
      if (column.isNumber()
          && !CellReader.isCoordinate(column)
          && row.cells().get(column.name()) instanceof String text
          && (text.contains(",") || text.contains("."))) {
        Numeral.of(text)
            .flatMap(Numeral::shows)
            .ifPresent(
                mark ->
                    scopes(row.place(), column)
                        .forEach(
                            scope ->
                                seen.computeIfAbsent(
                                        scope, unused -> EnumSet.noneOf(DecimalMark.class))
                                    .add(mark)));
      }
    }
  }

  /**
   * That of the column, else of the sheet, else of all sheets. Empty where the nearest of them that
   * has any has both.
   */
  Optional<DecimalMark> at(Place place, Column column) {
    if (stated != null) {
      return Optional.of(stated);
    }
    return scopes(place, column).stream()
        .map(seen::get)
        .filter(Objects::nonNull)
        .findFirst()
        .filter(marks -> marks.size() == 1)
        .map(marks -> marks.iterator().next());
  }

  private static List<List<String>> scopes(Place place, Column column) {
    return List.of(List.of(place.table(), column.name()), List.of(place.table()), List.of());
  }
}
