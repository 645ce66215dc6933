package org.fairlift.model.routing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairlift.model.situation.SituationBuilder.ALL;

import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Junction;
import org.fairlift.model.situation.Position;
import org.fairlift.model.situation.Road;
import org.fairlift.model.situation.Situation;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;
import org.junit.jupiter.api.Test;

class RoutesTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final int HELICOPTER = 0;
  private static final int TRUCK = 1;

  /** A 100 km highway from a to b, and a slow one-way detour through a junction. */
  private final SituationBuilder map =
      Situation.builder()
          .centre(new Centre("a", "a", new Position(0, 0), false, false))
          .centre(new Centre("b", "b", new Position(0, 1), false, false))
          .junction(new Junction("j", null))
          .road(new Road("highway", "a", "b", 100, NONE, false))
          .road(new Road("up", "a", "j", 60, 20, true))
          .road(new Road("down", "j", "b", 50, NONE, true))
          .vehicle(new Vehicle("truck", Vehicle.Mode.ROAD, 5000, 20, 50, 1, NONE, NONE, NONE, 1))
          .vehicle(
              new Vehicle("helicopter", Vehicle.Mode.AIR, 2000, 10, 200, 1, NONE, NONE, 150, 1));

  private double hours(int vehicle, int from, int to) {
    return new Routes(map.build()).travelHours(0, vehicle, from, to);
  }

  @Test
  void poorAvailabilitySlowsARoad() {
    map.availability(ALL, "highway", 0.8);
    assertThat(hours(TRUCK, 0, 1)).isEqualTo(2.5);
  }

  @Test
  void aClosureLeadsToTheDetourInItsOneDirection() {
    map.availability(ALL, "highway", 0);
    assertThat(hours(TRUCK, 0, 1)).isEqualTo(3 + 1);
    assertThat(hours(TRUCK, 1, 0)).isInfinite();
    assertThat(new Routes(map.build()).roadsTaken(0, TRUCK, 0, 1))
        .extracting(Road::id)
        .containsExactly("up", "down");
  }

  @Test
  void aRouteListsItsPlacesInTheOrderOfTravel() {
    map.junction(new Junction("j", new Position(1, 1)));
    Route back = new Routes(map.build()).route(0, TRUCK, 1, 0).orElseThrow();
    Routes closed = new Routes(map.availability(ALL, "highway", 0).build());
    Route detour = closed.route(0, TRUCK, 0, 1).orElseThrow();

    assertThat(back.waypoints()).extracting(Waypoint::id).containsExactly("b", "a");
    assertThat(detour.waypoints()).extracting(Waypoint::id).containsExactly("a", "j", "b");
    assertThat(detour.waypoints().get(1).position()).isEqualTo(new Position(1, 1));
    assertThat(detour.km()).isEqualTo(110);
    assertThat(closed.route(0, TRUCK, 1, 0)).isEmpty();
    assertThat(closed.route(0, HELICOPTER, 1, 0).orElseThrow().waypoints())
        .extracting(Waypoint::id)
        .containsExactly("b", "a");
  }

  @Test
  void aScenarioOverridesOnlyTheColumnThatItGives() {
    map.maxPayloadKg(ALL, "highway", 4999).availability("base", "highway", 1);
    assertThat(hours(TRUCK, 0, 1)).isEqualTo(4);
  }

  @Test
  void aircraftFlyTheGreatCircleUnlessADistanceIsGiven() {
    assertThat(hours(HELICOPTER, 0, 1)).isCloseTo(111.195 / 200, within(1e-5));
    map.airDistance("b", "a", 140);
    assertThat(hours(HELICOPTER, 0, 1)).isEqualTo(0.7);
  }

  @Test
  void aircraftKeepToTheirRange() {
    map.airDistance("a", "b", 151);
    assertThat(hours(HELICOPTER, 0, 1)).isInfinite();
  }

  @Test
  void aircraftNeedALandingAtBothEnds() {
    map.centre(new Centre("b", "b", new Position(0, 1), false, true));
    assertThat(hours(HELICOPTER, 0, 1)).isInfinite();
    assertThat(hours(HELICOPTER, 1, 0)).isInfinite();
  }
}
