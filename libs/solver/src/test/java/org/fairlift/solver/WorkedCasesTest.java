package org.fairlift.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.fairlift.solver.SituationFixture.describe;
import static org.fairlift.solver.SituationFixture.notice;

import java.util.List;
import java.util.Map;
import org.fairlift.model.plan.Front;
import org.fairlift.model.plan.Load;
import org.fairlift.model.plan.Method;
import org.fairlift.model.plan.Plan;
import org.fairlift.model.plan.Settings;
import org.fairlift.model.plan.Shipment;
import org.fairlift.model.shortfall.Fairness;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Small cases whose answers were worked out on paper, for every method. */
class WorkedCasesTest {
  @ParameterizedTest
  @EnumSource
  void trucksCarryASurplusToWhereItIsNeeded(Method method) {
    Plan plan =
        new SituationFixture()
            .stock("Port", "water", 25)
            .need("Ridge", "water", 25)
            .road("Port", "Ridge", 100)
            .trucks()
            .fairest(method);

    assertThat(describe(plan)).containsExactly("base: Port > Ridge, 3 truck with 25 water");
    assertThat(plan.hours()).isCloseTo(3 * (1 + 2), within(1e-9));
    assertThat(plan.cost()).isCloseTo(90, within(1e-9));
    assertThat(plan.shortfall()).isCloseTo(0, within(1e-7));
  }

  @ParameterizedTest
  @EnumSource
  void aHelicopterStepsInWhereAScenarioClosesTheRoad(Method method) {
    Plan plan =
        new SituationFixture()
            .stock("Port", "water", 10)
            .need("Ridge", "water", 10)
            .road("Port", "Ridge", 100)
            .flight("Port", "Ridge", 50)
            .trucks()
            .helicopters()
            .with(
                b ->
                    b.roadScenario("dry", 0.75)
                        .roadScenario("slide", 0.25)
                        .availability("slide", "Port-Ridge", 0))
            .fairest(method);

    assertThat(describe(plan))
        .containsExactly(
            "dry: Port > Ridge, 1 truck with 10 water",
            "slide: Port > Ridge, 2 helicopter with 10 water");
    assertThat(plan.cost()).isCloseTo(0.75 * 30 + 0.25 * 2 * 150, within(1e-9));
  }

  @ParameterizedTest
  @EnumSource
  void denseAndBulkyGoodsShareATruck(Method method) {
    Plan plan =
        new SituationFixture()
            .commodity("rice", 100, 0.1, false)
            .commodity("blankets", 10, 1, false)
            .stock("Port", "rice", 9)
            .stock("Port", "blankets", 9)
            .need("Ridge", "rice", 9)
            .need("Ridge", "blankets", 9)
            .road("Port", "Ridge", 50)
            .trucks()
            .fairest(method);

    assertThat(describe(plan))
        .containsExactly("base: Port > Ridge, 1 truck with 9 blankets and 9 rice");
  }

  @ParameterizedTest
  @EnumSource
  void spareRoomLowersShortfallBelowTheLimit(Method method) {
    SituationFixture fixture =
        new SituationFixture()
            .stock("Port", "water", 20)
            .need("Ridge", "water", 20)
            .road("Port", "Ridge", 50)
            .trucks();
    Plan plan =
        fixture
            .plan(
                Settings.DEFAULT
                    .withMethod(method)
                    .withFairness(Fairness.EVEN)
                    .withEpsilons(List.of(0.9)))
            .plans()
            .get(0);

    assertThat(describe(plan)).containsExactly("base: Port > Ridge, 1 truck with 10 water");
    assertThat(plan.shortfall()).isCloseTo(0.5 * 0.5, within(1e-6));
  }

  @ParameterizedTest
  @EnumSource
  void aSmallFleetIsNamedAndStillUsed(Method method) {
    Front front =
        new SituationFixture()
            .stock("Port", "water", 50)
            .need("Ridge", "water", 50)
            .road("Port", "Ridge", 50)
            .trucks(2)
            .plan(Settings.DEFAULT.withMethod(method));

    assertThat(front.fairness()).isEqualTo(Fairness.PROPORTIONAL);
    assertThat(front.plans())
        .extracting(SituationFixture::describe)
        .containsExactly(
            List.of("base: Port > Ridge, 2 truck with 20 water"),
            List.of("base: Port > Ridge, 1 truck with 10 water"));
    assertThat(notice(front.notices(), "fleet-too-small"))
        .contains("truck uses all its 2 trips in road scenario base", "30 of water");
  }

