package org.fairlift.model.coverage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.fairlift.model.situation.SituationBuilder.ALL;

import java.util.List;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Commodity;
import org.fairlift.model.situation.Situation;
import org.junit.jupiter.api.Test;

class CoverageTest {
  private final Situation situation =
      Situation.builder()
          .centre(Centre.named("camp"))
          .centre(Centre.named("depot"))
          .centre(Centre.named("town"))
          .commodity(Commodity.bulk("rice", 1, 1))
          .commodity(Commodity.bulk("soap", 1, 1))
          .commodity(Commodity.bulk("unwanted", 1, 1))
          .demandScenario("high", 0.5)
          .demandScenario("low", 0.5)
          .stock("depot", "rice", 60)
          .stock("town", "rice", 500)
          .stock("camp", "soap", 1)
          .demand("low", "camp", "rice", 40)
          .demand("high", "camp", "rice", 160)
          .demand(ALL, "town", "rice", 100)
          .demand(ALL, "camp", "soap", 4)
          .build();

  @Test
  void aSurplusInOnePlaceMeetsNoNeedInAnother() {
    Coverage unmoved = Coverage.unmoved(situation);

    assertThat(unmoved.ofCommodity(0)).hasValue(0.5);
    assertThat(unmoved.overall()).hasValue((0.5 + 0.25) / 2);
    assertThat(unmoved.worstServed()).contains(new Coverage.Served(Centre.named("camp"), 0.125));
  }

  @Test
  void aDeliveryCountsOnlyAsFarAsEachScenarioNeedsIt() {
    List<Shipment> shipments =
        List.of(new Shipment("depot", "rice", -60), new Shipment("camp", "rice", 60));
    Coverage after = Coverage.after(situation, new Plan(1, null, 0, 0, 0, 0, shipments, List.of()));

    assertThat(after.share(0, 0)).hasValue((40 + 60) / 200.0);
    assertThat(after.ofCommodity(0)).hasValue(0.75);
  }

  @Test
  void thereIsNoShareWhereThereIsNoNeed() {
    assertThat(Coverage.unmoved(situation).ofCentre(1)).isEmpty();
    assertThat(Coverage.unmoved(situation).ofCommodity(2)).isEmpty();
  }
}
