package org.fairlift.exchange.importing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.fairlift.exchange.grids.Archive;
import org.fairlift.exchange.grids.CsvGrids;
import org.fairlift.exchange.grids.Decoding;
import org.fairlift.exchange.grids.Grid;
import org.fairlift.exchange.grids.Room;
import org.fairlift.exchange.grids.UnreadableFile;
import org.fairlift.exchange.grids.WorkbookGrids;
import org.fairlift.exchange.notation.DecimalMark;
import org.fairlift.exchange.notation.Words;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.exchange.spreadsheets.Spreadsheet;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.DraftRows;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.PlainText;
import org.fairlift.model.tables.Problem;
import org.fairlift.model.tables.Row;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.jspecify.annotations.Nullable;

/**
 * One import. Add the files, call {@link #map}, make any corrections, and ask for the {@link
 * #situation}. Each step throws {@link BadInputException} for what it cannot use.
 */
public final class SheetImport {
  /** A sheet, and the table that it is taken for. */
  public record SheetView(String name, int rows, String table, List<ColumnView> columns) {}

  /** A column with its first few different values, and what it is taken for. */
  public record ColumnView(String heading, List<String> samples, String use) {}

  /** What follows the sheet in a correction. */
  private record Correction(SourceSheet sheet, String name, String value) {}

  private static final int SAMPLES = 3;

  private final ReadingOptions options;
  private final @Nullable DecimalMark mark;
  private final Consumer<String> notes;
  private final Room room = new Room();
  private final Map<String, SourceSheet> sheets = new LinkedHashMap<>();
  private final List<Grid> ownGrids = new ArrayList<>();
  private final Map<String, SheetMapping> mappings = new LinkedHashMap<>();
  private final Map<String, String> mappingNames = new HashMap<>();
  private List<DraftRows.Entry> ownRows = List.of();

  /**
   * Starts with no files.
   *
   * @param reading {@code encoding} and {@code decimalMark}, as {@link ReadingOptions} takes them
   * @param notes hears what was assumed or passed over
   */
  public SheetImport(Map<String, String> reading, Consumer<String> notes) {
    String stated = reading.get("decimalMark");
    this.options = ReadingOptions.of(reading);
    this.mark =
        stated == null
            ? null
            : stated.matches("(?i)\\s*(comma|,)\\s*") ? DecimalMark.COMMA : DecimalMark.POINT;
    this.notes = note -> notes.accept(PlainText.line(note));
  }

  /** Adds a CSV file or a workbook of any layout. */
  public void add(String file, byte[] bytes) {
    List<Grid> grids = grids(file, bytes, false);
    for (Grid grid : grids) {
      String name = grids.size() == 1 ? stem(file) : stem(file) + "/" + grid.name();
      String origin = grid.typed() ? file + ", " + grid.origin() : file;
      if (sheets.put(
              name, new SourceSheet(new Grid(name, origin, grid.typed(), grid.lines()), notes))
          != null) {
        throw refusal(file, "has the same name as another file");
      }
    }
  }

  /** Adds a CSV file or a workbook that holds Fairlift's own tables. */
  public void addTables(String file, byte[] bytes) {
    List<Grid> grids = grids(file, bytes, true);
    if (grids.stream().noneMatch(grid -> Spreadsheet.isKnown(grid.name()))) {
      throw refusal(
          file,
          "is not named after a table, such as commodities or vehicles; rename it, or give it without --with");
    }
    ownGrids.addAll(grids);
  }

  /** Takes the mappings that an earlier import saved. Call it before {@link #map}. */
  public void load(String file, byte[] json) {
    mappings.putAll(MappingJson.read(file, json));
    List<Problem> faults = new ArrayList<>();
    mappings.forEach(
        (name, one) -> faults.addAll(one.faults(new Place("", 0, file + ", " + name))));
    BadInputException.refuseIfAny("mapping", faults);
  }

  /** Finds each sheet's saved mapping, by its name or else its headings, or guesses one. */
  public void map() {
    DraftRows own = draft(ownGrids, notice -> notes.accept(notice.message())).rows();
    BadInputException.refuseIfAny("import", own.problems());
    ownRows = own.entries();
    Set<String> saved = new LinkedHashSet<>(mappings.keySet());
    Set<String> unused = new LinkedHashSet<>(saved);
    unused.removeAll(sheets.keySet());
    for (SourceSheet sheet : sheets.values()) {
      Optional<String> match =
          saved.contains(sheet.name()) ? Optional.of(sheet.name()) : mostAlike(sheet, unused);
      mappingNames.put(sheet.name(), match.orElse(sheet.name()));
      if (match.isPresent()) {
        unused.remove(match.get());
        tellChanges(sheet, match.get());
      } else {
        MappingGuess guess = guess(sheet);
        mappings.put(sheet.name(), guess.as(guess.table()));
        if (!saved.isEmpty()) {
          notes.accept(sheet.origin() + " is new to the mapping, so its columns are guessed.");
        }
      }
    }
    unused.forEach(
        name ->
            notes.accept(
                "The mapping has the sheet %s, which no file gave.".formatted(Problem.show(name))));
  }

