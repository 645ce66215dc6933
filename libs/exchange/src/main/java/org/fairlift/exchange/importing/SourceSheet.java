package org.fairlift.exchange.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.exchange.grids.Grid;
import org.fairlift.exchange.notation.Numeral;
import org.fairlift.exchange.notation.Words;
import org.jspecify.annotations.Nullable;

/** A sheet of any layout, parted into its headings, its HXL tags and its rows. */
final class SourceSheet {
  private static final int LINES_TO_TRY = 30;

  private final Grid grid;
  private final Map<String, Integer> positions = new LinkedHashMap<>();
  private final Map<Integer, Object> tags = new HashMap<>();
  private final List<Grid.Line> rows = new ArrayList<>();
  private final Map<String, Set<String>> values = new HashMap<>();

  /** The grid must have a line. */
  SourceSheet(Grid grid, Consumer<String> notes) {
    this.grid = grid;
    Grid.Line header = header(grid.lines());
    for (Grid.Line line : grid.lines()) {
      if (line.number() >= header.number() && rows.isEmpty() && isTags(line)) {
        tags.putAll(line.cells());
      } else if (line.number() > header.number() && !line.cells().equals(header.cells())) {
        if (isTotal(line)) {
          notes.accept("Passed over the total in row %d of %s.".formatted(line.number(), origin()));
        } else {
          rows.add(line);
        }
      }
    }
    if (rows.stream().anyMatch(Grid.Line::hidden)) {
      notes.accept("The hidden rows of " + origin() + " count too.");
    }
    Stream.concat(Stream.of(header), rows.stream())
        .flatMap(line -> line.cells().keySet().stream())
        .distinct()
        .sorted()
        .forEachOrdered(at -> addHeading(Grid.text(header.cells().get(at)), at));
  }

  String name() {
    return grid.name();
  }

  String origin() {
    return grid.origin();
  }

  /** From left to right, and each different. */
  List<String> headings() {
    return List.copyOf(positions.keySet());
  }

  List<Grid.Line> rows() {
    return rows;
  }

  /** Empty where the column has none. */
  String tag(String heading) {
    return Grid.text(tags.get(position(heading)));
  }

  String letters(String heading) {
    return Grid.letters(position(heading));
  }

  @Nullable Object cell(Grid.Line row, String heading) {
    return row.cells().get(position(heading));
  }

  String text(Grid.Line row, String heading) {
    return Grid.text(cell(row, heading));
  }

  /** The different values of a column, in the order of its rows. */
  Set<String> values(String heading) {
    return values.computeIfAbsent(
        heading,
        unused ->
            rows.stream()
                .map(row -> text(row, heading))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.toCollection(LinkedHashSet::new)));
  }

  /** Whether at least half of the column's values are numbers. */
  boolean holdsNumbers(String heading) {
    Set<String> all = values(heading);
    return !all.isEmpty() && 2 * all.stream().filter(SourceSheet::isNumber).count() >= all.size();
  }

  /** How many cells of a line could be headings. */
  static int words(Grid.Line line) {
    return (int)
        line.cells().values().stream()
            .map(Grid::text)
            .filter(text -> !text.isEmpty() && !isNumber(text))
            .count();
  }

  private static boolean isNumber(String text) {
    return Numeral.of(text).filter(numeral -> numeral.unit().isEmpty()).isPresent();
  }

  private int position(String heading) {
    return Objects.requireNonNull(positions.get(heading), heading);
  }

  private void addHeading(String text, int at) {
    String heading = text.isEmpty() ? "column " + Grid.letters(at) : text.replaceAll("\\s+", " ");
    String unique = heading;
    for (int count = 2; positions.containsKey(unique); count++) {
      unique = heading + " (" + count + ")";
    }
    positions.put(unique, at);
  }

  /** The first line that has more than half as many words as the widest has cells. */
  private static Grid.Line header(List<Grid.Line> lines) {
    List<Grid.Line> first = lines.subList(0, Math.min(LINES_TO_TRY, lines.size()));
    int widest = first.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
    return first.stream().filter(line -> 2 * words(line) > widest).findFirst().orElse(lines.get(0));
  }

  private static boolean isTags(Grid.Line line) {
    return line.cells().values().stream().allMatch(cell -> Grid.text(cell).matches("#\\p{L}.*"));
  }

  private static boolean isTotal(Grid.Line line) {
    return words(line) == 1
        && line.cells().values().stream()
            .anyMatch(cell -> Words.fold(Grid.text(cell)).matches("(grand|sub)?totals?"));
  }
}
