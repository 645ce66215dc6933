package org.fairlift.exchange.forms;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import org.fairlift.exchange.spreadsheets.ReadingOptions;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.Report;
import org.fairlift.model.tables.Table;
import org.fairlift.model.tables.Tables;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class AsPeopleSaveTest {
  private static final Tables CLEAN = new CsvSituation().read().value();

  @ParameterizedTest
  @ValueSource(
      strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "x-UTF-16LE-BOM", "windows-1252"})
  void anyUsualEncodingGivesTheSameNames(String encoding) {
    String text =
        "Id;Name;Latitude;Longitude;HUB\r\n0017;Hôpital;27,717;85,324;VRAI\r\nport;Port;27.1° N;85,1;non\r\n";
    assertThat(
            new CsvSituation()
                .with("centres.csv", text.getBytes(Charset.forName(encoding)))
                .read()
                .value())
        .isEqualTo(CLEAN);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "\ufeffcentre\tcommodity\tquantity\nport\trice\t1 500\nport\ttarp\t30\n",
        "sep=;\n Center ;ITEM;Qty\nport;rice;1.500,00\nport;tarp;30,0\n",
        "Stock at noon,,,\n\n,centre,commodity,quantity\n,#loc,#item,#value+total\n,port,rice,\"1,500\"\n,,,\n,port,tarp,30\n",
        "centre,commodity,quantity,Notes\nport,rice,1500,\"wet, but sound\"\ncentre,commodity,quantity,Notes\nport,tarp,3 bales,\n",
        "centre,commodity,quantity\nport,rice,1500\nport,tarp,30\nTOTAL,,1530\n",
        "centre,commodity,quantity,unit\nport,rice,1500,Sack\nport,tarp,3,bale\n",
        "Centre,Rice,Tarpaulins (bales),Total\nport,1500,3,1503\n0017,,,\n",
      })
  void anyUsualLayoutGivesTheSameStock(String csv) {
    assertThat(new CsvSituation().without("stock.csv").with("data/Stocks.CSV", csv).read().value())
        .isEqualTo(CLEAN);
  }

  @Test
  void peopleStandForEveryCommodityThatSaysHowManyItServes() {
    assertThat(new CsvSituation().with("demand.csv", "centre,people\n0017,62.5\n").read().value())
        .isEqualTo(CLEAN);
  }

  @Test
  void whatIsPassedOverIsTold() {
    Reading<Tables> reading =
        new CsvSituation()
            .with("contacts.csv", "a,b")
            .with("stock old.csv", "x")
            .with("demand.csv", "centre,commodity,quantity,district\n0017,rice,12.5,North\n")
            .read();
    assertThat(reading.value()).isEqualTo(CLEAN);
    assertThat(reading.notices())
        .extracting(Notice::message)
        .containsExactly(
            "Passed over contacts.csv, which is no table.",
            "Passed over stock old.csv, which is no table.",
            "Passed over column D, \"district\", of demand.csv.");
  }

  @Test
  void aNumberWithTwoReadingsIsRefusedUntilSomethingSettlesIt() {
    CsvSituation saved =
        new CsvSituation().with("demand.csv", "centre;commodity;quantity\n0017;rice;1,500\n");
    assertThatThrownBy(saved::read)
        .hasMessageContaining(
            "demand row 2 (demand.csv, cell C2), quantity: \"1,500\" may be 1500 or 1.5; give --decimal-mark");
    assertThat(demand(saved.with("packs.csv", "commodity;pack;units\ntarp;bales;2,5\n")))
        .isEqualTo(1.5);
    assertThat(demand(saved.with("settings.csv", "decimal mark;point\n"))).isEqualTo(1500);
    assertThat(demand(saved.option("decimalMark", "comma"))).isEqualTo(1.5);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "centre,commodity,quantty/port,rice,1 | cell C1): \"quantty\" is an unknown column; did you mean \"quantity\"?",
        "centre,commodity,quantity/port,rice,#VALUE! | cell C2), quantity: \"#VALUE!\" is the error of a formula",
        "centre,commodity,quantity/port,rice,1,500 | cell D2): \"500\" stands under no heading",
        "centre,commodity,quantity/port,rice,3 pallets | \"pallets\" is no unit of \"rice\"",
        "centre,commodity,quantity/port,rice,- | \"-\" must be a number",
        "centre,commodity,quantity/port,rice,50% | must be a plain number",
        "centre,commodity,quantity,reserve/port,tarp,3 bales,5 | is in another unit than the quantity",
        "centre,commodity,quantity,qty/port,rice,1,2 | heads the same column as cell C1",
        "centre,rice,trap/port,1,2 | \"trap\" heads numbers, but is no commodity",
        "port,rice,1 | has no row of headings",
        "centre,commodity,quantity/\"port,rice,1 | quotation mark",
      })
  void whatCouldBeMisreadIsRefused(String csv, String error) {
    assertThatThrownBy(new CsvSituation().with("stock.csv", csv.replace('/', '\n'))::read)
        .hasMessageContaining(error);
  }

  @Test
  void aNearMissOfASheetIsTheOnlyError() {
    assertThatThrownBy(
            new CsvSituation().without("centres.csv").with("centrse.csv", "id\nport\n")::read)
        .hasMessage(
            "The situation has 1 error:\n  centrse.csv: is an unknown table; did you mean \"centres\"?");
  }

  @Test
  void anotherCodePageNeedsItsName() {
    CsvSituation saved =
        new CsvSituation()
            .with("settings.csv", "name,Наводнение".getBytes(Charset.forName("windows-1251")));
    assertThatThrownBy(saved::read).hasMessageContaining("--encoding");
    assertThat(saved.option("encoding", "windows-1251").read().value().name())
        .isEqualTo("Наводнение");
  }

  @Test
  void aWorkbooksMergedKeysAndPaddedNumbersAreReadAsShown() {
    Tables tables =
        CsvSituation.workbook(
                "STOCK ",
                sheet -> {
                  CsvSituation.rows(
                      sheet,
                      "Stock report",
                      "centre,commodity,quantity",
                      "a,rice,5",
                      ",oil,6",
                      "Uplands",
                      ",rice,7");
                  sheet.range(0, 0, 0, 2).merge();
                  sheet.range(2, 0, 3, 0).merge();
                  sheet.range(4, 0, 4, 2).merge();
                  sheet.value(5, 0, 17);
                  sheet.style(5, 0).format("0000").set();
                })
            .situation()
            .value();
    assertThat(tables.rows(Table.STOCK))
        .extracting(row -> row.key().quoted() + " " + row.number("quantity"))
        .containsExactly("\"a\", \"rice\" 5.0", "\"a\", \"oil\" 6.0", "\"0017\", \"rice\" 7.0");
  }

  @Test
  void aMergedQuantityADateAndAFormulaWithoutAValueAreRefused() {
    Bundle bundle =
        CsvSituation.workbook(
            "Stock",
            sheet -> {
              CsvSituation.rows(
                  sheet, "centre,commodity,quantity", "a,rice,5", "b,rice", "a,oil", "b,oil");
              sheet.range(1, 2, 2, 2).merge();
              sheet.formula(3, 2, "C2*2");
              sheet.value(4, 2, LocalDate.of(2026, 5, 1));
              sheet.style(4, 2).format("d-mmm").set();
            });
    assertThatThrownBy(bundle::situation)
        .hasMessageContainingAll(
            "(sheet \"Stock\", cell C3), quantity: \"5\" is merged",
            "cell C4), quantity: \"=\" is a formula without a stored value",
            "cell C5), quantity: \"2026-05-01T00:00\" is a date");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2026-04-03T09:30:00+05:45",
        "3 April 2026 9:30 am +0545",
        "Fri, Apr 3, 2026 03:45 UTC",
        "3 avril 2026 à 09h30 Asia/Kathmandu"
      })
  void aReportsTimeMayBeSpeltInTheUsualWays(String time) {
    assertThat(report(Map.of("observedTime", time)).requireSound().observedTime())
        .isEqualTo("2026-04-03T03:45:00Z");
  }

  @Test
  void aTimeIsNeverGuessed() {
    assertThatThrownBy(report(Map.of("observedTime", "03/04/2026 09:30Z"))::requireSound)
        .hasMessageContaining("may be 2026-04-03 or 2026-03-04");
    assertThatThrownBy(report(Map.of("observedTime", "2026-04-03 09:30"))::requireSound)
        .hasMessageContaining("has no time zone");
    assertThat(
            report(
                    Map.of(
                        "observedTime",
                        "03/04/2026 09:30",
                        "dateOrder",
                        "mdy",
                        "timeZone",
                        "UTC+2"))
                .observedTime())
        .isEqualTo("2026-03-04T07:30:00Z");
  }

  @Test
  void logieStatusesCloseAndSlowRoads() {
    Tables roads =
        new CsvSituation()
            .with("roads.csv", "id,from,to,km\nA,port,0017,9\nB,port,0017,9 km\n")
            .read()
            .value();
    Tables after =
        Observations.of(roads).with(report(Map.of("observedTime", "2026-04-03 09:30Z"))).tables();
    assertThat(after.rows(Table.ROAD_CONDITIONS))
        .extracting(row -> row.number("availability"))
        .containsExactly(0.0, 0.5);
  }

  @Test
  void aDamagedOrOldFileSaysWhatToDo() {
    assertThatThrownBy(
            Bundle.ofFile("a.xlsx", new byte[] {'P', 'K', 3, 4, 1}, ReadingOptions.NONE)::situation)
        .hasMessageContaining("damaged or cut short");
    assertThatThrownBy(
            Bundle.ofFile("a.xls", HexFormat.of().parseHex("d0cf11e0a1b1"), ReadingOptions.NONE)
                ::situation)
        .hasMessageContaining("save it as Excel Workbook");
  }

  private static Report report(Map<String, String> given) {
    Map<String, String> options = new HashMap<>(given);
    options.put("id", "patrol");
    byte[] csv = "road;currstatus_physical\nA;4\nB;Passable with restrictions\n".getBytes(UTF_8);
    return Bundle.ofFile("Road conditions.csv", csv, ReadingOptions.of(options))
        .report(List::of)
        .value();
  }

  private static double demand(CsvSituation saved) {
    return saved.read().value().rows(Table.DEMAND).get(0).number("quantity");
  }
}
