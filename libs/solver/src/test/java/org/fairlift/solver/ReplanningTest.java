package org.fairlift.solver;

import static java.util.Objects.requireNonNull;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairlift.model.situation.SituationBuilder.ALL;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.fairlift.model.check.PlanChecker;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Level;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Movement;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Precedent;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.shortfall.Fairness;
import org.fairlift.model.situation.Situation;
import org.fairlift.solver.control.Deadline;
import org.fairlift.solver.rebalancing.Rebalancing;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ReplanningTest {
  private static final Settings THREE = Settings.DEFAULT.withFairness(Fairness.EVEN).withLevels(3);
  private static final Settings ONE = THREE.withLevels(1);

  @Test
  void aSlightChangeInDemandLeavesEveryTripAndLoad() {
    Situation before = camps().situation();
    Front first = replan(before, THREE, null);

    Front next =
        replan(
            camps().need("east", "rice", 61.2).situation(),
            THREE,
            new Precedent(before, first, List.of()));

    assertThat(next.plans())
        .extracting(Plan::movements)
        .isEqualTo(first.plans().stream().map(Plan::movements).toList());
  }

  @Test
  void aLevelThatIsDispatchedMovementByMovementKeepsItsRestAndEndsEmpty() {
    SituationFixture fixture = camps();
    Situation situation = fixture.situation();
    Front front = replan(situation, THREE, null);
    List<Movement> left = new ArrayList<>(level(front, 2).movements());
    assertThat(left).hasSizeGreaterThan(1);

    while (!left.isEmpty()) {
      Movement gone = left.remove(0);
      Precedent precedent = new Precedent(situation, front, List.of(gone));
      situation = dispatch(fixture, gone);
      front = replan(situation, THREE, precedent);
      assertThat(level(front, 2).movements()).isEqualTo(left);
    }

    assertThat(level(front, 1).movements()).isNotEmpty();
    Situation aftershock =
        fixture
            .stock("depot", "rice", 200)
            .need("south", "rice", 200)
            .road("depot", "south", 30)
            .situation();
    Front after = replan(aftershock, THREE, new Precedent(situation, front, List.of()));
    assertThat(level(after, 2).movements()).extracting(Movement::to).contains("south");
    assertThat(after.plans()).extracting(Plan::level).containsExactly(1, 2, 3);
  }

  @Test
  void aDispatchThatOnlyOneScenarioPlannedLeavesThatScenarioAndMendsTheOther() {
    SituationFixture fixture =
        new SituationFixture()
            .trucks()
            .stock("a", "rice", 10)
            .stock("b", "rice", 10)
            .need("x", "rice", 10)
            .need("y", "rice", 10)
            .road("a", "x", 50)
            .road("b", "y", 50)
            .road("a", "y", 60)
            .road("b", "x", 60)
            .with(
                more ->
                    more.roadScenario("dry", 1)
                        .roadScenario("wet", 1)
                        .availability("wet", "a-x", 0.1)
                        .availability("wet", "b-y", 0.1));
    Situation before = fixture.situation();
    Front first = replan(before, ONE, null);
    assertThat(SituationFixture.describe(level(first, 1)))
        .contains("dry: a > x, 1 truck with 10 rice", "wet: a > y, 1 truck with 10 rice");
    Movement gone = level(first, 1).movements().get(0);

    Front next = replan(dispatch(fixture, gone), ONE, new Precedent(before, first, List.of(gone)));

    assertThat(SituationFixture.describe(level(next, 1)))
        .containsExactly("dry: b > y, 1 truck with 10 rice", "wet: b > y, 1 truck with 10 rice");
  }

  @Test
  void aDispatchThatBringsMoreWithinReachMovesOnlyTheFirstAim() {
    SituationFixture fixture = camps().trucks(6);
    Situation before = fixture.situation();
    List<Level> aims = Rebalancing.ladder(before, THREE, Deadline.none()).levels();
    Movement gone =
        new Movement("", "depot", "east", "borrowed", 1, Map.of("rice", 10.0), List.of());
    Front front = new Front(Fairness.EVEN, Method.FAST, List.of(), List.of());

    List<Level> after =
        Rebalancing.ladder(
                dispatch(fixture, gone),
                THREE,
                new Precedent(before, front, List.of(gone), aims),
                Deadline.none())
            .levels();

    assertThat(after.get(0).epsilon()).isLessThan(aims.get(0).epsilon());
    assertThat(after.get(1).epsilon()).isCloseTo(aims.get(1).epsilon(), within(1e-9));
  }

  @Test
  void aClosedRoadChangesOnlyTheTripsThatNeededIt() {
    SituationFixture fixture =
        camps().stock("depot", "rice", 180).helicopters().flight("depot", "east", 40);
    Situation before = fixture.situation();
    Front first = replan(before, ONE, null);

    fixture.with(more -> more.availability(ALL, "depot-east", 0));
    Plan plan = level(replan(fixture.situation(), ONE, new Precedent(before, first, List.of())), 1);

    assertThat(plan.movements())
        .filteredOn(move -> move.to().equals("east"))
        .extracting(Movement::vehicle)
        .containsExactly("helicopter");
    assertThat(plan.movements())
        .containsAll(
            level(first, 1).movements().stream()
                .filter(move -> !move.to().equals("east"))
                .toList());
  }

  @ParameterizedTest(name = "{0} km at {1} %")
  @CsvSource({"98, 5, far", "98, 1, near", "60, 5, near", "60, 50, far"})
  void tripsChangeOnlyForASavingThatIsWorthIt(double km, double steadiness, String origin) {
    SituationFixture fixture =
        new SituationFixture()
            .trucks()
            .stock("far", "rice", 20)
            .need("camp", "rice", 20)
            .road("far", "camp", 100);
    Situation before = fixture.situation();
    Precedent precedent = new Precedent(before, replan(before, ONE, null), List.of());

    Situation now = fixture.stock("near", "rice", 20).road("near", "camp", km).situation();
    Plan plan = level(replan(now, ONE.withSteadinessPercent(steadiness), precedent), 1);

    assertThat(plan.movements()).extracting(Movement::from).containsExactly(origin);
    assertThat(plan.costBound())
        .isPositive()
        .isLessThanOrEqualTo(level(replan(now, ONE, null), 1).cost());
  }

  @Test
  void theScenarioThatComesTrueKeepsItsTrips() {
    Situation before =
        camps().with(more -> more.roadScenario("dry", 1).roadScenario("wet", 1)).situation();
    Front first = replan(before, THREE, null);

    Front next =
        replan(
            camps().with(more -> more.roadScenario("wet", 1)).situation(),
            THREE,
            new Precedent(before, first, List.of()));

    for (Plan plan : first.plans()) {
      assertThat(level(next, plan.level()).movements())
          .isEqualTo(
              plan.movements().stream().filter(move -> move.scenario().equals("wet")).toList());
    }
  }

  @Test
  void manySlightChangesNeverCarryALevelAwayFromItsColdAim() {
    Situation situation = camps().situation();
    Front front = replan(situation, THREE, null);
    List<Level> aims = Rebalancing.ladder(situation, THREE, Deadline.none()).levels();

    for (int report = 1; report <= 10; report++) {
      Precedent precedent = new Precedent(situation, front, List.of(), aims);
      situation = camps().need("east", "rice", 60 * Math.pow(1.04, report)).situation();
      aims = Rebalancing.ladder(situation, THREE, precedent, Deadline.none()).levels();
      front = replan(situation, THREE, precedent);

      Plan cold = level(replan(situation, THREE, null), 2);
      assertThat(aims.get(1).epsilon()).isCloseTo(cold.epsilon(), within(1e-9));
      assertThat(level(front, 2).shortfall())
          .isLessThan(aims.get(1).epsilon() + aims.get(1).tolerance() + 1e-6);
      assertThat(level(front, 2).cost() * 0.95).isLessThanOrEqualTo(cold.cost());
    }
  }

  /** The precedent is of the same situation, shaken, and then of one that shares only its ids. */
  @ParameterizedTest(name = "seed {0}")
  @MethodSource("seeds")
  void anyPrecedentGivesValidPlansWithTrueBounds(long seed) {
    Situation before = RandomSituations.of(seed, 6);
    Precedent precedent = new Precedent(before, replan(before, THREE, null), List.of());

    for (Situation now :
        List.of(RandomSituations.shaken(seed, 6), RandomSituations.of(seed + 1000, 6))) {
      Front steady = replan(now, THREE, precedent);
      for (Plan other : replan(now, THREE, null).plans()) {
        assertThat(steady.plans())
            .filteredOn(plan -> other.shortfall() <= requireNonNull(plan.epsilon()))
            .allSatisfy(
                plan ->
                    assertThat(plan.costBound()).isLessThanOrEqualTo(other.cost() * (1 + 1e-4)));
      }
    }
  }

  static LongStream seeds() {
    return LongStream.range(0, 10);
  }

  private static SituationFixture camps() {
    return new SituationFixture()
        .trucks()
        .stock("depot", "rice", 120)
        .need("east", "rice", 60)
        .need("north", "rice", 60)
        .need("west", "rice", 60)
        .road("depot", "east", 50)
        .road("depot", "north", 60)
        .road("depot", "west", 70);
  }

  private static Situation dispatch(SituationFixture fixture, Movement gone) {
    Situation now = fixture.situation();
    double rice = requireNonNull(gone.cargo().get("rice"));
    double held = now.holding(now.centreIndex(gone.to()), 0).stock() + rice;
    return fixture
        .stock(gone.from(), "rice", now.holding(now.centreIndex(gone.from()), 0).stock() - rice)
        .stock(gone.to(), "rice", held)
        .with(more -> more.reserve(gone.to(), "rice", held))
        .situation();
  }

  private static Front replan(
      Situation situation, Settings settings, @Nullable Precedent precedent) {
    Front front =
        Planner.replan(situation, settings, precedent, Deadline.none(), Planner.Progress.NONE, 2);
    assertThat(PlanChecker.faultsOf(situation, front)).isEmpty();
    return front;
  }

  private static Plan level(Front front, int number) {
    return front.plans().stream().filter(plan -> plan.level() == number).findFirst().orElseThrow();
  }
}
