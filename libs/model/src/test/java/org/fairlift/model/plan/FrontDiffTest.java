package org.fairlift.model.plan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.fairlift.model.situation.SituationBuilder.ALL;

import java.util.List;
import java.util.Map;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;
import org.junit.jupiter.api.Test;

class FrontDiffTest {
  private static final double ANY = Double.POSITIVE_INFINITY;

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
  void aTripByOtherRoadsIsReroutedAndNeverUnchanged() {
    Front before = front(to("ridge", 3, 30), to("lake", 2, 20));
    Front after = front(to("ridge", 4, 40), to("lake", 2, 20));

    FrontDiff.OfLevel level = diff(valley(), before, closed("bridge"), after);

    assertThat(List.of(level.added(), level.changed(), level.rerouted(), level.unchanged()))
        .containsExactly(1L, 0L, 3L, 2L);
    assertThat(level.changes())
        .extracting(FrontDiff.Change::roadsBefore, FrontDiff.Change::roadsAfter)
        .containsExactly(tuple(List.of("bridge"), List.of("low", "high")));
  }

  @Test
  void aTripWithAnotherLoadAndOtherRoadsCountsAsBoth() {
    FrontDiff.OfLevel level =
        diff(closed("bridge"), front(to("ridge", 3, 30)), valley(), front(to("ridge", 3, 27)));

    assertThat(List.of(level.changed(), level.rerouted(), level.unchanged()))
        .containsExactly(3L, 3L, 0L);
  }

  @Test
  void aSlowerRoadThatIsStillTheQuickestReroutesNothing() {
    Front front = front(to("ridge", 3, 30));

    FrontDiff.OfLevel level =
        diff(valley(), front, valley().availability(ALL, "bridge", 0.9), front);

    assertThat(level.changes()).isEmpty();
    assertThat(level.unchanged()).isEqualTo(3);
  }

  @Test
  void anEquallyQuickRoadReroutesOnlyOnceTheOldOneCloses() {
    Front front = front(to("ridge", 3, 30));
    Road twin = road("a-twin", "depot", "ridge", 50);

    assertThat(diff(valley().road(twin), front, valley().road(twin), front).changes()).isEmpty();
    assertThat(diff(valley(), front, valley().road(twin), front).changes()).isEmpty();
    assertThat(diff(valley(), front, closed("bridge").road(twin), front).rerouted()).isEqualTo(3);
  }

  @Test
  void aDroppedMovementHasOnlyItsEarlierRoads() {
    FrontDiff.OfLevel level = diff(valley(), front(to("lake", 2, 20)), closed("shore"), front());

    assertThat(List.of(level.dropped(), level.rerouted())).containsExactly(2L, 0L);
    assertThat(level.changes())
        .extracting(FrontDiff.Change::roadsBefore, FrontDiff.Change::roadsAfter)
        .containsExactly(tuple(List.of("shore"), List.of()));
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

  private static FrontDiff.OfLevel diff(
      SituationBuilder then, Front before, SituationBuilder now, Front after) {
    return FrontDiff.between(then.build(), before, now.build(), after).levels().get(0);
  }

  private static SituationBuilder valley() {
    return Situation.builder()
        .roadScenario("base", 1)
        .centre(Centre.named("depot"))
        .centre(Centre.named("ridge"))
        .centre(Centre.named("lake"))
        .vehicle(new Vehicle("truck", Vehicle.Mode.ROAD, 1000, 10, 50, 1, ANY, ANY, ANY, 1))
        .road(road("bridge", "depot", "ridge", 50))
        .road(road("low", "depot", "ford", 40))
        .road(road("high", "ford", "ridge", 40))
        .road(road("shore", "depot", "lake", 50));
  }

  private static SituationBuilder closed(String road) {
    return valley().availability(ALL, road, 0);
  }

  private static Road road(String id, String from, String to, double km) {
    return new Road(id, from, to, km, ANY, false);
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
