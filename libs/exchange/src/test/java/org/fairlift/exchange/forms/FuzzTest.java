package org.fairlift.exchange.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.SortedMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.fairlift.exchange.grids.Archive;
import org.fairlift.exchange.json.FrontJson;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.ReportLog;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.messages.SituationMessages;
import org.fairlift.exchange.sheets.CsvWriter;
import org.fairlift.exchange.sheets.WorkbookWriter;
import org.fairlift.exchange.spreadsheets.InputSheets;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.exchange.spreadsheets.Templates;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.doubts.Doubts;
import org.fairlift.model.reports.DepartureAlerts;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.BadInputException;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;

/**
 * Damages sound files at random. A reader may accept the result or refuse it, but not fail in any
 * other way. {@code -Dfuzz=100000} gives a long run.
 */
class FuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz", 400);
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "\"",
          ",",
          ";",
          "\n",
          "{",
          "}",
          "[",
          "]",
          "[]",
          "{}",
          "null",
          "true",
          "-1",
          "0",
          "1e999",
          "1e-320",
          "NaN",
          "99999999999",
          "1,500",
          "\0",
          "\ud83d",
          "\\ud800",
          "%",
          "#N/A",
          "'",
          ":",
          "(",
          "31/02/2026",
          "\"base\"",
          "XFE9999999",
          "A0",
          "é");
  private static final Pattern WORD = Pattern.compile("\"[^\"]*\"|[\\w.+-]+");

  private static final String REPORT =
      """
      {"id": "r", "observedTime": "2026-04-03T09:30:00+05:45", "source": "x", "follow": [{"level": 2}],
       "stock": [{"centre": "town", "commodity": "blanket", "quantity": 2, "unit": "bales"}],
       "roadConditions": [{"road": "highway", "logieStatus": 3}], "receipts": [{"dispatch": "d", "cargo": {"rice": 1}}],
       "dispatches": [{"id": "d", "from": "depot", "to": "ridge", "vehicle": "helicopter", "trips": 1, "cargo": {"rice": 2.5}}],
       "remove": {"priorities": [{"centre": "ridge"}]}}""";
  private static final String MAP =
      """
      {"type": "FeatureCollection", "features": [
       {"id": 1, "properties": {"oneway": "-1", "speedKmh": 30}, "geometry": {"type": "LineString", "coordinates": [[85.1, 27.1], [85.3, 27.7], [85.1, 27.5], [85.4, 27.3]]}},
       {"properties": {"bridge": "yes"}, "geometry": {"type": "MultiLineString", "coordinates": [[[85.3, 27.7], [85.33, 27.72]], [[85, 27], [86, 28]]]}}]}""";

  private static final Tables EXAMPLE =
      situation(CsvSituation.bytes(out -> WorkbookWriter.write(Templates.situation(), out)));

  @Test
  void json() {
    fuzzText(SituationJson.write(EXAMPLE), bytes -> Doubts.about(situation(bytes).toSituation()));
    fuzzText(REPORT, FuzzTest::foldReport);
    fuzzText(
        REPORT
            .replace('\n', ' ')
            .replace("{\"id\": \"r\",", "{\"sentTime\": \"2026-04-03 10:00Z\", \"id\": \"r\","),
        ReportLog::read);
    fuzzText(
        """
        {"fairness": "even", "notices": [{"code": "a"}], "plans": [{"level": 1, "epsilon": 2, "shipments": [{"centre": "town", "commodity": "rice", "net": 1}],
         "movements": [{"scenario": "base", "from": "depot", "to": "town", "vehicle": "truck", "trips": 1, "cargo": {"rice": 1}, "loads": [{"trips": 1, "cargo": {"rice": 1}}]}]}]}""",
        bytes -> PlanChecker.faultsOf(EXAMPLE.toSituation(), FrontJson.read(bytes)));
  }

  @Test
  void maps() {
    fuzzText(
        MAP, bytes -> new CsvSituation().with("roads.geojson", bytes).read().value().toSituation());
  }

  @Test
  void csv() {
    fuzzZip(
        CsvSituation.bytes(out -> CsvWriter.writeZip(Templates.situation(), out)),
        ROUNDS,
        FuzzTest::situation);
    fuzzZip(
        CsvSituation.bytes(
            out ->
                CsvWriter.writeZip(InputSheets.of(ReportJson.read(REPORT.getBytes(UTF_8))), out)),
        ROUNDS,
        FuzzTest::foldReport);
    fuzzText(
        "Stock\ncentre;Rice;tarp (bales);note\nport;1.500,5;3;x\n0017;2 sacks;;\n",
        bytes -> new CsvSituation().with("stock.csv", bytes).read());
  }

  @Test
  void workbooks() {
    fuzzZip(
        CsvSituation.bytes(out -> WorkbookWriter.write(Templates.situation(), out)),
        ROUNDS / 8,
        FuzzTest::situation);
  }

  private static Tables situation(byte[] bytes) {
    return Bundle.ofFile("", bytes, ReadingOptions.NONE).situation().value();
  }

  private static void foldReport(byte[] bytes) {
    Report report =
        Bundle.ofFile("", bytes, ReadingOptions.NONE)
            .report(() -> EXAMPLE.rows(Table.COMMODITIES))
            .value();
    Observations after = Observations.of(EXAMPLE).with(report);
    // What is accepted must come back from storage as it went in, and be fit to plan from.
    assertThat(
            Observations.of(EXAMPLE)
                .withAccepted(ReportMessages.fromMessage(ReportMessages.toMessage(report)))
                .tables())
        .isEqualTo(after.tables());
    assertThatCode(
            () ->
                DepartureAlerts.of(
                    after,
                    SituationMessages.fromMessage(SituationMessages.toMessage(after.tables()))))
        .doesNotThrowAnyException();
  }

  private static void fuzzText(String sound, Consumer<byte[]> reader) {
    fuzz(sound.getBytes(UTF_8), ROUNDS, random -> damaged(sound.getBytes(UTF_8), random), reader);
  }

  /** Mostly inside a file of it, since a checksum would catch damage to the zip itself. */
  private static void fuzzZip(byte[] sound, int rounds, Consumer<byte[]> reader) {
    SortedMap<String, byte[]> files = new Archive(sound).files();
    fuzz(
        sound,
        rounds,
        random -> {
          CsvSituation copy = new CsvSituation().empty();
          String victim = List.copyOf(files.keySet()).get(random.nextInt(files.size()));
          files.forEach(
              (name, bytes) ->
                  copy.with(name, name.equals(victim) ? damaged(bytes, random) : bytes));
          byte[] zip = copy.zipped();
          if (random.nextInt(8) == 0) {
            zip[random.nextInt(zip.length)] ^= (byte) (1 + random.nextInt(255));
          }
          return zip;
        },
        reader);
  }

  private static void fuzz(
      byte[] sound, int rounds, Function<Random, byte[]> damage, Consumer<byte[]> reader) {
    reader.accept(sound);
    int refused = 0;
    for (int seed = 0; seed < rounds; seed++) {
      byte[] bytes = damage.apply(new Random(seed * 7919L));
      try {
        reader.accept(bytes);
      } catch (BadInputException refusal) {
        assertThat(refusal.getMessage()).contains("error");
        refused++;
      } catch (RuntimeException | AssertionError failure) {
        throw new AssertionError(
            "Seed "
                + seed
                + ": "
                + failure
                + "\n"
                + (bytes.length < 900 ? new String(bytes, UTF_8) : ""),
            failure);
      }
    }
    assertThat(refused).isBetween(1, rounds - 1);
  }

  private static byte[] damaged(byte[] sound, Random random) {
    StringBuilder text = new StringBuilder(new String(sound, UTF_8));
    for (int left = 1 + random.nextInt(3); left > 0; left--) {
      List<MatchResult> words = WORD.matcher(text.toString()).results().toList();
      if (words.isEmpty()) {
        break;
      }
      MatchResult word = words.get(random.nextInt(words.size()));
      String splinter = SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      switch (random.nextInt(6)) {
        case 0 -> text.insert(random.nextInt(text.length()), splinter);
        case 1 -> text.delete(word.start(), word.start() + random.nextInt(60));
        case 2 -> text.replace(word.start(), word.end(), '"' + splinter + '"');
        case 3 -> text.replace(word.start(), word.end(), splinter);
        default ->
            text.replace(word.start(), word.end(), words.get(random.nextInt(words.size())).group());
      }
    }
    return text.toString().getBytes(random.nextInt(20) == 0 ? StandardCharsets.ISO_8859_1 : UTF_8);
  }
}
