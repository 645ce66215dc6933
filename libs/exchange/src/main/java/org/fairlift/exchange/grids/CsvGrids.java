package org.fairlift.exchange.grids;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.ToIntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.fairlift.exchange.sheets.Literal;
import org.fairlift.model.tables.Unreadable;

/** Reads CSV, with whichever separator shows its header best. */
public final class CsvGrids {
  /** A tab comes first, so that a file of one column is not split at the commas in its names. */
  private static final String SEPARATORS = "\t;,|";

  private static final int ROWS_TO_TRY = 60;
  private static final Pattern STATED_SEPARATOR =
      Pattern.compile("(?i)\"?sep=(.)\"?(?:\\r\\n?|\\n)");

  /**
   * What a spreadsheet saves for a formula that failed, in its common languages, or that is too
   * wide.
   */
  private static final Pattern FAILED =
      Pattern.compile("#[\\p{Lu}/0¡¿]+[!?]|#N/[AD]|#NV|#NB|#{3,}|Err ?:\\d{3}");

  private CsvGrids() {}

  /**
   * The cells of a file.
   *
   * @param knownNames counts the cells of a line that are names of columns
   * @throws UnreadableFile where its quotes do not pair
   */
  public static Grid read(
      String name, String origin, String text, ToIntFunction<Grid.Line> knownNames, Room room) {
    room.takeSeparators(text.chars().filter(c -> SEPARATORS.indexOf(c) >= 0).count());
    Matcher stated = STATED_SEPARATOR.matcher(text);
    boolean states = stated.lookingAt() && SEPARATORS.contains(stated.group(1));
    String body = states ? text.substring(stated.end()) : text;
    char separator = states ? stated.group(1).charAt(0) : separator(body, knownNames);
    List<Grid.Line> lines = new ArrayList<>();
    if (!parse(body, separator, Integer.MAX_VALUE, (line, width) -> lines.add(room.take(line)))) {
      int last = lines.isEmpty() ? 0 : lines.get(lines.size() - 1).number();
      throw new UnreadableFile(
          "has a quotation mark in or below row %d that is not closed, or has text after it"
              .formatted(last + 1));
    }
    return new Grid(name, origin, false, lines);
  }

  private static char separator(String text, ToIntFunction<Grid.Line> knownNames) {
    char best = SEPARATORS.charAt(0);
    long bestScore = 0;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      long[] score = {0};
      parse(
          text,
          separator,
          ROWS_TO_TRY,
          (line, width) -> {
            long names = knownNames.applyAsInt(line);
            score[0] = Math.max(score[0], names == 0 ? 0 : (names << 32) + width);
          });
      if (score[0] > bestScore) {
        bestScore = score[0];
        best = separator;
      }
    }
    return bestScore > 0 ? best : commonest(text);
  }

  private static char commonest(String text) {
    return (char)
        SEPARATORS
            .chars()
            .boxed()
            .max(Comparator.comparingLong(c -> text.chars().filter(c::equals).count()))
            .orElseThrow()
            .intValue();
  }

  /** Hands over each line that is not empty, with its width. False where the quotes are wrong. */
  private static boolean parse(
      String text, char separator, int most, BiConsumer<Grid.Line, Integer> lines) {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(separator)
            .setIgnoreSurroundingSpaces(separator != '\t')
            .get();
    try (CSVParser parser = CSVParser.parse(text, format)) {
      int count = 0;
      for (CSVRecord record : parser) {
        NavigableMap<Integer, Object> cells = new TreeMap<>();
        for (int c = 0; c < record.size(); c++) {
          String cell = Literal.trim(record.get(c));
          if (!cell.isEmpty()) {
            cells.put(c, FAILED.matcher(cell).matches() ? failedFormula(cell) : cell);
          }
        }
        if (!cells.isEmpty()) {
          lines.accept(new Grid.Line((int) record.getRecordNumber(), cells, false), record.size());
          if (++count == most) {
            break;
          }
        }
      }
      return true;
    } catch (IOException | UncheckedIOException badQuotes) {
      return false;
    }
  }

  static Unreadable failedFormula(String shown) {
    return new Unreadable(shown, "is the error of a formula; mend it, or type the value");
  }
}
