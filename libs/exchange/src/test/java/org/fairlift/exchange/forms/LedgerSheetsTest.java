package org.fairlift.exchange.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.fairlift.exchange.json.ReportJson;
import org.fairlift.exchange.json.SituationJson;
import org.fairlift.exchange.messages.ReportMessages;
import org.fairlift.exchange.sheets.WorkbookWriter;
import org.fairlift.exchange.spreadsheets.InputSheets;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;

/** The ledger's tables and times, as people save them. */
class LedgerSheetsTest {
  private static final String HEAD = "id,evening\nobservedTime,%s\ntimeZone,+05:45\n";

  @Test
  void readsTimesInstalmentsAndAdjustments() {
    Report report =
        saved("14/04/2026 18:00")
            .with("dispatches.csv", "id;time;driver\nW-0001;03/04/2026 7h30;=A\n")
            .with(
                "receipts.csv",
                "dispatch,part,last,centre,cargo\nW-0001,1,no,,rice: 5\nW-0001,2,yes,port,rice: 3\n")
            .with(
                "Adjustments.csv",
                "id,centre,commodity,quantity,reason\ngift,port,rice,12.5,Donated\n")
            .bundle()
            .report(List::of)
            .value()
            .requireSound();

    assertThat(report.rows())
        .extracting(entry -> entry.row().cells())
        .containsExactly(
            Map.of("id", "W-0001", "time", Instant.parse("2026-04-03T01:45:00Z"), "driver", "=A"),
            Map.of("dispatch", "W-0001", "part", "1", "last", false, "cargo", Map.of("rice", 5.0)),
            Map.of(
                "dispatch",
                "W-0001",
                "part",
                "2",
                "last",
                true,
                "centre",
                "port",
                "cargo",
                Map.of("rice", 3.0)),
            Map.of(
                "id",
                "gift",
                "centre",
                "port",
                "commodity",
                "rice",
                "quantity",
                12.5,
                "reason",
                "donated"));
    assertComesBack(report);
  }

  @Test
  void aReceiptThatLeavesItsCargoOutIsNotOneOfNothing() {
    Report report =
        saved("2026-04-14 12:00")
            .with(
                "receipts.csv",
                "dispatch,cargo,time\nA,,2026-04-14 09:00\nB,nothing,2026-04-14 09:00\n")
            .bundle()
            .report(List::of)
            .value();

    var stored = ReportMessages.toMessage(report);
    for (Report back :
        List.of(
            ReportMessages.fromAccepted(stored),
            ReportMessages.fromMessage(stored).requireSound(),
            ReportJson.read(ReportJson.write(report).getBytes(UTF_8)).requireSound())) {
      assertThat(back.rows())
          .extracting(entry -> entry.row().has("cargo"))
          .containsExactly(false, true);
    }
  }

  @Test
  void aDateAloneIsTheEndOfThatDay() {
    Report report =
        saved("14 April 2026")
            .with("stock.csv", "centre,commodity,quantity\nport,rice,1\n")
            .bundle()
            .report(List::of)
            .value();

    assertThat(report.dateOnly()).isTrue();
    assertThat(report.observedTime()).isEqualTo(Instant.parse("2026-04-14T18:14:59Z"));
    assertComesBack(report);
  }

  @Test
  void aRowsDateAloneIsNoLaterThanItsReport() {
    Reading<Report> reading =
        saved("2026-04-14 12:00")
            .with("dispatches.csv", "id,time\nA,2026-04-13\nB,2026-04-14\n")
            .bundle()
            .report(List::of);

    assertThat(reading.value().rows())
        .extracting(entry -> entry.row().cells().get("time"))
        .containsExactly(
            Instant.parse("2026-04-13T18:14:59Z"), Instant.parse("2026-04-14T06:15:00Z"));
    assertThat(reading.notices())
        .extracting(notice -> notice.code())
        .containsExactly("date-only", "date-only");
  }

  @Test
  void aTimeThatIsNoneIsRefusedByItsCell() {
    Report report =
        saved("2026-04-14 12:00")
            .with("dispatches.csv", "id,time\nA,07:30\n")
            .bundle()
            .report(List::of)
            .value();

    assertThatThrownBy(report::requireSound)
        .hasMessageContaining("cell B2), time: \"07:30\" is no date and time");
  }

  @Test
  void aSituationGivesItsTimeAndOrganisationAndPassesOverSheetsOfTheLedgersNames() {
    Tables tables =
        new CsvSituation()
            .with(
                "settings.csv",
                "organisation,Valley Relief\nobservedTime,2026-04-14 06:00 +05:45\n")
            .with("adjustments.csv", "what,why\n1,2\n")
            .with("waybills.csv", "no\n1\n")
            .read()
            .value();

    assertThat(tables.organisation()).isEqualTo("Valley Relief");
    assertThat(tables.observedTime()).isEqualTo(Instant.parse("2026-04-14T00:15:00Z"));
    assertThat(tables.rows(Table.ADJUSTMENTS)).isEmpty();
    Bundle json =
        Bundle.ofFile("", SituationJson.write(tables).getBytes(UTF_8), ReadingOptions.NONE);
    assertThat(json.isReport()).isFalse();
    assertThat(json.situation().value()).isEqualTo(tables);
    byte[] workbook = CsvSituation.bytes(out -> WorkbookWriter.write(InputSheets.of(tables), out));
    assertThat(Bundle.ofFile("", workbook, ReadingOptions.NONE).situation().value())
        .isEqualTo(tables);
  }

  private static CsvSituation saved(String observedTime) {
    return new CsvSituation().empty().with("report.csv", HEAD.formatted(observedTime));
  }

  private static void assertComesBack(Report report) {
    String json = ReportJson.write(report);
    byte[] workbook = CsvSituation.bytes(out -> WorkbookWriter.write(InputSheets.of(report), out));
    for (byte[] saved : List.of(workbook, json.getBytes(UTF_8))) {
      assertThat(
              ReportJson.write(
                  Bundle.ofFile("", saved, ReadingOptions.NONE).report(List::of).value()))
          .isEqualTo(json);
    }
  }
}
