package org.fairlift.exchange.importing;

import java.util.Collection;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.fairlift.exchange.notation.Words;
import org.fairlift.model.tables.Column;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.Table;

/**
 * A first mapping of a sheet, from its headings, tags and values, and those of the other sheets.
 */
final class MappingGuess {
  private static final int HOUSEHOLD_SIZE = 5;
  private static final Pattern AREA = Pattern.compile("\\b(region|province|district|commune)\\b");

  /** By the word in a heading, the factor that gives the unit of our column. */
  private static final Map<Meaning, Map<String, String>> UNITS =
      Map.of(
          Meaning.WEIGHT,
              Map.of(
                  "t|mt|tons?|tonnes?", "1000", "g|grams?", "0.001", "lbs?|pounds", "0.45359237"),
          Meaning.PAYLOAD, Map.of("t|mt|tons?|tonnes?", "1000", "lbs?|pounds", "0.45359237"),
          Meaning.VOLUME, Map.of("l|lit(re|er)s?", "0.001", "ft|ft3|feet", "0.028316847"),
          Meaning.DISTANCE, Map.of("m|met(re|er)s", "0.001", "mi|miles", "1.609344"),
          Meaning.SPEED, Map.of("mph", "1.609344", "knots", "1.852"),
          Meaning.DURATION, Map.of("minutes|mins", "0.016666666667"));

  private final SourceSheet sheet;
  private final Collection<SourceSheet> all;
  private final Consumer<String> notes;
  private final Map<String, Meaning> meanings = new LinkedHashMap<>();
  private final Map<String, String> columns = new LinkedHashMap<>();
  private final Map<String, String> commodities = new HashMap<>();

  /** A column that is headed by the id or name of one of these commodities counts it. */
  MappingGuess(
      SourceSheet sheet, Collection<SourceSheet> all, List<Row> goods, Consumer<String> notes) {
    this.sheet = sheet;
    this.all = all;
    this.notes = notes;
    for (String heading : sheet.headings()) {
      columns.put(heading, Use.IGNORE);
      String folded = Words.fold(heading);
      goods.stream()
          .filter(
              row ->
                  Stream.of("id", "name").anyMatch(by -> Words.fold(row.text(by)).equals(folded)))
          .filter(row -> !folded.isEmpty() && sheet.holdsNumbers(heading))
          .findFirst()
          .ifPresentOrElse(
              row -> commodities.put(heading, row.text("id")),
              () -> meanings.put(heading, Meaning.of(sheet, heading)));
    }
  }

  /** The id of the likeliest table, or {@link Use#IGNORE}. */
  String table() {
    String name = Meaning.words(sheet.name());
    boolean counts = has(Meaning.QUANTITY) || !commodities.isEmpty();
    Table table = null;
    if (has(Meaning.PAYLOAD)) {
      table = Table.VEHICLES;
    } else if (!has(Meaning.COMMODITY)
        && (has(Meaning.DISTANCE) || has(Meaning.DURATION))
        && !has(Meaning.PEOPLE)
        && ends().size() == 2) {
      table = Table.ROADS;
    } else if (has(Meaning.PEOPLE) || has(Meaning.HOUSEHOLDS) || has(Meaning.NEED)) {
      table = Table.DEMAND;
    } else if (counts && (has(Meaning.COMMODITY) || !has(Meaning.LAT) || !commodities.isEmpty())) {
      table = name.matches(".*\\b(needs?|demand|requests?)\\b.*") ? Table.DEMAND : Table.STOCK;
    } else if (has(Meaning.WEIGHT) || has(Meaning.PERSONS_PER_UNIT)) {
      table = Table.COMMODITIES;
    } else if (has(Meaning.LAT)) {
      table = Table.CENTRES;
    }
    return table == null ? Use.IGNORE : table.id();
  }

  SheetMapping as(String table) {
    SheetMapping mapping = new SheetMapping(table, columns);
    mapping.target().ifPresent(this::assignColumns);
    return mapping;
  }

  private void assignColumns(Table table) {
    for (Column column : table.columns()) {
      take(
          sheet.headings().stream()
              .filter(one -> Words.fold(one).equals(Words.fold(column.name())))
              .toList(),
          column.name());
    }
    switch (table) {
      case CENTRES, JUNCTIONS -> {
        take(places(), "id");
        take(Meaning.LAT, "lat");
        take(Meaning.LON, "lon");
        if (table == Table.CENTRES) {
          take(names(), "name");
        }
      }
      case COMMODITIES -> {
        take(Meaning.COMMODITY, "id");
        take(Meaning.PLACE, "id");
        take(Meaning.WEIGHT, "weightKg");
        take(Meaning.VOLUME, "volumeM3");
        take(Meaning.PERSONS_PER_UNIT, "personsPerUnit");
      }
      case VEHICLES -> {
        take(sheet.headings().stream().filter(one -> !sheet.holdsNumbers(one)).toList(), "id");
        take(Meaning.PAYLOAD, "payloadKg");
        take(Meaning.VOLUME, "volumeM3");
        take(Meaning.SPEED, "speedKmh");
      }
      case STOCK, DEMAND -> assignAmounts(table);
      case ROADS, AIR_DISTANCES -> assignDistances(table);
      default -> {}
    }
  }

