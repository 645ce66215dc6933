package org.fairlift.model.tables;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Instant;
import java.util.Map;
import java.util.stream.IntStream;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.reports.ReportDraft;
import org.junit.jupiter.api.Test;

class LimitsTest {
  @Test
  void whatUsersBringIsWithinThem() {
    assertThat(sized(1000, 50, 20, 20).validate().rows()).hasSize(1090);
    assertThat(sized(1000, 10, 100, 20).validate().rows()).hasSize(1130);
  }

  @Test
  void aRefusalNamesTheLimit() {
    assertThatThrownBy(sized(2001, 1, 1, 1)::validate)
        .hasMessageContaining("centres: there are 2,001, and the limit is 2,000");
    assertThatThrownBy(sized(1000, 50, 100, 20)::validate)
        .hasMessageContaining(
            "centres x commodities x demandScenarios: there are 5,000,000, and the limit is 1,000,000");
  }

  @Test
  void reportsCannotGrowASituationPastThem() {
    ReportDraft report = new ReportDraft();
    report.rows().add(Table.CENTRES, Place.TOP, Map.of("id", "one more"));
    Observations full = Observations.of(sized(2000, 1, 1, 1).validate());
    assertThatThrownBy(() -> full.with(report.toReport("r", Instant.EPOCH, null)))
        .hasMessageContaining("the limit is 2,000");
    report.removals().add(Table.CENTRES, Place.TOP, Map.of("id", "7"));
    assertThat(full.with(report.toReport("r", Instant.EPOCH, null)).rows(Table.CENTRES))
        .hasSize(2000);
  }

  @Test
  void aReaderStopsAtTooManyErrors() {
    DraftRows rows = new DraftRows();
    assertThatThrownBy(
            () ->
                IntStream.range(0, 20_000)
                    .forEach(i -> rows.add(Table.CENTRES, new Place("centres", i, ""), Map.of())))
        .hasMessageContaining("the rest was not read");
  }

  private static SituationDraft sized(
      int centres, int commodities, int demandScenarios, int roadScenarios) {
    SituationDraft draft = new SituationDraft();
    IntStream.range(0, centres)
        .forEach(i -> draft.rows().add(Table.CENTRES, Place.TOP, Map.of("id", "" + i)));
    IntStream.range(0, commodities)
        .forEach(
            i ->
                draft
                    .rows()
                    .add(
                        Table.COMMODITIES,
                        Place.TOP,
                        Map.of("id", "" + i, "weightKg", 1.0, "volumeM3", 1.0)));
    IntStream.range(0, demandScenarios)
        .forEach(
            i ->
                draft
                    .rows()
                    .add(
                        Table.DEMAND_SCENARIOS,
                        Place.TOP,
                        Map.of("id", "" + i, "probability", 1.0)));
    IntStream.range(0, roadScenarios)
        .forEach(
            i ->
                draft
                    .rows()
                    .add(
                        Table.ROAD_SCENARIOS, Place.TOP, Map.of("id", "" + i, "probability", 1.0)));
    return draft;
  }
}
