package org.fairlift.services.storage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.function.Consumer;
import org.fairlift.model.reports.Observations;
import org.fairlift.model.tables.Table;
import org.fairlift.v1.Basis;
import org.fairlift.v1.Report;
import org.fairlift.v1.Update;
import org.junit.jupiter.api.Test;

class UpdatesTest {
  private static final Basis ON_A_TRIP =
      Basis.newBuilder()
          .setRevision(1)
          .setBookings(true)
          .addLoads("W-1")
          .addRoads("bridge")
          .build();

  @Test
  void whatWasAcceptedIsReplayedThoughTodaysRulesWouldRefuseIt() {
    Update.Builder situation = Update.newBuilder();
    situation.getSituationBuilder().addCentresBuilder().setId("x".repeat(300)).setLat(95).setLon(0);
    Update.Builder report = Update.newBuilder();
    report.getReportBuilder().setId("r").addCommoditiesBuilder().setId("rice").setWeightKg(-1);

    Observations known = Updates.after(Updates.after(null, situation.build()), report.build());

    assertThat(known.rows(Table.CENTRES).get(0).number("lat")).isEqualTo(95);
    assertThat(known.rows(Table.COMMODITIES).get(0).number("weightKg")).isEqualTo(-1);
  }

  @Test
  void anUpdateOfALaterFormatIsNotGuessedAt() {
    assertThatThrownBy(
            () -> Updates.after(null, Update.newBuilder().setFormat(Updates.FORMAT + 1).build()))
        .hasMessageContaining("Use a newer Fairlift");
  }

  @Test
  void onlyWhatADecisionRestedOnOvertakesIt() {
    assertThat(overtakes(report -> report.addWaybillsBuilder().setId("W-9"))).isTrue();
    assertThat(overtakes(report -> report.addDispatchesBuilder().setId("A").setMovement("m")))
        .isTrue();
    assertThat(overtakes(report -> report.addDispatchesBuilder().setId("W-1").setCancelled(true)))
        .isTrue();
    assertThat(overtakes(report -> report.addRoadConditionsBuilder().setRoad("bridge"))).isTrue();
    assertThat(overtakes(report -> report.addRoadConditionsBuilder().setRoad("pass"))).isFalse();
    assertThat(overtakes(report -> report.addDispatchesBuilder().setId("A"))).isFalse();
    assertThat(overtakes(report -> report.addStockBuilder().setCentre("depot"))).isFalse();
  }

  private static boolean overtakes(Consumer<Report.Builder> rows) {
    Update.Builder update = Update.newBuilder().setRevision(2);
    rows.accept(update.getReportBuilder());
    return Updates.overtakes(update.build(), ON_A_TRIP);
  }
}
