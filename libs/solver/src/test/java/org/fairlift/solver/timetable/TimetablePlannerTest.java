package org.fairlift.solver.timetable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.fairlift.model.plan.Amounts;
import org.fairlift.model.plan.Notice;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Asset;
import org.fairlift.model.situation.Centre;
import org.fairlift.model.situation.Shift;
import org.fairlift.model.situation.SituationBuilder;
import org.fairlift.model.situation.Vehicle;
import org.fairlift.model.timetable.Horizon;
import org.fairlift.model.timetable.Itinerary;
import org.fairlift.model.timetable.Timetable;
import org.fairlift.model.timetable.TimetableRequest;
import org.fairlift.solver.SituationFixture;
import org.fairlift.solver.control.Deadline;
import org.junit.jupiter.api.Test;

/** The fixture's truck takes 10 units at 50 km/h for 10 an hour, and handles in half an hour. */
class TimetablePlannerTest {
  private static final double NONE = SituationFixture.NO_LIMIT;
  private static final Instant MORNING = Instant.parse("2026-01-05T06:00:00Z");

  private final SituationFixture given = new SituationFixture().trucks();
  private int days = 1;
  private Plan level;

  private void fleet(String vehicle, String base, int count) {
    for (int n = 1; n <= count; n++) {
      Asset asset = Asset.atBase(base + "-" + vehicle + "-" + n, vehicle, base);
      given.with(builder -> builder.asset(asset));
    }
  }

  private void centre(String id, Shift open, boolean fuel) {
    given.with(builder -> builder.centre(new Centre(id, id, null, false, false, open, fuel)));
  }

  private void helicopter(double rangeKm) {
    given.with(
        builder ->
            builder.vehicle(
                new Vehicle(
                    "helicopter", Vehicle.Mode.AIR, 500, 5, 100, 1, NONE, NONE, rangeKm, 100)));
  }

  private TimetableRequest request() {
    return new TimetableRequest(
        Fairness.PROPORTIONAL, "base", new Horizon(MORNING, ZoneOffset.UTC, days), level);
  }

  private Timetable plan() {
    return TimetablePlanner.plan(given.situation(), request(), Deadline.none(), unused -> {});
  }

  /** Such as {@code 06:30 store +10}: when it leaves, from where, and what it has handled. */
  private static List<String> stops(Timetable timetable, int itinerary) {
    return timetable.itineraries().get(itinerary).stops().stream()
        .map(
            stop ->
                LocalTime.ofInstant(stop.leaveTime(), ZoneOffset.UTC)
                    + " "
                    + stop.centre()
                    + cargo(" -", stop.unload())
                    + cargo(" +", stop.load()))
        .toList();
  }

  private static String cargo(String sign, Map<String, Double> cargo) {
    return cargo.values().stream()
        .map(units -> sign + Amounts.of(units))
        .collect(Collectors.joining());
  }

  private static String notice(Timetable timetable, String code) {
    return timetable.notices().stream()
        .filter(n -> n.code().equals(code))
        .map(Notice::message)
        .collect(Collectors.joining("\n"));
  }

  @Test
  void villagesOnOneRoadShareATourAndAreServedOnTheWayOut() {
    given.stock("store", "rice", 50).road("store", "a", 50).road("a", "b", 50).road("b", "c", 50);
    given.need("a", "rice", 3).need("b", "rice", 3).need("c", "rice", 3);
    fleet("truck", "store", 2);

    Timetable timetable = plan();

    assertThat(timetable.itineraries()).hasSize(1);
    assertThat(stops(timetable, 0))
        .containsExactly("06:30 store +9", "08:00 a -3", "09:30 b -3", "11:00 c -3", "14:00 store");
    assertThat(timetable.cost()).isEqualTo(80);
    assertThat(timetable.notices()).isEmpty();
  }

  @Test
  void aDeliveryIsSplitWhereThatSavesATour() {
    given.stock("store", "rice", 50).road("store", "a", 200).road("a", "b", 5).road("b", "c", 5);
    given.need("a", "rice", 6).need("b", "rice", 6).need("c", "rice", 6);
    fleet("truck", "store", 3);

    assertThat(plan().itineraries()).hasSize(2);
  }

