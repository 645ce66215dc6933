package org.fairlift.cli.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fairlift.exchange.messages.DiffMessages;
import org.fairlift.model.plan.FrontDiff;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.junit.jupiter.api.Test;

class DiffPrinterTest {
  @Test
  void reroutedTripsAreCountedAndShowBothRoutes() {
    Movement trips =
        new Movement("base", "store", "ridge", "truck", 3, Map.of("rice", 30.0), List.of());
    Plan plan = new Plan(1, null, 0, 6, 6, 0, List.of(), List.of(trips));
    var change = new FrontDiff.Change(trips, trips, List.of("bridge"), List.of("low", "high"));
    var diff = new FrontDiff(List.of(new FrontDiff.OfLevel(1, plan, plan, List.of(change), 0)));

    assertThat(DiffPrinter.print(DiffMessages.toMessage(diff)).replaceAll(" +", " "))
        .contains("dropped reloaded rerouted unchanged", " 6.0 0 0 0 0 3 0\n")
        .contains("base store ridge truck 3 3 rice 30 low, high (was bridge)");
  }
}
