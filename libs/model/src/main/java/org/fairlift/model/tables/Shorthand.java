package org.fairlift.model.tables;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.fairlift.model.plan.Notice;

/**
 * Spells out what a row says in the field's own terms: a quantity in packs, a demand in people, a
 * road's LogIE status, a road given by a place on it, or the condition of a road that is made of
 * several stretches. What is stored and planned holds none of these.
 */
public final class Shorthand {
  /** LogIE gives a restricted road no speed, so it is taken as half, unless the row says more. */
  public static final double RESTRICTED = 0.5;

  private static final Set<String> PEOPLE = Set.of("people", "person", "persons");

  private final Function<Table, Collection<Row>> defined;
  private final Consumer<Problem> problems;
  private final List<Notice> notices = new ArrayList<>();
  private final Map<Table, Map<String, List<Row>>> indexes = new EnumMap<>(Table.class);

  /** The function gives the rows of a table, and is asked only where they count. */
  public Shorthand(Function<Table, Collection<Row>> defined, Consumer<Problem> problems) {
    this.defined = defined;
    this.problems = problems;
  }

  /** Which road each position was taken for, so far. */
  public List<Notice> notices() {
    return List.copyOf(notices);
  }

  /** The same rows in plain columns. */
  public List<DraftRows.Entry> spellOut(List<DraftRows.Entry> entries) {
    return byStretch(
        located(entries).stream()
            .map(
                entry ->
                    switch (entry.row().table()) {
                      case STOCK, DEMAND -> inUnits(entry);
                      case ROAD_CONDITIONS -> withoutPosition(withAvailability(entry));
                      default -> entry;
                    })
            .toList());
  }

  /**
   * A condition of a whole road holds for each stretch, in the columns that none of its own has.
   */
  public List<DraftRows.Entry> byStretch(List<DraftRows.Entry> entries) {
    List<DraftRows.Entry> plain = new ArrayList<>();
    Map<Key, DraftRows.Entry> spread = new LinkedHashMap<>();
    for (DraftRows.Entry entry : entries) {
      List<Row> stretches = isCondition(entry) ? stretchesOf(entry.row().text("road")) : List.of();
      if (stretches.isEmpty()) {
        plain.add(entry);
      }
      for (Row stretch : stretches) {
        Map<String, Object> cells = new HashMap<>(entry.row().cells());
        cells.put("road", stretch.text("id"));
        DraftRows.Entry part = with(entry, cells, entry.faulty());
        spread.put(part.row().key(), part);
      }
    }
    plain.replaceAll(
        entry -> {
          DraftRows.Entry whole = isCondition(entry) ? spread.remove(entry.row().key()) : null;
          if (whole == null) {
            return entry;
          }
          Map<String, Object> cells = new HashMap<>(whole.row().cells());
          cells.putAll(entry.row().cells());
          return with(entry, cells, entry.faulty());
        });
    plain.addAll(spread.values());
    return plain;
  }

  /**
   * The same rows, with the id of its road in each condition that gives a position instead. Where
   * several then speak of one road, the strictest values hold.
   */
  public List<DraftRows.Entry> located(List<DraftRows.Entry> entries) {
    if (entries.stream().noneMatch(Shorthand::isByPosition)) {
      return entries;
    }
    RoadLocator locator = new RoadLocator(defined);
    List<DraftRows.Entry> plain = new ArrayList<>();
    Map<Key, DraftRows.Entry> conditions = new LinkedHashMap<>();
    for (DraftRows.Entry given : entries) {
      DraftRows.Entry entry = isByPosition(given) ? onItsRoad(given, locator) : given;
      if (isCondition(entry)) {
        conditions.merge(entry.row().key(), withAvailability(entry), Shorthand::stricter);
      } else {
        plain.add(entry);
      }
    }
    plain.addAll(conditions.values());
    return plain;
  }

  private static boolean isByPosition(DraftRows.Entry entry) {
    Row row = entry.row();
    return row.table() == Table.ROAD_CONDITIONS
        && !row.has("road")
        && !entry.faulty().contains("road")
        && row.has("lat")
        && row.has("lon");
  }

  private DraftRows.Entry onItsRoad(DraftRows.Entry entry, RoadLocator locator) {
    Map<String, Object> cells = new HashMap<>(withoutPosition(entry).row().cells());
    Set<String> faulty = new HashSet<>(entry.faulty());
    locator
        .find(entry, notices::add, problems)
        .ifPresentOrElse(road -> cells.put("road", road), () -> faulty.add("road"));
    return with(entry, cells, faulty);
  }

  private static DraftRows.Entry withoutPosition(DraftRows.Entry entry) {
    Map<String, Object> cells = new HashMap<>(entry.row().cells());
    return cells.keySet().removeAll(Set.of("lat", "lon"))
        ? with(entry, cells, entry.faulty())
        : entry;
  }

  private static DraftRows.Entry stricter(DraftRows.Entry one, DraftRows.Entry other) {
    Map<String, Object> cells = new HashMap<>(one.row().cells());
    for (String column : List.of("availability", "maxPayloadKg")) {
      if (other.row().has(column)) {
        double value = other.row().number(column);
        cells.put(column, Math.min(value, one.row().number(column, value)));
      }
    }
    return with(one, cells, one.faulty());
  }

  private static boolean isCondition(DraftRows.Entry entry) {
    return entry.row().table() == Table.ROAD_CONDITIONS && entry.hasKey();
  }