  @Test
  void oneTourLoadsAtTwoStores() {
    given
        .stock("mill", "rice", 4)
        .stock("depot", "tents", 5)
        .need("camp", "rice", 4)
        .need("camp", "tents", 5);
    given.road("mill", "depot", 50).road("depot", "camp", 100);
    fleet("truck", "mill", 1);

    assertThat(stops(plan(), 0))
        .containsExactly("06:30 mill +4", "08:00 depot +5", "10:30 camp -4 -5", "13:30 mill");
  }

  @Test
  void amongEqualCostsTheNeediestComeFirst() {
    given
        .stock("store", "rice", 20)
        .need("a", "rice", 10)
        .need("b", "rice", 10)
        .road("store", "a", 50)
        .road("store", "b", 50);
    given.with(builder -> builder.priority("b", SituationBuilder.ALL, 3));
    fleet("truck", "store", 1);

    assertThat(stops(plan(), 0))
        .containsExactly(
            "06:30 store +10", "08:00 b -10", "09:30 store +10", "11:00 a -10", "12:00 store");
  }

  @Test
  void aTruckWaitsForOpeningAndSpendsTheNightOnTheRoad() {
    given.stock("store", "rice", 10).need("camp", "rice", 10).road("store", "camp", 250);
    centre("camp", new Shift(16, 20), false);
    fleet("truck", "store", 1);
    days = 2;

    assertThat(stops(plan(), 0))
        .containsExactly("06:30 store +10", "16:30 camp -10", "09:30 store");
  }

  @Test
  void aVehicleStartsWhereAndWhenItIsReadyAndABrokenOneStays() {
    given.stock("store", "rice", 10).need("camp", "rice", 10).road("store", "camp", 50);
    given.with(
        builder ->
            builder
                .asset(new Asset("broken", "truck", "store", "store", null, true))
                .asset(
                    new Asset("late", "truck", "store", "camp", MORNING.plusSeconds(7200), false)));

    assertThat(stops(plan(), 0))
        .containsExactly("09:30 store +10", "11:00 camp -10", "12:00 store");
  }

  @Test
  void cargoLeavesAHubOnlyAfterItHasCome() {
    given.hub("roadhead").stock("store", "rice", 10).need("ridge", "rice", 10).helicopters();
    given.road("store", "roadhead", 100).flight("roadhead", "ridge", 50);
    fleet("truck", "store", 1);
    fleet("helicopter", "roadhead", 1);

    Timetable timetable = plan();

    assertThat(stops(timetable, 0))
        .containsExactly(
            "09:30 roadhead +5",
            "10:30 ridge -5",
            "11:30 roadhead +5",
            "12:30 ridge -5",
            "13:00 roadhead");
    assertThat(stops(timetable, 1))
        .containsExactly("06:30 store +10", "09:00 roadhead -10", "11:00 store");
  }

  @Test
  void oneTourBringsAHubItsOwnShareAndWhatGoesOnAndServesAVillage() {
    given.hub("roadhead").stock("store", "rice", 10).helicopters().trucks(1);
    given.need("roadhead", "rice", 3).need("village", "rice", 2).need("ridge", "rice", 5);
    given
        .road("store", "roadhead", 100)
        .road("roadhead", "village", 25)
        .flight("roadhead", "ridge", 50);
    fleet("truck", "store", 1);
    fleet("helicopter", "roadhead", 1);

    Timetable timetable = plan();

    assertThat(timetable.shortfall()).isZero();
    assertThat(stops(timetable, 1))
        .containsExactly("06:30 store +10", "09:00 roadhead -8", "10:00 village -2", "12:30 store");
  }

  @Test
  void aVehicleThatStaysAwayFromItsBaseIsNamed() {
    given.road("store", "camp", 50).stock("store", "rice", 1);
    given.with(builder -> builder.asset(new Asset("stray", "truck", "store", "camp", null, false)));

    assertThat(notice(plan(), "away-from-base")).contains("stray at camp");
  }

  @Test
  void whatCannotBeFlownOnIsNotBroughtToTheHub() {
    given.hub("roadhead").stock("store", "rice", 30).need("ridge", "rice", 30).helicopters();
    given.road("store", "roadhead", 100).flight("roadhead", "ridge", 250);
    fleet("truck", "store", 3);
    fleet("helicopter", "roadhead", 1);

    Timetable timetable = plan();

    assertThat(timetable.itineraries()).hasSize(2);
    assertThat(stops(timetable, 1))
        .containsExactly("06:30 store +5", "09:00 roadhead -5", "11:00 store");
  }

