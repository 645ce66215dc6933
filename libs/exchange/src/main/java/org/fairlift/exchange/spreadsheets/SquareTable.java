package org.fairlift.exchange.spreadsheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.fairlift.exchange.grids.Grid;
import org.fairlift.exchange.notation.Words;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Limits;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Unreadable;

/** Roads or air distances as a table with places down its side and along its top. */
final class SquareTable {
  private static final Pattern NO_ROAD = Pattern.compile("(?i)[-\u2013\u2014x]|n/?a");
  private static final Pattern HOURS = Pattern.compile("(?i)\\b(h|hrs?|hours?|heures?|horas?)\\b");
  private static final Pattern KM = Pattern.compile("(?i)\\b(kms?|kilomet(re|er)s?)\\b");
  private static final Pattern OTHER_UNIT =
      Pattern.compile(
          "(?i)\\b(m|met(re|er)s|mi|miles?|mins?|minutes|seconds|days|times?|duration|costs?)\\b");

  private final Grid grid;
  private final Table table;
  private final Grid.Line top;
  private final int side;
  private final List<Grid.Line> body;
  private final NavigableMap<Integer, String> headings = new TreeMap<>();

  private SquareTable(Grid grid, Table table, int first) {
    this.grid = grid;
    this.table = table;
    top = grid.lines().get(first);
    body = grid.lines().subList(first + 1, grid.lines().size());
    side = body.get(0).cells().firstKey();
    top.cells().tailMap(side, false).forEach((at, cell) -> headings.put(at, Grid.text(cell)));
  }

  /** Empty where the sheet is laid out in any other way. */
  static Optional<SquareTable> find(Grid grid, SheetName sheet) {
    Table table = sheet.table();
    if (table == null
        || sheet.removal()
        || (table != Table.ROADS && table != Table.AIR_DISTANCES)) {
      return Optional.empty();
    }
    if (grid.lines().stream()
        .limit(HeaderRow.ROWS_TO_SEARCH)
        .anyMatch(line -> HeaderRow.knownNames(line, table) > 1)) {
      return Optional.empty();
    }
    for (int i = 0; i < Math.min(HeaderRow.ROWS_TO_SEARCH, grid.lines().size() - 1); i++) {
      SquareTable square = new SquareTable(grid, table, i);
      if (square.hasPlacesBothWays()) {
        return Optional.of(square);
      }
    }
    return Optional.empty();
  }

  /** Stores down the side and camps along the top share no place, so the corner must show it. */
  private boolean hasPlacesBothWays() {
    Set<String> labels =
        body.stream().map(line -> Words.fold(label(line))).collect(Collectors.toSet());
    String corner = Grid.text(top.cells().get(side));
    boolean isCorner =
        KM.matcher(corner).find()
            || HOURS.matcher(corner).find()
            || Words.fold(corner).equals("fromto");
    long shared =
        headings.values().stream().filter(text -> labels.contains(Words.fold(text))).count();
    return headings.values().stream().filter(text -> !text.isEmpty()).count() > 1
        && (isCorner || 2 * shared >= headings.size());
  }

  /** One row for a pair whose two directions agree, and else one for each direction. */
  List<RawRow> rows(ProblemsAndNotices remarks) {
    String unit = unit(remarks).orElse(null);
    if (unit == null || !isSpeltAlike(remarks)) {
      return List.of();
    }
    Map<List<String>, String> texts = new HashMap<>();
    for (Grid.Line line : body) {
      line.cells()
          .tailMap(side, false)
          .forEach((at, cell) -> texts.put(List.of(label(line), heading(at)), Grid.text(cell)));
    }
    List<RawRow> rows = new ArrayList<>();
    Set<List<String>> bothWays = new HashSet<>();
    for (Grid.Line line : body) {
      for (var cell : line.cells().tailMap(side, false).entrySet()) {
        String from = label(line);
        String to = heading(cell.getKey());
        String text = Grid.text(cell.getValue());
        if (from.equalsIgnoreCase(to)
            || NO_ROAD.matcher(text).matches()
            || bothWays.contains(List.of(to, from))) {
          continue;
        }
        boolean oneWay = !texts.getOrDefault(List.of(to, from), text).equals(text);
        if (!oneWay) {
          bothWays.add(List.of(from, to));
        }
        Map<String, Object> cells = new HashMap<>();
        cells.put("from", new CellReader.Exact(from));
        cells.put("to", new CellReader.Exact(to));
        cells.put(
            unit,
            text.matches("0+([.,]0*)?")
                ? new Unreadable(
                    text, "may mean no way or no distance; leave it empty, or give a small number")
                : cell.getValue());
        if (table == Table.ROADS && oneWay) {
          cells.put("oneWay", "yes");
        }
        rows.add(new RawRow(SheetName.of(table), place(line, unit, cell.getKey()), cells, ""));
      }
      if (rows.size() > Limits.ROWS) {
        throw new BadInputException("input", List.of(Limits.tooManyRows()));
      }
    }
    remarks.notice(
        "interpreted",
        "Read %s as a square table of %s, from the place of each row to that of each column. A figure holds both ways where the way back is empty."
            .formatted(grid.origin(), unit));
    return rows;
  }

  /** As the corner names it, or else a title. */
  private Optional<String> unit(ProblemsAndNotices remarks) {
    List<String> texts = new ArrayList<>(List.of(Grid.text(top.cells().get(side))));
    grid.lines().stream()
        .filter(line -> line.number() < top.number())
        .forEach(line -> line.cells().values().forEach(cell -> texts.add(Grid.text(cell))));
    for (String text : texts) {
      String words = text.replace('_', ' ');
      boolean hours = HOURS.matcher(words).find();
      boolean km = KM.matcher(words).find();
      if (hours != km && (km || table == Table.ROADS)) {
        return Optional.of(km ? "km" : "hours");
      } else if (hours || OTHER_UNIT.matcher(words).find()) {
        String units = table == Table.ROADS ? "km or hours" : "km";
        remarks.refuse(
            Problem.of(
                place(top, "", side),
                "",
                text,
                "leaves the unit unclear; give %s, and say so in the corner".formatted(units)));
        return Optional.empty();
      }
    }
    return Optional.of("km");
  }

  /** A place that is misspelt in one heading would else be an error in each of its cells. */
  private boolean isSpeltAlike(ProblemsAndNotices remarks) {
    List<String> labels = body.stream().map(line -> Words.fold(label(line))).toList();
    List<Integer> columns = List.copyOf(headings.keySet());
    if (columns.size() != labels.size()) {
      return true;
    }
    List<Integer> differing = new ArrayList<>();
    for (int i = 0; i < labels.size(); i++) {
      if (!Words.fold(heading(columns.get(i))).equals(labels.get(i))) {
        differing.add(i);
      }
    }
    if (differing.size() != 1) {
      return true;
    }
    int at = columns.get(differing.get(0));
    Grid.Line line = body.get(differing.get(0));
    String cause =
        "is %s in row %d; spell both alike".formatted(Problem.show(label(line)), line.number());
    remarks.refuse(Problem.of(place(top, "", at), "", heading(at), cause));
    return false;
  }

  private String label(Grid.Line line) {
    return Grid.text(line.cells().get(side));
  }

  private String heading(int at) {
    return headings.getOrDefault(at, "");
  }

  private Place place(Grid.Line line, String column, int at) {
    return new Place(table.id(), line.number(), grid.origin(), Map.of(column, Grid.letters(at)));
  }
}
