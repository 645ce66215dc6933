package org.fairlift.exchange.importing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Spelling;
import org.fairlift.model.tables.Table;

/**
 * How one sheet is read.
 *
 * @param table the id of a table, or {@link Use#IGNORE}
 * @param columns the text of each heading's {@link Use}
 * @param only by heading, the values of which a row must have one
 * @param fill by field, the value of the rows that give none
 */
record SheetMapping(
    String table,
    Map<String, String> columns,
    Map<String, List<String>> only,
    Map<String, String> fill) {

  SheetMapping(String table, Map<String, String> columns) {
    this(table, columns, new LinkedHashMap<>(), new LinkedHashMap<>());
  }

  /** Empty where the sheet is ignored. */
  Optional<Table> target() {
    return Table.find(table).filter(found -> !found.isOnlyInReports());
  }

  /** By heading, without the columns that are ignored. */
  Map<String, Use> uses() {
    Map<String, Use> uses = new LinkedHashMap<>();
    columns.forEach(
        (heading, text) ->
            target().flatMap(to -> Use.of(to, text)).ifPresent(use -> uses.put(heading, use)));
    return uses;
  }

  /** Gives a column a use, and takes it from the column that had it. */
  void assign(String heading, String text) {
    Optional<Use> wanted = target().flatMap(to -> Use.of(to, text));
    uses()
        .forEach(
            (other, use) -> {
              if (wanted.filter(use::clashesWith).isPresent()) {
                columns.put(other, Use.IGNORE);
              }
            });
    columns.put(heading, text);
  }

  /** What is wrong with it, whatever the sheet holds. */
  List<Problem> faults(Place place) {
    Table to = target().orElse(null);
    if (to == null) {
      String tables =
          Table.ofSituations().stream().map(Table::id).collect(Collectors.joining(", "));
      return table.equals(Use.IGNORE)
          ? List.of()
          : List.of(Problem.of(place, "table", table, "must be ignore, or one of " + tables));
    }
    List<Problem> faults = new ArrayList<>();
    String choices =
        "is no use in %s, which has %s"
            .formatted(table, String.join(", ", Use.fields(to).keySet()));
    List<Use> taken = new ArrayList<>();
    columns.forEach(
        (heading, text) -> {
          Use use = Use.of(to, text).orElse(null);
          if (use == null && !text.equals(Use.IGNORE)) {
            faults.add(Problem.of(place, heading, text, choices));
          } else if (use != null && taken.stream().anyMatch(use::clashesWith)) {
            faults.add(Problem.of(place, heading, text, "is the use of another column too"));
          } else if (use != null) {
            taken.add(use);
          }
        });
    fill.keySet().stream()
        .filter(field -> !Use.fields(to).containsKey(field))
        .forEach(field -> faults.add(Problem.of(place, "fill", field, choices)));
    return faults;
  }

  /** What keeps it from reading this sheet. */
  List<Problem> gaps(SourceSheet sheet, Table to) {
    Place place = new Place("", 0, sheet.origin());
    List<Problem> gaps = new ArrayList<>();
    List<String> fresh =
        sheet.headings().stream().filter(one -> !columns.containsKey(one)).toList();
    Stream.concat(uses().keySet().stream(), only.keySet().stream())
        .filter(heading -> !sheet.headings().contains(heading))
        .map(
            heading ->
                Problem.of(place, heading, "this column has gone, and the mapping needs it")
                    .suggesting(Spelling.nearest(heading, fresh)))
        .forEach(gaps::add);
    Set<String> given = new HashSet<>(fill.keySet());
    for (Use use : uses().values()) {
      given.add(use.field());
      if (use.field().equals("people") || !use.commodity().isEmpty()) {
        given.addAll(List.of("commodity", "quantity"));
      }
    }
    if (given.contains("reserve")) {
      given.add("quantity");
    }
    List<String> needed =
        to == Table.ROADS
            ? List.of("from", "to")
            : to.columns().stream()
                .filter(
                    column -> column.role() == Column.Role.KEY || column.name().equals("quantity"))
                .map(Column::name)
                .toList();
    needed.stream()
        .filter(field -> !given.contains(field))
        .map(
            field ->
                "no column is taken for %s; name one with --column, or give --fill"
                    .formatted(field))
        .forEach(cause -> gaps.add(Problem.of(place, cause)));
    return gaps;
  }
}