  @Test
  void anAircraftStopsForFuelBothWays() {
    given.stock("base", "rice", 5).need("ridge", "rice", 5);
    given.flight("base", "strip", 100).flight("strip", "ridge", 100).flight("base", "ridge", 150);
    helicopter(100);
    centre("strip", Shift.ALL_DAY, true);
    fleet("helicopter", "base", 1);

    assertThat(stops(plan(), 0))
        .containsExactly(
            "06:30 base +5", "07:30 strip", "09:00 ridge -5", "10:00 strip", "11:00 base");
  }

  @Test
  void anAircraftThatStartsLowOnFuelFliesToFuelFirst() {
    given.stock("base", "rice", 5).need("strip", "rice", 5);
    given.flight("base", "strip", 70).flight("strip", "ridge", 40).flight("base", "ridge", 100);
    helicopter(100);
    centre("strip", Shift.ALL_DAY, true);
    given.with(
        builder ->
            builder.asset(new Asset("low", "helicopter", "base", "ridge", null, false, 150)));

    assertThat(stops(plan(), 0)).startsWith("06:24 strip", "07:36 base +5");
  }

  @Test
  void aCentreBeyondAllFuelIsNamed() {
    given
        .stock("base", "rice", 5)
        .need("ridge", "rice", 5)
        .flight("base", "strip", 100)
        .flight("strip", "ridge", 100);
    helicopter(100);
    centre("base", Shift.ALL_DAY, true);
    fleet("helicopter", "base", 1);

    Timetable timetable = plan();

    assertThat(timetable.undelivered()).containsExactly(new Shipment("ridge", "rice", 5));
    assertThat(notice(timetable, "unreachable")).contains("5 of rice", "ridge", "has a way there");
  }

  @Test
  void oneLoadIsSharedAmongEqualNeedsAndWhatIsLeftIsExplained() {
    given
        .commodity("rice", 10, 0.01, true)
        .stock("store", "rice", 200)
        .need("a", "rice", 100)
        .need("b", "rice", 100);
    given.road("store", "a", 200).road("a", "b", 10);
    fleet("truck", "store", 1);

    Timetable timetable = plan();

    assertThat(timetable.undelivered())
        .hasSize(2)
        .allSatisfy(left -> assertThat(left.net()).isCloseTo(50, within(6.0)));
    assertThat(notice(timetable, "undelivered"))
        .contains("100 of rice", "no time left in the one day");
    assertThat(notice(timetable, "one-more"))
        .isEqualTo(
            "One more day would deliver everything. One more truck at store would deliver everything.");
  }

  @Test
  void aTypesTripsLimitItsToursAndAreNamedAsTheCause() {
    given.trucks(2).stock("store", "rice", 30).need("camp", "rice", 30).road("store", "camp", 10);
    fleet("truck", "store", 2);

    Timetable timetable = plan();

    assertThat(timetable.undelivered()).containsExactly(new Shipment("camp", "rice", 10));
    assertThat(notice(timetable, "undelivered")).contains("truck makes all its trips, 2");
    assertThat(notice(timetable, "one-more")).doesNotContain("One more truck");
  }

  @Test
  void aCentreTooFarForTheDaysIsToldFromOneThatIsNeverOpen() {
    given
        .stock("store", "rice", 30)
        .need("far", "rice", 5)
        .need("shut", "rice", 5)
        .road("store", "far", 400)
        .road("store", "shut", 5);
    centre("shut", new Shift(19, 22), false);
    fleet("truck", "store", 1);

    assertThat(notice(plan(), "unreachable").lines())
        .satisfiesExactly(
            shut -> assertThat(shut).contains("shut", "opening hours"),
            far -> assertThat(far).contains("far", "within the days", "2 days or more"));
  }

  @Test
  void aLevelIsDeliveredAndNoMoreFromWhicheverStoreIsCheapest() {
    given
        .stock("far", "rice", 30)
        .stock("near", "rice", 30)
        .need("camp", "rice", 20)
        .road("far", "near", 100)
        .road("near", "camp", 50);
    fleet("truck", "near", 1);
    level =
        new Plan(
            3,
            null,
            0,
            0,
            0,
            0,
            List.of(new Shipment("far", "rice", -8), new Shipment("camp", "rice", 8)),
            List.of());

    Timetable timetable = plan();

    assertThat(timetable.level()).isEqualTo(3);
    assertThat(stops(timetable, 0)).containsExactly("06:30 near +8", "08:00 camp -8", "09:00 near");
  }