  private void assignAmounts(Table table) {
    take(places(), "centre");
    take(Meaning.LAT, "centre.lat");
    take(Meaning.LON, "centre.lon");
    take(names(), "centre.name");
    take(Meaning.COMMODITY, "commodity");
    commodities.forEach((heading, id) -> columns.put(heading, "quantity:" + id));
    if (table == Table.DEMAND) {
      take(Meaning.SCENARIO, "scenario");
    }
    if (isTaken("commodity") || (table == Table.STOCK && commodities.isEmpty())) {
      take(
          table == Table.DEMAND && has(Meaning.NEED) ? Meaning.NEED : Meaning.QUANTITY, "quantity");
    }
    if (table == Table.DEMAND && !isTaken("quantity")) {
      take(Meaning.PEOPLE, "people");
      if (!isTaken("people") && has(Meaning.HOUSEHOLDS)) {
        take(with(Meaning.HOUSEHOLDS), "people*" + HOUSEHOLD_SIZE);
        notes.accept(
            "A household of %s is taken as %d people. Correct the factor if you know better."
                .formatted(sheet.origin(), HOUSEHOLD_SIZE));
      }
    }
  }

  private void assignDistances(Table table) {
    List<String> ends = ends();
    take(ends, "from");
    take(ends, "to");
    take(Meaning.DISTANCE, "km");
    if (table == Table.ROADS) {
      take(Meaning.DURATION, "hours");
      take(Meaning.SPEED, "speedKmh");
    }
    if (with(Meaning.LAT).size() == 2 && with(Meaning.LON).size() == 2 && ends.size() == 2) {
      boolean inOrder =
          sheet.headings().indexOf(ends.get(0)) < sheet.headings().indexOf(ends.get(1));
      for (String end : inOrder ? List.of("from", "to") : List.of("to", "from")) {
        take(Meaning.LAT, end + ".lat");
        take(Meaning.LON, end + ".lon");
      }
    }
  }

  /** The start and the end, if there are two places of which one does not just rename the other. */
  private List<String> ends() {
    if (has(Meaning.FROM) && has(Meaning.TO)) {
      return List.of(ranked(with(Meaning.FROM)).get(0), ranked(with(Meaning.TO)).get(0));
    }
    List<String> places = places();
    for (String other : places) {
      if (pairs(places.get(0), other)
          > Math.max(sheet.values(other).size(), sheet.values(places.get(0)).size())) {
        return sheet.headings().stream().filter(List.of(places.get(0), other)::contains).toList();
      }
    }
    return List.of();
  }

  /** The columns with one value for each place, and another for the next. */
  private List<String> names() {
    String id =
        sheet.headings().stream()
            .filter(one -> List.of("id", "centre").contains(String.valueOf(columns.get(one))))
            .findFirst()
            .orElse(null);
    return id == null
        ? List.of()
        : with(Meaning.PLACE).stream()
            .filter(one -> !sheet.holdsNumbers(one))
            .filter(one -> sheet.values(one).size() == sheet.values(id).size())
            .filter(one -> pairs(id, one) == sheet.values(id).size())
            .toList();
  }

  private long pairs(String one, String other) {
    return sheet.rows().stream()
        .map(row -> List.of(sheet.text(row, one), sheet.text(row, other)))
        .distinct()
        .count();
  }

  private List<String> places() {
    return ranked(with(Meaning.PLACE));
  }

  /**
   * First the columns whose values the other sheets use too, then sites before areas, words before
   * numbers, and the most varied.
   */
  private List<String> ranked(List<String> headings) {
    Map<String, Long> shared = new HashMap<>();
    headings.forEach(heading -> shared.put(heading, sharedValues(heading)));
    return headings.stream()
        .sorted(
            Comparator.<String>comparingLong(one -> -shared.getOrDefault(one, 0L))
                .thenComparing(one -> AREA.matcher(Meaning.words(one)).find())
                .thenComparing(sheet::holdsNumbers)
                .thenComparingInt(one -> -sheet.values(one).size()))
        .toList();
  }

  private long sharedValues(String heading) {
    Set<Meaning> places = EnumSet.of(Meaning.PLACE, Meaning.FROM, Meaning.TO);
    Set<String> values = sheet.values(heading);
    return all.stream()
        .filter(other -> !other.name().equals(sheet.name()))
        .mapToLong(
            other ->
                other.headings().stream()
                    .filter(one -> places.contains(Meaning.of(other, one)))
                    .mapToLong(one -> other.values(one).stream().filter(values::contains).count())
                    .max()
                    .orElse(0))
        .sum();
  }

  private boolean has(Meaning meaning) {
    return meanings.containsValue(meaning);
  }

  private List<String> with(Meaning meaning) {
    return meanings.keySet().stream().filter(one -> meanings.get(one) == meaning).toList();
  }

  private boolean isTaken(String field) {
    return columns.values().stream()
        .anyMatch(use -> use.equals(field) || use.startsWith(field + "*"));
  }

  private void take(Meaning meaning, String field) {
    take(with(meaning), field);
  }

  /** Gives the field to the first of these columns that is free, unless another has it. */
  private void take(List<String> headings, String field) {
    headings.stream()
        .filter(heading -> !isTaken(field) && Use.IGNORE.equals(columns.get(heading)))
        .findFirst()
        .ifPresent(heading -> columns.put(heading, field + factor(heading)));
  }

  private String factor(String heading) {
    Map<String, String> units =
        UNITS.getOrDefault(meanings.getOrDefault(heading, Meaning.NONE), Map.of());
    return new TreeMap<>(units)
        .entrySet().stream()
            .filter(unit -> Meaning.words(heading).matches(".*\\b(" + unit.getKey() + ")\\b.*"))
            .map(unit -> "*" + unit.getValue())
            .findFirst()
            .orElse("");
  }
}
