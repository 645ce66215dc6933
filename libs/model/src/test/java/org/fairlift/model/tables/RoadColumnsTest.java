package org.fairlift.model.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.fairlift.model.tables.Valley.add;

import java.time.Instant;
import java.util.Map;
import org.fairlift.model.doubts.Doubts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.reports.AcceptedReport;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.ReportDraft;
import org.junit.jupiter.api.Test;

class RoadColumnsTest {
  private final SituationDraft draft = new SituationDraft();
  private final DraftRows rows = draft.rows();

  RoadColumnsTest() {
    add(rows, Table.CENTRES, "id", "port", "lat", 0, "lon", 10);
    add(rows, Table.CENTRES, "id", "camp", "lat", 0, "lon", 10.2);
    add(rows, Table.COMMODITIES, "id", "rice", "weightKg", 25, "volumeM3", 0.04);
    add(rows, Table.ROADS, "id", "coast", "from", "port", "to", "camp", "km", 23);
    add(
        rows,
        Table.ROADS,
        "id",
        "hill",
        "name",
        "Hill Road",
        "from",
        "port",
        "to",
        "camp",
        "hours",
        2,
        "bends",
        "10.1 0.1");
  }

  @Test
  void aRoadWithoutAnIdIsCalledAfterItsEnds() {
    add(rows, Table.ROADS, "from", "port", "to", "camp", "km", 30);
    add(rows, Table.ROADS, "from", "port", "to", "camp", "km", 31, "mode", "water");
    add(rows, Table.ROADS, "from", "port", "to", "camp", "km", 32);
    assertThat(draft.validate().rows(Table.ROADS))
        .extracting(row -> row.text("id"))
        .endsWith("port-camp", "port-camp-water", "port-camp-2");
  }

  @Test
  void aRoadNeedsKmOrHours() {
    add(rows, Table.ROADS, "from", "port", "to", "camp");
    assertThatThrownBy(draft::validate).hasMessageContaining("roads row 3, km: is missing");
  }

  @Test
  void aPositionMeansTheRoadWhoseBendsPassIt() {
    add(rows, Table.ROAD_CONDITIONS, "lat", 0.0501, "lon", 10.05, "logieStatus", 4);
    add(
        rows,
        Table.ROAD_CONDITIONS,
        "lat",
        0.05,
        "lon",
        10.15,
        "availability",
        0.5,
        "maxPayloadKg",
        900);
    assertThat(draft.validate().rows(Table.ROAD_CONDITIONS))
        .extracting(Row::cells)
        .containsExactly(Map.of("road", "hill", "availability", 0.0, "maxPayloadKg", 900.0));
    assertThat(draft.notices().get(0).message()).contains("Hill Road", "8 m away");
  }

  @Test
  void aPositionOffEveryRoadIsRefused() {
    add(rows, Table.ROAD_CONDITIONS, "lat", -0.01, "lon", 10.1, "availability", 0);
    assertThatThrownBy(draft::validate)
        .hasMessageContainingAll("roadConditions row 1", "250 m", "\"coast\", 1.11 km away");
  }

  @Test
  void aPositionWhereRoadsPartIsRefused() {
    add(rows, Table.ROAD_CONDITIONS, "lat", 0, "lon", 10, "availability", 0);
    assertThatThrownBy(draft::validate).hasMessageContainingAll("could be on", "coast", "hill");
  }

  @Test
  void aReportIsStoredWithTheRoadAndNotThePosition() {
    AcceptedReport accepted = closureAt(0.0);
    assertThat(accepted.applied().rows())
        .extracting(entry -> entry.row().cells())
        .containsExactly(Map.of("road", "coast", "availability", 0.0));
    assertThat(accepted.notices()).extracting(Notice::code).containsExactly("road-located");
    assertThat(accepted.after().rows(Table.ROAD_CONDITIONS)).hasSize(1);
  }

  @Test
  void aReportOffEveryRoadIsRefused() {
    assertThatThrownBy(() -> closureAt(-1)).hasMessageContaining("is not within 250 m of a road");
  }

  @Test
  void metresAreOneDoubtForAllRoads() {
    assertThat(Doubts.aboutMetres(draft.validate().toSituation())).isEmpty();
    add(rows, Table.JUNCTIONS, "id", "ford");
    add(rows, Table.ROADS, "from", "port", "to", "camp", "km", 24_000);
    add(rows, Table.ROADS, "from", "port", "to", "ford", "km", 9000);
    assertThat(Doubts.aboutMetres(draft.validate().toSituation()))
        .extracting(Notice::message)
        .singleElement()
        .asString()
        .contains("one of 2", "metres");
  }

  private AcceptedReport closureAt(double lat) {
    ReportDraft report = new ReportDraft();
    add(report.rows(), Table.ROAD_CONDITIONS, "lat", lat, "lon", 10.1, "availability", 0);
    Instant now = Instant.parse("2026-04-14T09:30:00Z");
    return AcceptedReport.of(
        Observations.of(draft.validate()), report.toReport("slide", now, null), now);
  }
}