  /** Takes {@code SHEET=TABLE}. If that is another table, the columns are guessed anew. */
  public void setTable(String text) {
    int at = text.lastIndexOf('=');
    SourceSheet sheet = at < 0 ? soleSheet(text) : sheets.get(text.substring(0, at));
    if (sheet == null) {
      throw unknownSheet(text);
    }
    String table = text.substring(at + 1);
    if (!mapping(sheet).table().equals(table)) {
      mappings.put(mappingNames.getOrDefault(sheet.name(), sheet.name()), guess(sheet).as(table));
    }
    requireSound(sheet);
  }

  /** Takes {@code SHEET:HEADING=USE}. */
  public void setColumn(String text) {
    Correction given = correction(text, true);
    mapping(given.sheet()).assign(given.name(), given.value());
    requireSound(given.sheet());
  }

  /** Takes each {@code SHEET:HEADING=VALUE}. They replace the saved values of those columns. */
  public void keepOnly(List<String> texts) {
    List<Correction> filters = texts.stream().map(text -> correction(text, true)).toList();
    filters.forEach(one -> mapping(one.sheet()).only().put(one.name(), new ArrayList<>()));
    filters.forEach(
        one ->
            Objects.requireNonNull(mapping(one.sheet()).only().get(one.name())).add(one.value()));
  }

  /** Takes {@code SHEET:USE=VALUE}. */
  public void fill(String text) {
    Correction given = correction(text, false);
    mapping(given.sheet()).fill().put(given.name(), given.value());
    requireSound(given.sheet());
  }

  public List<SheetView> sheets() {
    return sheets.values().stream().map(this::view).toList();
  }

  /** The mappings as JSON, which {@link #load} reads. */
  public String mappingFile() {
    return MappingJson.write(mappings);
  }

  public Tables situation() {
    List<Problem> gaps = new ArrayList<>();
    for (SourceSheet sheet : sheets.values()) {
      mapping(sheet).target().ifPresent(table -> gaps.addAll(mapping(sheet).gaps(sheet, table)));
    }
    BadInputException.refuseIfAny("import", gaps);
    SituationDraft draft =
        draft(
            ownGrids.stream().filter(grid -> Words.fold(grid.name()).endsWith("settings")).toList(),
            notice -> {});
    MergedRows merged = new MergedRows(ownRows, draft.rows(), notes);
    for (SourceSheet sheet : sheets.values()) {
      if (mapping(sheet).target().isPresent()) {
        new MappedRows(sheet, mapping(sheet), mark, merged).read(notes);
      }
    }
    BadInputException.refuseIfAny("import", draft.rows().problems());
    merged.finish();
    return draft.validate();
  }

  /** The reader wants a table, so it is given an empty one where there is none. */
  private SituationDraft draft(List<Grid> grids, Consumer<Notice> notices) {
    List<Grid> all = new ArrayList<>(grids);
    if (grids.stream().allMatch(grid -> Words.fold(grid.name()).endsWith("settings"))) {
      all.add(new Grid(Table.CENTRES.id(), "", false, List.of()));
    }
    return new Spreadsheet(all, options, notices).toSituation();
  }

  private SheetView view(SourceSheet sheet) {
    SheetMapping mapping = mapping(sheet);
    List<ColumnView> columns = new ArrayList<>();
    for (String heading : sheet.headings()) {
      List<String> only = mapping.only().get(heading);
      String use = mapping.columns().getOrDefault(heading, Use.IGNORE + " (new)");
      columns.add(
          new ColumnView(
              heading,
              sheet.values(heading).stream().limit(SAMPLES).toList(),
              only == null ? use : use + ", only " + String.join(" or ", only)));
    }
    mapping
        .fill()
        .forEach(
            (field, value) -> columns.add(new ColumnView("(filled in)", List.of(value), field)));
    return new SheetView(sheet.name(), sheet.rows().size(), mapping.table(), columns);
  }

  private MappingGuess guess(SourceSheet sheet) {
    List<Row> goods =
        ownRows.stream()
            .map(DraftRows.Entry::row)
            .filter(row -> row.table() == Table.COMMODITIES)
            .toList();
    return new MappingGuess(sheet, sheets.values(), goods, notes);
  }

