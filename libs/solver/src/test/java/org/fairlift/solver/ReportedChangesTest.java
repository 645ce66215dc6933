package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairlift.model.situation.SituationBuilder.ALL;
import static org.fairlift.solver.ReplanningRun.delivered;

import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.LongStream;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.solver.steady.Likeness;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each reported change is small beside the operation, and so within every level's tolerance. */
class ReportedChangesTest {
  private static final String RIDGE = "base: store > ridge, 20 truck with 20000 rice";

  @ParameterizedTest(name = "{0} levels")
  @ValueSource(ints = {1, 10})
  void aNewNeedGetsATripOfItsOwn(int levels) {
    ReplanningRun operation = start(fixture(22_000), levels);

    operation.report(report -> report.demand(ALL, "lake", "rice", 40));

    assertThat(SituationFixture.describe(operation.level(1))).containsExactly(toLake(1, 40), RIDGE);
  }

  @ParameterizedTest(name = "from {0} to {1}")
  @CsvSource({"500, 510, 1", "500, 540, 1", "990, 1030, 2", "1000, 1010, 2"})
  void aRisenNeedFillsItsTripBeforeOneIsAdded(int before, int after, int trips) {
    ReplanningRun operation = start(fixture(22_000).need("lake", "rice", before), 1);

    operation.report(report -> report.demand(ALL, "lake", "rice", after));

    assertThat(SituationFixture.describe(operation.level(1)))
        .containsExactly(toLake(trips, after), RIDGE);
  }

  @Test
  void roomOnAKeptTripIsFilledThoughANewDepotIsNearer() {
    ReplanningRun operation =
        start(fixture(22_000).need("lake", "rice", 500).road("pier", "lake", 5), 1);

    operation.report(report -> report.demand(ALL, "lake", "rice", 540).stock("pier", "rice", 600));

    assertThat(SituationFixture.describe(operation.level(1)))
        .containsExactly(toLake(1, 540), RIDGE);
  }

  @Test
  void aRaisedPriorityIsServedOutOfAShortage() {
    ReplanningRun operation = start(fixture(9_500).need("lake", "rice", 40), 1);

    operation.report(report -> report.priority("lake", ALL, 20));

    assertThat(delivered(operation.level(1), "lake")).isCloseTo(40, within(1e-6));
    assertThat(delivered(operation.level(1), "ridge")).isCloseTo(9_460, within(1e-6));
  }

  @Test
  void aCountThatShowsLessIsMadeGood() {
    ReplanningRun operation =
        start(fixture(22_000).need("lake", "rice", 100).stock("lake", "rice", 100), 1);

    operation.report(report -> report.stock("lake", "rice", 70));

    assertThat(SituationFixture.describe(operation.level(1))).containsExactly(toLake(1, 30), RIDGE);
  }

