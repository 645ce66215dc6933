package org.fairlift.exchange.spreadsheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.fairlift.exchange.grids.Grid;
import org.fairlift.exchange.notation.Words;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;

/**
 * A sheet of single facts: each name with its value to the right, or a row of names with their
 * values below.
 */
final class FactSheet {
  private static final Set<String> HEADINGS = Set.of("value", "values", "valeur", "valor");

  /** A value as the sheet has it. */
  record Fact(Place place, Object cell) {}

  private FactSheet() {}

  static int knownNames(Grid.Line line, List<String> names) {
    return (int)
        line.cells().values().stream().filter(cell -> find(cell, names).isPresent()).count();
  }

  /** The facts that have a value, by name. */
  static Map<String, Fact> read(
      Grid grid, SheetName sheet, List<String> names, ProblemsAndNotices remarks) {
    Map<String, Fact> facts = new LinkedHashMap<>();
    List<Grid.Line> lines = grid.lines().stream().filter(line -> !HeaderRow.isTags(line)).toList();
    Grid.Line across =
        lines.stream().filter(line -> knownNames(line, names) > 1).findFirst().orElse(null);
    for (Grid.Line line : lines) {
      Map<Integer, Object> keys =
          across == null
              ? Map.of(line.cells().firstKey() + 1, line.cells().firstEntry().getValue())
              : line.number() > across.number() ? across.cells() : Map.of();
      keys.forEach(
          (at, key) -> {
            Object cell = line.cells().get(at);
            Optional<String> name = find(key, names);
            if (cell == null
                || Grid.text(cell).isEmpty()
                || (name.isEmpty() && HEADINGS.contains(Words.fold(Grid.text(cell))))) {
              return;
            }
            Place place =
                new Place(
                    sheet.path(),
                    line.number(),
                    grid.origin(),
                    Map.of(name.orElse(Grid.text(key)), Grid.letters(at)));
            if (name.isEmpty() && ColumnNames.isForPeople(Grid.text(key))) {
              remarks.passOver(Problem.show(Grid.text(key)) + " in " + grid.origin());
            } else if (name.isEmpty()) {
              remarks.refuse(Problem.unknown(place, Grid.text(key), "setting", names));
            } else if (facts.putIfAbsent(name.get(), new Fact(place, cell)) != null) {
              remarks.refuse(Problem.of(place, name.get(), "is given twice"));
            }
          });
    }
    return facts;
  }

  private static Optional<String> find(Object cell, List<String> names) {
    String folded = Words.fold(Grid.text(cell));
    return names.stream().filter(name -> Words.fold(name).equals(folded)).findFirst();
  }
}