  @ParameterizedTest
  @EnumSource
  void aBalancedSituationGivesOneEmptyPlan(Method method) {
    Front front =
        new SituationFixture()
            .stock("Port", "water", 5)
            .need("Port", "water", 5)
            .stock("Ridge", "water", 3)
            .need("Ridge", "water", 3)
            .road("Port", "Ridge", 50)
            .trucks()
            .plan(Settings.DEFAULT.withMethod(method));

    assertThat(front.plans())
        .singleElement()
        .satisfies(plan -> assertThat(plan.movements()).isEmpty());
    assertThat(notice(front.notices(), "balanced")).isNotEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aCentreThatOneScenarioCutsOffGetsNothingInAny(Method method) {
    Front front =
        new SituationFixture()
            .stock("Port", "water", 20)
            .need("Ridge", "water", 10)
            .need("Town", "water", 10)
            .road("Port", "Ridge", 50)
            .road("Port", "Town", 50)
            .trucks()
            .with(
                b ->
                    b.roadScenario("dry", 0.9)
                        .roadScenario("slide", 0.1)
                        .availability("slide", "Port-Ridge", 0))
            .plan(Settings.DEFAULT.withMethod(method));

    assertThat(describe(front.plans().get(0)))
        .containsExactly(
            "dry: Port > Town, 1 truck with 10 water", "slide: Port > Town, 1 truck with 10 water");
    assertThat(notice(front.notices(), "cut-off"))
        .contains("Ridge", "road scenario slide", "10 of water");
  }

  @ParameterizedTest
  @EnumSource
  void sevenUnitsOf600KgNeedSevenTrips(Method method) {
    Plan plan =
        new SituationFixture()
            .commodity("generator", 600, 1, true)
            .stock("Port", "generator", 7)
            .need("Ridge", "generator", 7)
            .road("Port", "Ridge", 50)
            .trucks()
            .fairest(method);

    assertThat(describe(plan)).containsExactly("base: Port > Ridge, 7 truck with 7 generator");
  }

  @ParameterizedTest
  @EnumSource
  void unevenLoadsOfWholeUnitsAreListed(Method method) {
    Plan plan =
        new SituationFixture()
            .commodity("tent", 300, 1, true)
            .stock("Port", "tent", 8)
            .need("Ridge", "tent", 8)
            .road("Port", "Ridge", 50)
            .trucks()
            .fairest(method);

    assertThat(plan.movements().get(0).loads())
        .containsExactlyInAnyOrder(
            new Load(2, Map.of("tent", 3.0)), new Load(1, Map.of("tent", 2.0)));
  }

  @ParameterizedTest
  @EnumSource
  void cargoChangesToAHelicopterAtTheEndOfTheRoad(Method method) {
    Plan plan =
        new SituationFixture()
            .hub("Roadhead")
            .stock("Port", "water", 10)
            .need("Ridge", "water", 10)
            .road("Port", "Roadhead", 200)
            .flight("Roadhead", "Ridge", 20)
            .trucks()
            .helicopters()
            .fairest(method);

    assertThat(describe(plan))
        .containsExactly(
            "base: Port > Roadhead, 1 truck with 10 water",
            "base: Roadhead > Ridge, 2 helicopter with 10 water");
    assertThat(plan.shipments()).extracting(Shipment::centre).containsExactly("Port", "Ridge");
  }

  @ParameterizedTest
  @EnumSource
  void onlyAHubMayRelayEvenWhereThatIsCheaper(Method method) {
    SituationFixture fixture =
        new SituationFixture()
            .stock("Port", "water", 10)
            .need("Ridge", "water", 10)
            .road("Port", "Roadhead", 200)
            .flight("Roadhead", "Ridge", 20)
            .flight("Port", "Ridge", 200)
            .trucks()
            .helicopters();

    assertThat(fixture.fairest(method).cost()).isCloseTo(2 * 300, within(1e-9));
    assertThat(fixture.hub("Roadhead").fairest(method).cost())
        .isCloseTo(50 + 2 * 120, within(1e-9));
  }
}
