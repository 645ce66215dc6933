package org.fairlift.model.reports;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.model.reports.TestOperation.at;
import static org.fairlift.model.tables.Valley.add;

import org.fairlift.model.tables.Table;
import org.junit.jupiter.api.Test;

class ReportSummaryTest {
  @Test
  void aChangedFigureIsToldWithItsValue() {
    ReportDraft draft = new ReportDraft();
    add(draft.rows(), Table.PRIORITIES, "centre", "camp", "weight", 2.5);
    add(draft.rows(), Table.VEHICLES, "id", "truck", "trips", 4);

    assertThat(ReportSummary.of(draft.toReport("radio", at(10), null)))
        .isEqualTo("priorities camp: weight 2.5; vehicles truck: trips 4");
  }
}