  @Test
  void theRestOfALoadThatLeftWithLessIsStillPlanned() {
    ReplanningRun operation = start(fixture(22_000).need("lake", "rice", 100), 1);

    operation.dispatch(load(80)).report(nothing -> {});

    assertThat(SituationFixture.describe(operation.level(1))).containsExactly(toLake(1, 20), RIDGE);
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource({
    "a short receipt, 21900, 90, 10",
    "a waybill that left with less, 21920, 80, 20",
    "a voided load, 22000, 0, 100"
  })
  void whatALoadDidNotBringIsPlannedAgain(String what, int inStore, int atLake, int again) {
    ReplanningRun operation =
        start(fixture(22_000).need("lake", "rice", 100), 1).dispatch(load(100));
    assertThat(SituationFixture.describe(operation.level(1))).containsExactly(RIDGE);

    operation.report(
        report -> report.stock("store", "rice", inStore).stock("lake", "rice", atLake));

    assertThat(SituationFixture.describe(operation.level(1)))
        .as(what)
        .containsExactly(toLake(1, again), RIDGE);
  }

  @Test
  void aLoadUnloadedElsewhereIsPlannedAgainAndCountsThere() {
    ReplanningRun operation =
        start(fixture(22_000).need("lake", "rice", 100), 1).dispatch(load(100));

    operation.report(report -> report.stock("lake", "rice", 0).stock("ridge", "rice", 100));

    assertThat(SituationFixture.describe(operation.level(1)))
        .containsExactly(toLake(1, 100), "base: store > ridge, 20 truck with 19900 rice");
  }

  @Test
  void aVoidedLoadReturnsToACheaperLevelThatWasCarriedOut() {
    ReplanningRun operation =
        start(
            fixture(22_000).need("lake", "rice", 1_000).with(more -> more.priority("lake", ALL, 9)),
            3);
    operation.dispatch(operation.waybills(2));
    double left =
        operation.situation().holding(operation.situation().centreIndex("store"), 0).stock();
    assertThat(operation.level(2).movements()).isEmpty();

    operation.report(
        report -> report.stock("store", "rice", left + 1_000).stock("lake", "rice", 0));

    assertThat(SituationFixture.describe(operation.level(2))).containsExactly(toLake(1, 1_000));
  }

  @Test
  void aVoidedLoadGoesToItsOwnCentreThoughOthersAreAsNeedy() {
    SituationFixture fixture = new SituationFixture().trucks().stock("store", "rice", 40);
    List.of("a", "b", "c", "d")
        .forEach(camp -> fixture.need(camp, "rice", 10).road("store", camp, 50));
    ReplanningRun operation = start(fixture, 2);
    List<Movement> waybills = operation.waybills(2);
    String camp = waybills.get(waybills.size() - 1).to();
    double load = delivered(operation.level(2), camp);
    double left = 40 + delivered(operation.level(2), "store");
    operation.dispatch(waybills);

    operation.report(report -> report.stock("store", "rice", left + load).stock(camp, "rice", 0));

    assertThat(operation.level(2).movements()).extracting(Movement::to).containsExactly(camp);
  }

  @ParameterizedTest(name = "at the {0}")
  @CsvSource({"store, 20040", "pier, 40"})
  void aDonationMeetsANeedThatWasUnmet(String depot, int stock) {
    ReplanningRun operation =
        start(
            fixture(20_000)
                .stock("lake", "rice", 960)
                .need("lake", "rice", 1_000)
                .road("pier", "lake", 5),
            1);

    operation.report(report -> report.stock(depot, "rice", stock));

    assertThat(SituationFixture.describe(operation.level(1)))
        .containsExactly("base: " + depot + " > lake, 1 truck with 40 rice", RIDGE);
  }

  @Test
  void aCentreIsServedOnceItsRoadReopens() {
    ReplanningRun operation =
        start(
            fixture(22_000)
                .need("lake", "rice", 40)
                .with(more -> more.availability(ALL, "store-lake", 0)),
            1);

    operation.report(report -> report.availability(ALL, "store-lake", 1));

    assertThat(SituationFixture.describe(operation.level(1))).containsExactly(toLake(1, 40), RIDGE);
  }

  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void noLevelPassesOverANewNeedThatItsColdPlanServes(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    SituationFixture fixture = fixture(random.nextInt(20_000, 50_000));
    for (String camp : List.of("east", "north", "west")) {
      fixture
          .need(camp, "rice", random.nextInt(3_000, 8_000))
          .road("store", camp, random.nextInt(20, 90));
    }
    ReplanningRun operation = start(fixture.with(more -> more.priority("lake", ALL, 8)), 4);
    List<Plan> before = operation.front().plans();

    operation.report(report -> report.demand(ALL, "lake", "rice", random.nextInt(40, 400)));

    for (Plan cold : operation.cold().plans()) {
      assertThat(delivered(operation.level(cold.level()), "lake"))
          .as("level %d", cold.level())
          .isGreaterThanOrEqualTo(delivered(cold, "lake") - 1e-6);
    }
    assertThat(delivered(operation.level(1), "lake")).isPositive();
    for (Plan plan : before) {
      assertThat(Likeness.of(plan.movements(), operation.level(plan.level()).movements()).trips())
          .as("trips kept at level %d", plan.level())
          .isGreaterThan(plan.level() == 1 ? 0.95 : 0.8);
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, 4);
  }

  /** A truck takes 1,000 of rice. */
  private static SituationFixture fixture(double inStore) {
    return new SituationFixture()
        .trucks()
        .commodity("rice", 1, 0.001, false)
        .stock("store", "rice", inStore)
        .need("ridge", "rice", 20_000)
        .road("store", "ridge", 50)
        .road("store", "lake", 50);
  }

  private static ReplanningRun start(SituationFixture fixture, int levels) {
    return fixture.operation(Settings.DEFAULT.withFairness(Fairness.EVEN).withLevels(levels));
  }

  private static List<Movement> load(double rice) {
    return List.of(new Movement("", "store", "lake", "truck", 1, Map.of("rice", rice), List.of()));
  }

  private static String toLake(int trips, int rice) {
    return "base: store > lake, %d truck with %d rice".formatted(trips, rice);
  }
}
