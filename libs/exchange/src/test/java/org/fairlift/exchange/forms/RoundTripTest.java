package org.fairlift.exchange.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.sheets.CsvWriter;
import org.fairlift.exchange.sheets.Sheet;
import org.fairlift.exchange.sheets.WorkbookWriter;
import org.fairlift.exchange.spreadsheets.InputSheets;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.exchange.spreadsheets.Templates;
import org.fairlift.model.doubts.Doubts;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Place;
import org.fairlift.model.tables.SituationDraft;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  private static final List<String> AWKWARD =
      List.of(
          "0017",
          "=1+1",
          "<b>",
          " padded ",
          "'quoted'",
          "a;b,c\td",
          "two\nlines",
          "1,500",
          "yes",
          "#N/A",
          "-x",
          "काठमाडौं",
          "_x000D_",
          "\"",
          "1e5",
          "'=x");

  @ParameterizedTest(name = "seed {0}")
  @ValueSource(ints = {1, 2, 3, 4, 5})
  void aSituationComesBackFromEveryForm(int seed) {
    Tables tables = awkward(new Random(seed));
    for (byte[] saved : forms(InputSheets.of(tables))) {
      Reading<Tables> back = Bundle.ofFile("", saved, ReadingOptions.NONE).situation();
      assertThat(back.value()).isEqualTo(tables);
      assertThat(back.notices()).isEmpty();
    }
  }

  @Test
  void aReportComesBackWithItsRemovals() {
    Report report =
        ReportJson.read(
            """
        {"id": "007", "observedTime": "2026-04-03T09:30:00.25+05:45", "source": "=Patrol",
         "stock": [{"centre": "a", "commodity": "rice", "quantity": 1.125, "unit": "bales"}],
         "receipts": [{"dispatch": "d", "cargo": {"rice": 1.125, "oil: red": 2}}, {"dispatch": "e", "cargo": {}}],
         "remove": {"roadConditions": [{"road": "R1"}]}}"""
                .getBytes(UTF_8));
    for (byte[] saved : forms(InputSheets.of(report))) {
      Bundle bundle = Bundle.ofFile("", saved, ReadingOptions.NONE);
      assertThat(bundle.isReport()).isTrue();
      assertThat(ReportJson.write(bundle.report(List::of).value()))
          .isEqualTo(ReportJson.write(report));
    }
  }

  @Test
  void theTemplateExplainsEveryColumnAndRaisesNoDoubt() {
    List<Sheet> sheets = Templates.situation();
    assertThat(sheets)
        .flatExtracting(Sheet::headings)
        .allMatch(heading -> !heading.note().isEmpty());
    Reading<Tables> example =
        Bundle.ofFile("", forms(sheets).get(0), ReadingOptions.NONE).situation();
    assertThat(example.notices()).isEmpty();
    assertThat(Doubts.about(example.value().toSituation())).isEmpty();
  }

  private static List<byte[]> forms(List<Sheet> sheets) {
    return List.of(
        CsvSituation.bytes(out -> WorkbookWriter.write(sheets, out)),
        CsvSituation.bytes(out -> CsvWriter.writeZip(sheets, out)));
  }

  private static Tables awkward(Random random) {
    SituationDraft draft = new SituationDraft();
    draft.name(AWKWARD.get(random.nextInt(AWKWARD.size())));
    draft.settings(
        Place.TOP,
        Map.of(
            "method",
            "HF",
            "epsilons",
            List.of(1.125, random.nextDouble()),
            "timeLimitSeconds",
            2.5));
    for (String id : AWKWARD) {
      String name = AWKWARD.get(random.nextInt(AWKWARD.size()));
      double amount =
          random.nextBoolean()
              ? random.nextInt(99_999) / 1000.0
              : Math.pow(10, 24 * random.nextDouble() - 10);
      draft
          .rows()
          .add(
              Table.CENTRES,
              Place.TOP,
              Map.of(
                  "id",
                  id,
                  "name",
                  name,
                  "lat",
                  -90 * random.nextDouble(),
                  "lon",
                  85.324,
                  "hub",
                  random.nextBoolean()))
          .add(
              Table.COMMODITIES,
              Place.TOP,
              Map.of("id", id, "unit", name, "weightKg", 1.125, "volumeM3", amount))
          .add(Table.STOCK, Place.TOP, Map.of("centre", id, "commodity", name, "quantity", amount));
    }
    return draft.validate();
  }
}