  @Test
  void withoutAFleetTheSmallestIsProposed() {
    // Five tours of four hours, of which three fit in a day.
    given
        .stock("store", "rice", 50)
        .need("camp", "rice", 50)
        .road("store", "camp", 75)
        .helicopters()
        .flight("store", "camp", 50);

    Timetable timetable = plan();

    assertThat(timetable.shortfall()).isZero();
    assertThat(timetable.proposedFleet())
        .containsExactly(
            Asset.atBase("store-truck-1", "truck", "store"),
            Asset.atBase("store-truck-2", "truck", "store"));
    assertThat(notice(timetable, "fleet-proposed")).contains("2 × truck at store");
  }

  @Test
  void autoIsPaperOnlyWhereTheFleetDeliversEverything() {
    given
        .stock("store", "rice", 40)
        .need("a", "rice", 20)
        .need("b", "rice", 20)
        .road("store", "a", 100)
        .road("store", "b", 100);
    fleet("truck", "store", 1);
    IntFunction<Fairness> chosenFor =
        length ->
            TimetablePlanner.plan(
                    given.situation(),
                    new TimetableRequest(
                        null, "base", new Horizon(MORNING, ZoneOffset.UTC, length), null),
                    Deadline.none(),
                    unused -> {})
                .fairness();

    assertThat(chosenFor.apply(2)).isEqualTo(Fairness.PAPER);
    assertThat(chosenFor.apply(1)).isEqualTo(Fairness.PROPORTIONAL);
  }

  private Timetable replan(Timetable earlier) {
    TimetableRequest request =
        new TimetableRequest(Fairness.PROPORTIONAL, "base", earlier.horizon(), null, earlier, 0.05);
    return TimetablePlanner.plan(given.situation(), request, Deadline.none(), unused -> {});
  }

  /** Six camps that each fill most of a truck, and a truck for each. */
  private Timetable sixCamps() {
    given.stock("store", "rice", 100);
    for (int n = 0; n < 6; n++) {
      given.need("camp" + n, "rice", 8).road("store", "camp" + n, 200 + n);
    }
    fleet("truck", "store", 7);
    return plan();
  }

  @Test
  void withNoNewsEveryTourStays() {
    Timetable earlier = sixCamps();

    assertThat(replan(earlier).itineraries()).isEqualTo(earlier.itineraries());
  }

  @Test
  void aHigherNeedChangesOneTour() {
    Timetable earlier = sixCamps();
    given.need("camp3", "rice", 10);

    Timetable later = replan(earlier);

    assertThat(later.shortfall()).isZero();
    assertThat(later.itineraries())
        .hasSize(6)
        .filteredOn(earlier.itineraries()::contains)
        .hasSize(5);
  }

  @Test
  void theTourOfABrokenTruckGoesToTheSpareOne() {
    Timetable earlier = sixCamps();
    Itinerary lost = earlier.itineraries().get(0);
    given.with(
        builder -> builder.asset(new Asset(lost.asset(), "truck", "store", "store", null, true)));

    Timetable later = replan(earlier);

    assertThat(later.itineraries())
        .containsAll(earlier.itineraries().subList(1, 6))
        .doesNotContain(lost);
    assertThat(later.itineraries()).extracting(Itinerary::stops).contains(lost.stops());
  }

  @Test
  void trucksThatBecomeFreeTakeOverTheToursOfLaterDays() {
    days = 5;
    given.stock("store", "rice", 100);
    for (int n = 0; n < 3; n++) {
      given.need("camp" + n, "rice", 10).road("store", "camp" + n, 300 + n);
    }
    fleet("truck", "store", 1);
    Timetable earlier = plan();
    fleet("truck", "store", 3);

    Timetable later = replan(earlier);

    assertThat(earlier.itineraries()).hasSize(1);
    assertThat(later.itineraries()).hasSize(3);
    assertThat(later.cost()).isCloseTo(earlier.cost(), within(1e-6));
  }

  @Test
  void withNoTimeItStillGivesItsFirstToursAndSaysSo() {
    given.stock("store", "rice", 10).need("camp", "rice", 10).road("store", "camp", 50);
    fleet("truck", "store", 1);
    Deadline deadline = Deadline.none().within(Duration.ZERO);

    Timetable timetable =
        TimetablePlanner.plan(given.situation(), request(), deadline, unused -> {});

    assertThat(timetable.shortfall()).isZero();
    assertThat(timetable.notices()).extracting(Notice::code).containsExactly("time-limit");
  }
}