  /** Of the mappings that know more than half of the sheet's headings, that which knows most. */
  private Optional<String> mostAlike(SourceSheet sheet, Set<String> names) {
    return names.stream()
        .filter(name -> 2 * knownHeadings(sheet, name) > sheet.headings().size())
        .max(Comparator.comparingLong(name -> knownHeadings(sheet, name)));
  }

  private long knownHeadings(SourceSheet sheet, String name) {
    return sheet.headings().stream()
        .filter(Objects.requireNonNull(mappings.get(name)).columns()::containsKey)
        .count();
  }

  private void tellChanges(SourceSheet sheet, String savedName) {
    if (!savedName.equals(sheet.name())) {
      notes.accept(
          "%s is read by the mapping of %s.".formatted(sheet.origin(), Problem.show(savedName)));
    }
    Set<String> known = mapping(sheet).columns().keySet();
    sheet.headings().stream()
        .filter(heading -> !known.contains(heading))
        .forEach(
            heading ->
                notes.accept(
                    "The column %s is new in %s."
                        .formatted(Problem.show(heading), sheet.origin())));
    known.stream()
        .filter(heading -> !sheet.headings().contains(heading))
        .forEach(
            heading ->
                notes.accept(
                    "The column %s has gone from %s."
                        .formatted(Problem.show(heading), sheet.origin())));
  }

  private SheetMapping mapping(SourceSheet sheet) {
    return Objects.requireNonNull(mappings.get(mappingNames.get(sheet.name())), "Call map() first");
  }

  private void requireSound(SourceSheet sheet) {
    BadInputException.refuseIfAny(
        "import", mapping(sheet).faults(new Place("", 0, sheet.origin())));
  }

  /** Names may hold a colon or an equals sign, so they are looked up and not split off. */
  private Correction correction(String text, boolean ofHeading) {
    Optional<String> named = longestStart(text, sheets.keySet(), ":");
    SourceSheet sheet = named.map(sheets::get).orElseGet(() -> soleSheet(text));
    String rest = text.substring(named.map(name -> name.length() + 1).orElse(0));
    Table table =
        mapping(sheet)
            .target()
            .orElseThrow(
                () -> refusal(sheet.origin(), "is taken for no table; name one with --table"));
    Set<String> names =
        new LinkedHashSet<>(ofHeading ? sheet.headings() : Use.fields(table).keySet());
    if (ofHeading) {
      names.addAll(mapping(sheet).columns().keySet());
    }
    String name =
        longestStart(rest, names, "=")
            .orElseThrow(
                () ->
                    refusal(
                        Problem.show(text), "needs = after one of " + String.join(", ", names)));
    return new Correction(sheet, name, rest.substring(name.length() + 1));
  }

  private static Optional<String> longestStart(String text, Set<String> names, String end) {
    return names.stream()
        .filter(name -> text.startsWith(name + end))
        .max(Comparator.comparingInt(String::length));
  }

  private SourceSheet soleSheet(String text) {
    if (sheets.size() != 1) {
      throw unknownSheet(text);
    }
    return sheets.values().iterator().next();
  }

  private BadInputException unknownSheet(String text) {
    return refusal(
        Problem.show(text),
        "must begin with one of the sheets " + String.join(", ", sheets.keySet()));
  }

  /** The sheets of a file that are not empty. */
  private List<Grid> grids(String file, byte[] bytes, boolean own) {
    try {
      List<Grid> grids =
          Archive.isOne(bytes)
              ? WorkbookGrids.read(new Archive(bytes), name -> true)
              : WorkbookGrids.isXls(bytes)
                  ? WorkbookGrids.readXls(bytes, name -> true)
                  : List.of(csv(file, bytes, own));
      if (grids.stream().allMatch(grid -> grid.lines().isEmpty())) {
        throw new UnreadableFile("is empty");
      }
      return grids.stream().filter(grid -> !grid.lines().isEmpty()).toList();
    } catch (UnreadableFile e) {
      throw new BadInputException("import", List.of(e.at(file)));
    }
  }

  private Grid csv(String file, byte[] bytes, boolean own) {
    String text =
        Decoding.text(
            bytes,
            options.encoding(),
            word ->
                notes.accept(
                    "Read %s as Windows-1252. If %s is wrong, give --encoding."
                        .formatted(file, Problem.show(word))));
    String name = stem(file);
    return CsvGrids.read(
        name,
        file,
        text,
        line -> own ? Spreadsheet.knownNames(name, line) : SourceSheet.words(line),
        room);
  }

  private static String stem(String file) {
    return file.replaceFirst("\\.[^.]*$", "");
  }

  private static BadInputException refusal(String origin, String cause) {
    return new BadInputException("import", List.of(Problem.of(new Place("", 0, origin), cause)));
  }
}