  private List<Row> stretchesOf(String road) {
    return find(Table.ROADS, "partOf", road);
  }

  private DraftRows.Entry inUnits(DraftRows.Entry entry) {
    Row row = entry.row();
    Set<String> faulty = new HashSet<>(entry.faulty());
    if (!row.has("unit") && !row.has("people") && !faulty.contains("people")) {
      return entry;
    }
    Map<String, Object> cells = new HashMap<>(row.cells());
    cells.remove("unit");
    Object people = cells.remove("people");
    if (people != null && row.has("quantity")) {
      problems.accept(
          Problem.of(entry.place(), "people", people, "stands beside a quantity; give only one"));
    } else if (people != null) {
      cells.put("quantity", people);
    } else if (faulty.contains("people")) {
      faulty.add("quantity");
    }
    for (Row commodity : find(Table.COMMODITIES, "id", row.text("commodity"))) {
      DoubleUnaryOperator toUnits =
          people != null ? perPerson(entry, "people", commodity) : perUnit(entry, commodity);
      for (String amount : List.of("quantity", "reserve")) {
        if (cells.get(amount) instanceof Double given) {
          double units = toUnits.applyAsDouble(given);
          Range.AMOUNT
              .fault(units)
              .ifPresent(cause -> problems.accept(Problem.of(entry.place(), amount, units, cause)));
          cells.put(amount, units);
        }
      }
    }
    return with(entry, cells, faulty);
  }

  private DoubleUnaryOperator perUnit(DraftRows.Entry entry, Row commodity) {
    String unit = entry.row().text("unit");
    Map<String, Double> sizes = new LinkedHashMap<>();
    if (!commodity.text("unit").isBlank()) {
      sizes.put(commodity.text("unit"), 1.0);
    }
    for (Row pack : find(Table.PACKS, "commodity", commodity.text("id"))) {
      sizes.putIfAbsent(pack.text("pack"), pack.number("units", 1));
    }
    sizes.putIfAbsent("units", 1.0);
    String known =
        sizes.containsKey(unit)
            ? unit
            : sizes.keySet().stream().filter(name -> sameWord(name, unit)).findFirst().orElse("");
    if (!known.isEmpty()) {
      BigDecimal size = BigDecimal.valueOf(sizes.getOrDefault(known, 1.0));
      return packs -> BigDecimal.valueOf(packs).multiply(size).doubleValue();
    }
    if (entry.row().table() == Table.DEMAND && PEOPLE.contains(fold(unit))) {
      return perPerson(entry, "unit", commodity);
    }
    if (!unit.isBlank()) {
      String cause =
          "is no unit of %s, which has %s; define it in packs"
              .formatted(Problem.show(commodity.text("id")), String.join(", ", sizes.keySet()));
      problems.accept(Problem.of(entry.place(), "unit", unit, cause));
    }
    return DoubleUnaryOperator.identity();
  }

  private DoubleUnaryOperator perPerson(DraftRows.Entry entry, String column, Row commodity) {
    if (!commodity.has("personsPerUnit")) {
      String cause = "needs the personsPerUnit of " + Problem.show(commodity.text("id"));
      problems.accept(Problem.of(entry.place(), column, cause + " in commodities"));
    }
    return people -> people / commodity.number("personsPerUnit", 1);
  }

  private DraftRows.Entry withAvailability(DraftRows.Entry entry) {
    Row row = entry.row();
    if (!row.has("logieStatus")) {
      return entry;
    }
    int status = (int) row.number("logieStatus");
    double availability =
        row.number("availability", status == 4 ? 0 : status == 3 ? RESTRICTED : 1);
    if (status != 1 && status != 3 && status != 4) {
      String cause = "must be 1 (passable), 3 (passable with restrictions) or 4 (not passable)";
      problems.accept(Problem.of(entry.place(), "logieStatus", (double) status, cause));
    } else if ((status == 4) != (availability == 0)) {
      String cause = "contradicts the availability, where 0 is not passable";
      problems.accept(Problem.of(entry.place(), "logieStatus", (double) status, cause));
    }
    Map<String, Object> cells = new HashMap<>(row.cells());
    cells.remove("logieStatus");
    cells.put("availability", availability);
    return with(entry, cells, entry.faulty());
  }

  /** Each table is searched by one column only. */
  private List<Row> find(Table table, String column, String value) {
    return indexes
        .computeIfAbsent(
            table,
            unused ->
                defined.apply(table).stream()
                    .filter(row -> row.has(column))
                    .collect(Collectors.groupingBy(row -> row.text(column))))
        .getOrDefault(value, List.of());
  }

  /** Whether two units are one, in any letter case and in the singular or plural. */
  public static boolean sameWord(String one, String other) {
    String a = fold(one);
    String b = fold(other);
    return a.equals(b) || isPlural(a, b) || isPlural(b, a);
  }

  private static boolean isPlural(String many, String one) {
    return one.length() > 1 && (many.equals(one + "s") || many.equals(one + "es"));
  }

  private static String fold(String word) {
    return word.strip().toLowerCase(Locale.ROOT);
  }

  private static DraftRows.Entry with(
      DraftRows.Entry entry, Map<String, Object> cells, Set<String> faulty) {
    return new DraftRows.Entry(entry.place(), new Row(entry.row().table(), cells), faulty);
  }
}
