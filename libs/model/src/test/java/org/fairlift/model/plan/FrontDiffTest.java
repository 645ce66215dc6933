package org.fairlift.model.plan;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.fairlift.model.shortfall.Fairness;
import org.junit.jupiter.api.Test;

class FrontDiffTest {
  @Test
  void tripsAreAddedDroppedChangedOrUnchanged() {
    Front before =
        front(to("same", 2, 20), to("fewer", 3, 30), to("reloaded", 1, 10), to("gone", 1, 5));
    Front after =
        front(to("same", 2, 20), to("fewer", 1, 10), to("reloaded", 1, 8), to("new", 4, 40));
    FrontDiff.OfLevel level = FrontDiff.between(before, after).levels().get(0);
    assertThat(List.of(level.added(), level.dropped(), level.changed(), level.unchanged()))
        .containsExactly(4L, 3L, 1L, 3L);
    assertThat(level.changes()).hasSize(4);
  }

  @Test
  void aPartOfAMovementTakesItsLoadsInOrder() {
    Movement whole =
        new Movement(
            "s",
            "a",
            "b",
            "v",
            3,
            Map.of("tent", 7.0),
            List.of(new Load(1, Map.of("tent", 3.0)), new Load(2, Map.of("tent", 2.0))));
    assertThat(whole.part(0, 2).cargo()).containsEntry("tent", 5.0);
    assertThat(whole.part(2, 1).cargo()).containsEntry("tent", 2.0);
    assertThat(whole.part(2, 1).id()).isEqualTo(whole.id());
  }

  private static Movement to(String centre, int trips, double rice) {
    return new Movement("base", "depot", centre, "truck", trips, Map.of("rice", rice), List.of());
  }

  private static Front front(Movement... movements) {
    return new Front(
        Fairness.EVEN,
        Method.FAST,
        List.of(),
        List.of(new Plan(1, null, 0, 0, 0, 0, List.of(), List.of(movements))));
  }
}
